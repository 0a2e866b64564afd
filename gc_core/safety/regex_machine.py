"""A backtracking matcher that counts its steps and never makes the same choice twice.

It tries choices in the order that `re` does, so it finds the same matches. Unless the pattern
refers back to a group, what follows a fork depends only on the place in the text, so a fork that
has been tried at a place is skipped there. That makes even `(a+)+$` linear.
"""

from __future__ import annotations

from collections.abc import Iterator

from .regex_program import (
    ACCEPT,
    FORK,
    JUMP,
    JUMP_IF_UNSET,
    LEAVE_IF_STUCK,
    LOOK,
    SAME_AS,
    SAVE,
    TEST,
    Program,
)

Slots = tuple[int, ...]  # -1 where unset

# A search may take twice what a visit to each instruction at each place would, up to a ceiling.
_STEPS_AT_MOST = 2_000_000
_MORE_STEPS_PER_CHARACTER = 20


class OutOfSteps(Exception):
    """The search has used up its allowance."""


class Machine:
    """One search of one text, which is taken to stop at `end`."""

    def __init__(self, program: Program, text: str, start: int, end: int) -> None:
        self._program = program
        self._text = text
        self._start = start
        self._end = end
        self._unset = (-1,) * program.slots
        length = end - start
        self._steps_left = min(
            2 * (len(program.instructions) + 50) * (length + 50),
            _STEPS_AT_MOST + _MORE_STEPS_PER_CHARACTER * length,
        )

    def match(self, whole: bool) -> Slots | None:
        return self._attempt(self._start, self._end if whole else 0, {})

    def scan(self) -> Iterator[Slots]:
        tried: dict[int, int] = {}
        position, least_end = self._start, 0
        while position <= self._end:
            found = self._attempt(position, least_end, tried)
            tried.pop(position, None)
            if found is None:
                position += 1
                continue
            yield found
            # An empty match may not be found twice, and the forks at a match's end did not fail.
            least_end = position + 1 if found[1] == position else 0
            position = found[1]
            tried.pop(position, None)

    def _attempt(self, position: int, least_end: int, tried: dict[int, int]) -> Slots | None:
        found = self._run(0, position, self._unset, least_end, tried)
        return None if found is None else (position, found[0], *found[1][2:])

    def _run(
        self, address: int, position: int, slots: Slots, least_end: int, tried: dict[int, int]
    ) -> tuple[int, Slots] | None:
        """Run to an ACCEPT. `tried` holds, for each place, a bit for each fork taken there."""
        instructions, text, end = self._program.instructions, self._text, self._end
        remembers = not self._program.reads_groups
        pending = [(address, position, slots)]
        while pending:
            address, position, slots = pending.pop()
            while position >= 0:
                self._steps_left -= 1
                if self._steps_left < 0:
                    raise OutOfSteps
                code, first, second = instructions[address]
                address += 1
                if code == TEST:
                    self._steps_left -= second
                    found = first(text, position, end)
                    position = found.end() if found else -1
                elif code == FORK:
                    # In a round that is still empty, what follows depends on more than the place.
                    if remembers and slots[second] != position:
                        forks = tried.get(position, 0)
                        if forks >> address & 1:
                            break
                        tried[position] = forks | 1 << address
                        self._steps_left -= address >> 8  # wide masks take memory
                    address = first[0]
                    pending.append((first[1], position, slots))
                elif code == JUMP:
                    address = first
                elif code == SAVE:
                    self._steps_left -= len(slots) >> 3
                    slots = (*slots[:first], position, *slots[first + 1 :])
                elif code == LEAVE_IF_STUCK:
                    address = first if slots[second] == position else address
                elif code == LOOK:
                    position, slots = self._look(address, position, slots, *second)
                    address = first
                elif code == SAME_AS:
                    position = self._same_as(position, slots, first, second)
                elif code == JUMP_IF_UNSET:
                    address = first if slots[2 * second + 1] < 0 else address
                elif code == ACCEPT:
                    if position >= least_end:
                        return position, slots
                    break
        return None

    def _look(
        self, address: int, position: int, slots: Slots, back: int, wanted: bool
    ) -> tuple[int, Slots]:
        found = self._run(address, position - back, slots, 0, {})
        if (found is not None) != wanted:
            return -1, slots
        return position, found[1] if found else slots

    def _same_as(self, position: int, slots: Slots, group: int, ignore_case: bool) -> int:
        start, stop = slots[2 * group], slots[2 * group + 1]
        after = position + stop - start
        if not 0 <= start <= stop or after > self._end:
            return -1
        self._steps_left -= (stop - start) >> 6
        earlier, here = self._text[start:stop], self._text[position:after]
        same = earlier.lower() == here.lower() if ignore_case else earlier == here
        return after if same else -1
