"""Names a graph's arcs, so that the automaton itself can apply the tests after "&".

A plain slot's arcs are its keys. A slot with further tests has one arc of its own, and one bit in
each of several planes: a key sets it in plane 0 if the slot bans that key, and in plane n if the
key passes the slot's nth test. So a few operations on one integer judge all slots at once.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import reduce
from operator import or_
from typing import Any

from ..syntax.program import ANY_TOKEN
from .word_tests import COMPUTED


class Alphabet:
    def __init__(self, slots: Sequence[Any], computed: Collection[str]) -> None:
        self._computed = computed
        self._width = sum(bool(guards) for _, guards, _ in slots)
        self._planes = 1 + max((len(guards) + 1 for _, guards, _ in slots), default=0)
        self._names: list[str] = []
        self._bits: dict[str, int] = defaultdict(int)
        self._untested = 0  # the bits of slots that have fewer tests than there are planes
        self.arcs = [self._name(tests, guards) for tests, guards, _ in slots]
        self._plain = frozenset().union(*self.arcs)

    def read(self, keys: frozenset[str]) -> frozenset[str]:
        """The arcs that a token with these keys satisfies."""
        planes = reduce(or_, filter(None, map(self._bits.get, keys)), self._untested)
        passing = ~planes & ((1 << self._width) - 1)
        for plane in range(1, self._planes):
            passing &= planes >> plane * self._width
        names = []
        while passing:
            highest = passing.bit_length() - 1
            names.append(self._names[highest])
            passing ^= 1 << highest
        return (keys & self._plain).union(names)

    def _are_keys(self, tests: Sequence[str]) -> bool:
        """Whether a token's keys answer these tests. Others are run to confirm a line."""
        return all(test in self._computed for test in tests if test[0] in COMPUTED)

    def _name(self, tests: Sequence[str], guards: Sequence[Any]) -> Sequence[str]:
        if not self._are_keys(tests):
            tests = (ANY_TOKEN, *(test for test in tests if test[0] == "<"))
        guards = [guard for guard in guards if self._are_keys(guard[1])]
        if not guards:
            return tests
        banned = [key for wanted, keys in guards if not wanted for key in keys]
        planes = [banned, tests, *(keys for wanted, keys in guards if wanted)]
        for plane in range(self._planes):
            bit = 1 << plane * self._width + len(self._names)
            if plane >= len(planes):
                self._untested |= bit
            for key in planes[plane] if plane < len(planes) else ():
                self._bits[key] |= bit
        self._names.append(f"#{len(self._names)}")
        return self._names[-1:]
