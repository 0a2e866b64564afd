"""How well each word follows the two before it, by a trigram model of general English.

Words are given by number. Scores are logarithms in whole steps, and say how much
likelier a word is for its context: 0 is "the context says nothing", which is also what an
unknown word scores and gives its neighbours.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from pathlib import Path

from .tables import lines_of, read_tables
from .vocabulary import UNKNOWN, Vocabulary

STEPS_PER_NAT = 2


class Ngrams:
    def __init__(self, path: Path) -> None:
        tables = read_tables(path)
        self.vocabulary = Vocabulary(lines_of(tables["common"]), lines_of(tables["rare"]))
        self.rarity = tables["rarity"]  # minus the logarithm of a word's frequency
        self._unseen_pair = tables["unseen_pair"]
        # Pairs are sorted by first word, then second.
        self._first_pair = tables["first_pair"]
        self._second_words = tables["second_words"]
        self._pair_scores = tables["pair_scores"]
        self._unseen_triple = tables["unseen_triple"]  # for each pair; 0 if it starts no triple
        # Triples are sorted by middle word, then by the outer two packed into one number.
        self._first_triple = tables["first_triple"]
        self._outer_words = tables["outer_words"]
        self._triple_scores = tables["triple_scores"]

    def pair(self, first: int, second: int) -> int:
        """What `first` adds to the likelihood of `second` coming next."""
        end = self._first_pair[first + 1]
        at = bisect_left(self._second_words, second, self._first_pair[first], end)
        if at < end and self._second_words[at] == second:
            return self._pair_scores[at]
        return self._unseen_pair[first] if second else 0

    def scores(self, words: Sequence[int]) -> tuple[list[int], list[int]]:
        """For each word: what the word before adds to it, and what the two before add."""
        first_pair, second_words = self._first_pair, self._second_words
        first_triple, outer_words = self._first_triple, self._outer_words
        pairs, triples = [0], [0]
        earlier, before, unseen_triple = UNKNOWN, words[0], 0
        for word in words[1:]:
            triple = 0
            if unseen_triple and word:
                key, end = earlier << 16 | word, first_triple[before + 1]
                at = bisect_left(outer_words, key, first_triple[before], end)
                seen = at < end and outer_words[at] == key
                triple = self._triple_scores[at] if seen else unseen_triple + 1
            end = first_pair[before + 1]
            at = bisect_left(second_words, word, first_pair[before], end)
            if at < end and second_words[at] == word:
                pair, unseen_triple = self._pair_scores[at], self._unseen_triple[at]
            else:
                pair, unseen_triple = self._unseen_pair[before] if word else 0, 0
            pairs.append(pair)
            triples.append(pair + triple)
            earlier, before = before, word
        return pairs, triples
