"""`inkwright explain TEXT`: shows tokens, readings, structure and what each rule did."""

from __future__ import annotations

import argparse

from ...authoring.explain import explain
from ...engine import Settings
from ...errors import InkwrightError
from ...language.rulebook import load_rulebook
from ..arguments import add_rules, rule_sources
from ..languages import add_language, chosen_language
from ..terminal import printable


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", nargs="+", metavar="TEXT", help="a sentence or two")
    add_language(parser)
    add_rules(parser)
    parser.add_argument("--no-builtin", action="store_true", help="use only the --rules files")


def run(args: argparse.Namespace) -> int:
    text = " ".join(args.text)
    if not text.strip():
        raise InkwrightError("there is no text to explain")
    pack, locale = chosen_language(args)
    book = load_rulebook(pack, rule_sources(args), not args.no_builtin)
    for line in explain(book, Settings(locale), text):
        print(printable(line))
    return 0
