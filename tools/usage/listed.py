"""The n-gram table with every word at hand, which the checker itself has no memory for."""

from __future__ import annotations

from pathlib import Path

from rules.en.helpers.usage.ngrams import Ngrams


class ListedNgrams(Ngrams):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.words = self.vocabulary.all_words()
        self.numbers = {word: number for number, word in enumerate(self.words)}
