"""Turns a sequence's steps into tests on words, and finds where they all match."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Callable

from ..sequences import Step, match_at
from .grammar import Grammar
from .program import SAME_CASE, WHOLE_MATCH, Steps, Test
from .wildcards import fits, same_text
from .words import Unit

Marks = dict[int, list[Unit]]


class SequenceSearch:
    def __init__(self, steps: Steps, grammar: Grammar) -> None:
        self._steps = [Step(_compile(test, grammar), least, most) for test, least, most, _ in steps]
        self._marks = [step[3] for step in steps]
        self._bare = [_ignores_punctuation(step[0]) for step in steps]

    def matches(self, units: Sequence[Unit], overlapping: bool = False) -> Iterator[Marks]:
        """The words that each match saved, by mark, from left to right."""
        opening = self._steps[0]
        failed: set[tuple[int, int]] = set()
        free = 0
        for start, unit in enumerate(units):
            if start < free or (opening.least and not opening.test(unit)):
                continue
            spans = match_at(self._steps, units, start, failed)
            if spans:
                free = 0 if overlapping else spans[-1][1]
                yield self._saved(units, spans)

    def _saved(self, units: Sequence[Unit], spans: list[tuple[int, int]]) -> Marks:
        marks: Marks = {}
        for mark, bare, (start, end) in zip(self._marks, self._bare, spans):
            taken = [unit.bare() if bare else unit for unit in units[start:end]]
            for number in {WHOLE_MATCH, mark}:
                marks.setdefault(number, []).extend(taken)
        return marks


def _ignores_punctuation(test: Test) -> bool:
    return bool(test[0] == "bare" or (test[0] == "not" and test[1][0] == "bare"))


def _compile(test: Test, grammar: Grammar) -> Callable[[Unit], object]:
    kind, value = test[0], test[1]
    if kind == "text":
        return _text_test(value, test[2])
    if kind == "glob":
        # Only a list of characters, such as [.!], can be meant for a sign.
        takes_signs = len(value) == 1 and value[0][0] == "class" and not value[0][2]
        return lambda unit: (takes_signs or not unit.is_sign) and fits(value, unit.text, test[2])
    if kind == "code":
        return grammar.code_test(value)
    if kind == "lemma":
        return grammar.lemma_test(value, test[2])
    if kind in ("all", "any"):
        members = [_compile(member, grammar) for member in value]
        combine = all if kind == "all" else any
        return lambda unit: combine(member(unit) for member in members)
    inner = _compile(value, grammar)
    if kind == "bare":
        return lambda unit: inner(unit.bare())
    return lambda unit: not unit.is_sign and not inner(unit)


def _text_test(text: str, case: int) -> Callable[[Unit], bool]:
    if case == SAME_CASE:
        return lambda unit: unit.text == text
    lower = text.lower()
    return lambda unit: unit.lower == lower and same_text(text, unit.text, case)
