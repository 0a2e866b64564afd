"""Turns a parsed regular expression into instructions for the machine in `regex_machine`.

An instruction is (code, first, second). Slots hold the two ends of each group, then the place
where the current round began for each loop whose body can match nothing.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby
from typing import Any

from . import regex_tree
from .regex_tree import CHARACTERS, LOOKAROUNDS, REPEATS, UNBOUNDED, Item

TEST = 0  # characters and anchors, with no choice to make: their `match`, its cost
FORK = 1  # (preferred address, other address), the slot of the loop around it
JUMP = 2  # address
SAVE = 3  # slot
LEAVE_IF_STUCK = 4  # address, slot
LOOK = 5  # address after the body, (characters to step back, whether it must match)
SAME_AS = 6  # group, whether case is ignored
JUMP_IF_UNSET = 7  # address, group
ACCEPT = 8

MAX_INSTRUCTIONS = 30_000
MAX_DEPTH = 40
_CHOICELESS = CHARACTERS | {"AT", "FAILURE"}
_NO_LOOP = 1  # the end of group 0, which is unset while the machine runs


class Program:
    def __init__(self, tree: Any, flags: int, groups: int) -> None:
        self.instructions: list[Any] = []
        self.slots = 2 * (groups + 1)
        self.reads_groups = False
        self._depth = 0
        self._loop = _NO_LOOP
        self._tests: dict[tuple[str, int], Any] = {}
        self._sequence(tree, flags)
        self._emit(ACCEPT)

    def _emit(self, code: int, first: Any = None, second: Any = None) -> int:
        if len(self.instructions) >= MAX_INSTRUCTIONS:
            raise re.error("the pattern is too large; use smaller counts or split it")
        self.instructions.append((code, first, second))
        return len(self.instructions) - 1

    def _point_here(self, address: int) -> None:
        code, _, second = self.instructions[address]
        self.instructions[address] = (code, len(self.instructions), second)

    def _close_fork(self, address: int, greedy: bool = True) -> None:
        targets = (address + 1, len(self.instructions))
        self.instructions[address] = (FORK, targets if greedy else targets[::-1], self._loop)

    def _sequence(self, items: Sequence[Item], flags: int) -> None:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise re.error("the pattern's groups are nested too deeply")
        for choiceless, run in groupby(items, lambda item: item[0].name in _CHOICELESS):
            if choiceless:
                self._test(list(run), flags)
            else:
                for operation, argument in run:
                    self._compound(operation.name, argument, flags)
        self._depth -= 1

    def _test(self, items: list[Item], flags: int) -> None:
        key = (repr(items), flags)
        if key not in self._tests:
            self._tests[key] = regex_tree.compile_items(items, flags).match
        self._emit(TEST, self._tests[key], sum(map(regex_tree.item_cost, items)) // 32)

    def _compound(self, name: str, argument: Any, flags: int) -> None:
        if name == "SUBPATTERN":
            group, added, removed, body = argument
            self._group(group, body, regex_tree.group_flags(flags, added, removed))
        elif name == "BRANCH":
            self._branch(argument[1], flags)
        elif name in REPEATS:
            self._repeat(argument, name == "MAX_REPEAT", flags)
        elif name in LOOKAROUNDS:
            direction, body = argument
            back = body.getwidth()[0] if direction < 0 else 0
            look = self._emit(LOOK, None, (back, name == "ASSERT"))
            self._sequence(body, flags)
            self._emit(ACCEPT)
            self._point_here(look)
        elif name == "GROUPREF":
            self.reads_groups = True
            self._emit(SAME_AS, argument, bool(flags & re.IGNORECASE))
        elif name == "GROUPREF_EXISTS":
            self._conditional(argument, flags)
        else:
            raise re.error("atomic groups and possessive repeats do not work on Python 3.9")

    def _group(self, group: int | None, body: Sequence[Item], flags: int) -> None:
        if group:
            self._emit(SAVE, 2 * group)
        self._sequence(body, flags)
        if group:
            self._emit(SAVE, 2 * group + 1)

    def _branch(self, choices: Sequence[Sequence[Item]], flags: int) -> None:
        exits = []
        for choice in choices[:-1]:
            fork = self._emit(FORK)
            self._sequence(choice, flags)
            exits.append(self._emit(JUMP))
            self._close_fork(fork)
        self._sequence(choices[-1], flags)
        for address in exits:
            self._point_here(address)

    def _conditional(self, argument: Any, flags: int) -> None:
        group, when_set, when_unset = argument
        self.reads_groups = True
        test = self._emit(JUMP_IF_UNSET, None, group)
        self._sequence(when_set, flags)
        skip = self._emit(JUMP)
        self._point_here(test)
        self._sequence(when_unset or (), flags)
        self._point_here(skip)

    def _repeat(self, argument: Any, greedy: bool, flags: int) -> None:
        least, most, body = argument
        for _ in range(least):
            start = len(self.instructions)
            self._sequence(body, flags)
            if len(self.instructions) == start:  # an empty body must count towards the size too
                self._emit(JUMP, start + 1)
        forks, exits = [], []
        for _ in range(1 if most == UNBOUNDED else most - least):
            forks.append(self._emit(FORK))
            if body.getwidth()[0]:
                self._sequence(body, flags)
            else:
                exits.append(self._round_that_may_be_empty(body, flags))
        if most == UNBOUNDED:
            self._emit(JUMP, forks[0])
        for address in forks:
            self._close_fork(address, greedy)
        for address in exits:
            self._point_here(address)

    def _round_that_may_be_empty(self, body: Sequence[Item], flags: int) -> int:
        """Like `re`, end a loop after a round that matched nothing."""
        outer, self._loop = self._loop, self.slots
        self.slots += 1
        self._emit(SAVE, self._loop)
        self._sequence(body, flags)
        leave = self._emit(LEAVE_IF_STUCK, None, self._loop)
        self._loop = outer
        return leave
