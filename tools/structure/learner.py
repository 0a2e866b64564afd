"""A packed model that learns: it stands in for the real one inside the real tagger and parser.

Its totals are not sums of weights but strings of feature numbers, which `+` joins. So the features
are written once, in gc_core, and training cannot drift from checking. The arithmetic, softmax
regression by Adagrad, is in learner.c, which is compiled on first use. Lessons are kept, since
going over them again in C costs far less than making new ones in Python.
"""

from __future__ import annotations

import ctypes
import math
import os
import subprocess
import tempfile
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from gc_core.structure.packed import PackedModel, save_model

_REVISIONS = 5
_MOST_FEATURES = 300_000
_UNSEEN_MISTAKES = 0.4  # so that a few lucky cases make no shortcut


class Recipe(NamedTuple):
    units: int  # for each class
    rate: float
    damping: float  # Adagrad's first sum of squares: keeps the steps of a rare feature small
    dropout: float
    step: float  # the weight that is stored as 1: coarser weights make a smaller file
    rows: int  # how many features to keep
    doubt: float  # the share of wrong answers that a shortcut may give


class _State(ctypes.Structure):
    _fields_ = (
        *((name, ctypes.c_void_p) for name in ("weights", "squares", "scores")),
        *((name, ctypes.c_int) for name in ("classes", "units")),
        *((name, ctypes.c_float) for name in ("gain", "rate", "dropout")),
        ("random", ctypes.c_uint32),
    )


@cache
def _library() -> ctypes.CDLL:
    with tempfile.TemporaryDirectory() as folder:
        target, source = Path(folder) / "learner.so", Path(__file__).with_suffix(".c")
        options = ["-O3", "-march=native", "-ffast-math", "-shared", "-fPIC"]
        compiler = os.environ.get("CC", "cc")
        subprocess.run([compiler, *options, "-o", target, source, "-lm"], check=True)
        library = ctypes.CDLL(str(target))
    bits = ctypes.c_uint64
    library.learn.argtypes = (ctypes.c_void_p, ctypes.c_char_p, ctypes.c_int, bits, bits)
    pointer = ctypes.c_void_p
    library.revise.argtypes = (pointer, pointer, pointer, ctypes.c_int64, ctypes.c_float)
    return library


class Learner(PackedModel):
    def __init__(self, classes: Sequence[str], recipe: Recipe, notes: dict[str, Any]) -> None:
        header = {"classes": classes, "units": recipe.units, "notes": {**notes, "shortcuts": []}}
        super().__init__({**header, "scale": 1.0, "features": ()}, b"")
        self.recipe = recipe
        self.bits = {name: 1 << index for index, name in enumerate(classes)}
        self._numbers: dict[str, bytes] = {}
        self._random = np.random.default_rng(0)
        self._matrix = np.zeros((_MOST_FEATURES, self._width), np.float32)
        self._squares = np.full(_MOST_FEATURES, recipe.damping, np.float32)
        self._scores = np.zeros(len(classes), np.float32)
        arrays = (part.ctypes.data for part in (self._matrix, self._squares, self._scores))
        sizes = (len(classes), recipe.units, recipe.units**-0.5)
        self._state = _State(*arrays, *sizes, recipe.rate, recipe.dropout, 1)
        self._address = ctypes.addressof(self._state)
        self._learn = _library().learn
        self._features = bytearray()
        self._lessons = array("q")
        self._answers: dict[Any, Counter[int]] = defaultdict(Counter)

    def row(self, feature: str) -> Any:
        return self._numbers.get(feature) or self._add(feature)

    def total(self, features: Iterable[str]) -> Any:
        return b"".join(map(self.row, features))

    def _add(self, name: str) -> bytes:
        number = len(self._numbers)
        if number == _MOST_FEATURES:
            return b""
        # The first features met are the common ones. They start at random, so that units differ.
        if number < 1500:
            self._matrix[number] = self._random.normal(0, 0.1, self._width)
        self._numbers[name] = np.int32(number).tobytes()
        return self._numbers[name]

    def learn(self, total: Any, situation: object, right: int, legal: int = -1) -> str:
        """Learn from one decision and give the class chosen. A set of classes is a sum of bits."""
        if right:
            self._lessons.extend((len(self._features) // 4, len(total) // 4, legal, right))
            self._features += total
            if not self.notes["shortcuts"]:
                self._answers[situation][right] += 1
        return self.classes[int(self._learn(self._address, total, len(total) // 4, legal, right))]

    def revise(self, last_share: float) -> None:
        """Go over all lessons again, shuffled, while the rate falls to a share of its first."""
        lessons = self._random.permutation(np.frombuffer(self._lessons, np.int64).reshape(-1, 4))
        features = np.frombuffer(self._features, np.int32)
        data = (features.ctypes.data, lessons.ctypes.data, len(lessons))
        _library().revise(self._address, *data, self.recipe.rate * last_share)

    def find_shortcuts(self, allowed: Sequence[str]) -> None:
        """Note the situations in which one class has nearly always been right so far."""
        for situation, lessons in self._answers.items():
            count = sum(lessons.values())
            for name in allowed if count * self.recipe.doubt > _UNSEEN_MISTAKES else ():
                wrong = sum(n for right, n in lessons.items() if not right & self.bits[name])
                doubt = (wrong + _UNSEEN_MISTAKES) / count
                if doubt <= self.recipe.doubt:
                    self.notes["shortcuts"].append([situation, name, round(-math.log(doubt), 1)])
                    break

    def finish(self) -> None:
        """Revise at a falling rate, and half way drop all but the features that matter most."""
        for left in reversed(range(_REVISIONS)):
            if left == (_REVISIONS - 1) // 2:
                self._prune()
            self.revise(left / _REVISIONS)

    def _prune(self) -> None:
        count = len(self._numbers)
        use = (self._squares[:count] - self.recipe.damping) ** 0.5
        worth = np.linalg.norm(self._matrix[:count], axis=1) * use
        dropped = np.argsort(-worth, kind="stable")[self.recipe.rows :]
        self._matrix[dropped] = 0
        self._squares[dropped] = 1e12  # so that it takes no more steps to speak of

    def save(self, path: Path) -> None:
        rows = {}
        for name in sorted(self._numbers):
            weights = self._matrix[np.frombuffer(self._numbers[name], np.int32)[0]]
            row = np.clip(np.rint(weights / self.recipe.step), -127, 127)
            if row.any():
                rows[name] = (row + 128).astype(np.uint8).tobytes()
        save_model(path, self.classes, rows, self.recipe.step * self._state.gain, self.notes)
