"""Plain text: a passage for each paragraph, heading and list item.

A line break that might be a hard wrap stays in the passage, where the engine judges it.
"""

from __future__ import annotations

import re

from .model import Passage, PassageBuilder, line_spans

Span = tuple[int, int]

_ITEM = re.compile(r"(?:[-*+•◦‣▪]|#{1,6}|\(?(?:\d{1,3}|[a-z]|[ivx]{2,4})\)|\d{1,3}\.)[ \t]")
_HEADING = re.compile(r"#{1,6} |[-=~*_]{3,}$")
_LONGEST_WRAPPED_LINE = 160
# A file with no blank lines is cut after a sentence, or failing that after any line.
_LONG_PASSAGE = 10_000
_LONGEST_PASSAGE = 200_000


def read_plain(source: str) -> list[Passage]:
    blocks: list[list[Span]] = [[]]
    for start, end in line_spans(source):
        line = source[start:end]
        if core := line.strip():
            start += line.index(core[0])
            blocks[-1].append((start, start + len(core)))
        elif blocks[-1]:
            blocks.append([])
    groups = (group for lines in blocks if lines for group in _paragraphs(source, lines))
    return [_passage(source, lines) for lines in groups]


def _paragraphs(source: str, lines: list[Span]) -> list[list[Span]]:
    is_wrapped = max(end - start for start, end in lines) <= _LONGEST_WRAPPED_LINE
    groups = [[lines[0]]]
    for previous, (start, end) in zip(lines, lines[1:]):
        size = end - groups[-1][0][0]
        after_stop = source[previous[1] - 1] in ".!?"
        starts_paragraph = (
            _ITEM.match(source, start, end)
            or _HEADING.match(source, start, end)
            or _HEADING.match(source, *previous)
            or (not is_wrapped and (after_stop or not source[start].islower()))
            or size > (_LONG_PASSAGE if after_stop else _LONGEST_PASSAGE)
        )
        if starts_paragraph:
            groups.append([])
        groups[-1].append((start, end))
    return groups


def _passage(source: str, lines: list[Span]) -> Passage:
    builder = PassageBuilder(source)
    builder.copy(*lines[0])
    for (_, previous_end), (start, end) in zip(lines, lines[1:]):
        builder.replace(previous_end, start, "\n")
        builder.copy(start, end)
    return builder.build()
