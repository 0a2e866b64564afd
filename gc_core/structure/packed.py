"""Classifiers that are fast in pure Python because all of a feature's weights are one integer.

Each weight takes 16 bits of the integer, so one addition adds a feature to every class at once,
and a sum that recurs, such as that of a word's own features, is worked out once and kept.

A linear model has one weight per feature and class. A model may instead give each class several
*units*, and a class then scores the sum of those of its units that are above zero. That is a small
neural network: it learns how features combine, for a mask and a few shifts more per decision.

A total may hold up to 250 features. Beyond that it may give a wrong class, but never an error.
"""

from __future__ import annotations

import itertools
import json
import struct
import zlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from sys import intern
from typing import Any, TypeVar

from ..caching import make_room
from ..errors import InkwrightError

_Value = TypeVar("_Value")

_BITS = 16
_ROWS_KEPT = 3000
_ENTRIES_KEPT = 4500


class PackedModel:
    def __init__(self, header: Mapping[str, Any], weights: bytes) -> None:
        """See `save_model` for the header. `weights` has a row of bytes for each feature."""
        self.classes = [intern(name) for name in header["classes"]]
        self.notes: dict[str, Any] = header["notes"]
        self.scale: float = header["scale"]
        self._width: int = header["units"] * len(self.classes)
        self._weights = weights
        self._row_numbers = dict(zip(header["features"], itertools.count()))
        self._rows: dict[str, int] = {}
        self._byte_zeros = int.from_bytes(b"\x80\x00" * self._width, "little")
        self._sign_bits = int.from_bytes(b"\x00\x80" * self._width, "little")
        levels = range(1, header["units"].bit_length())
        self._folds = [_BITS * self._width >> level for level in levels]
        self._mask = (1 << _BITS * len(self.classes)) - 1
        self._size = 2 * len(self.classes)
        self._unpack = struct.Struct(f"<{len(self.classes)}H").unpack
        families = [name.partition(":")[0] for name in self.classes]
        self._siblings = [
            {n for n, other in enumerate(families) if other == family and n != index}
            for index, family in enumerate(families)
        ]

    def row(self, feature: str) -> int:
        """A feature's packed weights, 0 if it has none. Rows and totals may be added together."""
        return self._rows.get(feature) or self._unfold(feature)

    def total(self, features: Iterable[str]) -> int:
        known = self._rows.get
        return sum([known(feature) or self._unfold(feature) for feature in features])

    def _unfold(self, feature: str) -> int:
        number = self._row_numbers.get(feature)
        if number is None:
            return 0
        start = number * self._width
        wide = self._weights[start : start + self._width].decode("latin-1").encode("utf-16-le")
        make_room(self._rows, _ROWS_KEPT)
        row = self._rows[feature] = int.from_bytes(wide, "little") - self._byte_zeros
        return row

    def scores(self, total: int) -> tuple[int, ...]:
        """A score for each class. A difference between two, times `scale`, is their log odds."""
        total += self._sign_bits
        if self._folds:
            positive = total & self._sign_bits
            total &= positive - (positive >> 15)
            for half in self._folds:
                total += total >> half  # what this leaves in the upper half is masked off below
        return self._unpack((total & self._mask).to_bytes(self._size, "little"))

    def best(self, total: int) -> tuple[str, float]:
        """The best class and its log odds against the best of another family.

        Classes such as "aux" and "aux:pass" are one family.
        """
        scores = self.scores(total)
        ranked = sorted(scores)
        top = ranked.pop()
        best = scores.index(top)
        rival, siblings = ranked.pop(), self._siblings[best]
        while siblings and ranked and scores.index(rival) in siblings:
            rival = ranked.pop()
        return self.classes[best], (top - rival) * self.scale


class Cache(dict[Any, _Value]):
    """A bounded dictionary that makes what it lacks. Threads may share it."""

    def __init__(self, make: Callable[[Any], _Value]) -> None:
        self._make = make

    def __missing__(self, key: Any) -> _Value:
        make_room(self, _ENTRIES_KEPT)
        value = self[key] = self._make(key)
        return value


class Slots:
    """Sums a tuple of facts for each of the slots that they may fill.

    `slots` gives each slot's name and the positions of the facts that it sees. Fact 2, "big", is
    the feature "next 2 big" in the slot "next". An empty fact is no feature. The first `varied`
    facts take many values; the sums of the others recur, and are kept.
    """

    def __init__(
        self, model: PackedModel, slots: Mapping[str, Iterable[int]], varied: int = 0
    ) -> None:
        self._row = model.row
        self._zeros = [model.total(())] * len(slots)
        self._varied = varied
        uses = [
            (slot, n, f"{name} {n} ")
            for slot, (name, seen) in enumerate(slots.items())
            for n in seen
        ]
        self._varied_uses = [use for use in uses if use[1] < varied]
        others = [(slot, n - varied, prefix) for slot, n, prefix in uses if n >= varied]
        self._recurring = Cache(lambda facts: self._add(self._zeros, others, facts))

    def totals(self, facts: tuple[object, ...]) -> list[int]:
        return self._add(self._recurring[facts[self._varied :]], self._varied_uses, facts)

    def _add(
        self, totals: list[int], uses: list[tuple[int, int, str]], facts: Sequence[object]
    ) -> list[int]:
        totals = totals.copy()
        for slot, n, prefix in uses:
            # Adding 0 would copy a total that could have been shared.
            if facts[n] != "" and (row := self._row(f"{prefix}{facts[n]}")):
                totals[slot] += row
        return totals


def cached_totals(model: PackedModel, name: str) -> Cache[int]:
    """The total of any tuple of facts in one slot; see `Slots` for the names of the features."""
    return Cache(lambda facts: model.total([f"{name} {n} {fact}" for n, fact in enumerate(facts)]))


def read_shortcuts(model: PackedModel) -> dict[tuple[Any, ...], tuple[str, float]]:
    """Situations so clear in training that they need no scoring, with their class and margin."""
    # Keys whose strings are the very same objects compare much faster.
    return {
        tuple([intern(part) if isinstance(part, str) else part for part in key]): (
            intern(name),
            margin,
        )
        for key, name, margin in model.notes["shortcuts"]
    }


def save_model(
    path: Path,
    classes: Sequence[str],
    rows: Mapping[str, bytes],
    scale: float,
    notes: Mapping[str, Any],
) -> None:
    """Write a model: a line of JSON, then the rows, all compressed.

    A row has one byte, the weight plus 128, for each class, and the same again for each further
    unit (1, 2, 4, 8… in all). `scale` is the log odds that a weight of 1 stands for; `notes` is
    for the model's user.
    """
    units = len(next(iter(rows.values()))) // len(classes)
    header = {"classes": classes, "units": units, "scale": scale, "notes": notes}
    line = json.dumps({**header, "features": list(rows)}).encode("ascii")
    # Weights hardly repeat, so looking for short matches would only make the file bigger.
    packer = zlib.compressobj(9, strategy=zlib.Z_FILTERED)
    path.write_bytes(packer.compress(b"".join([line, b"\n", *rows.values()])) + packer.flush())


def load_model(path: Path) -> PackedModel:
    try:
        line, _, weights = zlib.decompress(path.read_bytes()).partition(b"\n")
        return PackedModel(json.loads(line), weights)
    except (OSError, zlib.error, ValueError, KeyError, TypeError) as error:
        raise InkwrightError(f"cannot read the model {path}: {error}") from None
