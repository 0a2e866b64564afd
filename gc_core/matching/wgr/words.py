"""Cuts text into the words that WGrammar sequences are matched against.

For an exact sequence a word is a run of non-space characters. For a forgiving one each sign
around a word is a unit of its own, so a comma may follow a phrase but not interrupt it.
"""

from __future__ import annotations

import re

PUNCTUATION = ".,;:!?…'\"“”„«»‹›()[]{}–—¿¡-"
WORD = re.compile(r"\w[\w'-]*")
_RUN = re.compile(r"\S+")
_INNER = rf"[^\s{re.escape(PUNCTUATION)}]+"
_UNIT = re.compile(rf"{_INNER}(?:(?:['.:-]|(?<=\d),(?=\d)){_INNER})*|\S")


class Unit:
    """A word or a sign. `first` and `last` say that no word touches it on that side."""

    __slots__ = ("end", "first", "is_sign", "last", "lower", "start", "text")

    def __init__(self, text: str, start: int) -> None:
        self.text = text
        self.lower = text.lower()
        self.start = start
        self.end = start + len(text)
        self.is_sign = False
        self.first = self.last = True

    def bare(self) -> Unit:
        """The same word without the punctuation at its ends."""
        core = self.text.strip(PUNCTUATION)
        if not core or core == self.text:
            return self
        unit = Unit(core, self.end - len(self.text.lstrip(PUNCTUATION)))
        unit.first, unit.last = self.first, self.last
        return unit


def units_of(text: str, exact: bool) -> list[Unit]:
    units = [Unit(found[0], found.start()) for found in (_RUN if exact else _UNIT).finditer(text)]
    for left, right in zip(units, units[1:]):
        left.last = right.first = left.text[-1] in PUNCTUATION or right.text[0] in PUNCTUATION
    if not exact:
        for unit in units:
            unit.is_sign = unit.text[0] in PUNCTUATION
    return units


def split_signs(text: str) -> list[str]:
    """The words and signs of a text, as a forgiving sequence sees them."""
    return _UNIT.findall(text)


def capitalised(text: str) -> str:
    """With a capital on its first word, unless that has capitals of its own, as "iPod" has."""
    return WORD.sub(lambda w: w[0][0].upper() + w[0][1:] if w[0].islower() else w[0], text, count=1)


def plain_apostrophes(text: str) -> str:
    return text.replace("’", "'").replace("‘", "'")
