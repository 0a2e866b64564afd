"""Runs one graph of token rules on a sentence."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import Any

from ..language.compiled import Graph
from ..text.tokens import Token
from .actions import ActionList
from .alphabet import Alphabet, Arcs
from .automaton import Automaton
from .code import Code
from .match import Match
from .scope import Scope
from .setup import Setup
from .token_lines import Line, Slot
from .token_rewrites import apply_token_rewrites

_Ready = tuple[Line, ActionList, list[Line]]


class GraphStage:
    def __init__(self, stored: Sequence[Any], setup: Setup, code: Code) -> None:
        self._graph = graph = Graph(*stored)
        self._setup = setup
        self._code = code
        self._slots: dict[int, Slot] = {}
        self._actions: dict[int, ActionList] = {}
        self._ready: dict[int, _Ready] = {}
        self._mentioned = frozenset(graph.changeable)
        live = [any(setup.runs(rule, o) for o in options) for rule, options, *_ in graph.blocks]
        lines = {number: line for number, line in enumerate(graph.lines) if live[line[0]]}
        read = {n: graph.slots[n] for line in lines.values() for n in line[1][slice(*line[2])]}
        self._alphabet = Alphabet(read, setup.book.vocabulary.computed)
        self._automaton = Automaton(lines, self._arcs_of, self._alphabet.read)

    def run(self, scope: Scope) -> None:
        match = Match(scope, scope.tokens)
        found = self._automaton.scan(match.tokens)
        scope.changed_keys.clear()
        while found:
            found = self._fire(match, found)
        if scope.token_edits:
            apply_token_rewrites(scope)

    def _fire(self, match: Match, found: list[tuple[int, int]]) -> list[tuple[int, int]]:
        """Run the matches in order, up to a change of tags that later lines must be shown."""
        tokens, changed, ready = match.tokens, match.scope.changed_keys, self._ready
        previous = -1
        reach: list[int] | None = None
        for number, anchor in found:
            if number != previous:
                if changed and self._needs_rescan(changed):
                    break
                previous, reach = number, None
                line, actions, exceptions = ready.get(number) or self._prepare(number)
            first = anchor - line.lead
            taken = line.take(tokens, first)
            if not taken:
                continue
            if exceptions:
                reach = reach or _excepted_reach(exceptions, tokens)
                if reach[first] >= taken[-1].index:
                    continue
            line.fill(match, taken, first)
            actions.run(match)
        else:
            if not (changed and self._needs_rescan(changed)):
                return []
        changed.clear()
        return [hit for hit in self._automaton.scan(tokens) if hit[0] > previous]

    def _needs_rescan(self, changed: set[str]) -> bool:
        changed &= self._mentioned
        return bool(changed)

    def _arcs_of(self, number: int, depth: int) -> Arcs | None:
        _, slots, (start, stop), _, _ = self._graph.lines[number]
        return self._alphabet.arcs[slots[start + depth]] if start + depth < stop else None

    def _slot(self, number: int) -> Slot:
        if number not in self._slots:
            vocabulary = self._setup.book.vocabulary
            self._slots[number] = Slot(self._graph.slots[number], vocabulary, self._code.compile)
        return self._slots[number]

    def _prepare(self, number: int) -> _Ready:
        block, slots, window, groups, missing = self._graph.lines[number]
        rule, _, exceptions, actions = self._graph.blocks[block]
        if block not in self._actions:
            self._actions[block] = ActionList(rule, actions, self._setup, self._code)
        ready = self._ready[number] = (
            Line([*map(self._slot, slots)], range(*window), groups, missing),
            self._actions[block],
            [Line([*map(self._slot, exception)], range(0), (), 0) for exception in exceptions],
        )
        return ready


def _excepted_reach(exceptions: list[Line], tokens: Sequence[Token]) -> list[int]:
    """For each token, the last index that a `!! … ¡¡` line reaches from there or earlier."""
    stretches = ([line.take(tokens, start) for line in exceptions] for start in range(len(tokens)))
    ends = (max((one[-1].index for one in found if one), default=-2) for found in stretches)
    return list(accumulate(ends, max))
