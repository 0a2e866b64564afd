"""Carries out a rule's actions on a match."""

from __future__ import annotations

import re
from collections.abc import Sequence
from copy import copy
from typing import Any

from ..errors import InkwrightError
from ..syntax.examples import unquote
from ..syntax.program import DISAMBIGUATE, GATE, IMMUNISE, REWRITE, SUGGEST, TAG, Action
from ..text.tokens import Token, with_keys
from .code import Code, Expression
from .match import NOTHING, Match
from .scope import Alert, Immunity, Scope
from .setup import Setup
from .token_lines import MULTI_KEY

_REFERENCE = re.compile(r"\\(-?\d+)")
_FILLERS = {"*": " ", "@": "@", "_": "_"}


class ActionList:
    def __init__(self, rule: str, stored: Sequence[Any], setup: Setup, code: Code) -> None:
        self._rule = rule
        self._stored = stored
        self._setup = setup
        self._code = code
        self._actions: list[tuple[Expression | None, Action]] | None = None

    def run(self, match: Match) -> None:
        match.value = None
        try:
            for condition, action in self._actions or self._prepare():
                match.value = condition(match) if condition else True
                if match.value:
                    self._act(action, match)
                    continue
                if self._setup.trace:
                    whole = match.whole()
                    detail = f"line {action.line}"
                    match.scope.note("condition false", self._rule, whole.start, whole.end, detail)
                if action.kind == GATE:
                    return
        except Exception as error:
            self._setup.fail(self._rule, error)

    def _prepare(self) -> list[tuple[Expression | None, Action]]:
        actions = [Action(*stored) for stored in self._stored]
        self._actions = [
            (self._code.expression(action.condition) if action.condition else None, action)
            for action in actions
            if self._setup.runs(self._rule, action.option)
        ]
        return self._actions

    def _act(self, action: Action, match: Match) -> None:
        if action.kind == DISAMBIGUATE:
            self._code.expression(action.value[1:])(match)
            if self._setup.trace:
                start, end = match.whole().start, match.whole().end
                match.scope.note(
                    "readings", self._rule, start, end, _chosen(match.scope, start, end)
                )
            return
        span = None if action.kind == GATE else _target_span(action.target, match)
        if span is None:
            return
        scope, (start, end) = match.scope, span
        if action.kind == SUGGEST:
            self._suggest(action, match, start, end)
            return
        value = self._text(action.value, match)
        tokens = [t for t in match.tokens if start <= t.start and t.end <= end and t.text]
        if action.kind == REWRITE:
            scope.note("rewrite", self._rule, start, end, value)
            _rewrite(match, tokens, start, end, value)
        elif action.kind == TAG:
            scope.note("tag", self._rule, start, end, value)
            for name in value.split("|"):
                scope.changed_keys.add("/" + name)
                for token in tokens:
                    token.add_tag(name)
        elif action.kind == IMMUNISE:
            scope.note("immunity", self._rule, start, end, value)
            for option in value.split("|"):
                scope.immunities.append(Immunity(*scope.view.span(start, end), self._rule, option))
        elif tokens:
            scope.note("readings", self._rule, start, end, value)
            _join(tokens, scope.view.text[start:end], value)

    def _suggest(self, action: Action, match: Match, start: int, end: int) -> None:
        suggestions = self._suggestions(action.value, match)
        if not action.keeps_case:
            replaced = match.scope.view.text[start:end]
            suggestions = [with_capitals_of(replaced, suggestion) for suggestion in suggestions]
        option, message = action.option, self._text(action.message, match)
        priority = self._setup.priority(action.priority, option)
        match.scope.alert(
            Alert(start, end, self._rule, option, priority, message, (*suggestions,), action.url)
        )

    def _suggestions(self, value: str, match: Match) -> list[str]:
        if value.startswith("="):
            result = self._code.expression(value[1:])(match) or ()
            if isinstance(result, str):
                return [choice for choice in result.split("|") if choice]
            return [str(choice) for choice in result]
        if value == "_":
            return []
        return [_fill(unquote(choice), match) for choice in unquote(value).split("|")]

    def _text(self, value: str, match: Match) -> str:
        if value.startswith("="):
            return str(self._code.expression(value[1:])(match))
        return _fill(unquote(value), match)


def _chosen(scope: Scope, start: int, end: int) -> str:
    places = range(*scope.view.span(start, end))
    return "; ".join(" | ".join(chosen) for at, chosen in scope.readings.items() if at in places)


def _fill(template: str, match: Match) -> str:
    return _REFERENCE.sub(lambda ref: match.reference(int(ref[1])).text, template)


def with_capitals_of(replaced: str, suggestion: str) -> str:
    if replaced.isupper() and sum(map(str.isalpha, replaced)) > 1:
        return suggestion.upper()
    return suggestion[:1].upper() + suggestion[1:] if replaced[:1].isupper() else suggestion


def _target_span(target: Sequence[Any], match: Match) -> tuple[int, int] | None:
    first_number, last_number, behind_first, before_last = target
    first, last = match.reference(first_number), match.reference(last_number)
    if first is NOTHING or last is NOTHING:
        return None
    start, end = first.end if behind_first else first.start, last.start if before_last else last.end
    return (start, end) if start <= end else None


def _rewrite(match: Match, tokens: list[Token], start: int, end: int, value: str) -> None:
    scope = match.scope
    scope.room -= max(0, len(value) - (end - start))
    if scope.room < 0:  # rules that double the text could fill the memory
        raise InkwrightError("rewrites may make a text at most ten times as long")
    if match.tokens:
        scope.token_edits.append((tokens, value))
        return
    if value == "@" and start < end:
        scope.hidden.append(scope.view.span(start, end))
    new = _FILLERS[value] * (end - start) if value in _FILLERS else value.ljust(end - start)
    scope.edits.append((start, end, new))


def _join(tokens: list[Token], text: str, readings: str) -> None:
    multi = copy(tokens[0])
    multi.text, multi.lower, multi.end = text, text.lower(), tokens[-1].end
    multi.readings = tuple(readings.split("|"))
    multi.keys = with_keys(multi.keys, MULTI_KEY)
    tokens[0].multi = multi
