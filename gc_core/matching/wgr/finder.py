"""Runs one WGrammar sequence over sentences and words its matches as alerts."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ...text.capitals import with_case_of
from ...text.tokens import Sentence
from ..finders import Hit
from .filling import Match
from .grammar import Grammar
from .program import ANY_CASE, WHOLE_MATCH, Program, Template, Test, leaves
from .search import SequenceSearch
from .words import Unit, plain_apostrophes, units_of

_STOPS = tuple(",.;:!?")
_NEXT_WORD = re.compile(r",? +(\S[\w'-]*)")


class TargetFinder:
    def __init__(self, program: Program, grammar: Grammar) -> None:
        self._program = program
        self._grammar = grammar
        self._search = SequenceSearch(program.steps, grammar)
        self._exceptions = [SequenceSearch(steps, grammar) for steps in program.unless]
        self._spelled_out = [_has_capitals(step[0]) for step in program.steps]

    def __call__(self, sentences: Sequence[Sentence]) -> Iterator[Hit]:
        for sentence in sentences:
            units = _units(sentence, self._program.exact)
            excepted = None
            for marks in self._search.matches(units):
                match = Match(sentence.text, units, marks, self._grammar, sentence.locale)
                if self._program.spares_titles and match.is_title(self._spelled_out):
                    continue
                if excepted is None:
                    excepted = self._excepted(sentence)
                if any(start < match.end and match.start < end for start, end in excepted):
                    continue
                fixes = list(dict.fromkeys(self._fix(match, one) for one in self._program.fixes))
                # A rule that only mends capitals also matches the mended text.
                if match.found not in map(plain_apostrophes, fixes):
                    yield self._hit(sentence, match, fixes)

    def _excepted(self, sentence: Sentence) -> list[tuple[int, int]]:
        return [
            (marks[WHOLE_MATCH][0].start, marks[WHOLE_MATCH][-1].end)
            for search in self._exceptions
            for marks in search.matches(_units(sentence, exact=False), overlapping=True)
        ]

    def _fix(self, match: Match, template: Template) -> str:
        sets_own_case = any(edit[0] in ("L", "C") for _, edits in template[:1] for edit in edits)
        if self._program.exact or sets_own_case:
            return match.fill(template)
        return match.with_capitals(match.fill(template, moves_words=True), self._spelled_out)

    def _hit(self, sentence: Sentence, match: Match, fixes: list[str]) -> Hit:
        message = match.fill(self._program.message, fixes[0] if fixes else "")
        hit = Hit(sentence, match.start, match.end, message, tuple(fixes))
        return _close_gap(hit, match) if "" in fixes else hit


def _has_capitals(test: Test) -> bool:
    texts = (leaf[1] for leaf in leaves(test) if leaf[0] == "text" and leaf[2] != ANY_CASE)
    return any(text != text.lower() for text in texts)


def _units(sentence: Sentence, exact: bool) -> list[Unit]:
    """Cut a sentence once for all rules, and again only if its text has been rewritten."""
    key = "wgr exact" if exact else "wgr"
    text, units = sentence.notes.get(key, (None, []))
    if text is not sentence.text:
        units = units_of(sentence.text, exact)
        sentence.notes[key] = (sentence.text, units)
    return list(units)


def _close_gap(hit: Hit, match: Match) -> Hit:
    """Widen a deletion so that it leaves no double space and no sentence without its capital."""
    text = hit.sentence.text
    if not match.opens_sentence and text[hit.start - 1 : hit.start] == " ":
        between_signs = text.endswith(", ", 0, hit.start) and text.startswith(_STOPS, hit.end)
        gap = ", " if between_signs else " "
        fixes = tuple(fix and gap + fix for fix in hit.suggestions)
        return hit._replace(start=hit.start - len(gap), suggestions=fixes)
    following = _NEXT_WORD.match(text, hit.end)
    if not following:
        return hit
    alone = with_case_of(match.found[0], following[1]) if match.opens_sentence else following[1]
    fixes = tuple(fix + following[0] if fix else alone for fix in hit.suggestions)
    return hit._replace(end=following.end(), suggestions=fixes)
