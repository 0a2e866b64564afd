"""Runs regex rules. A pattern is compiled and run only on a text that holds one of its needles."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from .actions import ActionList
from .code import Code
from .match import Match
from .scope import Scope
from .setup import Setup


class RegexStage:
    def __init__(self, stored: Sequence[Any], setup: Setup, code: Code) -> None:
        self._code = code
        self._rules = [
            (needles, pattern, ActionList(rule, actions, setup, code))
            for rule, options, pattern, needles, actions in stored
            if any(setup.runs(rule, option) for option in options)
        ]

    def run(self, scope: Scope) -> None:
        holds = scope.view.text.casefold().__contains__
        match = Match(scope)
        for needles, pattern, actions in self._rules:
            if not any(map(holds, needles)):
                continue
            for found in self._code.compile(pattern).finditer(scope.view.text):
                match.set_groups(found)
                actions.run(match)
            if scope.edits:
                scope.apply_edits()
                holds = scope.view.text.casefold().__contains__
