"""All the token lines of a graph as one automaton, built as far as the text leads into it.

A state stands for the lines that agree with the arcs read so far. A token's step is a few look-ups
for each open state, however many rules there are.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Callable, Optional, Union

from ..caching import make_room
from ..text.tokens import Keys, Token
from .alphabet import Arcs

# The arcs that a line accepts at a depth, or None where the automaton has read enough of it.
ArcsOf = Callable[[int, int], Optional[Arcs]]
_Arc = Union[int, str]  # some bits, or a word
# A token's bits and words, the states that it opens, and the lines that it satisfies alone.
_Symbol = tuple[int, Sequence[str], tuple["_State", ...], tuple[int, ...]]
_NO_ARCS: _Symbol = (0, (), (), ())
_MAX_SYMBOLS = 12_000


@lru_cache(maxsize=4096)
def _union(*word_lists: Sequence[str]) -> frozenset[str]:
    """Many states wait for the same words, and so share one set."""
    return frozenset().union(*word_lists)


class _State:
    __slots__ = ("accepts", "bits", "depth", "reached", "waiting", "words")

    def __init__(self, arcs_of: ArcsOf, depth: int, lines: Iterable[int]) -> None:
        following = [(line, arcs_of(line, depth)) for line in lines]
        self.depth = depth
        self.accepts = tuple([line for line, arcs in following if arcs is None])
        self.waiting = tuple([(line, *arcs) for line, arcs in following if arcs is not None])
        self.bits = sum({bit for _, bit, _ in self.waiting})
        self.words = _union(*dict.fromkeys([words for _, _, words in self.waiting if words]))
        self.reached: dict[_Arc, _State] = {}

    def lines_through(self, arc: _Arc) -> list[int]:
        if isinstance(arc, str):
            return [line for line, _, words in self.waiting if arc in words]
        return [line for line, bit, _ in self.waiting if bit & arc]


class _Root(_State):
    """It has all the lines, so it finds them by an index."""

    __slots__ = ("_by_word",)

    def __init__(self, arcs_of: ArcsOf, lines: Iterable[int]) -> None:
        super().__init__(arcs_of, 0, lines)
        self._by_word: dict[str, list[int]] = {}
        for line, _, words in self.waiting:
            for word in words:
                self._by_word.setdefault(word, []).append(line)
        self.waiting = tuple([entry for entry in self.waiting if entry[1]])

    def lines_through(self, arc: _Arc) -> list[int]:
        return self._by_word[arc] if isinstance(arc, str) else super().lines_through(arc)


class Automaton:
    def __init__(self, lines: Iterable[int], arcs_of: ArcsOf, read: Callable[[Keys], Arcs]) -> None:
        self._arcs_of = arcs_of
        self._read = read
        self._root = _Root(arcs_of, lines)
        self._states: dict[tuple[int, ...], _State] = {}
        self._symbols: dict[Keys, _Symbol] = {}

    def scan(self, tokens: Sequence[Token]) -> list[tuple[int, int]]:
        """Each line whose arcs fit, with the index of the first token read, in order of lines."""
        known = self._symbols.get
        accepted: list[tuple[Sequence[int], int]] = []
        active: Sequence[_State] = ()
        for at, token in enumerate(tokens):
            bits, words, following, whole = known(token.keys) or self._symbol(token.keys)
            if whole:
                accepted.append((whole, at))
            for state in active:
                arcs: Sequence[_Arc] = (hit,) if (hit := state.bits & bits) else ()
                if words and not state.words.isdisjoint(words):
                    arcs = (*arcs, *state.words.intersection(words))
                for arc in arcs:
                    reached = state.reached.get(arc) or self._follow(state, arc)
                    if reached.accepts:
                        accepted.append((reached.accepts, at - state.depth))
                    if reached.waiting:
                        following += (reached,)
            active = following
        return sorted({(line, first) for lines, first in accepted for line in lines})

    def _symbol(self, keys: Keys) -> _Symbol:
        make_room(self._symbols, _MAX_SYMBOLS)
        bits, words = self._read(keys)
        if not (bits or words):
            self._symbols[keys] = _NO_ARCS
            return _NO_ARCS
        root = self._root
        opened: tuple[_State, ...] = ()
        whole: tuple[int, ...] = ()
        arcs: Sequence[_Arc] = (root.bits & bits, *root.words.intersection(words))
        for arc in arcs:
            if arc:
                state = root.reached.get(arc) or self._follow(root, arc)
                opened += (state,) if state.waiting else ()
                whole += state.accepts
        symbol = self._symbols[keys] = (bits, words, opened, whole)
        return symbol

    def _follow(self, state: _State, arc: _Arc) -> _State:
        name = (state.depth + 1, *state.lines_through(arc))
        if name not in self._states:
            self._states[name] = _State(self._arcs_of, name[0], name[1:])
        reached = state.reached[arc] = self._states[name]
        return reached
