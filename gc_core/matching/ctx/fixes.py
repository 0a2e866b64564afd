"""Gives a rule's fix the inflection, ending and capitals of the text that it replaces."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...text.tokens import Token
from .grammar import Grammar, has_field

if TYPE_CHECKING:
    from ...morphology.lexicon import Lexicon

_AS_WRITTEN = "F@"


class Fixer:
    def __init__(self, fixes: Sequence[str], grammar: Grammar, lexicon: Lexicon) -> None:
        self._fixes = fixes
        self._grammar = grammar
        self._lexicon = lexicon
        self._inflections = grammar.setting("inflections")
        self._nonfinite = grammar.setting("nonfinite")

    def suggestions(self, tokens: Sequence[Token]) -> tuple[str, ...]:
        old = tokens[0].sentence.text[tokens[0].start : tokens[-1].end]
        fixes = (_with_capitals(self._adapt(fix, tokens), old) for fix in self._fixes)
        return tuple(dict.fromkeys(fix for fix in fixes if fix != old))

    def _adapt(self, fix: str, tokens: Sequence[Token]) -> str:
        if not fix or fix.startswith(_AS_WRITTEN):
            return fix.removeprefix(_AS_WRITTEN)
        words = fix.split(" ")
        if len(words) == len(tokens):
            return " ".join(map(self._shaped_like, words, tokens))
        # A verb leads its phrase, and a noun ends it.
        place = 0 if tokens[0].pos == "VERB" else -1
        words[place] = self._shaped_like(words[place], tokens[place])
        return " ".join(words)

    def _shaped_like(self, word: str, token: Token) -> str:
        bare, clitic = self._grammar.split_clitic(token.lower)
        for reading in self._likeliest_first(token):
            stem, *fields = reading.split()
            features = [field.partition(":")[2] for field in fields if field in self._inflections]
            if not features or stem[3:].lower() == bare:
                break
            pos = next((field[3:] for field in fields if field.startswith("po:")), "")
            if form := self._lexicon.inflect(
                word, *features, pos=pos, locale=token.sentence.locale
            ):
                return form + clitic
        return word + clitic

    def _likeliest_first(self, token: Token) -> list[str]:
        """One form may be two inflections, like "braked": a helping verb picks the participle."""
        relations = [child.dep.partition(":")[0] for child in token.children]
        nonfinite = "aux" in relations or (
            "nsubj" not in relations and token.dep in ("amod", "acl", "advcl", "xcomp")
        )
        here = self._grammar.readings(token)
        return sorted(
            token.readings,
            key=lambda one: (one not in here, has_field((one,), self._nonfinite) != nonfinite),
        )


def _with_capitals(fix: str, old: str) -> str:
    if old.isupper() and len(old) > 1:
        return fix.upper()
    if " " in old and old.istitle():
        return " ".join(word[:1].upper() + word[1:] for word in fix.split(" "))
    return fix[:1].upper() + fix[1:] if old[:1].isupper() else fix
