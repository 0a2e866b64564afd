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
    def __init__(self, lines: Iterable[int], arcs_of: ArcsOf) -> None:
        self._arcs_of = arcs_of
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
        root = self._root
        accepted = []
        active = [root]
        for stop, token in enumerate(tokens, 1):
            keys = token.keys
            following = [root]
            for state in active:
                for key in state.arcs & keys:
                    reached = state.reached[key] or self._follow(state, key)
                    if reached.accepts:
                        accepted.append((reached.accepts, stop - reached.depth))
                    if reached.arcs:
                        following.append(reached)
            active = following
        return sorted({(line, first) for lines, first in accepted for line in lines})
