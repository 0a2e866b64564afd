"""Describes a word by the few facts that the models know it by.

Rare words of one kind share a profile, and so share the totals worked out for it.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from sys import intern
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
        self._words = {word: intern(word) for word in notes["words"]}
        self._lemmas = frozenset(notes["lemmas"])
        self._usual_tags: dict[str, str] = {
            key: tags for tags, keys in notes["usual_tags"].items() for key in keys
        }

    def profile(self, text: str, readings: Sequence[str]) -> Profile:
        lower = text.lower()
        word = self._words.get(lower, "")
        name = word or lemma_of(lower, readings)
        classes, inflections = fields_of(readings)
        shape = shape_of(text)
        usual_tags = self._usual_tags.get(lower) or self._usual_tags.get(
            _kind(text, shape, classes, inflections), "?"
        )
        name = name if word or name in self._lemmas else ""
        return Profile(word, name, usual_tags, classes, inflections, shape)


def lemma_of(lower: str, readings: Sequence[str]) -> str:
    """Of several lemmas the shortest: "building" goes with "build"."""
    lemmas = [reading[3:].partition(" ")[0] for reading in readings if _RARE not in reading]
    return min(lemmas, key=len, default=lower).lower()


def kind_of(text: str, readings: Sequence[str]) -> str:
    """What a word too rare to have usual tags of its own shares with others."""
    return _kind(text, shape_of(text), *fields_of(readings))


def _kind(text: str, shape: str, classes: str, inflections: str) -> str:
    return f"{shape} {classes} {text[-2:] if classes == 'unknown' else inflections}"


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
