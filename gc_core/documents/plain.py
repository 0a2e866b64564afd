"""Plain text: a passage for each block of lines. The engine judges the line breaks within it."""

from __future__ import annotations

from .model import Passage, PassageBuilder, line_spans


def read_plain(source: str) -> list[Passage]:
    blocks: list[list[tuple[int, int]]] = [[]]
    for start, end in line_spans(source):
        if source[start:end].strip():
            blocks[-1].append((start, end))
        elif blocks[-1]:
            blocks.append([])
    return [_passage(source, lines) for lines in blocks if lines]


def _passage(source: str, lines: list[tuple[int, int]]) -> Passage:
    builder = PassageBuilder(source)
    builder.copy(*lines[0])
    for (_, previous_end), (start, end) in zip(lines, lines[1:]):
        builder.replace(previous_end, start, "\n")
        builder.copy(start, end)
    return builder.build()
