"""Reads the parts of WordNet's database files that the semantic table needs."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

CLASSES = {"n": "noun", "v": "verb", "a": "adj"}
_SENSE_KEY_CLASSES = {"1": "n", "2": "v", "3": "a", "5": "a"}


class Synset(NamedTuple):
    words: list[str]
    links: list[tuple[str, str]]  # a pointer symbol, and its target's id such as "n00001740"

    def linked(self, *symbols: str) -> list[str]:
        return [target for symbol, target in self.links if symbol in symbols]


class WordNet:
    def __init__(self, folder: Path) -> None:
        self.synsets: dict[str, Synset] = {}
        self.senses: dict[tuple[str, str], list[str]] = {}  # (lemma, class): ids, commonest first
        self.counts: dict[tuple[str, str, int], int] = {}  # (lemma, class, sense number): uses
        for letter, name in CLASSES.items():
            for fields in _rows(folder / f"data.{name}"):
                self.synsets[letter + fields[0]] = _synset(fields)
            for fields in _rows(folder / f"index.{name}"):
                offsets = fields[-int(fields[2]) :]
                self.senses[fields[0], letter] = [letter + offset for offset in offsets]
        for key, number, count in _rows(folder / "cntlist.rev"):
            lemma, _, rest = key.partition("%")
            self.counts[lemma, _SENSE_KEY_CLASSES.get(rest[0], ""), int(number)] = int(count)

    def noun(self, name: str) -> str:
        """The id of a sense written like "plant.2"."""
        lemma, _, number = name.rpartition(".")
        return self.senses[lemma, "n"][int(number) - 1]


def _rows(path: Path) -> Iterator[list[str]]:
    with path.open(encoding="utf-8") as file:
        yield from (line.partition("|")[0].split() for line in file if not line.startswith(" "))


def _synset(fields: list[str]) -> Synset:
    end = 4 + 2 * int(fields[3], 16)
    pointers = fields[end + 1 : end + 1 + 4 * int(fields[end])]
    links = zip(pointers[::4], pointers[1::4], pointers[2::4])
    return Synset(
        [word.partition("(")[0] for word in fields[4:end:2]],
        [(symbol, letter.replace("s", "a") + offset) for symbol, offset, letter in links],
    )
