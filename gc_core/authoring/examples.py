"""Runs rules against the examples written beside them.

An example passes when the alerts are exactly its marked spans and, where it gives suggestions,
each alert offers those and no others, with the same one first.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..engine import Engine, Settings
from ..language.pack import LanguagePack
from ..language.rulebook import Rulebook, load_rulebook
from ..problem import Problem
from ..syntax.model import Example, Rule, RuleFile
from ..syntax.parser import parse_rules
from ..syntax.source import RuleSource
from .files import is_builtin, shared_definitions


class Outcome(NamedTuple):
    file: str
    rule: str  # "" for an example that stands before any rule
    example: Example
    faults: list[str]  # empty when it passes

    def __str__(self) -> str:
        head = f"{self.file}:{self.example.line}: {self.rule or 'example'}: {marked(self.example)}"
        return "\n    ".join((head, *self.faults))


def run_examples(
    pack: LanguagePack, locale: str, sources: Sequence[RuleSource], together: bool
) -> Iterator[Outcome]:
    """Each file's examples against its own rules or, `together`, with the language's too."""
    definitions = shared_definitions(pack)
    own = [source for source in sources if not is_builtin(pack, source.name)]
    shared = Runner(load_rulebook(pack, own), locale) if together else None
    for source in sources:
        runner = shared or Runner(load_rulebook(pack, [source], builtin=False), locale)
        yield from runner.run(parse_rules(source, definitions))


class Runner:
    def __init__(self, book: Rulebook, locale: str) -> None:
        self._book = book
        self._locale = locale
        self._engines: dict[tuple[frozenset[str], bool], Engine] = {}
        self._crashes: list[str] = []

    def run(self, file: RuleFile) -> Iterator[Outcome]:
        for example in file.loose_examples:
            yield Outcome(file.name, "", example, self._faults(example, set(example.options)))
        for rule in file.rules:
            for example in rule.examples:
                options = options_for(rule, example)
                faults = self._faults(example, options)
                if faults and example.expected and is_off(self._book, rule.option, options):
                    faults.append(f"its option is off: start the example with __{rule.option}__")
                yield Outcome(file.name, rule.id, example, faults)

    def _faults(self, example: Example, options: set[str]) -> list[str]:
        unknown = options - self._book.option_names - locale_switches(self._book.pack).keys()
        if unknown:
            return [f"unknown option {name}" for name in sorted(unknown)]
        self._crashes.clear()
        problems = self._engine(frozenset(options), example.is_fragment).check(example.text)
        return [*dict.fromkeys(self._crashes), *_differences(example, problems)]

    def _engine(self, options: frozenset[str], alone: bool) -> Engine:
        """With these options on and, if `alone`, all others off."""
        if (options, alone) not in self._engines:
            locales = locale_switches(self._book.pack)
            locale = next((locales[name] for name in locales if name in options), self._locale)
            names = self._book.option_names | options if alone else options
            settings = Settings(locale, {name: name in options for name in names})
            engine = Engine(self._book, settings, on_failure=self._note_crash)
            self._engines[options, alone] = engine
        return self._engines[options, alone]

    def _note_crash(self, rule: str, error: Exception) -> None:
        self._crashes.append(f"the rule {rule} failed: {type(error).__name__}: {error}")


def locale_switches(pack: LanguagePack) -> dict[str, str]:
    """An example that starts with __en_GB__ is checked in that locale."""
    return {locale.replace("-", "_"): locale for locale in pack.locales}


def options_for(rule: Rule, example: Example) -> set[str]:
    """As in Grammalecte, a .grx example names the options it needs; others get their rule's."""
    implied = () if rule.file.lower().endswith(".grx") or not rule.option else (rule.option,)
    return {*example.options, *implied}


def is_off(book: Rulebook, option: str, turned_on: set[str]) -> bool:
    declared = book.options.get(option)
    return declared is not None and option not in turned_on and not declared.is_on("Python")


def marked(example: Example) -> str:
    text = example.text
    for start, end, _ in reversed(example.expected):
        text = text[:start] + "{{" + text[start:end] + "}}" + text[end:]
    return text


def _differences(example: Example, problems: Sequence[Problem]) -> Iterator[str]:
    found = {(problem.start, problem.end): problem for problem in problems}
    for start, end, wanted in example.expected:
        problem, words = found.pop((start, end), None), example.text[start:end]
        if problem is None:
            yield f"expected an alert on “{words}”"
        elif wanted is not None and _comparable(wanted) != _comparable(problem.suggestions):
            offered = _listed(problem.suggestions)
            yield f"expected {_listed(wanted)} for “{words}”, but {problem.rule} offers {offered}"
    for (start, end), problem in found.items():
        words, offered = example.text[start:end], _listed(problem.suggestions)
        yield f"unexpected alert on “{words}” from {problem.rule}, which offers {offered}"


def _comparable(suggestions: Sequence[str]) -> list[str]:
    plain = [suggestion.replace("’", "'") for suggestion in suggestions]
    return plain[:1] + sorted(plain[1:])


def _listed(suggestions: Sequence[str]) -> str:
    return " | ".join(f"“{suggestion}”" for suggestion in suggestions) or "no suggestion"
