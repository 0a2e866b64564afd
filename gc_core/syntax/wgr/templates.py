"""Reads descriptions and replacements, with their marks (%1) and modifiers (%V00E)."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import Any

from ...errors import InkwrightError
from ...matching.wgr.program import FIRST_FIX, FORM_LETTERS, WHOLE_MATCH, Edit, Template
from .patterns import unescape

ALTERNATIVE = " -OR- "
_PIECE = re.compile(
    r"%(?P<mark>[0-9][0-9]?|FIX)"
    r"|(?P<edit>%L(?:00)?|%[CNPV](?:00[A-Z]?|[0-9][0-9])|%[A-Z])"
    r"|(?P<word>(?:\\.|[^\s%\\])+|%|\\)|\s+"
)


def read_fixes(written: str, marks: Collection[int]) -> list[Template]:
    choices = (choice.strip(" ") for choice in written.split(ALTERNATIVE))
    return [() if choice == '""' else read_template(choice, marks) for choice in choices]


def read_template(written: str, marks: Collection[int]) -> Template:
    """`marks` are those that may be referred to, besides %0."""
    pieces: list[tuple[Any, tuple[Edit, ...]]] = []
    edits: tuple[Edit, ...] = ()
    for found in _PIECE.finditer(written):
        if found["edit"]:
            edits += (_edit(found["edit"], marks),)
            continue
        source: Any = unescape(found[0])
        if found["mark"]:
            source = _saved(FIRST_FIX if found["mark"] == "FIX" else int(found["mark"]), marks)
        applied: tuple[Edit, ...] = ()
        if found.lastgroup:
            applied, edits = edits, ()
        if isinstance(source, str) and not applied and pieces and _is_plain(pieces[-1]):
            source = pieces.pop()[0] + source
        pieces.append((source, applied))
    if edits:
        raise InkwrightError("expected a word or a mark after the last modifier")
    return tuple(pieces)


def _is_plain(piece: tuple[Any, tuple[Edit, ...]]) -> bool:
    return isinstance(piece[0], str) and not piece[1]


def _saved(mark: int, marks: Collection[int]) -> int:
    if mark == WHOLE_MATCH or mark in marks:
        return mark
    if mark == FIRST_FIX:
        raise InkwrightError("expected %FIX only in the message of a rule that has a fix")
    raise InkwrightError(f"expected a word marked ={mark} in the sequence; write \\% for a percent")


def _edit(written: str, marks: Collection[int]) -> Edit:
    letter, digits, form = written[1], written[2:4], written[4:]
    if letter == "L":
        return ("L", 0, "")
    if digits and digits != "00":
        return (letter, _saved(int(digits), marks), "")
    if form and form in FORM_LETTERS.get(letter, ""):
        return (letter, 0, form)
    if letter not in "CNPV":
        raise InkwrightError(f"expected %L, %C, %N, %P, %V or a mark such as %1, not {written}")
    forms = "".join(f" or %{letter}00{one}" for one in FORM_LETTERS.get(letter, ""))
    raise InkwrightError(f"expected a mark's two digits, as in %{letter}01{forms}")


def outline(template: Template) -> str:
    """A template as it appears in lists of rules, where nothing has been matched."""
    return "".join(source if isinstance(source, str) else "…" for source, _ in template)
