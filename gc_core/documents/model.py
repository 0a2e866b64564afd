"""A document is a list of passages: paragraphs, headings, list items and table cells.

A passage's text is prose alone. In text and Markdown, its pieces map it back to the file's text.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..errors import InkwrightError
from .decoding import Encoding

# Stands in a passage for something that is not prose: code, a formula, a URL or a picture.
OBJECT = "\ufffc"
PARAGRAPH_BREAK = "\u2029"
NO_LANGUAGE = "zxx"  # the language mark of code, and of text that is not to be checked
LINE_END = re.compile(r"\r\n|\r|\n")


class DocumentError(InkwrightError):
    """A file that cannot be read or written, and why."""

    def __str__(self) -> str:
        return ": ".join(self.args)


class Piece(NamedTuple):
    start: int  # in the passage; the piece runs to the start of the next
    source_start: int
    source_end: int
    verbatim: bool  # the same characters on both sides, with no line end among them


class Passage(NamedTuple):
    text: str
    pieces: Sequence[Piece] = ()
    # Office files only. Paragraphs count from 1 in each part; the body's part is "".
    paragraph: int = 0
    part: str = ""
    languages: Sequence[tuple[int, str]] = ()  # where each language mark starts; "" for none

    def piece_index(self, offset: int) -> int:
        return bisect_right(self.pieces, (offset + 1,)) - 1

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        first = self.pieces[self.piece_index(start)]
        last = self.pieces[self.piece_index(max(start, end - 1))]
        return (
            first.source_start + (start - first.start if first.verbatim else 0),
            last.source_start + end - last.start if last.verbatim else last.source_end,
        )


class PassageBuilder:
    """Puts a passage together from stretches of a file's text, in order."""

    def __init__(self, source: str) -> None:
        self._source = source
        self._texts: list[str] = []
        self._pieces: list[Piece] = []
        self._length = 0

    def copy(self, start: int, end: int) -> None:
        self._add(self._source[start:end], Piece(self._length, start, end, True))

    def replace(self, start: int, end: int, text: str) -> None:
        self._add(text, Piece(self._length, start, end, False))

    def build(self) -> Passage:
        return Passage("".join(self._texts), self._pieces)

    def _add(self, text: str, piece: Piece) -> None:
        if text:
            self._texts.append(text)
            self._pieces.append(piece)
            self._length += len(text)


class Place(NamedTuple):
    """Where a span is. `start` and `end` index `text`: the file's, or an office paragraph's."""

    file: str
    text: str
    start: int
    end: int
    column: int
    line: int = 0
    paragraph: int = 0
    part: str = ""

    def __str__(self) -> str:
        if self.line:
            return f"{self.file}:{self.line}:{self.column}"
        return f"{self.file}:" + f"{self.part} paragraph {self.paragraph}".lstrip()

    def fields(self) -> dict[str, object]:
        """The place as it stands in JSON output."""
        span = {"start": self.start, "end": self.end}
        if self.line:
            return {"file": self.file, "line": self.line, "column": self.column, **span}
        return {"file": self.file, "part": self.part or "body", "paragraph": self.paragraph, **span}


@dataclass
class Document:
    name: str
    format: str
    passages: list[Passage]
    # Text and Markdown only: the decoded file, and how to encode it again.
    source: str = ""
    encoding: Encoding | None = None

    def place(self, passage: Passage, start: int, end: int) -> Place:
        """Where `passage.text[start:end]` is in the file."""
        if passage.paragraph:
            return Place(
                self.name, passage.text, start, end, start + 1, 0, passage.paragraph, passage.part
            )
        start, end = passage.source_span(start, end)
        line = bisect_right(self._line_starts, start)
        column = start - self._line_starts[line - 1] + 1
        return Place(self.name, self.source, start, end, column, line)

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in LINE_END.finditer(self.source))]


def line_spans(source: str) -> list[tuple[int, int]]:
    """The start and end of each line, without its line end."""
    spans = []
    start = 0
    for match in LINE_END.finditer(source):
        spans.append((start, match.start()))
        start = match.end()
    return [*spans, (start, len(source))]
