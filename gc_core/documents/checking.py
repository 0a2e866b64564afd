"""Checks a passage in the locales that it is marked with, and reads past what is not prose.

Code, pictures and words in other languages are masked by a stand-in word, so that the sentence
keeps its shape. The real thing may be singular or plural and begin with any sound, so a problem
counts only if it is found with each of the language's stand-ins.
"""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from dataclasses import replace

from ..language.pack import LanguagePack
from ..problem import Problem
from .model import OBJECT, Passage

Span = tuple[int, int]
Check = Callable[[str, str], list[Problem]]  # (text, locale)

_OBJECTS = re.compile(f"{OBJECT}+")
_WORDS = re.compile(r"\w(?:.*\w)?", re.DOTALL)


class PassageChecker:
    def __init__(self, pack: LanguagePack, locale: str, check: Check) -> None:
        self._code = pack.code
        self._locales = {known.lower(): known for known in pack.locales}
        self._default = locale
        self._stand_ins = pack.words("documents", "stand_ins") or ["X"]
        self._check = check

    def locale_of(self, mark: str) -> str | None:
        """The locale for a language mark, or None if the text is in another language."""
        mark = mark.replace("_", "-").lower()
        if mark and mark.partition("-")[0] != self._code:
            return None
        return self._locales.get("-".join(mark.split("-")[:2]), self._default)

    def is_foreign(self, passage: Passage) -> bool:
        return not any(
            locale and passage.text[start:end].strip() for start, end, locale in self._runs(passage)
        )

    def check(self, passage: Passage) -> list[Problem]:
        if self.is_foreign(passage):
            return []
        runs = self._runs(passage)
        masks = _masks(passage.text, [(start, end) for start, end, locale in runs if not locale])
        starts = [start for start, _, _ in runs]
        problems = [
            problem
            for locale in sorted({locale for _, _, locale in runs if locale})
            for problem in self._check_masked(passage.text, masks, locale)
            if runs[bisect_right(starts, problem.start) - 1][2] == locale
        ]
        kept: list[Problem] = []
        for problem in sorted(problems, key=lambda problem: problem.start):
            if not kept or problem.start >= kept[-1].end:
                kept.append(problem)
        return kept

    def _runs(self, passage: Passage) -> list[tuple[int, int, str | None]]:
        marks = passage.languages or [(0, "")]
        ends = [start for start, _ in marks[1:]] + [len(passage.text)]
        return [(start, end, self.locale_of(mark)) for (start, mark), end in zip(marks, ends)]

    def _check_masked(self, text: str, masks: Sequence[Span], locale: str) -> list[Problem]:
        if not masks:
            return self._check(text, locale)
        first, *others = self._stand_ins
        problems = self._check_with(first, text, masks, locale)
        for stand_in in others:
            if problems:
                again = set(map(_identity, self._check_with(stand_in, text, masks, locale)))
                problems = [problem for problem in problems if _identity(problem) in again]
        return problems

    def _check_with(
        self, stand_in: str, text: str, masks: Sequence[Span], locale: str
    ) -> list[Problem]:
        """The problems that touch no mask, with their offsets in `text`."""
        parts = []
        mask_starts, shifts = [], [0]
        position = 0
        for start, end in masks:
            parts += [text[position:start], stand_in]
            mask_starts.append(start - shifts[-1])
            shifts.append(shifts[-1] + end - start - len(stand_in))
            position = end
        problems = []
        for problem in self._check("".join(parts) + text[position:], locale):
            before = bisect_left(mask_starts, problem.end)
            if not before or mask_starts[before - 1] + len(stand_in) <= problem.start:
                shift = shifts[before]
                problems.append(
                    replace(problem, start=problem.start + shift, end=problem.end + shift)
                )
        return problems


def _identity(problem: Problem) -> tuple[object, ...]:
    return problem.start, problem.end, problem.rule, problem.message, *problem.suggestions


def _masks(text: str, foreign: list[Span]) -> list[Span]:
    """Foreign runs keep their outer spaces and punctuation, which shape the sentences around."""
    spans = [match.span() for match in _OBJECTS.finditer(text)]
    spans += [words.span() for run in foreign if (words := _WORDS.search(text, *run))]
    merged: list[Span] = []
    for start, end in sorted(spans):
        if merged and not text[merged[-1][1] : start].strip(" "):
            merged[-1] = (merged[-1][0], max(end, merged[-1][1]))
        else:
            merged.append((start, end))
    return merged
