"""Chooses each word's tag, from left to right.

A tag is a universal word class, perhaps with a subclass, as in "VERB:finite". A choice rests on the
word, its neighbours, the tags so far, and two things that tell a noun from a verb at a distance:
whether the clause still lacks its finite verb, and whether a later word could be that verb.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from sys import intern

from .packed import Cache, PackedModel, Slots, cached_totals, read_shortcuts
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

# What lies ahead, as bits: a word that may be, or usually is, a finite verb, before the next
# boundary (near) or anywhere (far).
_MAY_NEAR, _IS_NEAR, _MAY_FAR, _IS_FAR = 1, 2, 4, 8
_FAR = _MAY_FAR | _IS_FAR


class _Shared:
    """What the words of one profile have in common, their total in each slot above all."""

    __slots__ = (
        *("as_last", "as_next", "as_second_next", "as_this", "as_verb"),
        *("hides", "kind", "profile", "shows"),
    )

    def __init__(self, profile: Profile, totals: list[int]) -> None:
        self.profile = profile
        # With the last tag, the key of a shortcut.
        self.kind = intern(
            f"{profile.word or profile.usual_tags} {profile.classes} {profile.shape}"
        )
        self.hides, self.shows = _outlook(profile.usual_tags)
        self.as_this, self.as_last, self.as_next, self.as_second_next, self.as_verb = totals


class Entry:
    """All that tagging needs of one spelling."""

    __slots__ = ("lower", "own", "shared")

    def __init__(self, lower: str, shared: _Shared) -> None:
        self.lower = lower
        self.shared = shared
        self.own: int | None = None  # the total of its own features, once a choice has needed it


class Tagger:
    def __init__(self, model: PackedModel) -> None:
        self._model = model
        self.word_classes = {tag: tag.partition(":")[0] for tag in model.classes}
        self._vocabulary = Vocabulary(model.notes)
        self._shortcuts = read_shortcuts(model)
        slots = Slots(model, _SLOTS, varied=NAME + 1)
        self._shared = Cache(lambda profile: _Shared(profile, slots.totals(profile)))
        self._history = cached_totals(model, "tags")
        self._clause = cached_totals(model, "clause")
        self._sentence = cached_totals(model, "sentence")
        self._edge = self._shared[EDGE]

    def entry(self, text: str, readings: Sequence[str]) -> Entry:
        return Entry(text.lower(), self._shared[self._vocabulary.profile(text, readings)])

    def tag(self, entries: Sequence[Entry]) -> tuple[list[str], list[float]]:
        """Each word's tag, and its margin over the best tag of another word class."""
        shortcut, history, clause = self._shortcuts.get, self._history, self._clause
        words = [entry.shared for entry in entries]
        verbs_ahead = _look_ahead(words)
        whole = self._sentence[_sentence_facts(words)]
        padded = [*words, self._edge, self._edge]  # index -1 is the edge too
        tags, margins = [], []
        last = second_last = verb_tag = "none"
        lasting = whole + self._edge.as_verb
        verbs_due, contact = 1, 0
        for n, word in enumerate(words):
            situation = (word.kind, last)
            tag, margin = shortcut(situation) or self._choose_tag(
                (entries[n].own or self._add_spelling(entries[n]))
                + padded[n - 1].as_last
                + padded[n + 1].as_next
                + padded[n + 2].as_second_next
                + history[last, second_last]
                + clause[verbs_due, contact, verbs_ahead[n], verb_tag]
                + lasting,
                situation,
                n,
            )
            if tag in _VERBS:
                lasting, verb_tag = whole + word.as_verb, tag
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

    def _add_spelling(self, entry: Entry) -> int:
        spelling = _spelling(entry.lower, entry.shared.profile.classes != "unknown")
        own = entry.own = entry.shared.as_this + self._model.total(spelling)
        return own

    def _choose_tag(self, total: int, situation: object, position: int) -> tuple[str, float]:
        """Training needs the other arguments."""
        return self._model.best(total)


def _sentence_facts(words: Sequence[_Shared]) -> tuple[str, str, bool]:
    """How it starts and ends, and whether most words have capitals, as in a title."""
    first, last = words[0].profile, words[-1].profile
    ending = last.word if last.shape == "." else "none"
    is_title = all(word.profile.shape != "x" or word.profile.word for word in words)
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
    """A mask for what lies ahead of such a word, and the bits that it adds."""
    tags = usual_tags.split()
    hides = _FAR if tags[0] in _BOUNDARIES else ~0
    if tags[0] in FINITE:
        return hides, _IS_NEAR | _IS_FAR
    return hides, 0 if FINITE.isdisjoint(tags) else _MAY_NEAR | _MAY_FAR


def _look_ahead(words: Sequence[_Shared]) -> list[int]:
    found, ahead = [], 0
    for word in reversed(words):
        found.append(ahead)
        ahead = ahead & word.hides | word.shows
    return found[::-1]
