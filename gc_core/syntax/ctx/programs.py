"""What the parser hands to the matcher. A build stores these as plain tuples."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .nodes import Node

INCLUDE = "always include"
EXCLUDE = "exclude"
MAX_ENTRY_WORDS = 4


class Entry(NamedTuple):
    """A rule file's own addition to the semantic table."""

    word: str
    types: Sequence[str]
    themes: Sequence[str]
    places: Sequence[str]
    instance: bool


class Vote(NamedTuple):
    """A category's rule."""

    code: str
    condition: Node
    weight: float
    verdict: str  # INCLUDE, EXCLUDE or ""
    priority: int
    line: int


class Model(NamedTuple):
    labels: dict[str, str]  # by code, in the file's order
    votes: Sequence[Vote]  # in the order that they run
    entries: Sequence[Entry]
    whole_text: bool


class Alert(NamedTuple):
    condition: Node
    message: str = ""
    fixes: Sequence[str] = ()
    votes: Sequence[Vote] = ()  # of the categories that the condition needs
    entries: Sequence[Entry] = ()
    skips_names: bool = False
