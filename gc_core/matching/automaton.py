"""All the token lines of a graph as one automaton, built as far as the text leads into it.

A state stands for the lines that agree with the keys read so far. A token's step is one set
intersection for each open state, however many rules there are.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Callable

from ..text.tokens import Token

# The keys that a line accepts at a depth, or None where the automaton has read enough of it.
ArcsOf = Callable[[int, int], "Iterable[str] | None"]
Read = Callable[[frozenset[str]], frozenset[str]]  # from a token's keys to its arcs
# A token's arcs, the states that it opens, and the lines that it satisfies alone.
_Symbol = tuple[frozenset[str], tuple["_State", ...], tuple[int, ...]]
_MAX_SYMBOLS = 15_000


class _State:
    __slots__ = ("accepts", "arcs", "depth", "reached", "waiting")

    def __init__(self, arcs_of: ArcsOf, depth: int, lines: Iterable[int]) -> None:
        self.depth = depth
        self.accepts: list[int] = []
        self.waiting: dict[str, list[int]] = {}
        for line in lines:
            keys = arcs_of(line, depth)
            if keys is None:
                self.accepts.append(line)
            else:
                for key in keys:
                    self.waiting.setdefault(key, []).append(line)
        self.arcs = frozenset(self.waiting)
        self.reached: dict[str, _State | None] = dict.fromkeys(self.waiting)


class Automaton:
    def __init__(self, lines: Iterable[int], arcs_of: ArcsOf, read: Read) -> None:
        self._arcs_of = arcs_of
        self._read = read
        self._symbols: dict[frozenset[str], _Symbol] = {}  # by a token's keys
        self._shared: dict[frozenset[str], _Symbol] = {}  # by its arcs
        self._states: dict[tuple[int, ...], _State] = {}
        self._root = _State(arcs_of, 0, lines)

    def _follow(self, state: _State, key: str) -> _State:
        name = (state.depth + 1, *state.waiting[key])
        if name not in self._states:
            self._states[name] = _State(self._arcs_of, name[0], name[1:])
        reached = state.reached[key] = self._states[name]
        return reached

    def scan(self, tokens: Sequence[Token]) -> list[tuple[int, int]]:
        """Each line whose beginning fits, with its first token's index, in order of lines."""
        known = self._symbols.get
        accepted: list[tuple[Sequence[int], int]] = []
        active: Sequence[_State] = ()
        for at, token in enumerate(tokens):
            arcs, opened, whole = known(token.keys) or self._symbol(token.keys)
            if whole:
                accepted.append((whole, at))
            if not active:
                active = opened
                continue
            following = [*opened]
            for state in active:
                for arc in state.arcs & arcs:
                    reached = state.reached[arc] or self._follow(state, arc)
                    if reached.accepts:
                        accepted.append((reached.accepts, at - state.depth))
                    if reached.arcs:
                        following.append(reached)
            active = following
        return sorted({(line, first) for lines, first in accepted for line in lines})

    def _symbol(self, keys: frozenset[str]) -> _Symbol:
        if len(self._symbols) >= _MAX_SYMBOLS:
            self._symbols.clear()
            self._shared.clear()
        arcs = self._read(keys)
        symbol = self._shared.get(arcs)
        if symbol is None:
            root = self._root
            first = {root.reached[arc] or self._follow(root, arc) for arc in root.arcs & arcs}
            whole = tuple(line for state in first for line in state.accepts)
            symbol = self._shared[arcs] = (arcs, tuple(s for s in first if s.arcs), whole)
        self._symbols[keys] = symbol
        return symbol
