"""Rules in the form that a build stores and the engine loads: nothing but plain data."""

from __future__ import annotations

import marshal
from sys import intern
from typing import Any, NamedTuple

_MARSHAL_VERSION = 4  # every supported Python reads it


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
    # Equal values are stored, and so loaded, only once. Marshal's bytes depend on what is interned
    # or has a second reference; here that is everything, so every run gives the same bytes.
    known: dict[Any, Any] = {}
    return marshal.dumps(_plain(data, known), _MARSHAL_VERSION)


def thaw(frozen: bytes) -> Any:
    return marshal.loads(frozen)


def _plain(data: Any, known: dict[Any, Any]) -> Any:
    if isinstance(data, list):
        return [_plain(item, known) for item in data]
    if isinstance(data, dict):
        return {_plain(key, known): _plain(value, known) for key, value in data.items()}
    if isinstance(data, tuple):
        items = tuple(_plain(item, known) for item in data)
        return known.setdefault((tuple, *map(id, items)), items)
    return known.setdefault((type(data), data), intern(data) if isinstance(data, str) else data)
