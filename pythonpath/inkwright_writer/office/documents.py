"""Reads from the open documents what Writer does not tell a checker.

A checker gets a paragraph's text but no way to the paragraph itself, so tracked deletions and the
texts of fields are gathered from all open documents and matched by text. Gathering is slow in a
large document, and there its result is reused for a while; the paragraph being edited is always
read afresh.
"""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterator
from typing import Any, Generic, NamedTuple, TypeVar

from com.sun.star.uno import Exception as UnoException

from ..checking.underlines import ANCHOR, Span
from .services import elements, text_documents, to_tag

T = TypeVar("T")
_REUSE_FACTOR = 20  # so gathering takes at most a twentieth of the time
_FREE_SECONDS = 1.0  # of gathering after a pause, before any result is reused


class Paragraph(NamedTuple):
    text: str  # as Writer hands it to a checker
    deleted: tuple[Span, ...]
    fields: tuple[Span, ...]


class Cursor(NamedTuple):
    paragraph: Paragraph
    position: int
    locale: str


class OpenDocuments:
    def __init__(self) -> None:
        self._deletions = _Reused(_gather_deletions)
        self._field_texts = _Reused(_gather_field_texts)

    def deletions_in(self, text: str) -> tuple[Span, ...]:
        tracked = [document for document in text_documents() if document.Redlines.hasElements()]
        for document in tracked:
            cursor = read_cursor(document)
            if cursor and cursor.paragraph.deleted and cursor.paragraph.text == text:
                return cursor.paragraph.deleted
        return self._deletions.get().get(text, ()) if tracked else ()

    def field_texts(self) -> frozenset[str]:
        return self._field_texts.get()


def read_cursor(document: Any) -> Cursor | None:
    """None where the cursor is not in text, as when a picture is selected."""
    try:
        cursor = document.CurrentController.ViewCursor
        before = cursor.Text.createTextCursorByRange(cursor.Start)
        before.gotoStartOfParagraph(True)
        position = len(_read(next(elements(before))).text) if before.String else 0
        return Cursor(_read(cursor.Start.TextParagraph), position, to_tag(cursor.CharLocale))
    except (UnoException, AttributeError, StopIteration):
        return None


class _Reused(Generic[T]):
    _value: T

    def __init__(self, gather: Callable[[], T]) -> None:
        self._gather = gather
        self._good_until = -math.inf

    def get(self) -> T:
        started = time.monotonic()
        if started >= self._good_until:
            self._value = self._gather()
            now = time.monotonic()
            earliest = max(self._good_until, now - _REUSE_FACTOR * _FREE_SECONDS)
            self._good_until = earliest + _REUSE_FACTOR * (now - started)
        return self._value


def _gather_field_texts() -> frozenset[str]:
    return frozenset(
        field.getPresentation(False)
        for document in text_documents()
        for field in elements(document.TextFields)
    )


def _gather_deletions() -> dict[str, tuple[Span, ...]]:
    found: dict[str, tuple[Span, ...]] = {}
    for document in text_documents():
        for change in elements(document.Redlines):
            try:
                if change.RedlineType == "Delete":
                    paragraphs = _paragraphs_between(change.RedlineStart, change.RedlineEnd)
                    found.update((text, deleted) for text, deleted, _ in paragraphs if deleted)
                    # A paragraph in the middle of a deletion bears no mark of it.
                    found.update((text, ((0, len(text)),)) for text, _, _ in paragraphs[1:-1])
            except (UnoException, AttributeError):
                continue  # it starts at a table, or the user has just accepted it
    return found


def _paragraphs_between(one_end: Any, other_end: Any) -> list[Paragraph]:
    stretch = one_end.Text.createTextCursorByRange(one_end)
    stretch.gotoRange(other_end, True)
    return list(paragraphs_in(stretch))


def paragraphs_in(text: Any) -> Iterator[Paragraph]:
    """Whole, even where the text takes in only a part of one."""
    for part in elements(text):
        if part.supportsService("com.sun.star.text.Paragraph"):
            yield _read(part.Start.TextParagraph)


def _read(paragraph: Any) -> Paragraph:
    text = ""
    deleted: list[Span] = []
    fields: list[Span] = []
    for portion in elements(paragraph):
        kind, start = portion.TextPortionType, len(text)
        if kind == "Redline" and portion.RedlineType == "Delete":
            if portion.IsStart:
                deleted.append((start, -1))
            elif deleted:
                deleted[-1] = (deleted[-1][0], start)
            else:
                deleted.append((0, start))
        elif kind == "Footnote":
            text += ANCHOR
        elif kind == "TextField":
            text += ANCHOR + portion.String
            fields.append((start, len(text)))
        else:
            text += portion.String
    spans = ((start, len(text) if end < 0 else end) for start, end in deleted)
    return Paragraph(text, tuple(span for span in spans if span[0] < span[1]), tuple(fields))
