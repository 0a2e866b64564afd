"""Finds every occurrence of a term in a sentence.

A term's occurrences are worked out once from those of its parts, and there is no backtracking.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Callable, Optional

from ...language.pack import LanguagePack
from ...syntax.ctx.nodes import Node, children
from ...syntax.ctx.programs import Entry
from ...syntax.ctx.words import compile_pattern
from ...text.tokens import Sentence, Token
from ..sequences import Step, match_at
from .grammar import Test, grammar_of
from .semantics import Semantics

Span = tuple[int, int]  # token numbers; the end is excluded
Found = dict[Span, Optional[Span]]  # each occurrence, and the marked part of it
Term = Callable[[Sentence], Found]

_MOST_GLUED_TOKENS = 6
_LONGEST_REGEX_TEXT = 200


class Terms:
    """Compiles the terms of one rule file for one language."""

    def __init__(self, pack: LanguagePack, entries: Sequence[Entry] = ()) -> None:
        self.grammar = grammar_of(pack)
        self._semantics = Semantics(pack, entries)

    def compile(self, node: Node) -> Term:
        kind = node[0]
        if kind == "regex" and node[3]:
            return _glued(node[2])
        if kind in ("words", "regex", "any"):
            return _tokens(self._test(node))
        if kind == "multiword":
            return _multiword([Step(self._test(part)) for part in children(node)])
        if kind == "sense":
            spans = self._semantics.finder(node[1], node[2], node[3])
            return lambda sentence: dict.fromkeys(spans(sentence))
        if kind == "phrase":
            return _phrase([self._slot(part) for part in children(node)])
        parts = [self.compile(part) for part in children(node)]
        if kind == "aspect":
            return _having(parts[0], self._aspect(node[1]))
        if kind == "either":
            return _either(parts)
        if kind == "except":
            return _except(*parts)
        return lambda sentence: {span: mark or span for span, mark in parts[0](sentence).items()}

    def _slot(self, node: Node) -> tuple[Term, bool]:
        optional = node[0] == "optional"
        return self.compile(node[1] if optional else node), optional

    def _aspect(self, name: str) -> Test:
        if name.startswith("_multi"):
            return lambda token: self._semantics.is_ambiguous(token, name[-1])
        return self.grammar.aspect(name)

    def _test(self, node: Node) -> Test:
        if node[0] == "any":
            return lambda token: True
        if node[0] == "content":
            return self.grammar.description("multiword_parts")
        if node[0] == "words":
            return self._form_or_lemma(node[1], frozenset(node[2]).__contains__)
        pattern = compile_pattern(node[2])
        return self._form_or_lemma(
            node[1], lambda text: len(text) <= _LONGEST_REGEX_TEXT and pattern.fullmatch(text)
        )

    def _form_or_lemma(self, mode: str, fits: Callable[[str], object]) -> Test:
        lemmas_here = self.grammar.lemmas

        def by_form(token: Token) -> object:
            return fits(token.lower)

        def by_lemma(token: Token) -> bool:
            # Choosing among a token's readings is slow, so first see whether any could fit.
            for lemma in token.word.lemmas or (token.lower,):
                if fits(lemma.lower()):
                    return any(map(fits, lemmas_here(token)))
            return False

        if mode:
            return by_form if mode == "F" else by_lemma
        return lambda token: fits(token.lower) or by_lemma(token)


def _tokens(test: Test) -> Term:
    return lambda sentence: {
        (number, number + 1): None for number, token in enumerate(sentence.tokens) if test(token)
    }


def _multiword(steps: Sequence[Step]) -> Term:
    def find(sentence: Sentence) -> Found:
        tokens, begins = sentence.tokens, steps[0].test
        return {
            (start, start + len(steps)): None
            for start, token in enumerate(tokens)
            if begins(token) and match_at(steps, tokens, start)
        }

    return find


def _glued(written: str) -> Term:
    """A pattern with a sign in it, such as one for "50%", may cover tokens that touch."""
    pattern = compile_pattern(written)

    def find(sentence: Sentence) -> Found:
        found: Found = {}
        tokens = sentence.tokens
        for start in range(len(tokens)):
            text = ""
            for last in range(start, min(start + _MOST_GLUED_TOKENS, len(tokens))):
                if last > start and tokens[last].start != tokens[last - 1].end:
                    break
                text += tokens[last].lower
                if len(text) <= _LONGEST_REGEX_TEXT and pattern.fullmatch(text):
                    found[start, last + 1] = None
        return found

    return find


def _having(term: Term, test: Test) -> Term:
    """A multiword has an aspect if any of its words has it."""
    return lambda sentence: {
        (start, end): mark
        for (start, end), mark in term(sentence).items()
        if any(map(test, sentence.tokens[start:end]))
    }


def _either(terms: Sequence[Term]) -> Term:
    def find(sentence: Sentence) -> Found:
        found: Found = {}
        for term in terms:
            for span, mark in term(sentence).items():
                found[span] = found.get(span) or mark
        return found

    return find


def _except(term: Term, excluded: Term) -> Term:
    def find(sentence: Sentence) -> Found:
        found = term(sentence)
        if not found:
            return found
        taken = {number for span in excluded(sentence) for number in range(*span)}
        return {span: mark for span, mark in found.items() if taken.isdisjoint(range(*span))}

    return find


def _phrase(slots: Sequence[tuple[Term, bool]]) -> Term:
    def find(sentence: Sentence) -> Found:
        found: Found = {}
        may_begin = True  # while every slot so far is optional
        for term, optional in slots:
            here = term(sentence)
            longer = dict(_joined(found, here))
            if may_begin:
                longer = {**here, **longer}
            found = {**found, **longer} if optional else longer
            may_begin = may_begin and optional
            if not (found or may_begin):
                break
        return found

    return find


def _joined(before: Found, after: Found) -> Iterable[tuple[Span, Span | None]]:
    by_start: dict[int, list[tuple[int, Span | None]]] = {}
    for (start, end), mark in after.items():
        by_start.setdefault(start, []).append((end, mark))
    for (start, middle), first in before.items():
        for end, second in by_start.get(middle, ()):
            # Two marks in one phrase make one underline.
            yield (start, end), (first[0], second[1]) if first and second else first or second
