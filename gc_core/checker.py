"""The public face of the engine."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Mapping

from .engine import Engine, Settings
from .errors import InkwrightError
from .language.pack import find_pack
from .language.rulebook import load_rulebook
from .morphology.host import host_speller
from .problem import Problem
from .syntax.source import read_source


class Checker:
    """Finds mistakes in text. One checker may serve several threads.

    `options` switches options, and `disabled` and `enabled` switch single rules by id. `rules`
    names more rule files, which may use any Python only if `trusted`. With `builtin` false they
    run alone.
    """

    def __init__(
        self,
        locale: str = "en-US",
        options: Mapping[str, bool] | None = None,
        disabled: Iterable[str] | None = (),
        rules: Iterable[str | os.PathLike[str]] | None = (),
        builtin: bool = True,
        *,
        enabled: Iterable[str] | None = (),
        trusted: bool = False,
    ) -> None:
        for name, value in (("disabled", disabled), ("rules", rules), ("enabled", enabled)):
            if isinstance(value, (str, bytes, os.PathLike)):
                raise TypeError(f"{name} takes a list, such as [{value!r}]")
        pack, locale = find_pack(locale)
        book = load_rulebook(pack, [read_source(path, trusted) for path in rules or ()], builtin)
        off, on = frozenset(disabled or ()), frozenset(enabled or ())
        _require_known("option", options or (), book.option_names)
        if off or on:
            _require_known("rule", off | on, book.rules)
        settings = Settings(locale, dict(options or {}), off, on)
        self._failed: set[str] = set()
        self._engine = Engine(book, settings, host_speller(locale), self._report_failure)

    def check(self, text: str) -> list[Problem]:
        """The problems in text order, with no overlaps."""
        if not isinstance(text, str):
            raise TypeError(f"check() takes a str, not {type(text).__name__}")
        return self._engine.check(text)

    def _report_failure(self, rule: str, error: Exception) -> None:
        import logging  # only here, as it would slow every start

        if rule not in self._failed:
            self._failed.add(rule)
            logging.getLogger("gc_core").warning("the rule %s failed: %r", rule, error)


def _require_known(kind: str, names: Iterable[str], known: Collection[str]) -> None:
    for name in sorted(names):
        if name not in known:
            from difflib import get_close_matches

            close = get_close_matches(str(name), known, 1)
            hint = f"; did you mean {close[0]!r}?" if close else ""
            raise InkwrightError(f"unknown {kind} {name!r}{hint}")
