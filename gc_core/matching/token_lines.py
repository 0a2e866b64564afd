"""Confirms a token line where the automaton found its beginning, and fills in the references."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from operator import itemgetter
from typing import Any, Callable

from ..syntax.program import ANY_TOKEN
from ..text.tokens import Token
from .match import NOTHING, Match
from .sequences import Step, match_at
from .vocabulary import Vocabulary
from .word_tests import COMPUTED, Compile, word_test

TokenTest = Callable[[Token], bool]
MULTI_KEY = "&"


class Slot:
    """One place in a token line, ready to test tokens."""

    def __init__(self, stored: Sequence[Any], vocabulary: Vocabulary, compile: Compile) -> None:
        tests, guards, self.skips = stored
        self._vocabulary = vocabulary
        self._compile = compile
        self.takes_multi = any(test[0] == "&" for test in tests)
        parts = [
            (self._any_of(choices, wanted), any(map(self._is_slow, choices)))
            for wanted, choices in ((True, tests), *guards)
        ]
        self.test = reduce(_both, [test for test, _ in parts])
        unproved = [test for test, is_slow in parts if is_slow]
        self.rest = reduce(_both, unproved) if unproved else None  # what its arc does not prove

    def _is_slow(self, test: str) -> bool:
        return test[0] in COMPUTED and test not in self._vocabulary.computed

    def _any_of(self, tests: Sequence[str], wanted: bool) -> TokenTest:
        misses = frozenset(tests).isdisjoint
        slow = [self._slow_test(test) for test in tests if self._is_slow(test)]
        if slow:
            return lambda t: (not misses(t.keys) or any(test(t) for test in slow)) is wanted
        return lambda token: misses(token.keys) is not wanted

    def _slow_test(self, written: str) -> TokenTest:
        test = word_test(written, self._compile, self._vocabulary.lexicon)
        needed = MULTI_KEY if written[0] == "&" else ANY_TOKEN
        return lambda token: needed in token.keys and test(token.text, token.readings)


def _both(first: TokenTest, second: TokenTest) -> TokenTest:
    return lambda token: first(token) and second(token)


class Line:
    """A token line with each optional token either in or out."""

    def __init__(self, slots: list[Slot], read: range, groups: Sequence[int], missing: int) -> None:
        """The automaton has `read` some slots. `groups` says which slot each reference means."""
        self.lead = read.start
        self._length = len(slots)
        self._groups = itemgetter(-1, *groups) if groups else None  # -1 is for one left out
        self._padding = [NOTHING] * missing
        self._takes_multi = any(slot.takes_multi for slot in slots)
        self._is_plain = not (self._takes_multi or any(slot.skips for slot in slots))
        self._steps = [] if self._is_plain else [Step(s.test, skips=s.skips) for s in slots]
        checks = ((at, slot.rest if at in read else slot.test) for at, slot in enumerate(slots))
        self._checks = [(at, test) for at, test in checks if test]

    def take(self, tokens: Sequence[Token], first: int) -> Sequence[Token]:
        """The tokens that the line takes from `first` on; none if it does not fit."""
        if self._is_plain:
            if not 0 <= first <= len(tokens) - self._length:
                return ()
            for offset, test in self._checks:
                if not test(tokens[first + offset]):
                    return ()
            return tokens[first : first + self._length]
        if self._takes_multi:
            tokens, first = _with_multi_tokens(tokens[first:]), 0
        return [tokens[at] for at, _ in match_at(self._steps, tokens, first) or ()]

    def fill(self, match: Match, taken: Sequence[Token], first: int) -> None:
        match.taken = taken
        match.first = first
        match.stop = first + self._length
        if not self._is_plain:
            while match.stop < len(match.tokens) and match.tokens[match.stop].start < taken[-1].end:
                match.stop += 1
        if self._groups:
            match.refs = self._groups((*taken, NOTHING))
        else:
            match.refs = [NOTHING, *taken, *self._padding]


def _with_multi_tokens(tokens: Sequence[Token]) -> list[Token]:
    joined: list[Token] = []
    for token in tokens:
        if not joined or token.start >= joined[-1].end:
            joined.append(token.multi or token)
    return joined
