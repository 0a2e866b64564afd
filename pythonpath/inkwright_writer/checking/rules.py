"""Loads the built-in rules with those of the user's own that work, and says why others do not."""

from __future__ import annotations

from typing import NamedTuple

from gc_core import InkwrightError, RuleFileError
from gc_core.engine import Engine, Settings
from gc_core.language.pack import LanguagePack
from gc_core.language.rulebook import Rulebook, load_rulebook

from ..profile.my_rules import Entry, Phrase, source_of
from ..profile.preferences import APPLICATION


class LoadedRules(NamedTuple):
    book: Rulebook
    faults: dict[str, str]  # by the name of the entry that was left out


def load_rules(pack: LanguagePack, entries: list[Entry]) -> LoadedRules:
    faults: dict[str, str] = {}
    sources = {}
    for entry in entries:
        try:
            sources[entry.name] = source_of(entry)
        except InkwrightError as error:
            faults[entry.name] = describe_fault(entry, 0, str(error))
    while True:
        try:
            return LoadedRules(load_rulebook(pack, list(sources.values())), faults)
        except RuleFileError as error:
            if sources.pop(error.file, None) is None:
                raise
            entry = next(entry for entry in entries if entry.name == error.file)
            faults[entry.name] = describe_fault(entry, error.line, error.reason)


def describe_fault(entry: Entry, line: int, reason: str) -> str:
    if isinstance(entry, Phrase):
        return f"“{entry.find}”: {reason}"
    return f"{entry.name}, line {line}: {reason}" if line else f"{entry.name}: {reason}"


def try_entry(pack: LanguagePack, entry: Entry, sample: str) -> str:
    """What one of the user's entries finds in a sample, in words for the user."""
    if not sample.strip():
        return "Type a sentence to try it on."
    book = load_rules(pack, [entry]).book
    own = frozenset(rule.id for rule in book.rules.values() if rule.file == entry.name)
    others = frozenset(rule.id for rule in book.rules.values() if rule.message) - own
    lines = []

    def report(rule_id: str, error: Exception) -> None:
        if rule_id in own:
            lines.append(describe_fault(entry, book.rules[rule_id].line, f"failed: {error}"))

    settings = Settings(pack.locales[0], disabled=others, enabled=own, application=APPLICATION)
    for problem in Engine(book, settings, None, report).check(sample):
        lines.append(f"Flags “{sample[problem.start : problem.end]}”: {problem.message}")
        if problem.suggestions:
            fixed = sample[: problem.start] + problem.suggestions[0] + sample[problem.end :]
            lines.append(f"After the fix: {fixed}")
    return "\n".join(lines) or "Nothing is flagged in this sentence."
