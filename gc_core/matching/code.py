"""Turns the Python in rules into functions, the first time that each is needed."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import partial
from types import SimpleNamespace
from typing import Any, Callable

from ..language.helpers import load_helper
from ..language.pack import LanguagePack
from .functions import rule_functions
from .match import Match
from .word_tests import pattern_compiler

Expression = Callable[[Match], Any]


class Code:
    """The compiler has already checked that an untrusted file uses only what it may."""

    def __init__(self, pack: LanguagePack, helpers: Mapping[str, str], trusted: bool) -> None:
        self.compile = pattern_compiler(trusted)
        self._pack = pack
        self._helpers = helpers
        self._expressions: dict[str, Expression] = {}
        self._names: dict[str, Any] = {**rule_functions(self.compile), "re": re}
        if not trusted:
            methods = {name: partial(self._re, name) for name in ("search", "match", "fullmatch")}
            self._names.update(re=SimpleNamespace(**methods), __builtins__={"len": len})

    def expression(self, source: str) -> Expression:
        if source not in self._expressions:
            for name in self._helpers.keys() & re.findall(r"\w+", source):
                self._names[name] = load_helper(self._pack, self._helpers[name], name)
            self._expressions[source] = eval(f"lambda m: ({source})", self._names)
        return self._expressions[source]

    def _re(self, method: str, pattern: str, text: str) -> Any:
        return getattr(self.compile(pattern), method)(text)
