"""A small neural network that says how likely a proposed edit is to be right.

The first layer adds a row of weights for each label, which all kinds of edit share, and a
multiple of a row for each measure. Each kind has its own second layer and output. A row is
packed into one big integer, so that adding it takes one operation, and all arithmetic is on
whole numbers, so that every machine gives the same answer.
"""

from __future__ import annotations

import json
import struct
from array import array
from collections.abc import Sequence
from operator import getitem, mul
from pathlib import Path

from .features import Label
from .tables import lines_of, read_tables

FIRST_WIDTH = 64
SECOND_WIDTH = 16
UNIT = 512  # what 1.0 is stored as
LABEL_STEP = 16  # labels' weights are stored in steps of this, to fit a byte
_FIRST = struct.Struct(f"<{FIRST_WIDTH}I")
_SECOND = struct.Struct(f"<{SECOND_WIDTH}I")
_ZERO = 1 << 31  # added to every lane of a sum, so that none is negative


def _pack(weights: Sequence[int]) -> int:
    lanes = struct.pack(f"<{len(weights)}I", *[weight + _ZERO for weight in weights])
    return int.from_bytes(lanes, "little") - _zeros(len(weights))


def _zeros(width: int) -> int:
    return int.from_bytes(_ZERO.to_bytes(4, "little") * width, "little")


def _pack_rows(weights: Sequence[int], width: int) -> list[int]:
    return [_pack(weights[start : start + width]) for start in range(0, len(weights), width)]


class _Slot(dict[Label, int]):
    """The rows of one slot's labels, each packed when first needed. A strange label has none."""

    def __init__(self, labels: list[Label], first_row: int, weights: array[int]) -> None:
        self._rows = dict(zip(labels, range(first_row, first_row + len(labels))))
        self._weights = weights

    def __missing__(self, label: Label) -> int:
        if label not in self._rows:
            return 0
        start = self._rows[label] * FIRST_WIDTH
        row = self[label] = _pack(self._weights[start : start + FIRST_WIDTH]) * LABEL_STEP
        return row


class _Head:
    """The weights that belong to one kind of edit."""

    def __init__(self, tables: dict[str, array[int]], kind: str) -> None:
        self.measures = _pack_rows(tables[f"{kind}.measures"], FIRST_WIDTH)
        *self.second, bias = _pack_rows(tables[f"{kind}.second"], SECOND_WIDTH)
        self.second_start = bias * UNIT + _zeros(SECOND_WIDTH)
        *self.output, self.output_bias = tables[f"{kind}.output"]


class Network:
    def __init__(self, path: Path) -> None:
        self._tables = read_tables(path)
        self._slots = []
        rows = 0
        for line in lines_of(self._tables["labels"]):
            labels = json.loads(line)
            self._slots.append(_Slot(labels, rows, self._tables["label_weights"]))
            rows += len(labels)
        self._first_start = _zeros(FIRST_WIDTH)
        self._heads: dict[str, _Head] = {}

    def log_odds(self, kind: str, labels: Sequence[Label], measures: Sequence[int]) -> float:
        head = self._heads.get(kind) or self._heads.setdefault(kind, _Head(self._tables, kind))
        total = sum(map(getitem, self._slots, labels), self._first_start)
        total = sum(map(mul, head.measures, measures), total)
        first = _FIRST.unpack(total.to_bytes(_FIRST.size, "little"))
        total = sum(
            [(lane - _ZERO) * row for lane, row in zip(first, head.second) if lane > _ZERO],
            head.second_start,
        )
        second = _SECOND.unpack(total.to_bytes(_SECOND.size, "little"))
        output: int = sum(
            [(lane - _ZERO) * weight for lane, weight in zip(second, head.output) if lane > _ZERO]
        )
        return output / UNIT**3 + head.output_bias / UNIT
