"""Finds what is wrong in rule files without running them.

An error stops a rule from loading or from ever working. A warning is advice for a user's file and
an error in a language's own files, which are held to the higher standard.
"""

from __future__ import annotations

import ast
import inspect
import os
import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from ..errors import RuleFileError
from ..language.faults import duplicate_ids, find_faults
from ..language.helpers import helper_names
from ..language.options import gather_options
from ..language.pack import LanguagePack
from ..matching.ctx import unknown_sense
from ..matching.functions import rule_functions
from ..syntax.ctx import parse_model
from ..syntax.grx.slips import Slip
from ..syntax.model import Rule, RuleFile
from ..syntax.source import RuleSource
from .examples import locale_switches, options_for
from .files import is_builtin, open_sources, read_on, shared_definitions
from .names import Names
from .usage import Use, calls_in, uses_in

_SIGNATURES = {name: inspect.signature(call) for name, call in rule_functions(re.compile).items()}


class Finding(NamedTuple):
    error: RuleFileError
    is_warning: bool = False

    def __str__(self) -> str:
        file, line, reason, source = self.error.args
        return str(RuleFileError(file, line, "warning: " * self.is_warning + reason, source))


def lint_syntax(pack: LanguagePack, sources: Sequence[RuleSource]) -> list[Finding]:
    """Only whether each file is well formed, so it may be written for another language."""
    definitions = shared_definitions(pack)
    errors = (error for source in sources for error in read_on(source, definitions)[1])
    return [Finding(error, isinstance(error, Slip)) for error in errors]


def lint(pack: LanguagePack, sources: Sequence[RuleSource]) -> list[Finding]:
    """The files may use the options and tags of the language and of each other."""
    definitions, helpers = shared_definitions(pack), helper_names(pack)
    everything = open_sources(pack, pack.rule_files())
    named = {_identity(source) for source in sources}
    others = [source for source in everything if _identity(source) not in named]
    parsed = [(source, *read_on(source, definitions)) for source in (*others, *sources)]
    uses = [list(uses_in(file)) for _, file, _ in parsed]
    names = Names(pack, (use for listed in uses for use in listed))
    options, _ = gather_options(line for _, file, _ in parsed for line in file.declarations)
    off = {name for name, option in options.items() if not option.is_on("Python")}

    findings: list[Finding] = []
    for (source, file, errors), used in list(zip(parsed, uses))[len(others) :]:
        used += _example_options(pack, file)
        errors += find_faults(source, file, pack, helpers)
        errors += _name_faults(source, used, names)
        errors += _call_faults(source, file)
        errors += _untested(source, file)
        if source.name.lower().endswith(".ctx") and not errors:
            errors += _category_faults(source, pack)
        findings += map(Finding, errors)
        advice = [source.error(use.line, why) for use in used if (why := names.doubt(use))]
        advice += _half_tested(source, file, off)
        findings += (Finding(error, not is_builtin(pack, source.name)) for error in advice)
    findings += map(Finding, _duplicates(pack, [entry[:2] for entry in parsed], sources))
    distinct = {finding.error.args: finding for finding in findings}
    return [distinct[place] for place in sorted(distinct)]


def _identity(source: RuleSource) -> str:
    return os.path.realpath(source.name)


def _duplicates(
    pack: LanguagePack, files: list[tuple[RuleSource, RuleFile]], sources: Sequence[RuleSource]
) -> Iterator[RuleFileError]:
    """A user's file may be a changed copy of a built-in one, so the two are not compared."""
    linted = {source.name for source in sources}
    for builtin in (True, False):
        group = [entry for entry in files if is_builtin(pack, entry[0].name) == builtin]
        yield from (error for error in duplicate_ids(group) if error.file in linted)


def _example_options(pack: LanguagePack, file: RuleFile) -> Iterator[Use]:
    locales = locale_switches(pack)
    for example in (*file.loose_examples, *(e for rule in file.rules for e in rule.examples)):
        yield from (Use("option", n, example.line) for n in example.options if n not in locales)


def _name_faults(source: RuleSource, used: list[Use], names: Names) -> Iterator[RuleFileError]:
    return (source.error(use.line, why) for use in used if (why := names.fault(use)))


def _call_faults(source: RuleSource, file: RuleFile) -> Iterator[RuleFileError]:
    for action in (action for step in file.steps for action in step.actions):
        for name, call in calls_in(action):
            keywords = {keyword.arg or "": None for keyword in call.keywords}
            unpacks = "" in keywords or any(isinstance(arg, ast.Starred) for arg in call.args)
            if name in _SIGNATURES and not unpacks:
                try:
                    _SIGNATURES[name].bind("match", *call.args, **keywords)
                except TypeError as error:
                    yield source.error(action.line, f"wrong arguments for {name}(): {error}")


def _category_faults(source: RuleSource, pack: LanguagePack) -> list[RuleFileError]:
    model = parse_model(source)
    unknown = unknown_sense([vote.condition for vote in model.votes], model.entries, pack)
    return [source.error(*unknown)] if unknown else []


def _untested(source: RuleSource, file: RuleFile) -> Iterator[RuleFileError]:
    for rule in file.rules:
        if rule.message and not rule.examples:
            yield source.error(rule.line, f"{rule.id} has no example: expected a TEST: line")


def _half_tested(
    source: RuleSource, file: RuleFile, off: Collection[str]
) -> Iterator[RuleFileError]:
    for rule in file.rules:
        if rule.message and rule.examples and (lack := _lacking_example(rule, off)):
            yield source.error(rule.line, f"{rule.id} has no {lack}")


def _lacking_example(rule: Rule, off: Collection[str]) -> str:
    if not any(example.expected for example in rule.examples):
        return "wrong example: expected a TEST: line with {{the mistake}} marked"
    correct = [example for example in rule.examples if not example.expected]
    if not correct:
        return "correct look-alike: expected a TEST: line with nothing marked"
    if rule.option in off and not any(rule.option in options_for(rule, e) for e in correct):
        return f"correct look-alike with its option on: expected TEST: __{rule.option}__ …"
    return ""
