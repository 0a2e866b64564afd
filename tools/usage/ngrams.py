"""Distils the Sphinx trigram model into the compact table that the checker ships.

Probabilities become rounded scores relative to the next shorter n-gram, and the n-grams that
say least (the rarest, and those that backing off predicts anyway) are dropped.
"""

from __future__ import annotations

from itertools import groupby
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from rules.en.helpers.usage.ngrams import STEPS_PER_NAT
from rules.en.helpers.usage.vocabulary import BEGINNING, BREAK, COMMON_WORDS, UNKNOWN

from .sphinx import Floats, Ints, SphinxModel
from .tables import starts, text_table, write_tables

VOCABULARY = 45_000
PAIRS = 780_000
TRIPLES = 600_000


def write_ngrams(model: SphinxModel, path: Path) -> None:
    start, end = model.vocabulary.index("<s>"), model.vocabulary.index("</s>")
    unigram = model.unigrams.log_probability.copy()
    unigram[start] = unigram[end]
    ranked = np.argsort(-unigram, kind="stable")
    kept = ranked[(ranked != start) & (ranked != end)][: VOCABULARY - 2]
    number = np.full(len(unigram), UNKNOWN)
    number[kept] = np.arange(2, len(kept) + 2)
    number[[start, end]] = BREAK
    words = ["<unknown>", "<break>", *(model.vocabulary[n] for n in kept)]
    size = len(words)

    pairs, triples = model.bigrams, model.trigrams
    first, second = pairs.words.T
    pair_score = pairs.log_probability - unigram[second]
    pair_weight = unigram[first] + pairs.log_probability

    head = _find(pairs.words, triples.words[:, :2])
    tail = _find(pairs.words, triples.words[:, 1:])
    triple_score = triples.log_probability - pairs.log_probability[tail]
    chosen_triples = _most_telling(
        TRIPLES,
        pair_weight[head] + triples.log_probability,
        _steps(triple_score) - _steps(pairs.backoff[head]),
        number[triples.words],
    )
    starts_triple = np.zeros(len(first), bool)
    starts_triple[head[chosen_triples]] = True
    chosen_pairs = _most_telling(
        PAIRS,
        np.where(starts_triple, 0, pair_weight),
        np.where(starts_triple, 1, _steps(pair_score) - _steps(model.unigrams.backoff[first])),
        number[pairs.words],
    )

    two = number[pairs.words[chosen_pairs]]
    order = np.lexsort((two[:, 1], two[:, 0]))
    two, chosen_pairs = two[order], chosen_pairs[order]
    three = number[triples.words[chosen_triples]]
    order = np.lexsort((three[:, 2], three[:, 0], three[:, 1]))
    three, chosen_triples = three[order], chosen_triples[order]
    # One is taken off so that 0 is free to mean "no triple starts so".
    unseen_triple = np.where(starts_triple, np.minimum(_steps(pairs.backoff), 0) - 1, 0)
    write_tables(
        path,
        {
            "common": text_table(words[:COMMON_WORDS]),
            "rare": text_table(_rare_lines(words)),
            "rarity": _steps(-np.r_[unigram[kept[-1]], unigram[end], unigram[kept]]),
            "unseen_pair": _steps(np.r_[0, model.unigrams.backoff[np.r_[start, kept]]]),
            "first_pair": starts(two[:, 0], size),
            "second_words": two[:, 1].astype(np.uint16),
            "pair_scores": _steps(pair_score[chosen_pairs]),
            "unseen_triple": unseen_triple[chosen_pairs].astype(np.int8),
            "first_triple": starts(three[:, 1], size),
            "outer_words": (three[:, 0] << 16 | three[:, 2]).astype(np.uint32),
            "triple_scores": _steps(triple_score[chosen_triples]),
        },
    )


def _rare_lines(words: list[str]) -> list[str]:
    entries = sorted(f"{words[number]}={number}" for number in range(COMMON_WORDS, len(words)))
    return [f" {' '.join(line)} " for _, line in groupby(entries, lambda e: e[:BEGINNING])]


def _steps(nats: Floats) -> NDArray[np.int8]:
    return np.clip(np.rint(nats * STEPS_PER_NAT), -60, 60).astype(np.int8)


def _find(pairs: Ints, wanted: Ints) -> Ints:
    """The row of each wanted pair. Sphinx sorts pairs by their second word."""
    keys = pairs[:, 1] << 20 | pairs[:, 0]
    order = np.argsort(keys, kind="stable")
    found: Ints = order[np.searchsorted(keys[order], wanted[:, 1] << 20 | wanted[:, 0])]
    return found


def _most_telling(count: int, log_weight: Floats, surprise: NDArray[np.int8], words: Ints) -> Ints:
    worth = np.exp(log_weight) * np.abs(surprise) ** 1.5 * (words != UNKNOWN).all(axis=1)
    best = np.argsort(-worth, kind="stable")[:count]
    return np.extract(worth[best] > 0, best)
