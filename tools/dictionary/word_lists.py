"""Reads the project's own word lists, in words/."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

_FOLDER = Path(__file__).parent / "words"


def _text(name: str) -> str:
    return re.sub(r"#.*", "", (_FOLDER / f"{name}.txt").read_text(encoding="utf-8"))


@cache
def sections(name: str) -> dict[str, frozenset[str]]:
    """The words under each [heading] of a file."""
    found: dict[str, frozenset[str]] = {}
    for heading, words in re.findall(r"\[(.*?)\]([^\[]*)", _text(name)):
        found[heading] = found.get(heading, frozenset()) | frozenset(words.split())
    return found


@cache
def rows(name: str) -> dict[str, list[list[str]]]:
    """For each line's first word, the alternatives in each further column."""
    lines = (line.split() for line in _text(name).splitlines())
    return {line[0]: [column.split("/") for column in line[1:]] for line in lines if line}
