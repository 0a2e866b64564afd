"""Describes a word by the few facts that the models know it by.

Rare words of one kind share a profile, and so share the totals worked out for it.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

_RARE = "is:rare"
# The dictionary fields that bear on a word's place in a sentence. The models see no others.
_INFLECTIONS = (
    *("singular", "plural", "person", "base", "3sg", "past", "participle", "gerund"),
    *("comparative", "superlative", "nominative", "objective", "possessive", "wh"),
)


class Profile(NamedTuple):
    word: str = ""  # only for the commonest words
    name: str = ""  # the same, or else the lemma of a common word
    usual_tags: str = ""  # its tags in the training text, the most frequent first
    classes: str = ""  # its word classes in the dictionary
    inflections: str = ""  # and its other fields there
    shape: str = ""


WORD, NAME, USUAL_TAGS, CLASSES, INFLECTIONS, SHAPE = range(len(Profile._fields))
EDGE = Profile("<edge>", "<edge>", "<edge>")  # stands beyond either end of a sentence


class Vocabulary:
    """What training found out about words. It is kept in the tagger's notes."""

    def __init__(self, notes: Mapping[str, Any]) -> None:
        self._words = frozenset(notes["words"])
        self._lemmas = frozenset(notes["lemmas"])
        self._usual_tags: dict[str, str] = {
            key: tags for tags, keys in notes["usual_tags"].items() for key in keys
        }

    def profile(self, text: str, readings: Sequence[str]) -> Profile:
        lower = text.lower()
        word = lower if lower in self._words else ""
        name = word or lemma_of(lower, readings)
        return Profile(
            word,
            name if word or name in self._lemmas else "",
            self._usual_tags.get(lower) or self._usual_tags.get(kind_of(text, readings), "?"),
            *fields_of(readings),
            shape_of(text),
        )


def lemma_of(lower: str, readings: Sequence[str]) -> str:
    """Of several lemmas the shortest: "building" goes with "build"."""
    lemmas = [reading[3:].partition(" ")[0] for reading in readings if _RARE not in reading]
    return min(lemmas, key=len, default=lower).lower()


def kind_of(text: str, readings: Sequence[str]) -> str:
    """What a word too rare to have usual tags of its own shares with others."""
    classes, inflections = fields_of(readings)
    return f"{shape_of(text)} {classes} {inflections if readings else text[-2:]}"


def fields_of(readings: Sequence[str]) -> tuple[str, str]:
    """A word's classes, a rare one marked with "?", and the inflections of its usual readings."""
    return _fields(tuple([reading.partition(" ")[2] for reading in readings]))


@lru_cache(maxsize=2000)
def _fields(readings: tuple[str, ...]) -> tuple[str, str]:
    usual = {field for reading in readings if _RARE not in reading for field in reading.split()}
    every = sorted({field for reading in readings for field in reading.split()})
    classes = [field[3:] + "?" * (field not in usual) for field in every if field[:3] == "po:"]
    return "+".join(classes) or "unknown", "+".join(n for n in _INFLECTIONS if f"is:{n}" in usual)


def shape_of(text: str) -> str:
    first = text[0]
    if first.isdigit():
        return "9x" if text[-1].isalpha() else "9999" if len(text) == 4 else "9"
    if not first.isalpha():
        return "."
    case = "x" if not first.isupper() else "XX" if text.isupper() else "Xx"
    return case if text.isalpha() else case + ("-" if "-" in text else ".")
