"""Trains the network of rules/en/helpers/usage/network.py, and writes its rounded weights."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.special import expit

from rules.en.helpers.usage.network import FIRST_WIDTH, LABEL_STEP, SECOND_WIDTH, UNIT

from .examples import Examples
from .tables import text_table, write_tables

Matrix = NDArray[np.float32]

EPOCHS = 8
BATCH = 1024
LEARNING_RATE = 0.004
WEIGHT_DECAY = 0.2
LABEL_DROPOUT = 0.15
RAREST_LABEL = 150  # times seen
UNSPOILT_WEIGHT = 3  # the checker meets far more correct text than faulty
MEASURE_SCALE = 0.2
LABEL_GRAIN = 2  # coarser rounding compresses better


class _Weights:
    """A matrix with the running averages of the Adam optimiser."""

    def __init__(self, values: NDArray[Any]) -> None:
        self.values: Matrix = values.astype(np.float32)
        self._mean = np.zeros_like(self.values)
        self._square = np.zeros_like(self.values)
        self._steps = 0

    def step(self, gradient: Matrix, rate: float) -> None:
        self._steps += 1
        self._mean += 0.1 * (gradient - self._mean)
        self._square += 0.005 * (gradient * gradient - self._square)
        unbias = (1 - 0.995**self._steps) ** 0.5 / (1 - 0.9**self._steps)
        self.values *= 1 - rate * WEIGHT_DECAY
        self.values -= rate * unbias * self._mean / (np.sqrt(self._square) + 1e-5)


class Trainer:
    def __init__(self, examples: Examples) -> None:
        self._examples = examples
        self._random = np.random.default_rng(0)
        self._labels = examples.label_matrix()
        self._measures = examples.measure_matrix()
        self._right = np.array(examples.right, np.float32)
        self._weight = np.where(examples.unspoilt, UNSPOILT_WEIGHT, 1).astype(np.float32)
        self._kinds = {
            kind: np.flatnonzero(self._labels[:, 0] == number)
            for kind, number in examples.numbers[0].items()
        }
        self._common = np.bincount(self._labels.ravel()) >= RAREST_LABEL
        normal = self._random.normal
        self._shared = _Weights(normal(0, 0.02, (len(self._common), FIRST_WIDTH)))
        shapes = [
            (self._measures.shape[1], FIRST_WIDTH),
            (FIRST_WIDTH + 1, SECOND_WIDTH),
            (SECOND_WIDTH + 1, 1),
        ]
        self._heads = {
            kind: [_Weights(normal(0, 0.15, shape)) for shape in shapes] for kind in self._kinds
        }

    def train(self) -> None:
        for epoch in range(EPOCHS):
            batches = [
                (kind, batch)
                for kind, rows in self._kinds.items()
                for batch in np.array_split(self._random.permutation(rows), len(rows) // BATCH + 1)
            ]
            loss = 0.0
            for done, chosen in enumerate(self._random.permutation(len(batches))):
                progress = (epoch + done / len(batches)) / EPOCHS
                kind, rows = batches[chosen]
                loss += self._learn(kind, rows, LEARNING_RATE * (1 - progress))
            print(f"epoch {epoch + 1}: loss {loss / len(self._right):.4f}", flush=True)

    def _learn(self, kind: Any, rows: NDArray[np.int64], rate: float) -> float:
        by_measure, second, output = self._heads[kind]
        labels, right = self._labels[rows], self._right[rows, None]
        present = self._common[labels] * (self._random.random(labels.shape) >= LABEL_DROPOUT)
        one_hot = sparse.csr_matrix(
            (
                present.ravel().astype(np.float32) / (1 - LABEL_DROPOUT),
                labels.ravel(),
                np.arange(0, labels.size + 1, labels.shape[1]),
            ),
            (len(rows), len(self._common)),
        )
        measures = self._measures[rows].astype(np.float32) * MEASURE_SCALE
        first = _activate(one_hot @ self._shared.values + measures @ by_measure.values)
        hidden = _activate(first @ second.values)
        log_odds = hidden @ output.values

        error = (expit(log_odds) - right) * self._weight[rows, None] / BATCH
        hidden_error = (error @ output.values.T * (hidden > 0))[:, :-1]
        first_error = (hidden_error @ second.values.T * (first > 0))[:, :-1]
        output.step(hidden.T @ error, rate)
        second.step(first.T @ hidden_error, rate)
        by_measure.step(measures.T @ first_error, rate)
        self._shared.step(one_hot.T @ first_error, rate)
        return float((np.logaddexp(0, log_odds) - right * log_odds).sum())

    def write(self, path: Path) -> None:
        slots: list[Mapping[Any, int]] = [
            {label: number for label, number in numbers.items() if self._common[number]}
            for numbers in self._examples.numbers
        ]
        shared = self._shared.values[[number for slot in slots for number in slot.values()]]
        rounded = np.rint(shared * UNIT / LABEL_STEP / LABEL_GRAIN) * LABEL_GRAIN
        tables: dict[str, NDArray[Any]] = {
            "labels": text_table(json.dumps(list(slot)) for slot in slots),
            "label_weights": np.clip(rounded, -127, 127).astype(np.int8),
        }
        for kind, (by_measure, second, output) in self._heads.items():
            tables[f"{kind}.measures"] = _whole(by_measure.values * MEASURE_SCALE)
            tables[f"{kind}.second"] = _whole(second.values)
            tables[f"{kind}.output"] = _whole(output.values)
        write_tables(path, tables)


def _activate(sums: Matrix) -> Matrix:
    """Rectify, and add the constant input that carries the next layer's bias."""
    return np.hstack([np.maximum(sums, 0), np.ones((len(sums), 1), np.float32)])


def _whole(weights: NDArray[Any]) -> NDArray[np.int16]:
    return np.array(np.rint(weights * UNIT), np.int16)
