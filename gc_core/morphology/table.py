"""Hunspell's analyses of every form of a dictionary, in a file that needs no Hunspell to read.

The forms are sorted and cut into blocks, so opening the table is one split, and a look-up is a
bisection and a search in a short string. A form is followed by the numbers of two *patterns*: its
readings and, if it is a lemma, its forms. A pattern says how to get each item from the word (drop
so many letters, add this text), so that all words that inflect alike share it.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from os.path import commonprefix

from ..errors import InkwrightError

TABLE_NAME = "analyses.table"
_FORMAT = "inkwright-analyses-2"
_BLOCK_SIZE = 16
_SECTION, _BLOCK = "\n\x1d", "\x1e"

_Pattern = tuple[tuple["int | None", str], ...]  # for each item, where to cut and what to add


class Table:
    def __init__(self, data: bytes, name: str = TABLE_NAME) -> None:
        # A checkout on Windows may have changed the line ends.
        text = data.replace(b"\r", b"").decode("utf-8", "replace")
        sections = text.split(_SECTION)
        if len(sections) != 7 or sections[0] != _FORMAT or sections[-1].strip() != "end":
            raise InkwrightError(f"{name} is damaged or from another version; make it again")
        _, self.source_digest, fields, patterns, heads, blocks, _ = sections
        self.fields = frozenset(fields.split())
        self._pattern_lines = patterns.split("\n")
        self._patterns: dict[str, _Pattern] = {}
        self._heads = heads.split("\n")
        self._blocks = blocks.split(_BLOCK)

    def readings(self, word: str) -> tuple[str, ...]:
        """The analyses of a form, with Hunspell's rule that a word may gain capitals."""
        entry = self._entry(word)
        if not entry:
            if word.islower():
                return ()
            for plainer in spellings_behind(word):
                if entry := self._entry(plainer):
                    word = plainer
                    break
            else:
                return ()
        number = entry.partition(" ")[0]
        pattern = self._patterns.get(number) or self._pattern(number)
        return tuple([f"st:{word[:end]}{rest}" for end, rest in pattern])

    def forms(self, lemma: str) -> list[str]:
        number = self._entry(lemma).partition(" ")[2]
        return [lemma[:end] + rest for end, rest in self._pattern(number)] if number else []

    def words(self) -> list[str]:
        """Every form, in sorted order."""
        lines = (line for block in self._blocks for line in block.split("\n"))
        return [line.partition("\t")[0] for line in lines if line]

    def _entry(self, word: str) -> str:
        block = self._blocks[bisect_right(self._heads, word) - 1]
        key = f"\n{word}\t"
        start = block.find(key)
        if start < 0 or "\t" in word:
            return ""
        start += len(key)
        return block[start : block.index("\n", start)]

    def _pattern(self, number: str) -> _Pattern:
        items = (item.partition(" ") for item in self._pattern_lines[int(number)].split("\t"))
        pattern = tuple((-int(drop) or None, rest) for drop, _, rest in items if drop)
        self._patterns[number] = pattern
        return pattern


def spellings_behind(word: str) -> tuple[str, ...]:
    """What a word may be without the capitals of a sentence's start or of a heading."""
    if word.isupper():
        return word.capitalize(), word.lower()
    return (word.lower(),) if word == word.capitalize() else ()


def pack_table(
    readings: Mapping[str, Sequence[str]], forms: Mapping[str, Sequence[str]], source_digest: str
) -> bytes:
    """The file for these readings of each form and these forms of each lemma."""
    numbers: dict[str, int] = {}

    def number(word: str, items: Iterable[str]) -> int:
        line = "\t".join(_edit(word, item) for item in items)
        return numbers.setdefault(line, len(numbers))

    words = sorted({*readings, *forms})
    lines = []
    for word in words:
        line = f"\n{word}\t{number(word, (each[3:] for each in readings.get(word, ())))}"
        lines.append(f"{line} {number(word, forms[word])}" if word in forms else line)
    starts = range(0, len(words), _BLOCK_SIZE)
    fields = {field for group in readings.values() for each in group for field in each.split()}
    sections = [
        _FORMAT,
        source_digest,
        " ".join(sorted(field for field in fields if field.startswith(("po:", "is:")))),
        "\n".join(numbers),
        "\n".join(words[start] for start in starts),
        _BLOCK.join("".join(lines[start : start + _BLOCK_SIZE]) + "\n" for start in starts),
        "end\n",
    ]
    return _SECTION.join(sections).encode("utf-8")


def _edit(word: str, item: str) -> str:
    shared = len(commonprefix([word, item]))
    return f"{len(word) - shared} {item[shared:]}"
