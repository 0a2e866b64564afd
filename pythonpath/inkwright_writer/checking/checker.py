"""The engine as this user has set it up: preferences, own rules and "Ignore All".

Writer calls from two threads. A change replaces the cached engines rather than altering them, so
a check under way ends with the old ones, and the only lock is held while no UNO call can happen.
"""

from __future__ import annotations

import threading
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from gc_core import Problem
from gc_core.engine import Engine, Settings
from gc_core.language.pack import LanguagePack
from gc_core.language.rulebook import Rulebook
from gc_core.morphology.lexicon import Speller
from gc_core.text.view import View

from ..profile.log import Log
from ..profile.my_rules import MyRules
from ..profile.preferences import APPLICATION, Preferences
from ..profile.storage import StoredFile
from .rules import LoadedRules, describe_fault, load_rules
from .underlines import Span


class WriterChecker:
    def __init__(
        self,
        pack: LanguagePack,
        folder: Path,
        log: Log,
        speller_for: Callable[[str], Speller | None] = lambda locale: None,
    ) -> None:
        self.pack = pack
        self.generation = 0  # grows whenever earlier results may no longer hold
        self._log = log
        self._speller_for = speller_for
        self._preferences = StoredFile(folder / "settings.json", Preferences.decode)
        self._my_rules = StoredFile(folder / "my-rules.json", MyRules.decode)
        self._ignored: frozenset[str] = frozenset()
        self._loading = threading.Lock()
        self._loaded: LoadedRules | None = None
        self._engines: dict[str, Engine] = {}

    @property
    def preferences(self) -> Preferences:
        return self._preferences.value

    @property
    def my_rules(self) -> MyRules:
        return self._my_rules.value

    @property
    def book(self) -> Rulebook:
        return self._rules().book

    def faults(self) -> list[str]:
        """What the user should be told: unreadable files and own rules that do not work."""
        files = (self._preferences.fault, self._my_rules.fault)
        rules = list(self._rules().faults.values())
        return [*filter(None, files), *(f"Mend this under My Rules: {fault}" for fault in rules)]

    def save_preferences(self, preferences: Preferences) -> None:
        self._preferences.save(preferences._asdict())
        self.forget_results()

    def save_my_rules(self, my_rules: MyRules) -> None:
        with self._loading:
            self._my_rules.save(my_rules.encode())
            self._loaded = None
        self.forget_results()

    def ignore(self, rule: str) -> None:
        self._ignored |= {rule}
        self.forget_results()

    def stop_ignoring(self) -> None:
        self._ignored = frozenset()
        self.forget_results()

    def forget_results(self) -> None:
        self._engines = {}
        self.generation += 1

    def check(self, text: str, locale: str, deleted: Sequence[Span] = ()) -> list[Problem]:
        """The problems of the text as it reads without its tracked deletions."""
        view = View(text).edited((start, end, "") for start, end in deleted)
        problems = self._engine(locale).check(view.text)
        if not deleted:
            return problems
        spans = (view.span(problem.start, problem.end) for problem in problems)
        return [replace(old, start=start, end=end) for old, (start, end) in zip(problems, spans)]

    def _rules(self) -> LoadedRules:
        with self._loading:
            if self._loaded is None:
                self._loaded = load_rules(self.pack, self.my_rules.entries())
            return self._loaded

    def _engine(self, locale: str) -> Engine:
        engines = self._engines
        if locale not in engines:
            preferences = self.preferences
            settings = Settings(
                locale,
                options=preferences.options,
                disabled=preferences.rules_switched(False) | self._ignored,
                enabled=preferences.rules_switched(True) - self._ignored,
                application=APPLICATION,
            )
            speller = self._speller_for(locale)
            engines[locale] = Engine(self.book, settings, speller, self._rule_failed)
        return engines[locale]

    def _rule_failed(self, rule_id: str, error: Exception) -> None:
        book, faults = self._rules()
        rule = book.rules.get(rule_id)
        entries = self.my_rules.entries()
        entry = next((entry for entry in entries if rule and entry.name == rule.file), None)
        if rule and entry:
            reason = f"this rule failed while checking ({type(error).__name__})"
            faults[entry.name] = describe_fault(entry, rule.line, reason)
        # The name of a personal rule is the user's text too.
        self._log.failure(f"rule {rule_id}" if rule and not entry else "a personal rule", error)
