"""Answers Writer's calls, one sentence each, from one check of the whole paragraph.

Answering by sentence leaves a French sentence in an English paragraph to the French checker.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from typing import Any, NamedTuple

import uno
from com.sun.star.linguistic2 import SingleProofreadingError
from com.sun.star.text.TextMarkupType import PROOFREADING

from gc_core import Problem

from ..checking.checker import WriterChecker
from ..checking.offsets import Offsets
from ..checking.underlines import field_spans, fit_problems, sentence_end
from ..explanations import PAGES, page_name
from ..product import EXTENSION_FOLDER
from ..profile.log import Log
from .documents import OpenDocuments
from .frames import Frames
from .services import properties


class _Checked(NamedTuple):
    key: tuple[str, str, int]
    offsets: Offsets
    problems: list[Problem]
    starts: list[int]


class Proofreading:
    def __init__(self, checker: WriterChecker, log: Log) -> None:
        self._checker = checker
        self._log = log
        self._documents = OpenDocuments()
        self._frames = Frames(log)
        self._frames_checked: dict[str, int] = {}  # by document, the checker's generation then
        self._last: _Checked | None = None

    def include_frames(self, document: str) -> None:
        if self._frames_checked.get(document) != self._checker.generation:
            self._frames_checked[document] = self._checker.generation
            with self._log.guard("checking frames"):
                self._frames.check_all()

    def sentence(
        self, text: str, locale: str, start: int, suggested_end: int, field_starts: Sequence[int]
    ) -> tuple[int, tuple[Any, ...]]:
        """The end of the sentence and its errors. All positions are in UTF-16 units."""
        checked, key = self._last, (text, locale, self._checker.generation)
        if start == 0 or checked is None or checked.key != key:
            offsets = Offsets(text)
            problems = self._problems(text, locale, [offsets.to_index(at) for at in field_starts])
            starts = [problem.start for problem in problems]
            checked = self._last = _Checked(key, offsets, problems, starts)
        _, offsets, problems, starts = checked
        index = offsets.to_index(start)
        first = bisect_left(starts, index)
        end = sentence_end(text, problems[first:], index, offsets.to_index(suggested_end))
        inside = problems[first : bisect_left(starts, end)]
        return offsets.to_units(end), tuple(self._error(problem, offsets) for problem in inside)

    def _problems(self, text: str, locale: str, field_starts: list[int]) -> list[Problem]:
        deleted: Sequence[tuple[int, int]] = ()
        field_texts: frozenset[str] = frozenset()
        problems: list[Problem] = []
        with self._log.guard("reading tracked changes"):
            deleted = self._documents.deletions_in(text)
        with self._log.guard("checking a paragraph"):
            problems = self._checker.check(text, locale, deleted)
        if problems and field_starts:
            with self._log.guard("reading fields"):
                field_texts = self._documents.field_texts()
        return fit_problems(text, problems, deleted, field_spans(text, field_starts, field_texts))

    def _error(self, problem: Problem, offsets: Offsets) -> Any:
        error = SingleProofreadingError()
        error.nErrorStart = offsets.to_units(problem.start)
        error.nErrorLength = offsets.to_units(problem.end) - error.nErrorStart
        error.nErrorType = PROOFREADING
        error.aRuleIdentifier = problem.rule
        error.aShortComment = error.aFullComment = problem.message
        error.aSuggestions = tuple(problem.suggestions)
        extras: dict[str, Any] = {}
        option = self._checker.book.options.get(problem.option)
        if option and option.color is not None and self._checker.preferences.colours:
            extras["LineColor"] = option.color
        if address := _explanation(problem):
            extras["FullCommentURL"] = address
        error.aProperties = properties(**extras)
        return error


def _explanation(problem: Problem) -> str:
    page = EXTENSION_FOLDER / PAGES / page_name(problem.rule)
    if page.is_file():
        return str(uno.systemPathToFileUrl(str(page)))
    # A personal rule has no page. Its own address must not be a way to start a program.
    return problem.url if problem.url.startswith(("https://", "http://")) else ""
