"""Finds, for each word, the real words that a writer may have meant by it."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from string import ascii_lowercase

from gc_core.morphology.lexicon import Lexicon
from rules.en.helpers.usage.words import Likeness

from .listed import ListedNgrams

MOST_RIVALS = 8
# How readily each slip is made, in the n-gram table's steps.
EASE = {
    Likeness.SINGULAR: 0,
    Likeness.PLURAL: 0,
    Likeness.VERB_FORM: -1,
    Likeness.DERIVED: -2,
    Likeness.SOUND: 0,
    Likeness.LETTER_DROPPED: -2,
    Likeness.LETTER_ADDED: -4,
    Likeness.LETTERS_SWAPPED: -2,
    Likeness.LETTER_CHANGED: -5,
}
RAREST_RIVAL = 22_000  # by rank; the n-grams know too little of rarer words to favour them
LEAST_PLAUSIBLE = -9  # ease, plus how much commoner the rival is

# Mix-ups that are not homophones, or are more frequent than a chance slip of one letter.
MIX_UPS = """
then than, lose loose, lose loss lost, thing think, things thinks, of off, of or, an and,
an at, were where, feel fill,
quite quiet, affect effect, affects effects, affected effected, accept except, advice advise,
life live, lives life, safe save, choose chose, choose choice,
fell feel felt, though thought through, you your, the they, the them, that than, now know, now not,
breath breathe, belief believe, proof prove, sense since, rise raise, lay lie, later latter,
personal personnel, moral morale, desert dessert, form from, bought brought, costumer customer,
costumers customers, definitely defiantly, access excess, expect except, will well, want won't,
his is, has as, who how, ever every, even event, one on, out our, are our, hole whole, price prize,
sell sale, world word, work walk, cloth clothes, cloths clothes, lack luck, bad bed, send sent,
spend spent, build built, extend extent, intend intent, weather whether, which witch, wonder wander,
conscious conscience, precede proceed, perspective prospective, patients patience, chance change,
success succeed, die dead death, died dead, sight site, least lest, past passed, fund found
"""
# Never offered for each other: only the meaning can tell these apart, or a written rule does.
INTERCHANGEABLE = """
a an the, he she we me ye, his her its their our your my, this these those that, in on, is was,
could would should, may might, toward towards, among amongst, while whilst, further farther,
inquiry enquiry, till until, round around, nor or, here there, who whom, no not, any many, on upon,
brake break, brakes breaks, council counsel, find found, his this, either neither, ever never
"""
_SUFFIXES = ("al", "ful", "ity", "ly", "ment", "ness", "ous", "ty", "y")
_VOWELS = "aeiouy"
_KEY_ROWS = ("qwertyuiop", "asdfghjkl", "zxcvbnm")
_KEYS = {key: (x + y / 2, y) for y, row in enumerate(_KEY_ROWS) for x, key in enumerate(row)}
_ALIKE_SOUNDS = ("sc", "sz", "ck", "dt", "bp", "fv", "gk", "lr", "mn")
_SHORT_WORDS = "a am an as at be by do go he if in is it me my no of on or so to up us we".split()


class RivalFinder:
    def __init__(self, ngrams: ListedNgrams, lexicon: Lexicon, wordnet: Path) -> None:
        self._ngrams = ngrams
        self._lexicon = lexicon
        self._derived = _derivations(wordnet)
        self._mix_ups = _sets(MIX_UPS)
        self._interchangeable = _sets(INTERCHANGEABLE)

    def rivals(self, word: str) -> list[tuple[int, Likeness]]:
        """The likeliest first."""
        if not self._is_plain(word):
            return []
        numbers, rarity = self._ngrams.numbers, self._ngrams.rarity
        found: dict[str, Likeness] = {}
        for other, likeness in self._alike(word):
            if other != word and numbers.get(other, RAREST_RIVAL) < RAREST_RIVAL:
                found.setdefault(other, likeness)
        ranked = sorted(
            (rarity[numbers[other]] - rarity[numbers[word]] - EASE[likeness], other, likeness)
            for other, likeness in found.items()
            if likeness and self._may_suggest(other, word)
        )
        return [
            (numbers[other], likeness)
            for doubt, other, likeness in ranked[:MOST_RIVALS]
            if -doubt >= LEAST_PLAUSIBLE
        ]

    def _is_plain(self, word: str) -> bool:
        return word.replace("'", "").isalpha() and bool(self._lexicon.readings(word))

    def _may_suggest(self, other: str, word: str) -> bool:
        if len(other) < 3 and other not in _SHORT_WORDS or not self._is_plain(other):
            return False
        # A spelling of one side of the Atlantic may be offered only for another of that side.
        return other not in self._interchangeable[word] and self._sides(other) <= self._sides(word)

    def _sides(self, word: str) -> set[str]:
        readings = self._lexicon.readings(word)
        return {side for side in ("is:us", "is:gb") if all(side in each for each in readings)}

    def _alike(self, word: str) -> Iterator[tuple[str, Likeness]]:
        """The first likeness given for a word counts; NONE rules it out."""
        yield self._lexicon.variant(word), Likeness.NONE
        yield from self._inflections(word)
        for other in (*sorted(self._mix_ups[word]), *self._lexicon.homophones(word)):
            if "'" not in other or "is:contraction" in " ".join(self._lexicon.readings(other)):
                yield other, Likeness.SOUND
        yield from self._derivatives(word)
        if "'" not in word:
            yield from _typos(word)

    def _inflections(self, word: str) -> Iterator[tuple[str, Likeness]]:
        readings = [reading.split() for reading in self._lexicon.readings(word)]
        for fields in readings:
            if "po:noun" in fields and "'" not in word and "is:rare" not in fields:
                number = "singular" if "is:plural" in fields else "plural"
                yield self._lexicon.inflect(word, number, pos="noun"), Likeness[number.upper()]
        for fields in readings:
            auxiliary = fields[0] in ("st:be", "st:have", "st:do")
            for form, reading in self._lexicon.forms(fields[0][3:]):
                verbs = "po:verb" in fields and "po:verb" in reading and "is:rare" not in fields
                if verbs and not auxiliary and "is:variant" not in reading:
                    yield form, Likeness.VERB_FORM
                elif verbs:
                    yield form, Likeness.NONE

    def _derivatives(self, word: str) -> Iterator[tuple[str, Likeness]]:
        for lemma in sorted({reading.split()[0][3:] for reading in self._lexicon.readings(word)}):
            for other in sorted(self._derived[lemma] | self._by_suffix(lemma)):
                if lemma == word:
                    yield other, Likeness.DERIVED
                elif word.endswith("s"):
                    yield self._lexicon.inflect(other, "plural", pos="noun"), Likeness.DERIVED
                    yield self._lexicon.inflect(other, "3sg", pos="verb"), Likeness.DERIVED

    def _by_suffix(self, lemma: str) -> set[str]:
        """Plain derivations, many of which WordNet does not link."""
        longer = {lemma + suffix for suffix in _SUFFIXES}
        shorter = {lemma.removesuffix(suffix) for suffix in _SUFFIXES}
        return {word for word in longer | shorter if min(len(word), len(lemma)) >= 4}


def _sets(listing: str) -> dict[str, set[str]]:
    members: dict[str, set[str]] = defaultdict(set)
    for group in listing.split(","):
        for word in group.split():
            members[word].update(group.split())
    return members


def _typos(word: str) -> Iterator[tuple[str, Likeness]]:
    for at in range(len(word) + 1):
        left, right = word[:at], word[at:]
        if len(right) > 1:
            yield left + right[1] + right[0] + right[2:], Likeness.LETTERS_SWAPPED
        if right:
            yield left + right[1:], Likeness.LETTER_ADDED
        for letter in ascii_lowercase:
            yield left + letter + right, Likeness.LETTER_DROPPED
            if right and _easily_exchanged(letter, right[0], len(word)):
                yield left + letter + right[1:], Likeness.LETTER_CHANGED


def _easily_exchanged(one: str, other: str, length: int) -> bool:
    if length == 2 or one in _VOWELS and other in _VOWELS:
        return True
    if one + other in _ALIKE_SOUNDS or other + one in _ALIKE_SOUNDS:
        return True
    (x, y), (other_x, other_y) = _KEYS[one], _KEYS.get(other, (99, 99))
    return abs(x - other_x) <= 1 and abs(y - other_y) <= 1


def _derivations(wordnet: Path) -> dict[str, set[str]]:
    """Words that WordNet derives from one another, and that begin alike."""
    synsets: dict[tuple[str, str], list[str]] = {}
    links = []
    for part, name in {"n": "noun", "v": "verb", "a": "adj", "r": "adv"}.items():
        for line in (wordnet / f"data.{name}").read_text("utf-8").splitlines():
            if line.startswith(" "):
                continue
            fields = line.partition(" | ")[0].split()
            end = 4 + 2 * int(fields[3], 16)
            words = synsets[part, fields[0]] = [word.split("(")[0] for word in fields[4:end:2]]
            for at in range(end + 1, end + 1 + 4 * int(fields[end]), 4):
                symbol, offset, target, ends = fields[at : at + 4]
                if symbol in ("+", "\\") and ends != "0000":
                    links.append((words[int(ends[:2], 16) - 1], target, offset, int(ends[2:], 16)))
    derived: dict[str, set[str]] = defaultdict(set)
    for word, target, offset, position in links:
        other = synsets[target, offset][position - 1]
        if len(os.path.commonprefix([word, other])) >= 3:
            derived[word].add(other)
            derived[other].add(word)
    return derived
