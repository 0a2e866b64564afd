"""Classifiers that are fast in pure Python because all of a feature's weights are one integer.

Each weight takes 16 bits of the integer, so one addition adds a feature to every class at once,
and a sum that recurs, such as that of a word's own features, is worked out once and kept.

A linear model has one weight per feature and class. A model may instead give each class several
*units*, and a class then scores the sum of those of its units that are above zero. That is a small
neural network: it learns how features combine, for a mask and a division more per decision.

A total may hold up to 250 features. Beyond that it may give a wrong class, but never an error.
"""

from __future__ import annotations

import json
import struct
import zlib
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..errors import InkwrightError

_BITS = 16
_ROWS_KEPT = 4000


class PackedModel:
    def __init__(self, header: Mapping[str, Any], weights: bytes) -> None:
        """See `save_model` for the header. `weights` has a row of bytes for each feature."""
        self.classes: list[str] = header["classes"]
        self.notes: dict[str, Any] = header["notes"]
        self.scale: float = header["scale"]
        self._is_linear = header["units"] == 1
        self._width: int = header["units"] * len(self.classes)
        self._weights = weights
        self._row_numbers = {name: number for number, name in enumerate(header["features"])}
        self._rows: dict[str, int] = {}
        self._byte_zeros = int.from_bytes(b"\x80\x00" * self._width, "little")
        self._sign_bits = int.from_bytes(b"\x00\x80" * self._width, "little")
        self._modulus = (1 << _BITS * len(self.classes)) - 1
        self._size = 2 * len(self.classes)
        self._unpack = struct.Struct(f"<{len(self.classes)}H").unpack
        families = [name.partition(":")[0] for name in self.classes]
        self._families = [
            (families.index(family), families.index(family) + families.count(family))
            for family in families
        ]

    def total(self, features: Iterable[str]) -> int:
        """The packed sum of the features' weights. Totals may be added to each other."""
        total = 0
        for feature in features:
            if feature in self._row_numbers:
                total += self._rows.get(feature) or self._unfold(feature)
        return total

    def _unfold(self, feature: str) -> int:
        start = self._row_numbers[feature] * self._width
        wide = self._weights[start : start + self._width].decode("latin-1").encode("utf-16-le")
        if len(self._rows) >= _ROWS_KEPT:
            self._rows.clear()
        row = self._rows[feature] = int.from_bytes(wide, "little") - self._byte_zeros
        return row

    def scores(self, total: int) -> tuple[int, ...]:
        """A score for each class. A difference between two, times `scale`, is their log odds."""
        total += self._sign_bits
        if not self._is_linear:
            positive = total & self._sign_bits
            # As a number modulo 9 is the sum of its digits, this adds up each class's units.
            total = (total & (positive - (positive >> 15))) % self._modulus
        return self._unpack((total & self._modulus).to_bytes(self._size, "little"))

    def best(self, total: int) -> tuple[str, float]:
        """The best class and its log odds against the best of another family.

        Classes such as "aux" and "aux:pass" are a family, and stand side by side in `classes`.
        """
        scores = self.scores(total)
        top = max(scores)
        index = scores.index(top)
        start, end = self._families[index]
        return self.classes[index], (top - max(scores[:start] + scores[end:])) * self.scale


class Totals(dict[tuple[Any, ...], list[int]]):
    """A bounded cache: for a tuple of facts, their total in each of the slots they may fill.

    `slots` gives each slot's name and the positions of the facts that it sees. Fact 2, "big", is
    the feature "next 2 big" in the slot "next". An empty fact is no feature.
    """

    def __init__(
        self, model: PackedModel, slots: Mapping[str, Iterable[int]], limit: int = 4000
    ) -> None:
        self._total = model.total
        self._slots = [[(f"{name} {n} ", n) for n in seen] for name, seen in slots.items()]
        self._limit = limit

    def __missing__(self, facts: tuple[Any, ...]) -> list[int]:
        if len(self) >= self._limit:
            self.clear()
        totals = self[facts] = [
            self._total([f"{prefix}{facts[n]}" for prefix, n in slot if facts[n] != ""])
            for slot in self._slots
        ]
        return totals


def save_model(
    path: Path,
    classes: Sequence[str],
    rows: Mapping[str, bytes],
    scale: float,
    notes: Mapping[str, Any],
) -> None:
    """Write a model: a line of JSON, then the rows, all compressed.

    A row has one byte, the weight plus 128, for each class, and the same again for each further
    unit. `scale` is the log odds that a weight of 1 stands for; `notes` is for the model's user.
    """
    units = len(next(iter(rows.values()))) // len(classes)
    header = {"classes": classes, "units": units, "scale": scale, "notes": notes}
    line = json.dumps({**header, "features": list(rows)}).encode("ascii")
    # Weights hardly repeat, and without matches the file is both smaller and quicker to read.
    packer = zlib.compressobj(9, strategy=zlib.Z_FILTERED)
    path.write_bytes(packer.compress(b"".join([line, b"\n", *rows.values()])) + packer.flush())


def load_model(path: Path) -> PackedModel:
    try:
        line, _, weights = zlib.decompress(path.read_bytes()).partition(b"\n")
        return PackedModel(json.loads(line), weights)
    except (OSError, zlib.error, ValueError, KeyError, TypeError) as error:
        raise InkwrightError(f"cannot read the model {path}: {error}") from None
