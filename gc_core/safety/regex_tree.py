"""The standard library's own parse of a regular expression, on every supported Python.

A tree is a sequence of (operation, argument) items. This is the only module that touches the
private parts of `re`.
"""

from __future__ import annotations

import importlib
import re
import sys
from collections.abc import Iterable
from typing import Any

_NAMES = ("re._parser", "re._compiler")
if sys.version_info < (3, 11):
    _NAMES = ("sre_parse", "sre_compile")
_parser, _compiler = map(importlib.import_module, _NAMES)

Item = tuple[Any, Any]

CHARACTERS = frozenset({"LITERAL", "NOT_LITERAL", "ANY", "IN"})
REPEATS = frozenset({"MAX_REPEAT", "MIN_REPEAT"})
LOOKAROUNDS = frozenset({"ASSERT", "ASSERT_NOT"})
UNBOUNDED: int = _parser.MAXREPEAT


def parse(pattern: str, flags: int) -> Any:
    return _parser.parse(pattern, flags)


def compile_items(items: Iterable[Item], flags: int) -> re.Pattern[str]:
    """A pattern made of some items of a tree, which must hold no group."""
    compiled: re.Pattern[str] = _compiler.compile(_subpattern(items), flags)
    return compiled


def compile_run(character: Item, flags: int) -> re.Pattern[str]:
    """A pattern for one or more of a character item."""
    return compile_items([(_parser.MAX_REPEAT, (1, UNBOUNDED, _subpattern([character])))], flags)


def group_flags(flags: int, added: int, removed: int) -> int:
    """The flags in force inside a group such as `(?i:…)`."""
    if added & (re.ASCII | re.UNICODE):
        flags &= ~int(re.ASCII | re.UNICODE)
    return (flags | added) & ~removed


def item_cost(item: Item) -> int:
    """The steps that `re` may take to test one character or anchor."""
    operation, argument = item
    return 1 + len(argument) // 8 if operation.name == "IN" else 1


def _subpattern(items: Iterable[Item]) -> Any:
    return _parser.SubPattern(_parser.State(), list(items))
