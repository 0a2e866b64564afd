"""Reads CMU Sphinx's binary trigram model (en-us.lm.bin) into arrays.

The file is a bit-packed trie that runs backwards: under each word stand the words that may come
before it, and under those the words before them. Sphinx's own ARPA writer garbles the numbers.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]

_MAGIC = b"Trie Language Model\x03"
_BINS = 1 << 16
_NATS = math.log(1.0001)  # Sphinx's unit


@dataclass
class Order:
    """The n-grams of one length, with natural logarithms."""

    words: Ints  # a row of word numbers for each, in reading order
    log_probability: Floats  # of the last word, after the others
    backoff: Floats  # what it costs to go on with a word that was never seen to follow


@dataclass
class SphinxModel:
    vocabulary: list[str]
    unigrams: Order
    bigrams: Order
    trigrams: Order


def read_sphinx(path: Path) -> SphinxModel:
    data = path.read_bytes()
    if not data.startswith(_MAGIC):
        raise SystemExit(f"{path} is not a Sphinx trigram model in trie format")
    words, pairs, triples = np.frombuffer(data, "<u4", 3, len(_MAGIC)).tolist()
    offset = len(_MAGIC) + 16
    bins = np.frombuffer(data, "<f4", 3 * _BINS, offset).astype(float).reshape(3, -1) * _NATS
    offset += 12 * _BINS
    roots = np.frombuffer(data, "<f4,<f4,<u4", words + 1, offset)
    offset += roots.nbytes

    word_bits = words.bit_length()
    (before, backoff, probability, first_triple), offset = _unpack(
        data, offset, pairs + 1, (word_bits, 16, 16, triples.bit_length())
    )
    (earlier, last_probability), offset = _unpack(data, offset, triples + 1, (word_bits, 16))
    vocabulary = data[offset + 4 :].decode("utf-8").split("\0")[:words]

    first_pair: Ints = roots["f2"].astype(np.int64)
    last = np.repeat(np.arange(words), np.diff(first_pair))
    pairs = len(last)  # the header counts a few that the trie lacks
    pair_words = np.column_stack([before[:pairs], last])
    parent = np.repeat(np.arange(pairs), np.diff(first_triple[: pairs + 1]))
    return SphinxModel(
        vocabulary,
        Order(np.arange(words)[:, None], roots["f0"][:-1] * _NATS, roots["f1"][:-1] * _NATS),
        Order(pair_words, bins[0][probability[:pairs]], bins[1][backoff[:pairs]]),
        Order(
            np.column_stack([earlier[: len(parent)], pair_words[parent]]),
            bins[2][last_probability[: len(parent)]],
            np.zeros(len(parent)),
        ),
    )


def _unpack(
    data: bytes, offset: int, count: int, widths: tuple[int, ...]
) -> tuple[list[Ints], int]:
    """The columns of `count` bit-packed records, and the offset after them."""
    size = (count * sum(widths) + 7) // 8 + 8
    windows: Ints = np.ndarray((size - 7,), "<i8", data, offset, strides=(1,))
    bit = np.arange(count) * sum(widths)
    columns = []
    for width in widths:
        columns.append(windows[bit >> 3] >> (bit & 7) & (1 << width) - 1)
        bit = bit + width
    return columns, offset + size
