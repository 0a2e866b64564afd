"""`inkwright rules list | test | lint`: the tools for people who write rules."""

from __future__ import annotations

import argparse
import json

from ...authoring.examples import run_examples
from ...authoring.files import open_sources
from ...authoring.lint import lint, lint_syntax
from ...language.pack import LanguagePack
from ...language.rulebook import load_rulebook
from ...syntax.source import RuleSource
from ..arguments import add_rules, add_trust, rule_sources
from ..languages import add_language, chosen_language
from ..terminal import printable


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)
    listing = actions.add_parser("list", help="list the rules that raise alerts")
    testing = actions.add_parser("test", help="run rules against their examples")
    linting = actions.add_parser("lint", help="report mistakes in rule files")
    for action, function in ((listing, _list), (testing, _test), (linting, _lint)):
        action.set_defaults(action=function)
        add_language(action)
    add_rules(listing)
    listing.add_argument("--format", choices=("text", "json"), default="text")
    for action in (testing, linting):
        action.add_argument(
            "files", nargs="*", metavar="FILE", help="rule files (default: the built-in ones)"
        )
        add_trust(action)
    testing.add_argument(
        "--with-builtin",
        action="store_true",
        help="run the files' examples against all built-in rules too, not each file alone",
    )
    linting.add_argument(
        "--syntax-only",
        action="store_true",
        help="check the form alone, not names, references or examples",
    )


def run(args: argparse.Namespace) -> int:
    return int(args.action(args, *chosen_language(args)))


def _list(args: argparse.Namespace, pack: LanguagePack, locale: str) -> int:
    book = load_rulebook(pack, rule_sources(args))
    off = {name for name, option in book.options.items() if not option.is_on("Python")}
    rules = sorted((r for r in book.rules.values() if r.message), key=lambda r: (r.option, r.id))
    if args.format == "json":
        fields = ("id", "option", "message", "file", "line")
        rows = [{**{f: getattr(r, f) for f in fields}, "on": r.option not in off} for r in rules]
        print(json.dumps(rows, indent=2))
        return 0
    id_width = max((len(rule.id) for rule in rules), default=0)
    option_width = max((len(rule.option) for rule in rules), default=0)
    for rule in rules:
        state = "off" if rule.option in off else "on "
        _print(
            f"{rule.id:{id_width}}  {rule.option or '-':{option_width}}  {state}  {rule.message}"
        )
    return 0


def _test(args: argparse.Namespace, pack: LanguagePack, locale: str) -> int:
    together = args.with_builtin or not args.files
    total = failed = 0
    for outcome in run_examples(pack, locale, _sources(args, pack), together):
        total += 1
        if outcome.faults:
            failed += 1
            _print(outcome)
    print(f"{_count(total, 'example')}, {failed} failed")
    return int(failed > 0)


def _lint(args: argparse.Namespace, pack: LanguagePack, locale: str) -> int:
    sources = _sources(args, pack)
    findings = (lint_syntax if args.syntax_only else lint)(pack, sources)
    for finding in findings:
        _print(finding)
    warnings = sum(finding.is_warning for finding in findings)
    problems = len(findings) - warnings
    summary = f"{_count(len(sources), 'file')}, {_count(problems, 'problem')}"
    print(summary + (f", {_count(warnings, 'warning')}" if warnings else ""))
    return int(problems > 0)


def _sources(args: argparse.Namespace, pack: LanguagePack) -> list[RuleSource]:
    return open_sources(pack, args.files or pack.rule_files(), args.trust_rules)


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}" + "s" * (number != 1)


def _print(report: object) -> None:
    print("\n".join(map(printable, str(report).split("\n"))))
