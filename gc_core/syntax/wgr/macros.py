"""Macros: `macro: name(a, b) = text`, used as `$name(x, y)`.

In the text, `<a>` is an argument, and `<a+1>` counts on from a mark's number. A macro can use
only those above it, and expansion has a budget, so it can neither loop nor blow up.
"""

from __future__ import annotations

import re

from ...errors import InkwrightError
from .patterns import outer_characters
from .sequences import MAX_CHARACTERS

MAX_DEPTH = 16
MAX_FILE_EXPANSION = 1_000_000  # characters
_NAME = r"[^\W\d]\w*"
_DEFINITION = re.compile(rf"({_NAME}) *(?:\(([^()]*)\))? *= *(.+)")
_USE = re.compile(rf"\\.|\$({_NAME})")
_PARAMETER = re.compile(rf"\\.|(=?)<({_NAME})(?:\+([0-9]{{1,2}}))?>")


class Macros:
    def __init__(self) -> None:
        self._known: dict[str, tuple[list[str], str]] = {}
        self._budget = MAX_FILE_EXPANSION

    def define(self, written: str) -> None:
        found = _DEFINITION.fullmatch(_short(written))
        if not found:
            raise InkwrightError("expected macro: name = words, or macro: name(a, b) = words")
        name, listed, body = found.groups()
        parameters = [one.strip() for one in listed.split(",")] if listed else []
        if name in self._known:
            raise InkwrightError(f"expected a new name; the macro {name} exists already")
        names = {one for one in parameters if re.fullmatch(_NAME, one)}
        if len(names) < len(parameters):
            raise InkwrightError("expected parameters with different names, such as (first, last)")
        for use in _USE.finditer(body):
            if use[1]:
                self._look_up(use[1])
        for use in _PARAMETER.finditer(body):
            if use[2] and use[2] not in names:
                raise InkwrightError(f"expected {use[2]} among the parameters of {name}")
        self._known[name] = (parameters, body)

    def expand(self, text: str, depth: int = 0) -> str:
        if depth > MAX_DEPTH:
            raise InkwrightError(f"expected macros nested at most {MAX_DEPTH} deep")
        text = _short(text)
        expanded, position = "", 0
        while use := _USE.search(text, position):
            expanded += text[position : use.start()]
            position = use.end()
            if not use[1]:
                expanded += use[0]
                continue
            parameters, body = self._look_up(use[1])
            arguments, position = _arguments(text, position) if parameters else ([], position)
            if len(arguments) != len(parameters):
                raise InkwrightError(f"expected ${use[1]}({', '.join(parameters)})")
            body = _substitute(body, dict(zip(parameters, arguments)))
            self._budget -= len(body) + len(use[0])
            if self._budget < 0:
                raise InkwrightError(
                    f"expected macros that give at most {MAX_FILE_EXPANSION:,} characters in a file"
                )
            expanded = _short(expanded + self.expand(body, depth + 1))
        return expanded + text[position:]

    def _look_up(self, name: str) -> tuple[list[str], str]:
        if name not in self._known:
            raise InkwrightError(f"expected macro: {name} = … above; write \\$ for a dollar sign")
        return self._known[name]


def _short(text: str) -> str:
    if len(text) > MAX_CHARACTERS:
        raise InkwrightError(f"expected at most {MAX_CHARACTERS:,} characters, macros included")
    return text


def _arguments(text: str, start: int) -> tuple[list[str], int]:
    if not text.startswith("(", start):
        return [], start
    depth, cuts = 0, [start]
    for at, character in outer_characters(text[start:]):
        depth += (character == "(") - (character == ")")
        if depth == 0 or (depth == 1 and character == ","):
            cuts.append(start + at)
        if depth == 0:
            return [text[left + 1 : right].strip() for left, right in zip(cuts, cuts[1:])], cuts[
                -1
            ] + 1
    raise InkwrightError("expected ) after the macro's arguments")


def _substitute(body: str, arguments: dict[str, str]) -> str:
    def value(use: re.Match[str]) -> str:
        is_mark, name, offset = use.groups()
        if not name:
            return use[0]
        argument = arguments[name]
        if not (is_mark or offset):
            return argument
        if not re.fullmatch("[0-9]{1,2}", argument) or int(argument) + int(offset or 0) > 99:
            raise InkwrightError(f"expected a mark's number, up to 99 in all, for {name}")
        number = int(argument) + int(offset or 0)
        return f"={number:02}" if is_mark else str(number)

    return _PARAMETER.sub(value, body)
