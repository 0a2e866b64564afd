"""Chooses each word's tag, from left to right.

A tag is a universal word class, perhaps with a subclass, as in "VERB:finite". A choice rests on the
word, its neighbours, the tags so far, and two things that tell a noun from a verb at a distance:
whether the clause still lacks its finite verb, and whether a later word could be that verb.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from .packed import PackedModel, Totals, read_shortcuts
from .profiles import CLASSES, EDGE, INFLECTIONS, NAME, SHAPE, USUAL_TAGS, WORD, Profile, Vocabulary

FINITE = frozenset({"VERB:finite", "AUX:finite"})
OPENERS = frozenset({"SCONJ", "PRON:wh", "ADV:wh"})  # each calls for one more finite verb
_VERBS = FINITE | {"AUX:other", "VERB:base", "VERB:gerund", "VERB:participle"}
_PHRASE_STARTS = frozenset({"DET", "PRON", "PRON:possessive"})
_BOUNDARIES = OPENERS | {"CCONJ", "PUNCT"}

_SLOTS = {
    "this": (USUAL_TAGS, CLASSES, INFLECTIONS, SHAPE),
    "-1": (NAME, INFLECTIONS, SHAPE),
    "+1": (NAME, USUAL_TAGS, INFLECTIONS, SHAPE),
    "+2": (WORD, USUAL_TAGS),
    "verb": (WORD,),
}
_THIS, _LAST, _NEXT, _SECOND_NEXT, _LAST_VERB = range(len(_SLOTS))

# What lies ahead, as bits: a word that may be, or usually is, a finite verb, before the next
# boundary (near) or anywhere (far).
_MAY_NEAR, _IS_NEAR, _MAY_FAR, _IS_FAR = 1, 2, 4, 8
_FAR = _MAY_FAR | _IS_FAR


class Entry(NamedTuple):
    """All that tagging needs of one spelling."""

    profile: Profile
    kind: str  # with the last tag, the key of a shortcut
    own: int  # the total of its own features
    slots: list[int]
    hides: int  # a mask for what lies ahead of it
    shows: int  # and the bits that it adds


class Tagger:
    def __init__(self, model: PackedModel) -> None:
        self._model = model
        self.word_classes = {tag: tag.partition(":")[0] for tag in model.classes}
        self._vocabulary = Vocabulary(model.notes)
        self._shortcuts = read_shortcuts(model)
        self._profiles = Totals(model, _SLOTS)
        self._history = Totals(model, {"tags": range(2)})
        self._clause = Totals(model, {"clause": range(4)})
        self._sentence = Totals(model, {"sentence": range(3)})
        self._edge = Entry(EDGE, "", 0, self._profiles[EDGE], 0, 0)

    def entry(self, text: str, readings: Sequence[str]) -> Entry:
        profile = self._vocabulary.profile(text, readings)
        slots = self._profiles[profile]
        kind = f"{profile.word or profile.usual_tags} {profile.classes} {profile.shape}"
        own = slots[_THIS] + self._model.total(_spelling(text.lower(), bool(readings)))
        return Entry(profile, kind, own, slots, *_outlook(profile.usual_tags))

    def tag(self, entries: Sequence[Entry]) -> tuple[list[str], list[float]]:
        """Each word's tag, and its margin over the best tag of another word class."""
        shortcut, history, clause = self._shortcuts.get, self._history, self._clause
        padded = [*entries, self._edge, self._edge]  # index -1 is the edge too
        verbs_ahead = _look_ahead(entries)
        whole = self._sentence[_sentence_facts(entries)][0]
        tags, margins = [], []
        last = second_last = verb_tag = "none"
        lasting = whole + self._edge.slots[_LAST_VERB]
        verbs_due, contact = 1, 0
        for n, entry in enumerate(entries):
            situation = (entry.kind, last)
            tag, margin = shortcut(situation) or self._choose_tag(
                entry.own
                + padded[n - 1].slots[_LAST]
                + padded[n + 1].slots[_NEXT]
                + padded[n + 2].slots[_SECOND_NEXT]
                + history[last, second_last][0]
                + clause[verbs_due, contact, verbs_ahead[n], verb_tag][0]
                + lasting,
                situation,
                n,
            )
            if tag in _VERBS:
                lasting, verb_tag = whole + entry.slots[_LAST_VERB], tag
                if tag in FINITE:
                    verbs_due -= verbs_due > 0
                    contact = 2 if contact == 1 else 0
            elif tag in OPENERS:
                verbs_due += verbs_due < 3
            elif last == "NOUN" and tag in _PHRASE_STARTS:
                contact = 1  # perhaps a clause with no opener; 2 once that has had its verb
            tags.append(tag)
            margins.append(margin)
            last, second_last = tag, last
        return tags, margins

    def _choose_tag(self, total: int, situation: object, position: int) -> tuple[str, float]:
        """Training needs the other arguments."""
        return self._model.best(total)


def _sentence_facts(entries: Sequence[Entry]) -> tuple[str, str, bool]:
    """How it starts and ends, and whether most words have capitals, as in a title."""
    first, last = entries[0].profile, entries[-1].profile
    ending = last.word if last.shape == "." else "none"
    is_title = all(entry.profile.shape != "x" or entry.profile.word for entry in entries)
    return first.usual_tags.partition(" ")[0], ending, is_title


def _spelling(lower: str, is_known: bool) -> list[str]:
    features = [f"word {lower}", f"end {lower[-3:]}"]
    if not is_known:
        features += [f"start {lower[:3]}", f"end {lower[-1]}", f"end {lower[-2:]}"]
    if "-" in lower:
        features.append(f"last part {lower.rpartition('-')[2]}")
    return features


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
