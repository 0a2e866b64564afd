"""What the dictionary knows about a word: its readings, its other forms and its sound-alikes.

A reading is one Hunspell analysis, such as "st:mouse po:noun is:plural is:count". Readings come
from the table (`table.py`) or, for an unlisted word with an apostrophe or a hyphen, from a part of
the word by the derivations of settings.ini. To inflect is to choose, among the forms of a word's
lemma that have the wanted features, the one most like the word.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Protocol

from ..text.capitals import with_case_of
from .dictionary import shared_dictionary

_LONGEST_WORD = 100  # Hunspell's own limit
_DEEPEST_DERIVATION = 2  # as in "ex-wife's"


class Speller(Protocol):
    """The host's Hunspell. Writer supplies LibreOffice's own."""

    def spell(self, word: str) -> bool: ...

    def stems(self, word: str) -> list[str]: ...


class Lexicon:
    def __init__(self, folder: Path, speller: Speller | None = None) -> None:
        self._dictionary = shared_dictionary(folder)
        self._speller = speller

    @property
    def fields(self) -> frozenset[str]:
        """Every po: and is: field that a reading can have."""
        given = (rule.gives.split() for rule in self._dictionary.settings.derivations)
        derived = {field for fields in given for field in fields if field[:3] in ("po:", "is:")}
        return self._dictionary.table.fields | derived

    def readings(self, word: str) -> tuple[str, ...]:
        """The word's analyses, the unusual ones last. Never asks the speller."""
        return self._dictionary.table.readings(word) or self._derive(word, _DEEPEST_DERIVATION)

    def spell(self, word: str) -> bool:
        """Whether the table or the speller accepts the word, or else each hyphenated part."""
        parts = word.split("-")
        # A compound gets readings from one part, whatever the others are.
        if self._dictionary.table.readings(word) if len(parts) > 1 else self.readings(word):
            return True
        if word and self._speller and self._speller.spell(word):
            return True
        return len(parts) > 1 and all(part.isdigit() or self.spell(part) for part in parts)

    def stems(self, word: str) -> list[str]:
        if readings := self.readings(word):
            return list(dict.fromkeys(map(_stem, readings)))
        return self._speller.stems(word) if word and self._speller else []

    def forms(self, lemma: str) -> list[tuple[str, str]]:
        """Each listed form of a lemma with its reading, the unusual ones last."""
        table, unusual = self._dictionary.table, self._dictionary.settings.unusual
        pairs = [
            (form, reading)
            for form in table.forms(lemma)
            for reading in table.readings(form)
            if _stem(reading) == lemma
        ]
        return sorted(pairs, key=lambda pair: len(unusual.intersection(pair[1].split())))

    def inflect(self, word: str, *features: str, pos: str = "", locale: str = "") -> str:
        """The form of the word that has these is: values, with the word's capitals, or ""."""
        wanted = {f"is:{feature}" for feature in features} | ({f"po:{pos}"} if pos else set())
        readings = self._dictionary.table.readings(word)
        for reading in readings:
            if pos and f"po:{pos}" not in reading.split():
                continue
            forms = self.forms(_stem(reading))
            if form := self._closest(forms, set(reading.split()), wanted, locale):
                return form if (word, reading) in forms else with_case_of(word, form)
        if not readings:
            for before, base, after in self._splits(word):
                form = self.inflect(base, *features, pos=pos, locale=locale)
                whole = before + form + after
                if form and any(wanted.issubset(each.split()) for each in self.readings(whole)):
                    return whole
        return ""

    def homophones(self, word: str) -> tuple[str, ...]:
        """The other words that can sound the same, in lower case, the commonest first."""
        return self._dictionary.homophones.get(word.lower(), ())

    def variant(self, word: str) -> str:
        """The other region's spelling of the word, with the word's capitals, or ""."""
        marks = self._dictionary.settings.region_marks
        if marks.isdisjoint(" ".join(self.readings(word)).split()):
            return ""  # "tyre" has the variant "tire", but both sides write "tire"
        if others := self._dictionary.variants.get(word.lower()):
            return with_case_of(word, others[0])
        respelt = (
            before + form + after
            for before, base, after in self._splits(word)
            if (form := self.variant(base))
        )
        return next(respelt, "")

    def _closest(
        self, forms: list[tuple[str, str]], source: set[str], wanted: set[str], locale: str
    ) -> str:
        settings = self._dictionary.settings
        needed = wanted | (source & settings.kept) | {f for f in source if f.startswith("po:")}
        own_region = set() if locale else source & settings.region_marks
        foreign = settings.region_marks - (own_region or {settings.region_mark(locale)})
        like = source.union(*(group for group in settings.akin if group & source))

        def distance(fields: set[str]) -> tuple[int, ...]:
            return (
                len(fields & settings.kept - needed),
                len(fields & foreign),
                len((fields ^ source) & settings.second_choice),  # "lied" does not become "lain"
                -len(fields & like & settings.inflections),
                len(fields ^ source),
            )

        options = ((form, set(reading.split())) for form, reading in forms)
        ranked = [(distance(fields), form) for form, fields in options if needed <= fields]
        return min(ranked)[1] if ranked else ""

    def _derive(self, word: str, depth: int) -> tuple[str, ...]:
        if not depth or word.isalnum() or not 1 < len(word) <= _LONGEST_WORD:
            return ()
        found: dict[str, None] = {}
        for rule in self._dictionary.settings.derivations:
            if match := rule.word.fullmatch(word):
                base = match["base"]
                readings = self._dictionary.table.readings(base) or self._derive(base, depth - 1)
                for reading in filter(rule.reading.search, readings):
                    found[rule.apply(match, reading)] = None
        return self._with_initial_fields(word, found)

    def _with_initial_fields(self, word: str, readings: Iterable[str]) -> tuple[str, ...]:
        """A compound sounds like its first part, whichever part gave it its readings."""
        first, hyphen, _ = word.partition("-")
        if not hyphen:
            return tuple(readings)
        initial = self._dictionary.settings.initial
        own = initial.intersection(" ".join(self._dictionary.table.readings(first)).split())
        rest = ([field for field in each.split() if field not in initial] for each in readings)
        return tuple(dict.fromkeys(" ".join(fields + sorted(own)) for fields in rest))

    def _splits(self, word: str) -> Iterator[tuple[str, str, str]]:
        """Each way to see an unlisted word as a shorter one with text before and after it."""
        if word.isalnum() or len(word) > _LONGEST_WORD:
            return
        seen = {(0, len(word))}
        for rule in self._dictionary.settings.derivations:
            if (match := rule.word.fullmatch(word)) and match.span("base") not in seen:
                start, end = match.span("base")
                seen.add((start, end))
                yield word[:start], word[start:end], word[end:]


def _stem(reading: str) -> str:
    return reading[3:].partition(" ")[0]
