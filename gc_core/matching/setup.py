"""What stays the same from one text to the next: the user's choices and the language's data."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType
from typing import TYPE_CHECKING, Callable, NamedTuple

from ..syntax.model import DEFAULT_PRIORITY

if TYPE_CHECKING:
    from ..language.rulebook import Rulebook
    from ..morphology.lexicon import Lexicon


class Settings(NamedTuple):
    locale: str
    options: Mapping[str, bool] = MappingProxyType({})
    disabled: frozenset[str] = frozenset()
    enabled: frozenset[str] = frozenset()  # rules that run even if their option is off
    application: str = "Python"


class Event(NamedTuple):
    """One step of a check, for `inkwright explain`."""

    kind: str  # "condition false", "alert", "rewrite", "tag", "readings", "immunity", "suppressed"
    rule: str
    text: str
    detail: str = ""


FailureHandler = Callable[[str, Exception], None]
Trace = Callable[[Event], None]


class Setup:
    def __init__(
        self,
        book: Rulebook,
        settings: Settings,
        lexicon: Lexicon,
        on_failure: FailureHandler | None,
        trace: Trace | None,
    ) -> None:
        self.book = book
        self.settings = settings
        self.lexicon = lexicon
        self.trace = trace
        self.country = settings.locale.partition("-")[2]
        self.application = settings.application
        self._on_failure = on_failure
        self.options = dict.fromkeys(book.option_names, True)
        for name, option in book.options.items():
            self.options[name] = option.is_on(settings.application)
        self.options.update(settings.options)

    def runs(self, rule: str, option: str) -> bool:
        if rule in self.settings.disabled:
            return False
        return not option or self.options[option] or rule in self.settings.enabled

    def priority(self, stated: int | None, option: str) -> int:
        if stated is not None:
            return stated
        declared = self.book.options.get(option)
        return declared.priority if declared else DEFAULT_PRIORITY

    def fail(self, rule: str, error: Exception) -> None:
        if self._on_failure is None:
            raise error
        self._on_failure(rule, error)
