"""Writes problems in the manner of a compiler, as JSON, or as a diff of their fixes."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Iterator
from typing import TextIO

from ..documents.edits import Edit, apply_edits, source_edits
from ..documents.model import Document, Passage, Place
from ..problem import Problem
from .terminal import paint, printable

_CONTEXT = 80  # characters shown on each side of a span
_LONGEST_SPAN = 200
_LINE_END = re.compile(r"[\r\n]")
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_DIFF_CONTEXT = 3


class TextReport:
    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def add(self, document: Document, passage: Passage, problem: Problem) -> None:
        place = document.place(passage, problem.start, problem.end)
        where = self._paint(printable(f"{place}:"), "bold")
        lines = [f"{where} {printable(problem.message)} {self._paint(f'[{problem.rule}]', 'dim')}"]
        number = str(place.line or "").rjust(5)
        margin = " " * len(number)
        for index, (before, span, after) in enumerate(_excerpts(place)):
            label = str(place.line + index).rjust(len(number)) if place.line else margin
            marks = self._paint("^" * max(_width(span), 1), "red")
            lines.append(f"{label} | {before}{self._paint(span, 'red')}{after}")
            lines.append(f"{margin} | {' ' * _width(before)}{marks}")
        if problem.suggestions:
            fixes = (f'"{printable(fix)}"' if fix else "delete it" for fix in problem.suggestions)
            lines.append(f"{margin} = fix: {self._paint(' or '.join(fixes), 'green')}")
        if problem.url:
            lines.append(f"{margin} = see: {printable(problem.url)}")
        print("\n".join(lines), end="\n\n", file=self._stream)

    def close(self, summary: str) -> None:
        print(summary, file=self._stream)

    def _paint(self, text: str, style: str) -> str:
        return paint(text, style, self._stream)


class JsonReport:
    """One array, written as the problems come."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._is_empty = True

    def add(self, document: Document, passage: Passage, problem: Problem) -> None:
        place = document.place(passage, problem.start, problem.end)
        fields = {
            **place.fields(),
            "text": place.text[place.start : place.end],
            "rule": problem.rule,
            "option": problem.option,
            "message": problem.message,
            "suggestions": _suggestions_at(place, passage, problem),
            "url": problem.url,
        }
        self._stream.write(("[\n" if self._is_empty else ",\n") + json.dumps(fields))
        self._is_empty = False

    def close(self, summary: str) -> None:
        print("[]" if self._is_empty else "\n]", file=self._stream)


def _suggestions_at(place: Place, passage: Passage, problem: Problem) -> list[str]:
    """Each must replace the span in the file, so it takes in any markup that lies within."""
    written = place.text[place.start : place.end]
    if written.split() == passage.text[problem.start : problem.end].split():
        return problem.suggestions
    suggestions = []
    for suggestion in problem.suggestions:
        edits = source_edits(passage, problem.start, problem.end, suggestion) or []
        moved = [Edit(start - place.start, end - place.start, text) for start, end, text in edits]
        if moved and moved[0].start >= 0 and moved[-1].end <= len(written):
            suggestions.append(apply_edits(written, moved))
    return suggestions


def _excerpts(place: Place) -> Iterator[tuple[str, str, str]]:
    """For each line of the span: the text before it, in it and after it."""
    text, start = place.text, place.start
    end = min(place.end, start + _LONGEST_SPAN)
    before = text[max(start - _CONTEXT - 1, 0) : start]
    after = text[end : end + _CONTEXT + 1]
    spans = [text[start:end]]
    if place.line:
        before, after = _LINE_END.split(before)[-1], _LINE_END.split(after)[0]
        spans = re.split(r"\r\n|\r|\n", spans[0])
    before = "…" + before[-_CONTEXT:] if len(before) > _CONTEXT else before
    after = after[:_CONTEXT] + "…" if len(after) > _CONTEXT else after
    for index, span in enumerate(spans):
        left = before if index == 0 else span[: len(span) - len(span.lstrip())]
        right = after if index == len(spans) - 1 else ""
        yield printable(left), printable(span.lstrip() if index else span), printable(right)


def _width(text: str) -> int:
    """The columns that the text takes on a terminal."""
    visible = (c for c in text if unicodedata.category(c) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in visible)


def diff_lines(name: str, old: str, new: str) -> Iterator[str]:
    """A unified diff. Fixes keep every line break, so lines pair up with no search."""
    pairs = list(zip(_LINE.findall(old), [*_LINE.findall(new), ""]))
    hunks: list[list[int]] = []
    for index in (index for index, (before, after) in enumerate(pairs) if before != after):
        end = min(index + 1 + _DIFF_CONTEXT, len(pairs))
        if hunks and index - _DIFF_CONTEXT <= hunks[-1][1]:
            hunks[-1][1] = end
        else:
            hunks.append([max(index - _DIFF_CONTEXT, 0), end])
    if hunks:
        tab = "\t" if " " in name else ""  # tells `patch` where the name ends
        yield from (f"--- {name}{tab}\n", f"+++ {name}{tab}\n")
    for start, end in hunks:
        yield f"@@ -{start + 1},{end - start} +{start + 1},{end - start} @@\n"
        for before, after in pairs[start:end]:
            for line in [f" {before}"] if before == after else [f"-{before}", f"+{after}"]:
                if line.endswith(("\n", "\r")):
                    yield line if line.endswith("\n") else line + "\n"
                else:
                    yield from (line + "\n", "\\ No newline at end of file\n")
