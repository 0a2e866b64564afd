"""The parsed form of Grammalecte's regex and token rules, which `matching` runs."""

from __future__ import annotations

from typing import NamedTuple

# An action's kind is the first sign of its arrow.
SUGGEST, REWRITE, DISAMBIGUATE, TAG, IMMUNISE, JOIN, GATE = "-", "~", "=", "/", "!", "&", ">"
ANY_TOKEN = "**"


class Target(NamedTuple):
    """The references that an action covers; 0 is the whole match."""

    first: int = 0
    last: int = 0
    behind_first: bool = False
    before_last: bool = False


class Action(NamedTuple):
    line: int
    option: str
    priority: int | None
    condition: str  # Python; "" is always true
    kind: str
    target: Target
    keeps_case: bool  # the suggestion does not take the capitals of the text it replaces
    value: str  # a template, or "=" and Python
    message: str  # the same
    url: str


class RegexRule(NamedTuple):
    rule: str
    line: int
    in_sentence_pass: bool
    pattern: str
    actions: tuple[Action, ...]


class Element(NamedTuple):
    """One place in a token line. A test keeps its sign; a plain value has "=" in front."""

    tests: tuple[str, ...]  # any one will do
    guards: tuple[tuple[bool, tuple[str, ...]], ...]  # (wanted, tests) after each "&"
    optional: bool
    grouped: bool
    skips: bool  # "<>" stands before it


class TokenLine(NamedTuple):
    line: int
    elements: tuple[Element, ...]


class TokenBlock(NamedTuple):
    rule: str
    graph: str
    lines: tuple[TokenLine, ...]
    exceptions: tuple[TokenLine, ...]
    actions: tuple[Action, ...]


def tests_of(element: Element) -> list[str]:
    return [*element.tests, *(test for _, tests in element.guards for test in tests)]
