"""Turns a rule and its examples into an explanation, for its page and for the rules dialog."""

from __future__ import annotations

import re
import zlib
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from gc_core.syntax.model import Example, Option, Rule

PAGES = "help"  # their folder in the extension
_MOST_CORRECTIONS = 4
_MOST_LOOK_ALIKES = 2

Marked = list[str]  # a sentence in pieces, of which every second one is highlighted


class Explanation(NamedTuple):
    topic: str
    message: str
    corrections: list[tuple[Marked, Marked]]  # wrong and right; right is empty if there is no fix
    look_alikes: list[str]


def explain(rule: Rule, option: Option | None) -> Explanation:
    wrong = [example for example in rule.examples if example.expected]
    wrong.sort(key=lambda example: not _corrected(example))
    fine = [example.text for example in rule.examples if not example.expected]
    return Explanation(
        topic(option),
        rule.message,
        [(_marked(example), _corrected(example)) for example in wrong[:_MOST_CORRECTIONS]],
        fine[:_MOST_LOOK_ALIKES],
    )


def first_change(rule: Rule) -> str:
    """The first example in brief: "She walk to → She walks to". Empty if it has none."""
    example = next((example for example in rule.examples if example.expected), None)
    if example is None:
        return ""
    start, end, suggestions = example.expected[0]
    before = re.sub(r".*\s(?=\S)", "", example.text[:start])
    after = re.sub(r"(?<=\S)\s.*", "", example.text[end:])
    wrong = before + example.text[start:end] + after
    return f"{wrong} → {before}{suggestions[0]}{after}" if suggestions else wrong


def topic(option: Option | None) -> str:
    return (option.label or option.name) if option else "General"


def page_name(rule_id: str) -> str:
    """A short file name that differs for each rule, even where names ignore case."""
    readable = re.sub(r"[^a-z0-9]+", "-", rule_id.lower())[:24]
    return f"{readable}-{zlib.crc32(rule_id.encode()):08x}.html"


def _marked(example: Example) -> Marked:
    edges = [0, *(edge for span in example.expected for edge in span[:2]), len(example.text)]
    return [example.text[start:end] for start, end in zip(edges, edges[1:])]


def _corrected(example: Example) -> Marked:
    fixes = [span.suggestions[0] for span in example.expected if span.suggestions]
    if len(fixes) < len(example.expected):
        return []
    pieces = _marked(example)
    pieces[1::2] = fixes
    return pieces
