"""Finds texts of which one must occur wherever a regular expression matches."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import Any

_PARSER = import_module("re._parser" if sys.version_info >= (3, 11) else "sre_parse")
_MAX_NEEDLES = 24


def needles_of(pattern: str) -> tuple[str, ...]:
    """Case-folded. The empty needle, which every text holds, stands for "cannot tell"."""
    return tuple(sorted(_best(_PARSER.parse(pattern))))


def _best(items: Iterable[Any]) -> set[str]:
    usable = [found for found in _candidates(items) if len(found) <= _MAX_NEEDLES]
    return max(usable, key=_rarity)


def _rarity(needles: set[str]) -> tuple[int, int]:
    # A sign, or two spaces, is rarer than a letter or one space.
    def weight(needle: str) -> int:
        signs = sum(not (char.isalpha() or char in " .,") for char in needle)
        return len(needle) + len(needle.strip()) + 3 * signs + 4 * ("  " in needle)

    return min(map(weight, needles)), -len(needles)


def _candidates(items: Iterable[Any]) -> Iterator[set[str]]:
    run = {""}
    for operator, argument in items:
        name = str(operator)
        letters = _letters(name, argument)
        if letters and len(run) * len(letters) <= _MAX_NEEDLES:
            run = {start + letter for start in run for letter in letters}
            continue
        yield run
        run = letters or {""}
        if name == "SUBPATTERN":
            yield _best(argument[-1])
        elif name == "BRANCH":
            yield set().union(*map(_best, argument[1]))
        elif name.endswith("_REPEAT") and argument[0] > 0:
            inner = _best(argument[2])
            is_one_letter = len(argument[2]) == 1 and str(argument[2][0][0]) == "LITERAL"
            yield {needle * min(argument[0], 8) for needle in inner} if is_one_letter else inner
    yield run


def _letters(name: str, argument: Any) -> set[str]:
    """The characters that this item can match, if it is a short list of them."""
    if name == "LITERAL":
        return {chr(argument).casefold()}
    if name == "IN" and all(str(operator) == "LITERAL" for operator, _ in argument):
        return {chr(code).casefold() for _, code in argument}
    return set()
