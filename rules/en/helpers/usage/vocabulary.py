"""The words of the n-gram table, numbered from the commonest.

A dictionary of them all would take 6 MB. So only the common words are in one, and the rest are
found in the stored text, which has a line such as " abbey=9120 abide=8004 " for each beginning.
"""

from __future__ import annotations

import re

UNKNOWN = 0
BREAK = 1  # the start or end of a sentence or clause
COMMON_WORDS = 6000
BEGINNING = 2  # letters


class Vocabulary:
    def __init__(self, common: list[str], rare_lines: list[str]) -> None:
        self.common = dict(zip(common, range(len(common))))
        self._common_words = common
        self._lines = {line[1 : 1 + BEGINNING]: line for line in rare_lines}

    def number(self, word: str) -> int:
        if word in self.common:
            return self.common[word]
        line = self._lines.get(f"{word}="[:BEGINNING], "")
        start = line.find(f" {word}=")
        if start < 0:
            return UNKNOWN
        start += len(word) + 2
        return int(line[start : line.index(" ", start)])

    def word(self, number: int) -> str:
        """Slow for a rare word."""
        if number < COMMON_WORDS:
            return self._common_words[number]
        ending = f"={number} "
        line = next(line for line in self._lines.values() if ending in line)
        return line.partition(ending)[0].rpartition(" ")[2]

    def all_words(self) -> list[str]:
        """In the order of their numbers."""
        rare = re.findall(r"(\S+)=(\d+)", "".join(self._lines.values()))
        return self._common_words + [word for word, _ in sorted(rare, key=lambda e: int(e[1]))]
