"""LibreOffice's own Hunspell and the user's dictionaries, for words that our table lacks."""

from __future__ import annotations

from html import escape
from typing import Any

from ..product import product
from .services import create, to_locale


class OfficeSpeller:
    def __init__(self, hunspell: Any, locale: Any) -> None:
        self._hunspell = hunspell
        self._locale = locale
        self._dictionaries = create("linguistic2.DictionaryList")

    def spell(self, word: str) -> bool:
        word = _encodable(word)
        return bool(
            self._hunspell.isValid(word, self._locale, ())
            or self._dictionaries.queryDictionaryEntry(word, self._locale, True, True)
        )

    def stems(self, word: str) -> list[str]:
        quoted = escape(_encodable(word), quote=False)
        query = f"<?xml?><query type='stem'><word>{quoted}</word></query>"
        answer = self._hunspell.spell(query, self._locale, ())
        return list(answer.getAlternatives()) if answer else []


def speller_for(locale: str) -> OfficeSpeller | None:
    """Without a dictionary Hunspell accepts every word, so another locale's stands in."""
    hunspell = create("linguistic2.SpellChecker")
    for candidate in map(to_locale, (locale, *product().locales)):
        if hunspell and hunspell.hasLocale(candidate):
            return OfficeSpeller(hunspell, candidate)
    return None


def _encodable(word: str) -> str:
    """UNO cannot take half of a surrogate pair."""
    return word.encode("utf-8", "replace").decode()
