"""The files of one dictionary folder, each read at its first use and shared by all lexicons."""

from __future__ import annotations

from functools import cached_property, lru_cache
from pathlib import Path

from ..errors import InkwrightError
from .settings import DictionarySettings
from .table import TABLE_NAME, Table, pack_table


class Dictionary:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    @cached_property
    def table(self) -> Table:
        path = self.folder / TABLE_NAME
        if path.is_file():
            return Table(self._read(TABLE_NAME), str(path))
        if not self.folder.is_dir():  # a language may do without a dictionary
            return Table(pack_table({}, {}, ""))
        from .build import make_table  # seldom needed, and slow to import

        return Table(make_table(self.folder))

    @cached_property
    def settings(self) -> DictionarySettings:
        return DictionarySettings(self.folder)

    @cached_property
    def homophones(self) -> dict[str, tuple[str, ...]]:
        return self._partners("homophones.txt")

    @cached_property
    def variants(self) -> dict[str, tuple[str, ...]]:
        return self._partners("variants.txt")

    def _partners(self, name: str) -> dict[str, tuple[str, ...]]:
        """For each word of an optional file, the other words of the lines that it is on."""
        partners: dict[str, tuple[str, ...]] = {}
        data = self._read(name) if (self.folder / name).is_file() else b""
        for line in data.decode("utf-8-sig", "replace").splitlines():
            words = line.partition("#")[0].split()
            for word in words:
                known = partners.get(word, ())
                partners[word] = (*known, *(w for w in words if w != word and w not in known))
        return partners

    def _read(self, name: str) -> bytes:
        try:
            return (self.folder / name).read_bytes()
        except OSError as error:
            raise InkwrightError(f"cannot read {self.folder / name}: {error.strerror}") from None


shared_dictionary = lru_cache(maxsize=8)(Dictionary)
