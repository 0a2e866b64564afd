"""What the pronouncing dictionary adds: the first sound, for "a" and "an", and homophones."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator

from .entry import Entry
from .sources import Sources
from .word_lists import sections

_VOWEL, _CONSONANT = "vowelsound", "consonantsound"
# For the words that CMUdict lacks.
_STARTS_WITH_VOWEL = re.compile(r"hour|honest|honou?r|heir|ytt|x-")
_STARTS_WITH_CONSONANT = re.compile(
    r"eu|ewe|once|one(?!r|i)|uni(?![mnd])|unidir|unimod|unanim|u[bfklrstv][aeiouy]|u-"
)
_LETTERS_NAMED_WITH_VOWEL = "AEFHILMNORSX"
_EVERYDAY = 50  # a SCOWL level


def mark_sounds(entries: set[Entry], sources: Sources) -> Iterator[Entry]:
    for entry in entries:
        sounds = _first_sounds(
            entry.lemma if entry.lemma[0] == entry.form[0] else entry.form, sources
        )
        expected = _VOWEL if entry.form[0].lower() in "aeiouéèêåÅ" else _CONSONANT
        yield entry.marked(*sorted(sounds)) if sounds - {expected} else entry


def _first_sounds(word: str, sources: Sources) -> set[str]:
    exceptions = sections("exceptions")
    if word in exceptions["either sound"]:
        return {_VOWEL, _CONSONANT}
    if word in exceptions["vowel sound"]:
        return {_VOWEL}
    if word in exceptions["consonant sound"]:
        return {_CONSONANT}
    lower = word.lower()
    pronunciations = sources.sounds.get(lower) or sources.sounds.get(lower.partition("-")[0], [])
    heard = [_VOWEL if phones[0][0] in "AEIOU" else _CONSONANT for phones in pronunciations]
    if word.isupper() and len(word) > 1:
        spelt = _VOWEL if word[0] in _LETTERS_NAMED_WITH_VOWEL else _CONSONANT
        if len(word) == 2 or "." in word or not re.search("[AEIOU]", word[:3]):
            return {spelt}
        if heard and lower not in sources.scowl:
            return set(heard)
        return {spelt, _VOWEL if word[0] in "AEIO" else _CONSONANT}  # it may be said as a word
    if _STARTS_WITH_VOWEL.match(lower):
        return {_VOWEL}
    if _STARTS_WITH_CONSONANT.match(lower) and (word.islower() or not heard):
        return {_CONSONANT}
    if word.islower() and word not in sections("nouns")["unit"]:
        # CMUdict's later pronunciations drop the h of "human", and some of its others are slips.
        return set(heard[:1]) if lower[0] in "u" else set()
    if word.islower():  # a unit is read as letters or as the word that it stands for
        return {_VOWEL, _CONSONANT} if word[0].upper() in _LETTERS_NAMED_WITH_VOWEL else set()
    return set(heard) if lower[0] in "ehouxy" else set()


def homophone_groups(entries: set[Entry], sources: Sources) -> list[list[str]]:
    """The everyday words that share a pronunciation, the commonest first."""
    level = sources.scowl.level
    words = {e.form.lower() for e in entries if "contraction" in e.marks or e.form == "I"}
    words |= {e.form for e in entries if e.form.islower() and level(e.form) <= _EVERYDAY}
    by_sound = defaultdict(set)
    for word in words:
        for phones in sources.sounds.get(word, ()):
            # Stress tells "insight" from "incite" too faintly to keep them apart in writing.
            by_sound[
                tuple(phone if phone == "AH0" else phone.rstrip("012") for phone in phones)
            ].add(word)
    groups = {tuple(sorted(group, key=lambda w: (level(w), w))) for group in by_sound.values()}
    return [list(group) for group in sorted(groups) if len(group) > 1]
