"""Names the arcs of a graph's automaton.

A slot that only lists words has those words as its arcs. Any other slot has a bit as its arc, and
that bit stands in several planes: a key sets it in plane 0 if the slot bans the key, and in plane
n if the key passes the slot's nth test. So a few operations on one integer judge all such slots.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from functools import reduce
from operator import or_
from typing import Any

from ..syntax.program import ANY_TOKEN
from .word_tests import COMPUTED

Arcs = tuple[int, Sequence[str]]  # bits and words


class Alphabet:
    def __init__(self, slots: Mapping[int, Any], computed: Collection[str]) -> None:
        """`slots` are those that the automaton reads, by number."""
        self._computed = computed
        self.arcs: dict[int, Arcs] = {}
        others = {}
        for number, (tests, guards, _) in slots.items():
            if guards or any(test[0] not in "=>" for test in tests):
                others[number] = self._planes_of(tests, guards)
            else:
                self.arcs[number] = (0, tests)
        self._words = frozenset().union(*[words for _, words in self.arcs.values()])
        self._relevant = self._words.union(*[planes[1] for planes in others.values()])
        width, depth = len(others), max(map(len, others.values()), default=1)
        self._all = (1 << width) - 1
        self._shifts = [plane * width for plane in range(1, depth)]
        self._bits: dict[str, int] = defaultdict(int)
        self._untested = 0  # the bits of slots that have fewer tests than there are planes
        for place, (number, planes) in enumerate(others.items()):
            self.arcs[number] = (1 << place, ())
            for plane in range(depth):
                bit = 1 << plane * width + place
                if plane >= len(planes):
                    self._untested |= bit
                    continue
                for key in planes[plane]:
                    self._bits[key] |= bit

    def read(self, keys: Sequence[str]) -> Arcs:
        """The arcs that a token with these keys satisfies."""
        if self._relevant.isdisjoint(keys):
            return 0, ()
        planes = reduce(or_, filter(None, map(self._bits.get, keys)), self._untested)
        passing = planes & self._all ^ self._all
        for shift in self._shifts:
            passing &= planes >> shift
        return passing, tuple(filter(self._words.__contains__, keys))

    def _are_keys(self, tests: Sequence[str]) -> bool:
        """Whether a token's keys answer these tests. Others are run to confirm a line."""
        return all(test in self._computed for test in tests if test[0] in COMPUTED)

    def _planes_of(self, tests: Sequence[str], guards: Sequence[Any]) -> list[Sequence[str]]:
        if not self._are_keys(tests):
            tests = (ANY_TOKEN, *(test for test in tests if test[0] == "<"))
        guards = [guard for guard in guards if self._are_keys(guard[1])]
        banned = [key for wanted, keys in guards if not wanted for key in keys]
        return [banned, tests, *(keys for wanted, keys in guards if wanted)]
