"""What WGrammar's codes and forms mean in one language, from [wgrammar] in its config.ini."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, Callable

from ...errors import InkwrightError
from ...text.capitals import with_case_of
from .program import FORM_LETTERS
from .words import Unit

if TYPE_CHECKING:
    from ...language.pack import LanguagePack
    from ...morphology.lexicon import Lexicon

_SECTION = "wgrammar"
_PLACE_CODES: dict[str, Callable[[Unit], bool]] = {
    "%FIRST": lambda unit: unit.first and not unit.is_sign,
    "%LAST": lambda unit: unit.last and not unit.is_sign,
    "%PUNC": lambda unit: unit.is_sign,
}


def require_code(pack: LanguagePack, code: str) -> None:
    """Raise unless the language defines this %CODE, <slot> or form."""
    if code in _PLACE_CODES or pack.config.has_option(_SECTION, code):
        return
    keys = pack.config.options(_SECTION) if pack.config.has_section(_SECTION) else []
    if code[0] == "<":
        known = [key for key in keys if key[0] == "<"]
    elif "00" in code:
        known = [key.upper() for key in keys if "00" in key]
    else:
        known = [key.upper() for key in keys if key[0] == "%" and "00" not in key]
        known += _PLACE_CODES
    expected = f"one of {' '.join(known)}" if known else "it under [wgrammar] in config.ini"
    raise InkwrightError(f"{pack.name} has no {code}; expected {expected}")


class Grammar:
    def __init__(self, pack: LanguagePack, lexicon: Lexicon) -> None:
        self._pack = pack
        self._lexicon = lexicon
        self._ignored = [set(one.split("+")) for one in pack.words(_SECTION, "ignored")]

    def code_test(self, code: str) -> Callable[[Unit], bool]:
        require_code(self._pack, code)
        if code in _PLACE_CODES:
            return _PLACE_CODES[code]
        ways = re.split(r"\s\|\s", self._pack.config.get(_SECTION, code))
        tests = [self._way_test(way.strip()) for way in ways]
        return lambda unit: any(test(unit) for test in tests)

    def _way_test(self, way: str) -> Callable[[Unit], object]:
        if way.startswith("/"):
            shape = re.compile(way[1:-1])
            return lambda unit: shape.fullmatch(unit.lower)
        parts = set(way.split())
        if ":" not in way:
            return lambda unit: unit.lower in parts
        return lambda unit: any(parts <= fields for fields in self._readings(unit.text))

    def _readings(self, word: str) -> list[set[str]]:
        readings = (set(reading.split()) for reading in self._lexicon.readings(word))
        return [fields for fields in readings if self._counts(fields)]

    def _counts(self, fields: set[str]) -> bool:
        return not any(ignored <= fields for ignored in self._ignored)

    def _form(self, letter: str, form: str) -> list[str]:
        return self._pack.words(_SECTION, f"%{letter}00{form}")

    def lemma_test(self, lemma: str, letter: str) -> Callable[[Unit], bool]:
        """Accepts any form of a verb ("V") or a noun ("N")."""
        lower = lemma.lower()
        pos = self._form(letter, FORM_LETTERS[letter][0])[0]
        forms = self._lexicon.forms(lemma)
        spellings = {form.lower() for form, reading in forms if self._is(reading, f"po:{pos}")}
        return lambda unit: unit.lower == lower or unit.lower in spellings

    def _is(self, reading: str, field: str) -> bool:
        fields = set(reading.split())
        return field in fields and self._counts(fields)

    def forms_of(self, word: str, letter: str, lemmas: Sequence[str] = ()) -> list[str]:
        """The letters of the forms that a word can be, in the order of FORM_LETTERS."""
        if letter == "P":
            return [case for case in FORM_LETTERS["P"] if self._pronoun_row(word, case) is not None]
        readings = self._readings(word)
        if lemmas:
            readings = [one for one in readings if any(f"st:{lemma}" in one for lemma in lemmas)]
        return [form for form in FORM_LETTERS[letter] if self._has_form(readings, letter, form)]

    def _has_form(self, readings: list[set[str]], letter: str, form: str) -> bool:
        pos, *features = self._form(letter, form)
        return any(
            f"po:{pos}" in one and f"is:{name}" in one for one in readings for name in features
        )

    def _pronoun_row(self, word: str, case: str) -> int | None:
        for row, cell in enumerate(self._form("P", case)):
            if word.lower() in cell.lower().split("/"):
                return row
        return None

    def in_form(self, word: str, letter: str, form: str, locale: str, lemma: bool = False) -> str:
        """The word in that form, or unchanged if it has none. A `lemma` is read as nothing else."""
        forms = self.forms_of(word, letter, (word,) if lemma else ())
        if not forms or form in forms:
            return word
        if letter == "P":
            return self._in_case(word, forms[0], form)
        pos, feature, *_ = self._form(letter, form)
        changed = self._lexicon.inflect(word, feature, pos=pos, locale=locale) or word
        if not lemma:
            return changed
        # The lemma "lay" must not be taken for the past tense of "lie".
        candidates = (changed, *(spelling for spelling, _ in self._lexicon.forms(word)))
        return next(
            (one for one in candidates if form in self.forms_of(one, letter, (word,))), word
        )

    def _in_case(self, pronoun: str, case: str, wanted: str) -> str:
        row = self._pronoun_row(pronoun, case) or 0
        changed = self._form("P", wanted)[row].partition("/")[0]
        as_listed = pronoun in self._form("P", case)[row].split("/")
        return changed if as_listed else with_case_of(pronoun, changed)

    def wants_participle(self, before: Sequence[Unit]) -> bool:
        """Whether the words before a verb end in an auxiliary, with perhaps adverbs after it."""
        if not self._pack.config.has_option(_SECTION, "before_participle"):
            return False
        is_auxiliary = self.code_test("before_participle")
        may_intervene = self.code_test("inside_verb_group")
        for unit in reversed(before):
            if is_auxiliary(unit):
                return True
            if not may_intervene(unit):
                break
        return False

    def is_common_word(self, word: str) -> bool:
        """Whether a capital on this word can only come from its place."""
        readings = self._lexicon.readings(word)
        return bool(readings) and not any(reading[3].isupper() for reading in readings)
