"""An upper bound on the steps that `re` can take to try a pattern at one place in a text.

Each part of a pattern has a number of ways to match, and every way may lead to a try of all that
follows, so ways multiply along a sequence. A repeated character has no more ways than its longest
run in the text, which is why `(\\w+) (\\w+)` is cheap on prose and dear on one endless word.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from .regex_tree import CHARACTERS, LOOKAROUNDS, REPEATS, Item, group_flags, item_cost

_HUGE = 1e18  # where counting stops
_LETTERS_COMPARED = 4  # to tell the alternatives of a branch apart


class Cost(NamedTuple):
    ways: float
    steps: float


class Estimate:
    """The bound for a text of `length`, where `longest_run(item, flags)` gives a run's length."""

    def __init__(self, length: int, longest_run: Callable[[Item, int], int]) -> None:
        self._length = length
        self._longest_run = longest_run

    def sequence(self, items: Sequence[Item], flags: int) -> Cost:
        ways, steps = 1.0, 0.0
        for item in items:
            cost = self._item(item, flags)
            steps = min(steps + ways * cost.steps, _HUGE)
            ways = min(ways * cost.ways, _HUGE)
        return Cost(ways, steps + ways)

    def _item(self, item: Item, flags: int) -> Cost:
        name, argument = item[0].name, item[1]
        if name == "SUBPATTERN":
            _, added, removed, body = argument
            return self.sequence(body, group_flags(flags, added, removed))
        if name == "BRANCH":
            return self._branch([list(choice) for choice in argument[1]], flags, _LETTERS_COMPARED)
        if name in REPEATS:
            return self._repeat(argument[0], argument[1], argument[2], flags)
        if name in LOOKAROUNDS:
            return Cost(1, self.sequence(argument[1], flags).steps)
        if name == "GROUPREF":
            return Cost(1, self._length + 1)
        if name == "GROUPREF_EXISTS":
            return self._branch([list(argument[1]), list(argument[2] or ())], flags, 0)
        return Cost(1, item_cost(item))

    def _branch(self, choices: list[list[Item]], flags: int, letters: int) -> Cost:
        """Choices that start with different letters exclude each other: the dearest counts."""
        by_letter: dict[str, list[list[Item]]] = {}
        costs = []
        for choice in choices:
            if letters and choice and choice[0][0].name == "LITERAL":
                letter = chr(choice[0][1]).upper().casefold()[0]
                by_letter.setdefault(letter, []).append(choice[1:])
            else:
                costs.append(self.sequence(choice, flags))
        if exclusive := [self._branch(rest, flags, letters - 1) for rest in by_letter.values()]:
            costs.append(Cost(max(c.ways for c in exclusive), max(c.steps for c in exclusive)))
        return Cost(sum(c.ways for c in costs), len(choices) + sum(c.steps for c in costs))

    def _repeat(self, least: int, most: int, body: Any, flags: int) -> Cost:
        if len(body) == 1 and body[0][0].name in CHARACTERS:
            run = min(most, self._longest_run(body[0], flags))
            return Cost(max(run - least, 0) + 1, (run + 1) * item_cost(body[0]))
        once = self.sequence(body, flags)
        rounds = min(most, least + 1 + self._length // max(body.getwidth()[0], 1))
        if once.ways == 1:
            return Cost(rounds - least + 1, (rounds + 1) * once.steps)
        if rounds * math.log(once.ways) > math.log(_HUGE):
            return Cost(_HUGE, _HUGE)
        tries = sum(once.ways**done for done in range(rounds))
        return Cost(tries + once.ways**rounds, tries * once.steps + 1)
