"""Turns a suggestion for a passage into edits of the file's text.

Only the words that differ are touched, and each edit must lie within one verbatim piece, so
markup and line ends inside a problem's span stay where they are.
"""

from __future__ import annotations

import os.path
import re
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from itertools import accumulate
from typing import NamedTuple

from .model import OBJECT, Passage

_UNIT = re.compile(r"\w+|[ \t]*\n[ \t]*|[ \t]+|.")
_MOST_UNITS = 500  # comparing is quadratic
_NEVER_INSERTED = re.compile(rf"[\r\n{OBJECT}]")


class Edit(NamedTuple):
    start: int
    end: int
    text: str


def source_edits(passage: Passage, start: int, end: int, suggestion: str) -> list[Edit] | None:
    """The edits that put `suggestion` in place of a span, or None if markup is in the way."""
    edits = []
    for change in _changes(passage.text[start:end], suggestion):
        change = Edit(start + change.start, start + change.end, change.text)
        placed = (_in_source(passage, option) for option in _equivalents(passage.text, change))
        edit = next(filter(None, placed), None)
        if edit is None or _NEVER_INSERTED.search(edit.text):
            return None
        edits.append(edit)
    in_order = all(first.end <= second.start for first, second in zip(edits, edits[1:]))
    return edits if in_order else None


def apply_edits(source: str, edits: Iterable[Edit]) -> str:
    """`edits` are in order and do not overlap."""
    parts = []
    position = 0
    for edit in edits:
        parts += [source[position : edit.start], edit.text]
        position = edit.end
    return "".join(parts) + source[position:]


def _changes(old: str, new: str) -> Iterator[Edit]:
    """The least that must change, where a line break counts as a space."""
    old_units, new_units = _UNIT.findall(old), _UNIT.findall(new)
    if max(len(old_units), len(new_units)) > _MOST_UNITS:
        yield _trimmed(0, old, new)
        return
    offsets = [0, *accumulate(map(len, old_units))]
    old_keys, new_keys = ([" " if "\n" in u else u for u in us] for us in (old_units, new_units))
    if len(old_keys) == len(new_keys):
        # Word for word, even when they only change places.
        pairs = enumerate(zip(old_keys, new_keys))
        differences = [(i, i + 1, i, i + 1) for i, (first, second) in pairs if first != second]
    else:
        codes = SequenceMatcher(None, old_keys, new_keys, autojunk=False).get_opcodes()
        differences = [code[1:] for code in codes if code[0] != "equal"]
    for old_start, old_end, new_start, new_end in differences:
        before, after = old_units[old_start:old_end], new_keys[new_start:new_end]
        yield _trimmed(offsets[old_start], "".join(before), "".join(after))


def _trimmed(offset: int, old: str, new: str) -> Edit:
    head = len(os.path.commonprefix([old, new]))
    tail = len(os.path.commonprefix([old[head:][::-1], new[head:][::-1]]))
    return Edit(offset + head, offset + len(old) - tail, new[head : len(new) - tail])


def _equivalents(text: str, edit: Edit) -> Iterator[Edit]:
    """A word can be deleted with the space before it or the space after it, and either twin can."""
    yield edit
    if edit.text:
        return
    removed = text[edit.start : edit.end]
    word = removed.strip()
    if not word or removed == word:
        return
    start = edit.start + removed.index(word)
    starts = [start]
    gap = len(removed) - len(word)
    for twin in (start - gap - len(word), start + len(word) + gap):
        between = text[min(start, twin) + len(word) : max(start, twin)]
        if twin >= 0 and text.startswith(word, twin) and between.isspace():
            starts.append(twin)
    for start in starts:
        end = start + len(word)
        before, after = text[max(start - 1, 0) : start], text[end : end + 1]
        if after == " " and not before.isalnum():
            yield Edit(start, end + 1, "")
        if before == " " and not after.isalnum():
            yield Edit(start - 1, end, "")


def _in_source(passage: Passage, edit: Edit) -> Edit | None:
    if edit.start == edit.end:
        position = _insertion_point(passage, edit)
        return Edit(position, position, edit.text)
    index = passage.piece_index(edit.start)
    if not passage.pieces[index].verbatim or passage.piece_index(edit.end - 1) != index:
        return None
    return Edit(*passage.source_span(edit.start, edit.end), edit.text)


def _insertion_point(passage: Passage, edit: Edit) -> int:
    """Letters join their word inside its markup; anything else goes outside."""
    offset = edit.start
    before, after = passage.text[max(offset - 1, 0) : offset], passage.text[offset : offset + 1]
    if not before or not after:
        to_left = bool(before)
    elif before.isalnum() and (edit.text[:1].isalnum() or edit.text[:1] in "'’"):
        to_left = True
    else:
        to_left = before.isspace() and not (edit.text[-1:].isalnum() and after.isalnum())
    if to_left:
        return passage.source_span(offset - 1, offset)[1]
    return passage.source_span(offset, offset + 1)[0]
