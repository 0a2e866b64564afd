"""Decides whether a rule holds in a context, and which tokens it marks there."""

from __future__ import annotations

import operator
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import Callable, Optional

from ...syntax.ctx.nodes import Node, children, has_mark, is_term
from ...text.tokens import Sentence, Token
from .distance import in_any_order, in_order
from .grammar import Grammar, is_word
from .terms import Found, Span, Term, Terms

_SIGNS = {"<": operator.lt, ">": operator.gt, "=": operator.eq}


class Context:
    """One sentence or a whole text, with its tokens numbered straight through."""

    def __init__(self, sentences: Sequence[Sentence]) -> None:
        self.sentences = sentences
        self.categories: set[str] = set()  # those that apply to it so far
        self._offsets = [0, *accumulate(len(sentence.tokens) for sentence in sentences)]
        self._positions: list[int] = []

    def occurrences(self, term: Term) -> Found:
        if len(self.sentences) == 1:
            return term(self.sentences[0])
        return {
            (start + offset, end + offset): mark and (mark[0] + offset, mark[1] + offset)
            for sentence, offset in zip(self.sentences, self._offsets)
            for (start, end), mark in term(sentence).items()
        }

    def tokens(self, start: int, end: int) -> list[Token]:
        number = bisect_right(self._offsets, start) - 1
        offset = self._offsets[number]
        return self.sentences[number].tokens[start - offset : end - offset]

    def positions(self, grammar: Grammar) -> list[int]:
        if not self._positions:
            steps = (step for sentence in self.sentences for step in grammar.steps(sentence))
            self._positions = list(accumulate(steps))
        return self._positions

    def word_count(self) -> int:
        return sum(is_word(token) for sentence in self.sentences for token in sentence.tokens)


# The marked spans where the rule holds, which may be none; None where it fails.
Condition = Callable[[Context], Optional[list[Span]]]


def compile_condition(node: Node, terms: Terms) -> Condition:
    kind = node[0]
    if is_term(node):
        return _occurs(terms.compile(node))
    if kind == "near":
        return _near(node, terms)
    if kind == "count":
        return lambda context: [] if _SIGNS[node[1]](context.word_count(), node[2]) else None
    if kind == "category":
        return lambda context: [] if node[1] in context.categories else None
    parts = [compile_condition(part, terms) for part in children(node)]
    if kind == "not":
        return lambda context: [] if parts[0](context) is None else None
    return _all(parts) if kind == "and" else _any(parts)


def _occurs(term: Term) -> Condition:
    def holds(context: Context) -> list[Span] | None:
        found = context.occurrences(term)
        marks = [mark for mark in found.values() if mark]
        return marks if found else None

    return holds


def _near(node: Node, terms: Terms) -> Condition:
    search = in_order if node[1] else in_any_order
    parts = [terms.compile(part) for part in children(node)]
    anchors = [number for number, part in enumerate(children(node)) if has_mark(part)] or [0]

    def holds(context: Context) -> list[Span] | None:
        found = []
        for part in parts:
            found.append(context.occurrences(part))
            if not found[-1]:
                return None
        spans = [sorted(occurrences) for occurrences in found]
        positions = context.positions(terms.grammar)
        marks = [
            found[anchor][span]
            for anchor in anchors
            for span in search(spans, anchor, positions, node[2])
        ]
        return [mark for mark in marks if mark] if marks else None

    return holds


def _all(parts: Sequence[Condition]) -> Condition:
    def holds(context: Context) -> list[Span] | None:
        marks = []
        for part in parts:
            result = part(context)
            if result is None:
                return None
            marks += result
        return marks

    return holds


def _any(parts: Sequence[Condition]) -> Condition:
    def holds(context: Context) -> list[Span] | None:
        results = [result for part in parts if (result := part(context)) is not None]
        return [mark for result in results for mark in result] if results else None

    return holds
