"""The mistakes in a well-formed rule file that would stop its rules from running."""

from __future__ import annotations

import builtins
import re
from collections.abc import Collection, Iterator

from ..errors import RuleFileError
from ..matching.functions import RULE_FUNCTIONS
from ..matching.word_tests import pattern_compiler
from ..safety.expressions import check_untrusted
from ..syntax.expressions import VARIABLES, free_names, parse_expression, references
from ..syntax.grx.actions import python_in
from ..syntax.model import RuleFile
from ..syntax.program import Action, RegexRule, TokenBlock, TokenLine, tests_of
from ..syntax.source import RuleSource
from .pack import LanguagePack

MAX_OPTIONAL_TOKENS = 10  # each one doubles the paths through its line


def find_faults(
    source: RuleSource, file: RuleFile, pack: LanguagePack, helpers: Collection[str]
) -> Iterator[RuleFileError]:
    for step in file.steps:
        for line, reason in _step_faults(step, source.trusted, helpers):
            yield source.error(line, reason)
    syntaxes = {search.syntax for search in file.searches}
    try:
        if "wgr" in syntaxes:
            from ..matching.wgr import check_codes

            check_codes(source, file, pack)
        if "ctx" in syntaxes:
            from ..matching.ctx import check_senses

            check_senses(source, file, pack)
    except RuleFileError as error:
        yield error


def duplicate_ids(files: list[tuple[RuleSource, RuleFile]]) -> Iterator[RuleFileError]:
    seen: dict[str, str] = {}
    for source, file in files:
        for rule in file.rules:
            if rule.id in seen:
                reason = f"duplicate id: expected a new name, as {rule.id} is at {seen[rule.id]}"
                yield source.error(rule.line, reason)
            seen.setdefault(rule.id, f"{rule.file}:{rule.line}")


def _step_faults(
    step: RegexRule | TokenBlock, trusted: bool, helpers: Collection[str]
) -> Iterator[tuple[int, str]]:
    if isinstance(step, RegexRule):
        patterns = [(step.line, step.pattern)]
        highest = lowest = re.compile(step.pattern).groups
    else:
        patterns = [pair for line in step.lines + step.exceptions for pair in _patterns(line)]
        lowest = max((len(line.elements) for line in step.lines), default=0)
        highest = max(map(_reference_count, step.lines), default=0)
        for line in step.lines + step.exceptions:
            if sum(element.optional for element in line.elements) > MAX_OPTIONAL_TOKENS:
                yield line.line, f"expected at most {MAX_OPTIONAL_TOKENS} optional tokens"
    for number, pattern in patterns if not trusted else ():
        try:
            pattern_compiler(trusted)(pattern)
        except re.error as error:
            yield number, f"expected a simpler regular expression: {error}"
    for action in step.actions:
        for reason in _action_faults(action, range(-lowest, highest + 1), trusted, helpers):
            yield action.line, reason


def _patterns(line: TokenLine) -> Iterator[tuple[int, str]]:
    for test in (test for element in line.elements for test in tests_of(element)):
        if test[0] in "~@&":
            yield from ((line.line, part) for part in test[1:].split("¬", 1) if part != "*")


def _reference_count(line: TokenLine) -> int:
    return sum(element.grouped for element in line.elements) or len(line.elements)


def _action_faults(
    action: Action, valid: range, trusted: bool, helpers: Collection[str]
) -> Iterator[str]:
    used = [action.target.first, action.target.last]
    for text in (action.value, action.message):
        used += [] if python_in(text) else map(int, re.findall(r"\\(-?\d{1,9})", text))
    for code in filter(
        None, (action.condition, python_in(action.value), python_in(action.message))
    ):
        tree = parse_expression(code)
        used += references(tree)
        for name in sorted(free_names(tree) - RULE_FUNCTIONS - {"re", *VARIABLES}):
            if name not in helpers and not hasattr(builtins, name):
                yield f"unknown function or name {name}: expected one of the rule functions"
                break
        else:
            try:
                if not trusted:
                    check_untrusted(tree, RULE_FUNCTIONS, VARIABLES)
                    # Conditions that build on each other's values could double them each time.
                    if code == action.condition and "__value__" in free_names(tree):
                        yield "__value__ in a condition is allowed only in a trusted rule file"
            except ValueError as error:
                yield str(error)
    for number in sorted(set(used).difference(valid)):
        yield f"bad reference {number}: expected a number from {valid[0]} to {valid[-1]}"
