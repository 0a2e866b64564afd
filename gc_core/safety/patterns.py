"""Users' regular expressions, which can never run away.

`re` cannot be interrupted, so it gets a text only when `regex_cost` proves that it will be quick
there, as it does for ordinary patterns on ordinary prose. Any other search goes to the slower
`regex_machine`, which counts its steps. A search that runs out of steps is cut off: it warns and
finds nothing more. No clock is involved, so the result is the same on every run and thread.
"""

from __future__ import annotations

import re
import sys
import warnings
from collections.abc import Iterator
from functools import lru_cache
from typing import Union

from . import regex_tree
from .regex_cost import Estimate
from .regex_machine import Machine, OutOfSteps, Slots
from .regex_program import Program

MAX_PATTERN_LENGTH = 50_000
_NATIVE_STEPS_PER_CHARACTER = 2_000
_SHORT_LENGTHS = (sys.maxsize, 1024, 256, 64, 32, 16, 8)


class PatternCutOff(RuntimeWarning):
    """A search was stopped because it took too many steps."""


class MachineMatch:
    """The parts of `re.Match` that rules use."""

    def __init__(self, pattern: re.Pattern[str], string: str, slots: Slots) -> None:
        self.re = pattern
        self.string = string
        self.regs = tuple(zip(slots[::2], slots[1::2]))[: pattern.groups + 1]

    def span(self, group: int | str = 0) -> tuple[int, int]:
        number = self.re.groupindex.get(group, -1) if isinstance(group, str) else group
        if not 0 <= number < len(self.regs):
            raise IndexError("no such group")
        return self.regs[number]

    def start(self, group: int | str = 0) -> int:
        return self.span(group)[0]

    def end(self, group: int | str = 0) -> int:
        return self.span(group)[1]

    def group(self, group: int | str = 0) -> str | None:
        start, end = self.span(group)
        return self.string[start:end] if start >= 0 else None

    __getitem__ = group

    def groups(self, default: str | None = None) -> tuple[str | None, ...]:
        return tuple(self.string[a:b] if a >= 0 else default for a, b in self.regs[1:])


Match = Union["re.Match[str]", MachineMatch]


class SafePattern:
    """The searching methods of `re.Pattern`, in time proportional to the text."""

    def __init__(self, pattern: str, flags: int) -> None:
        self._native = re.compile(pattern, flags)
        self.pattern = pattern
        self.flags = self._native.flags
        self.groups = self._native.groups
        self.groupindex = self._native.groupindex
        self._tree = regex_tree.parse(pattern, flags)
        self._program = Program(self._tree, self.flags, self.groups)
        self._runs: dict[tuple[str, int], re.Pattern[str]] = {}
        self._always_quick = next((n for n in _SHORT_LENGTHS if self._quick_on_any(n)), -1)

    def search(self, string: str, pos: int = 0, endpos: int = sys.maxsize) -> Match | None:
        if self._quick(string, pos, endpos):
            return self._native.search(string, pos, endpos)
        return next(self._scan(string, pos, endpos), None)

    def match(self, string: str, pos: int = 0, endpos: int = sys.maxsize) -> Match | None:
        if len(string) <= self._always_quick:
            return self._native.match(string, pos, endpos)
        return self._match(string, pos, endpos, whole=False)

    def fullmatch(self, string: str, pos: int = 0, endpos: int = sys.maxsize) -> Match | None:
        if len(string) <= self._always_quick:
            return self._native.fullmatch(string, pos, endpos)
        return self._match(string, pos, endpos, whole=True)

    def finditer(self, string: str, pos: int = 0, endpos: int = sys.maxsize) -> Iterator[Match]:
        if self._quick(string, pos, endpos):
            return self._native.finditer(string, pos, endpos)
        return self._scan(string, pos, endpos)

    def _quick_on_any(self, length: int) -> bool:
        return self._affordable(Estimate(length, lambda item, flags: length))

    def _quick(self, string: str, pos: int, endpos: int) -> bool:
        if len(string) <= self._always_quick:
            return True
        start, end = _clamp(string, pos, endpos)
        longest: dict[tuple[str, int], int] = {}

        def longest_run(item: regex_tree.Item, flags: int) -> int:
            key = (repr(item), flags)
            if key not in self._runs:
                self._runs[key] = regex_tree.compile_run(item, flags)
            if key not in longest:
                runs = self._runs[key].findall(string, start, end)
                longest[key] = max(map(len, runs), default=0)
            return longest[key]

        # A look-behind reads outside the searched part, so only a whole text's runs are a bound.
        if "(?<" in self.pattern:
            start = 0
        return self._affordable(Estimate(max(end - start, 0), longest_run))

    def _affordable(self, estimate: Estimate) -> bool:
        return estimate.sequence(self._tree, self.flags).steps <= _NATIVE_STEPS_PER_CHARACTER

    def _match(self, string: str, pos: int, endpos: int, whole: bool) -> Match | None:
        start, end = _clamp(string, pos, endpos)
        try:
            slots = Machine(self._program, string, start, end).match(whole)
        except OutOfSteps:
            self._warn()
            return None
        return MachineMatch(self._native, string, slots) if slots else None

    def _scan(self, string: str, pos: int, endpos: int) -> Iterator[Match]:
        try:
            for slots in Machine(self._program, string, *_clamp(string, pos, endpos)).scan():
                yield MachineMatch(self._native, string, slots)
        except OutOfSteps:
            self._warn()

    def _warn(self) -> None:
        message = f"the pattern {self.pattern[:80]} took too many steps and was cut off"
        warnings.warn(message, PatternCutOff, stacklevel=1)


def _clamp(string: str, pos: int, endpos: int) -> tuple[int, int]:
    return min(max(pos, 0), len(string)), min(max(endpos, 0), len(string))


@lru_cache(maxsize=512)
def compile_untrusted(pattern: str, flags: int = 0) -> SafePattern:
    """Compile a user's pattern, or raise `re.error` with a plain reason."""
    if len(pattern) > MAX_PATTERN_LENGTH:
        raise re.error(f"a pattern may hold at most {MAX_PATTERN_LENGTH:,} characters")
    try:
        return SafePattern(pattern, int(flags))
    except RecursionError:
        raise re.error("the pattern's groups are nested too deeply") from None
    except (OverflowError, ValueError) as error:
        raise re.error(str(error)) from None
