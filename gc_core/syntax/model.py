"""What a parsed rule file holds, whichever language it was written in.

Programs are plain data (tuples, lists, dicts, strings, numbers), so a build can store them.
"""

from __future__ import annotations

from typing import Any, NamedTuple

DEFAULT_PRIORITY = 4


class Expected(NamedTuple):
    start: int
    end: int
    suggestions: tuple[str, ...] | None  # None where the example does not say


class Example(NamedTuple):
    """A sentence beside a rule. With nothing expected, it is a correct look-alike."""

    text: str
    expected: tuple[Expected, ...]
    options: tuple[str, ...]  # turned on for this example
    line: int
    is_fragment: bool = False  # made from a table's row, so not a sentence for other rules to judge


class Rule(NamedTuple):
    id: str
    option: str  # "" for a rule that is always on
    message: str  # for lists of rules; "" for a rule that never raises an alert
    file: str
    line: int
    examples: tuple[Example, ...] = ()


class Search(NamedTuple):
    """A WGrammar sequence or a context rule, run only on sentences that hold its cues."""

    rule: str
    option: str
    priority: int | None  # None takes the option's priority
    url: str
    syntax: str  # "wgr" or "ctx": whose finder runs the program
    # Each group needs one member in the sentence: a token in lower case, or ">" and a lemma.
    cues: tuple[tuple[str, ...], ...]
    program: Any
    whole_text: bool = False
    # The text, case-folded and without its white space, must also hold one of these.
    needles: tuple[str, ...] = ("",)


class Option(NamedTuple):
    name: str
    group: str
    label: str
    help: str
    defaults: dict[str, bool]  # by application, such as "Python" or "Writer"
    priority: int
    color: int | None  # 0xRRGGBB

    def is_on(self, application: str) -> bool:
        """An application with no column of its own gets the first column's default."""
        return self.defaults.get(application, next(iter(self.defaults.values()), True))


class RuleFile:
    def __init__(self, name: str) -> None:
        self.name = name
        self.rules: list[Rule] = []
        self.searches: list[Search] = []
        self.steps: list[Any] = []  # Grammalecte's regex and token rules, in file order
        self.declarations: list[Any] = []  # Grammalecte's OPT… and COLOR lines
        self.definitions: dict[str, str] = {}  # Grammalecte's DEF lines
        self.loose_examples: list[Example] = []  # those that stand before any rule
        self.tags_used: list[tuple[int, str]] = []  # (line, dictionary field), for lint
