"""What the usage model knows of single words, by their numbers in the n-gram table."""

from __future__ import annotations

from array import array
from enum import IntEnum
from itertools import accumulate
from pathlib import Path

from .tables import read_tables


class Likeness(IntEnum):
    """Why one word may have been written for another."""

    NONE = 0
    SINGULAR = 1  # the other word is the singular of this one
    PLURAL = 2
    VERB_FORM = 3
    DERIVED = 4  # succeed, success
    SOUND = 5  # alike in sound, or a well-known mix-up
    LETTER_DROPPED = 6
    LETTER_ADDED = 7
    LETTERS_SWAPPED = 8
    LETTER_CHANGED = 9


class WordFacts:
    def __init__(self, path: Path) -> None:
        tables = read_tables(path)
        self.groups = tables["groups"]  # words that keep the same company share a group
        self.shapes = tables["shapes"]  # so do words with the same classes and inflections
        self.takes_an = tables["takes_an"]
        self.plural_lean = tables["plural_lean"]  # how much commoner a noun's plural is
        self._first_rival = array("I", accumulate(tables["rival_counts"], initial=0))
        self._rivals = tables["rivals"]
        self._likenesses = tables["likenesses"]

    def rivals(self, word: int) -> list[tuple[int, int]]:
        """The words that may have been meant by this one, each with its `Likeness`."""
        start, end = self._first_rival[word], self._first_rival[word + 1]
        return list(zip(self._rivals[start:end], self._likenesses[start:end]))
