"""The one-line examples that all three rule languages share: `She {{go}} home. ->> goes|went`."""

from __future__ import annotations

import re

from .model import Example, Expected
from .source import RuleSource

_OPTION = re.compile(r"__(\w+?)__ +")
_SPAN = re.compile(r"\{\{(.+?)\}\}(?!\})")


def parse_example(source: RuleSource, line: int, written: str) -> Example:
    written = written.strip(" ")
    options = []
    while option := _OPTION.match(written):
        options.append(option[1])
        written = written[option.end() :]
    marked, arrow, fixes = written.partition("->>")
    pieces = _SPAN.split(unquote(marked.strip(" ")))
    spans, position = [], 0
    for number, piece in enumerate(pieces):
        if number % 2:
            spans.append((position, position + len(piece)))
        position += len(piece)
    groups = _suggestion_groups(fixes) if arrow and spans else [None] * len(spans)
    if len(groups) != len(spans):
        raise source.error(
            line, f"expected suggestions for {len(spans)} marked span(s), separated by |||"
        )
    expected = tuple(Expected(start, end, group) for (start, end), group in zip(spans, groups))
    return Example("".join(pieces), expected, tuple(options), line)


def _suggestion_groups(fixes: str) -> list[tuple[str, ...] | None]:
    groups: list[tuple[str, ...] | None] = []
    for group in unquote(fixes.strip(" ")).split("|||"):
        choices = () if group.strip(" ") in ("", "_") and group != " " else group.split("|")
        groups.append(tuple(map(unquote, choices)))
    return [("",)] if fixes.strip(" ") == '""' else groups


def unquote(text: str) -> str:
    """Double quotes around a text protect the spaces at its ends."""
    if len(text) >= 2 and text[0] == text[-1] == '"' and '"' not in text[1:-1]:
        return text[1:-1]
    return text
