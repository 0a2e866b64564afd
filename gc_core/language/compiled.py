"""Rules in the form that a build stores and the engine loads: nothing but plain data."""

from __future__ import annotations

import marshal
from typing import Any, NamedTuple

# The last version that gives the same bytes on every run. Every Python 3 reads it.
_MARSHAL_VERSION = 2


class Graph(NamedTuple):
    slots: list[Any]  # (tests, guards, skips)
    blocks: list[Any]  # (rule, options, exception lines, actions)
    lines: list[Any]  # (block, slots, the range that the automaton reads, groups, slots left out)
    changeable: list[str]  # the tags and readings that its lines test


class Compiled(NamedTuple):
    trusted: bool
    declarations: list[tuple[str, str, str]]
    definitions: dict[str, str]
    option_names: list[str]
    helpers: dict[str, str]  # the module of each helper function
    arcs: list[str]  # the words and lemmas that token lines name
    computed: list[str]  # the other tests that are worked out for every word
    paragraph_rules: list[Any]  # (rule, options, pattern, needles, actions)
    sentence_stages: list[tuple[bool, Any]]  # (is a graph, the Graph or a list of regex rules)
    searches: list[Any]  # each Search, with its program frozen
    rules: bytes  # each Rule, frozen, since a check needs none of them


def freeze(data: Any) -> bytes:
    return marshal.dumps(_plain(data), _MARSHAL_VERSION)


def thaw(frozen: bytes) -> Any:
    return marshal.loads(frozen)


def _plain(data: Any) -> Any:
    if isinstance(data, (tuple, list)):
        items = map(_plain, data)
        return list(items) if isinstance(data, list) else tuple(items)
    if isinstance(data, dict):
        return {key: _plain(value) for key, value in data.items()}
    return data
