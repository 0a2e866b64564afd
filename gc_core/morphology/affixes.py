"""Lists the forms that a Hunspell dictionary's affix rules can make.

The list may be too long, since Hunspell itself then says which of them are words. It covers
prefixes, two suffixes in a row, every FLAG type and AF aliases, but not compounding.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..errors import InkwrightError

_ENTRY = re.compile(r"((?:\\/|[^/\t])+?)(?:/(\S*))?(?:\t.*|\s+\w\w:.*|\s*)")


class Affix(NamedTuple):
    is_prefix: bool
    strip: str
    add: str
    condition: re.Pattern[str]
    next_flags: str

    def attach(self, word: str) -> str:
        """The word with this affix, or "" if the affix does not fit."""
        if not self.condition.search(word):
            return ""
        if self.is_prefix:
            return self.add + word[len(self.strip) :] if word.startswith(self.strip) else ""
        return word.removesuffix(self.strip) + self.add if word.endswith(self.strip) else ""


class AffixFile:
    def __init__(self, path: Path) -> None:
        declared = re.search(rb"^(?:\xef\xbb\xbf)?SET\s+(\S+)", path.read_bytes(), re.MULTILINE)
        self.encoding = declared[1].decode().removeprefix("microsoft-") if declared else "latin-1"
        self.affixes: dict[str, list[Affix]] = defaultdict(list)
        self._flag_type = ""
        self._aliases: list[str] = []  # the first AF line is their count, so they number from 1
        for number, line in enumerate(self._lines(path), 1):
            try:
                self._read(line.split())
            except re.error:
                raise InkwrightError(f"{path}:{number}: bad affix condition") from None

    def forms(self, dic: Path) -> set[str]:
        found: set[str] = set()
        for line in self._lines(dic)[1:]:
            if entry := _ENTRY.fullmatch(line):
                found.update(self._expand(entry[1].replace("\\/", "/"), entry[2] or ""))
        return found

    def _lines(self, path: Path) -> list[str]:
        try:
            return path.read_text(encoding=self.encoding).lstrip("\ufeff").split("\n")
        except (OSError, LookupError, UnicodeDecodeError) as error:
            raise InkwrightError(f"cannot read {path}: {error}") from None

    def _read(self, parts: list[str]) -> None:
        if len(parts) < 2:
            return
        if parts[0] == "FLAG":
            self._flag_type = parts[1]
        elif parts[0] == "AF":
            self._aliases.append(parts[1])
        elif parts[0] in ("PFX", "SFX") and len(parts) >= 4:
            if parts[1] in self.affixes:
                self.affixes[parts[1]].append(_affix(*parts[:5]))
            else:
                self.affixes[parts[1]] = []  # a flag's first line is its header

    def _named(self, flags: str) -> list[Affix]:
        if flags.isdecimal() and int(flags) < len(self._aliases):
            flags = self._aliases[int(flags)]
        names: Iterable[str] = flags
        if self._flag_type == "long":
            names = re.findall("..", flags)
        elif self._flag_type == "num":
            names = flags.split(",")
        return [affix for name in names for affix in self.affixes.get(name, ())]

    def _expand(self, word: str, flags: str, depth: int = 3, prefixes: int = 2) -> Iterator[str]:
        yield word
        affixes = self._named(flags) if depth else []
        crossing = [affix for affix in affixes if affix.is_prefix] if prefixes else []
        for affix in affixes:
            left = prefixes - affix.is_prefix
            if left < 0 or not (form := affix.attach(word)):
                continue
            for longer in self._expand(form, affix.next_flags, depth - 1, left):
                yield longer
                if not affix.is_prefix:
                    yield from filter(None, (prefix.attach(longer) for prefix in crossing))


def _affix(kind: str, _flag: str, strip: str, add: str, condition: str = ".") -> Affix:
    add, _, next_flags = add.partition("/")
    # Only brackets, ^ and the full stop are special in a condition; there are no ranges.
    pattern = re.sub(r"[^\w\[\]^.]", lambda sign: re.escape(sign[0]), condition)
    compiled = re.compile(f"^{pattern}" if kind == "PFX" else f"{pattern}$")
    strip, add = ("" if text == "0" else text for text in (strip, add))
    return Affix(kind == "PFX", strip, add, compiled, next_flags)
