"""Fits the comma model's network, and writes it in the form that the rules' helper reads."""

from __future__ import annotations

import json
import zlib
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rules.en.helpers.commas.model import ZERO

from .examples import Example

Floats = NDArray[np.float32]
_BATCH = 256


class Recipe(NamedTuple):
    units: int = 32
    rows: int = 9000  # the most frequent facts are kept
    epochs: int = 6
    rate: float = 0.1
    dropout: float = 0.2  # the share of facts hidden from each lesson
    untouched_weight: float = 2.0  # a false alarm costs more than a miss


def train(examples: Sequence[Example], recipe: Recipe) -> bytes:
    """The model file, learnt by logistic regression through one layer of rectified units."""
    counts = Counter(fact for example in examples for fact in enumerate(example.facts))
    kept = sorted(fact for fact, _ in counts.most_common(recipe.rows))
    numbers = {fact: number for number, fact in enumerate(kept, 1)}  # row 0 stays empty
    inputs = np.array([[numbers.get(f, 0) for f in enumerate(e.facts)] for e in examples], np.int32)
    targets = np.array([example.lacks_comma for example in examples], np.float32)
    weights = np.array([recipe.untouched_weight if e.is_untouched else 1 for e in examples], "f")
    rows, outputs = _fit(inputs, targets, weights, len(kept) + 1, recipe)

    step = float(np.abs(rows).max()) / 127
    slots: list[list[str]] = [[] for _ in examples[0].facts]
    for slot, fact in kept:
        slots[slot].append(fact)
    header = {"slots": slots, "outputs": [round(step * float(out), 6) for out in outputs]}
    body = (np.rint(rows[1:] / step) + ZERO).astype(np.uint8).tobytes()
    return zlib.compress(json.dumps(header).encode("ascii") + b"\n" + body, 9)


def _fit(
    inputs: NDArray[np.int32], targets: Floats, weights: Floats, size: int, recipe: Recipe
) -> tuple[Floats, Floats]:
    """Adagrad on the rows. Half of the units speak for a comma and half against."""
    chance = np.random.default_rng(0)
    rows = chance.normal(0, 0.02, (size, recipe.units)).astype(np.float32)
    rows[0] = 0
    outputs = np.resize(np.array([1, -1], np.float32), recipe.units) * np.float32(0.35)
    squares = np.ones(size, np.float32)
    batches = len(inputs) // _BATCH + 1
    for epoch in range(recipe.epochs):
        for number, batch in enumerate(np.array_split(chance.permutation(len(inputs)), batches)):
            facts = inputs[batch] * (chance.random(inputs[batch].shape) > recipe.dropout)
            facts[:, 0] = inputs[batch, 0]  # the kind of gap and of text is never hidden
            units = rows[facts].sum(axis=1) / np.float32(1 - recipe.dropout)
            odds = np.clip(np.maximum(units, 0) @ outputs, -20, 20)
            errors = (1 / (1 + np.exp(-odds)) - targets[batch]) * weights[batch]
            used, places = np.unique(facts, return_inverse=True)
            present = np.zeros((len(used), len(batch)), np.float32)
            present[places.reshape(facts.shape), np.arange(len(batch))[:, None]] = 1
            gradients = present @ (errors[:, None] * outputs * (units > 0))
            squares[used] += (gradients**2).mean(axis=1)
            rate = recipe.rate * min(1, 2 - 2 * (epoch + number / batches) / recipe.epochs)
            rows[used] -= rate * gradients / np.sqrt(squares[used])[:, None]
            rows[0] = 0
    return rows, outputs
