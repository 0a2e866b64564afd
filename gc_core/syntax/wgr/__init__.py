"""Parses WGrammar rule files (.wgr) and bare sequences. docs/rules/wgrammar.md has the syntax.

Start at `reader`, which groups lines into rules. It calls `macros`, `sequences` and `patterns`
for what to find, `templates` for what to say, `tables` for rows, and `cues` for the index.
"""

from __future__ import annotations

import re
from typing import Any

from ...errors import InkwrightError
from ...matching.wgr.program import Program
from .reader import parse
from .sequences import read_steps, tidy

__all__ = ["escape_phrase", "escape_text", "parse", "parse_sequence", "plain_rule"]


def parse_sequence(sequence: str) -> Any:
    """The program for one exact sequence, as `inkwright find --wgrammar` takes it."""
    try:
        return tuple(Program(read_steps(sequence, exact=True), exact=True))
    except InkwrightError as error:
        raise InkwrightError(f"in the sequence {sequence[:80]!r}: {error}") from None


def escape_phrase(phrase: str) -> str:
    """A sequence that finds these very words."""
    return re.sub(r"[\\*?\[\]{}$%^&~!/+=]", r"\\\g<0>", tidy(phrase))


def escape_text(text: str) -> str:
    """A fix or a message that gives this very text, on one line."""
    return re.sub(r'[\\%]|-(?=OR-)|^"(?="$)', r"\\\g<0>", " ".join(text.split()))


def plain_rule(phrase: str, fix: str = "", message: str = "", rule_id: str = "") -> str:
    """The lines of a rule for a user's own words, none of which is read as syntax."""
    if not phrase.split():
        raise InkwrightError("a rule needs words to find")
    lines = {
        "rule": "_".join(re.findall(r"[\w.-]+", rule_id)).lstrip(".-"),
        "find": escape_phrase(phrase),
        "fix": escape_text(fix),
        "message": escape_text(message),
    }
    return "".join(f"{key}: {value}\n" for key, value in lines.items() if value) + "\n"
