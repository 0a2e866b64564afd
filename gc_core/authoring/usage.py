"""What a parsed file asks for by name, and what it provides: options, tags, fields and words."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from typing import NamedTuple

from ..syntax.expressions import parse_expression
from ..syntax.grx.actions import python_in
from ..syntax.model import RuleFile
from ..syntax.program import IMMUNISE, JOIN, REWRITE, TAG, Action, TokenBlock, tests_of

_TOKEN_SIGNS = {"/": "tag", ">": "lemma", "=": "token"}
# What the quoted arguments of each rule function name.
_ARGUMENTS = {
    **dict.fromkeys(("morph", "morph0", "analyse", "select", "exclude"), "readings"),
    **dict.fromkeys(("before", "before0", "after", "after0", "textarea"), "pattern"),
    **dict.fromkeys(("tag", "tagbefore", "tagafter"), "tag"),
    **dict.fromkeys(("define", "addmorph"), "new field"),
    "meta": "kind",
    "option": "option",
    "inflect": "feature",
    "child": "tag",
}
_FIELD = re.compile(r"(\w*):(?:(\w+)(?![?*])|\(([\w|]+)\))")


class Use(NamedTuple):
    kind: str  # option, tag, field, lemma, token, kind, pattern; or "new" and one of these
    name: str
    line: int


def uses_in(file: RuleFile) -> Iterator[Use]:
    yield from (Use("field", field, line) for line, field in file.tags_used)
    yield from (Use("new option", name, 0) for word, name, _ in file.declarations if word == "OPT")
    stepped = {step.rule for step in file.steps}
    for rule in file.rules:
        if rule.option and rule.id not in stepped:
            yield Use("option", rule.option, rule.line)
    for step in file.steps:
        if isinstance(step, TokenBlock):
            for line in (*step.lines, *step.exceptions):
                for test in (test for element in line.elements for test in tests_of(element)):
                    yield from _token_uses(test, line.line)
        for action in step.actions:
            yield from _action_uses(action)


def calls_in(action: Action) -> Iterator[tuple[str, ast.Call]]:
    for code in filter(None, (action.condition, *map(python_in, (action.value, action.message)))):
        for node in ast.walk(parse_expression(code)):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
                yield node.func.id, node


def _token_uses(test: str, line: int) -> Iterator[Use]:
    sign, name = test[0], test[1:]
    if sign in "@$&":
        yield from _fields(name, line)
    elif sign == "*":
        yield from () if name == "*" else (Use("kind", name, line),)
    elif sign in _TOKEN_SIGNS:
        yield Use(_TOKEN_SIGNS[sign], name, line)


def _action_uses(action: Action) -> Iterator[Use]:
    if action.option:
        yield Use("option", action.option, action.line)
    kind = {IMMUNISE: "option", TAG: "new tag", JOIN: "new field", REWRITE: "new token"}
    if action.kind in kind and not python_in(action.value):
        yield from _named(kind[action.kind], action.value, action.line)
    for function, call in calls_in(action):
        skipped = 0 if _ARGUMENTS.get(function) in ("pattern", "option") else 1
        for argument in call.args[skipped:] if function in _ARGUMENTS else ():
            if isinstance(argument, ast.Constant) and isinstance(argument.value, str):
                yield from _named(_ARGUMENTS[function], argument.value, action.line)


def _named(kind: str, text: str, line: int) -> Iterator[Use]:
    if kind in ("readings", "pattern"):
        yield Use("pattern", "" if text == "*" else text, line)
        yield from _fields(text, line) if kind == "readings" else ()
    elif kind == "feature":
        yield Use("field", f"is:{text}", line)
    else:
        yield from (Use(kind, name, line) for name in re.split(r"[| ␣]", text) if name)


def _fields(pattern: str, line: int) -> Iterator[Use]:
    """The fields that a pattern spells out, as in `po:noun` or `is:(?:past|base)`."""
    plain = re.sub(r"\\.|\[[^\]]*\]", " ", pattern).replace("(?i)", "").replace("(?:", "(")
    for key, single, several in _FIELD.findall(plain):
        if key != "st":
            names = filter(None, (single or several).split("|"))
            yield from (Use("field", f"{key}:{name}", line) for name in names)
