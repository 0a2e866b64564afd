"""Chooses each word's tag, from left to right.

A tag is a universal word class, perhaps with a subclass, as in "VERB:finite". A choice rests on the
word, its neighbours, the tags so far, and two things that tell a noun from a verb at a distance:
whether the clause still lacks its finite verb, and whether a later word could be that verb.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from .packed import PackedModel, Totals
from .profiles import (
    EDGE,
    EVERYTHING,
    INFLECTIONS,
    SHAPE,
    USUAL_TAGS,
    WORD,
    Profile,
    Vocabulary,
    fields_of,
)

SURE = 12.0  # the margin of a choice that had no rival
FINITE = frozenset({"VERB:finite", "AUX:finite"})
OPENERS = frozenset({"SCONJ", "PRON:wh", "ADV:wh"})  # each calls for one more finite verb
_VERBS = FINITE | {"AUX:other", "VERB:base", "VERB:gerund", "VERB:participle"}
_BOUNDARIES = OPENERS | {"CCONJ", "PUNCT"}

_SLOTS = {
    "this": EVERYTHING,
    "-2": (WORD, INFLECTIONS),
    "-1": EVERYTHING,
    "+1": EVERYTHING,
    "+2": (WORD, USUAL_TAGS, SHAPE),
    "+3": (USUAL_TAGS,),
    "verb": (WORD,),
}
_THIS, _SECOND_LAST, _LAST, _NEXT, _SECOND_NEXT, _THIRD_NEXT, _LAST_VERB = range(len(_SLOTS))

# What lies ahead, as bits: a word that may be, or usually is, a finite verb, before the next
# boundary (near) or anywhere (far).
_MAY_NEAR, _IS_NEAR, _MAY_FAR, _IS_FAR = 1, 2, 4, 8
_FAR = _MAY_FAR | _IS_FAR


class Entry(NamedTuple):
    """All that tagging needs of one spelling."""

    profile: Profile
    only_tag: str  # if it never has another
    own: int  # the total of its own features
    slots: list[int]
    hides: int  # a mask for what lies ahead of it
    shows: int  # and the bits that it adds


class Tagger:
    def __init__(self, model: PackedModel) -> None:
        self._model = model
        self.word_classes = {tag: tag.partition(":")[0] for tag in model.classes}
        self._vocabulary = Vocabulary(model.notes)
        self._only_tags: dict[str, str] = {
            word: tag for tag, words in model.notes["only_tags"].items() for word in words
        }
        self._profiles = Totals(model, _SLOTS)
        self._history = Totals(model, {"tags": range(3)})
        self._clause = Totals(model, {"clause": range(4)})
        self._edge = self._profiles[EDGE]

    def entry(self, text: str, readings: Sequence[str]) -> Entry:
        profile = self._vocabulary.profile(text, readings)
        slots = self._profiles[profile]
        only_tag = self._only_tags.get(text, "")
        own = 0 if only_tag else slots[_THIS] + self._model.total(_spelling(text, readings))
        return Entry(profile, only_tag, own, slots, *_outlook(profile.usual_tags))

    def tag(self, entries: Sequence[Entry]) -> tuple[list[str], list[float]]:
        """Each word's tag, and its margin over the best tag of another word class."""
        choose, history, clause = self._choose_tag, self._history, self._clause
        # Past either end, whether the index is too great or negative, lies the edge.
        slots = [entry.slots for entry in entries] + [self._edge] * 3
        verbs_ahead = _look_ahead(entries)
        is_question = entries[-1].profile.word == "?"
        tags, margins = [], []
        last = second_last = third_last = verb_tag = "none"
        verb = self._edge[_LAST_VERB]
        verbs_due = 1
        for n, entry in enumerate(entries):
            tag, margin = entry.only_tag, SURE
            if not tag:
                tag, margin = choose(
                    entry.own
                    + slots[n - 2][_SECOND_LAST]
                    + slots[n - 1][_LAST]
                    + slots[n + 1][_NEXT]
                    + slots[n + 2][_SECOND_NEXT]
                    + slots[n + 3][_THIRD_NEXT]
                    + verb
                    + history[last, second_last, third_last][0]
                    + clause[verbs_due, verbs_ahead[n], verb_tag, is_question][0],
                    n,
                )
            if tag in _VERBS:
                verb, verb_tag = entry.slots[_LAST_VERB], tag
                if verbs_due and tag in FINITE:
                    verbs_due -= 1
            elif tag in OPENERS and verbs_due < 3:
                verbs_due += 1
            tags.append(tag)
            margins.append(margin)
            last, second_last, third_last = tag, last, second_last
        return tags, margins

    def _choose_tag(self, total: int, position: int) -> tuple[str, float]:
        """Training needs the position."""
        return self._model.best(total)


def _spelling(text: str, readings: Sequence[str]) -> list[str]:
    lower = text.lower()
    features = [f"word {lower}", f"end {lower[-2:]}", f"end {lower[-3:]}"]
    if not readings:
        features += [f"start {lower[:3]}", f"unknown {lower[-1]}", f"unknown {lower[-4:]}"]
    if "-" in lower:
        features.append(f"last part {lower.rpartition('-')[2]}")
    return features + [f"field {field}" for field in fields_of(readings)[0].split("+")]


@lru_cache(maxsize=2000)
def _outlook(usual_tags: str) -> tuple[int, int]:
    tags = usual_tags.split()
    hides = _FAR if tags[0] in _BOUNDARIES else ~0
    if tags[0] in FINITE:
        return hides, _IS_NEAR | _IS_FAR
    return hides, 0 if FINITE.isdisjoint(tags) else _MAY_NEAR | _MAY_FAR


def _look_ahead(entries: Sequence[Entry]) -> list[int]:
    found, ahead = [], 0
    for entry in reversed(entries):
        found.append(ahead)
        ahead = ahead & entry.hides | entry.shows
    return found[::-1]
