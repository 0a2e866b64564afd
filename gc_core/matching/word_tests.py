"""The tests in a token line that need more than a look-up: ~pattern, @reading, $text, %sound."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any, Callable

if TYPE_CHECKING:
    from ..morphology.lexicon import Lexicon

WordTest = Callable[[str, Sequence[str]], bool]  # of a word's text and its readings
Compile = Callable[[str], Any]
COMPUTED = "~@$%&"
_FIELD = re.compile(r"(?!st:)[a-z]{2}:")


def pattern_compiler(trusted: bool) -> Compile:
    if trusted:
        return _compile_trusted
    from ..safety.patterns import compile_untrusted

    return compile_untrusted


_compile_trusted = lru_cache(maxsize=4096)(re.compile)


def readings_match(readings: Sequence[str], wanted: str, unwanted: str, compile: Compile) -> bool:
    """Some reading is wanted and none is unwanted; with "*" unwanted, all are wanted."""
    search = compile(wanted).search
    if unwanted == "*":
        return bool(readings) and all(map(search, readings))
    if not any(map(search, readings)):
        return False
    return not (unwanted and any(map(compile(unwanted).search, readings)))


def text_matches(text: str, wanted: str, unwanted: str, compile: Compile) -> bool:
    return bool(compile(wanted).search(text)) and not (unwanted and compile(unwanted).search(text))


def word_test(test: str, compile: Compile, lexicon: Lexicon) -> WordTest:
    sign, (wanted, _, unwanted) = test[0], test[1:].partition("¬")
    if sign == "~":
        if not unwanted:
            search = compile(wanted).search
            return lambda text, _: search(text) is not None
        return lambda text, _: text_matches(text, wanted, unwanted, compile)
    if sign == "%":
        alike = set(lexicon.homophones(wanted.removesuffix("!")))  # "!" leaves the word itself out
        alike.add(wanted.lower())
        return lambda text, _: text.lower() in alike
    if sign == "$":
        wanted, unwanted = re.escape(wanted), "*" if unwanted == "*" else re.escape(unwanted)
    first = compile(wanted).search  # most words fail here, which spares them the full test
    return lambda _, readings: (
        any(map(first, readings)) and readings_match(readings, wanted, unwanted, compile)
    )


def ignores_stem(test: str) -> bool:
    """Whether words that differ in their stems alone are sure to get the same answer."""
    if test[0] not in "@$":
        return False
    outside_groups = re.sub(r"\([^()]*\)", "", test[1:]).removesuffix("¬*")
    return "(?<" not in test and all(map(_FIELD.match, re.split("[|¬]", outside_groups)))
