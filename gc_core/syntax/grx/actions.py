"""Actions: `<<- /option/ condition -1:2>> suggestion && message|URL` and the other arrows."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from ..expressions import parse_expression
from ..program import DISAMBIGUATE, JOIN, REWRITE, SUGGEST, TAG, Action, Target
from ..source import RuleSource
from .slips import slip

_START = re.compile(r"(?:^| )<<-(?= |$)")
_OPTION = re.compile(r"/(\w+)/ *")
_PRIORITY = re.compile(r"!(\d)! +")
_STRING_OR_ARROW = re.compile(
    r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|"""
    r"(?P<kind>[-~=/!&>])(?:(?P<first>-?\d{1,3})(?P<behind>\.)?"
    r"(?::(?P<before>\.)?(?P<last>-?\d{1,3}))?)?(?P<keeps_case>:)?>>"
)
_MESSAGE = re.compile(r"(?:^| )&&(?: |$)")
_URL = re.compile(r"\| *((?:https?|file)://\S+)$")


class Line(NamedTuple):
    number: int
    text: str


def split_at_actions(lines: Iterable[Line]) -> tuple[str, list[Line]]:
    """What stands before the first `<<-`, and then each action on one line."""
    parts: list[tuple[int, list[str]]] = [(0, [])]
    for number, text in lines:
        first, *others = _START.split(text.strip(" "))
        parts[-1][1].append(first)
        parts += [(number, [other]) for other in others]
    joined = [Line(number, " ".join(pieces).strip(" ")) for number, pieces in parts]
    return joined[0].text, joined[1:]


def parse_action(source: RuleSource, line: Line, option: str, priority: int | None) -> Action:
    number, text = line
    if match := _OPTION.match(text):
        option, text = match[1], text[match.end() :]
    if match := _PRIORITY.match(text):
        priority, text = int(match[1]), text[match.end() :]
    arrow = next((found for found in _STRING_OR_ARROW.finditer(text) if found["kind"]), None)
    if not arrow:
        raise source.error(number, "expected an arrow: ->>, ~>>, =>>, />>, !>>, &>> or >>>")
    kind, condition = arrow["kind"], text[: arrow.start()].strip().removeprefix("=")
    value, message, url = text[arrow.end() :].strip(" "), "", ""
    if kind == SUGGEST:
        value, message, url = _split_message(source, number, value)
    if kind in (SUGGEST, REWRITE, DISAMBIGUATE, TAG, JOIN) and not value:
        raise slip(source, number, f"expected something after {arrow[0]}")
    if kind == DISAMBIGUATE:
        value = "=" + value.removeprefix("=")
    for code in (condition, python_in(value), python_in(message)):
        if code:
            try:
                parse_expression(code)
            except ValueError as error:
                raise source.error(number, str(error)) from None
    if "=" in (value, message):
        raise source.error(number, 'expected a Python expression after =, or "=" in quotes')
    first = int(arrow["first"] or 0)
    target = Target(
        first, int(arrow["last"] or first), bool(arrow["behind"]), bool(arrow["before"])
    )
    keeps_case = bool(arrow["keeps_case"])
    return Action(
        number, option, priority, condition, kind, target, keeps_case, value, message, url
    )


def python_in(value: str) -> str:
    """The expression in a suggestion, rewrite or message, or "" if it is a template."""
    return value[1:].strip() if value.startswith("=") else ""


def _split_message(source: RuleSource, number: int, text: str) -> tuple[str, str, str]:
    value, *rest = _MESSAGE.split(text, maxsplit=1)
    message = rest[0].strip() if rest else ""
    if not message:
        raise source.error(number, "expected && and a message after the suggestion")
    url = _URL.search(message)
    if url:
        return value.strip(" "), message[: url.start()].strip(), url[1]
    return value.strip(" "), message, ""
