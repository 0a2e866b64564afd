"""Matches a sequence of tests against tokens or words, for all three rule languages.

A failed (step, position) pair is never tried twice, so no pattern can take exponential time.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Callable, NamedTuple

Spans = list[tuple[int, int]]


class Step(NamedTuple):
    test: Callable[[Any], object]
    least: int = 1
    most: int = 1  # a repeat takes as many units as it can
    skips: bool = False  # passes over units until the first one that fits


def match_at(
    steps: Sequence[Step],
    units: Sequence[Any],
    start: int,
    failed: set[tuple[int, int]] | None = None,
) -> Spans | None:
    """The range of units that each step takes, or None. Calls may share `failed`."""
    failed = set() if failed is None else failed
    spans: Spans = []
    choices: list[Iterator[tuple[int, int]]] = []
    while len(spans) < len(steps):
        number = len(spans)
        position = spans[-1][1] if spans else start
        if len(choices) == number:
            known = (number, position) in failed
            choices.append(iter(()) if known else _ranges(steps[number], units, position))
        span = next(choices[-1], None)
        if span is not None:
            spans.append(span)
            continue
        failed.add((number, position))
        if not spans:
            return None
        choices.pop()
        spans.pop()
    return spans


def _ranges(step: Step, units: Sequence[Any], start: int) -> Iterator[tuple[int, int]]:
    test, least, most, skips = step
    while skips and start < len(units) and not test(units[start]):
        start += 1
    end, limit = start, min(len(units), start + most)
    while end < limit and test(units[end]):
        end += 1
    return ((start, stop) for stop in range(end, start + least - 1, -1))
