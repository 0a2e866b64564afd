"""Chooses which tokens of a line the automaton reads. The others are tested only where those fit.

Starting at a rare word rather than at a word class wakes the line far less often. A bad choice
costs time, but never changes a result.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import prod

from ..syntax.program import ANY_TOKEN, Element
from .pack import LanguagePack

_DEPTH = 4  # few lines still fit after this many tokens
_CONFIRMING_COST = 20  # against one step of the automaton
# Rough shares of all tokens.
_ANY_WORD, _WORD_CLASS, _COMMON_WORD, _RARE = 1.0, 0.1, 0.015, 0.0002


class Anchors:
    def __init__(self, pack: LanguagePack) -> None:
        words = pack.words("rules", "common_words")
        self._shares = {sign + word: _COMMON_WORD for word in words for sign in "=>"}
        self._shares.update({"/" + tag: _RARE for tag in pack.words("rules", "helper_tags")})
        self._shares.update({ANY_TOKEN: _ANY_WORD, "*WORD": _ANY_WORD, "<start>": _COMMON_WORD})

    def is_common(self, word: str) -> bool:
        return "=" + word.lstrip(">") in self._shares

    def window(self, path: Sequence[Element]) -> tuple[int, int]:
        for at, element in enumerate(path):
            # The automaton cannot follow a jump or a multi-token.
            if element.skips or any(test[0] == "&" for test in element.tests):
                return 0, min(at + (not element.skips), _DEPTH)
        shares = [self._share(element) for element in path]
        costs = [
            share * (1 + _CONFIRMING_COST * prod(shares[at + 1 : at + _DEPTH]))
            for at, share in enumerate(shares)
        ]
        start = costs.index(min(costs))
        return start, min(len(path), start + _DEPTH)

    def _share(self, element: Element) -> float:
        if any(test[0] in "~%" for test in element.tests):
            return _ANY_WORD
        usual = (_RARE if test[0] in "=>" else _WORD_CLASS for test in element.tests)
        return min(_ANY_WORD, sum(map(self._shares.get, element.tests, usual)))
