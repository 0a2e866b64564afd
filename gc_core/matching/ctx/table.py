"""Reads a language's semantic table, each file only when it is first needed.

    paths.txt      every S@, T@ and G@ path, one a line
    senses.tsv.gz  one sense a line: class or instance, types, themes, places
    words.tsv.gz   sorted lines: a term, a tab, then its senses as word class and line number

The word list stays one block of bytes and is searched by halving, so loading builds nothing.
"""

from __future__ import annotations

import gzip
import zlib
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from ...errors import InkwrightError


class Sense(NamedTuple):
    instance: bool
    types: tuple[str, ...]
    themes: tuple[str, ...]
    places: tuple[str, ...]  # the place itself and all that contain it

    def paths(self, kind: str) -> tuple[str, ...]:
        return self.types if kind == "S" else self.themes if kind == "T" else self.places


@lru_cache(maxsize=4)
def table_in(folder: Path) -> Table:
    return Table(folder)


class Table:
    """A language with no table has an empty one."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.look_up = lru_cache(maxsize=4096)(self._look_up)

    @cached_property
    def paths(self) -> list[str]:
        return self._read("paths.txt").decode("utf-8").split()

    @cached_property
    def _words(self) -> bytes:
        return self._read("words.tsv.gz")

    @cached_property
    def _senses(self) -> list[bytes]:
        return self._read("senses.tsv.gz").split(b"\n")

    def _look_up(self, term: str) -> tuple[tuple[str, Sense], ...]:
        """Each sense of a term, spelled with its proper capitals, and the sense's word class."""
        key = term.encode("utf-8", "replace") + b"\t"
        line = self._first_line_from(key)
        codes = line[len(key) :].decode("utf-8").split() if line.startswith(key) else []
        return tuple((code[0], self._sense(int(code[1:]))) for code in codes)

    def _first_line_from(self, key: bytes) -> bytes:
        words, found = self._words, b""
        low, high = 0, len(words)
        while low < high:
            start = words.rfind(b"\n", 0, (low + high) // 2) + 1
            end = words.index(b"\n", start)
            if words[start:end] < key:
                low = end + 1
            else:
                high, found = start, words[start:end]
        return found

    def _sense(self, number: int) -> Sense:
        kind, types, themes, places = self._senses[number].decode("utf-8").split("\t")
        return Sense(
            kind == "instance", tuple(types.split()), tuple(themes.split()), tuple(places.split())
        )

    def _read(self, name: str) -> bytes:
        path = self._folder / name
        try:
            data = path.read_bytes() if self._folder.is_dir() else b""
            return gzip.decompress(data) if name.endswith(".gz") else data
        except (OSError, EOFError, zlib.error) as error:
            raise InkwrightError(f"cannot read {path}: {error}") from None
