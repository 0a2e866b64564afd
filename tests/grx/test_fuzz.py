"""Damaged rule files either load and check text, or are refused with our own error."""

import random
from pathlib import Path

import pytest

from gc_core import RuleFileError
from gc_core.engine import Engine, Settings
from gc_core.language.pack import find_pack
from gc_core.language.rulebook import load_rulebook
from gc_core.syntax.source import source_from_text

PACK, LOCALE = find_pack("en-US")
PIECES = [
    *"[](){}?¿|\\\"'=&!¬~@*<>/:.-_#%$+,␣019\n\0\ud800\xa0²٣",
    *["<<- ", " ->> ", " && ", "||", "__", "\n    ", "TEST: ", "{{", "}}", " <> ", "9" * 5000],
]
STATEMENTS = [
    ("@@@@GRAPH: g\n" if path.name.startswith("token") else "") + statement
    for path in sorted((Path(__file__).parent / "constructs").glob("*.grx"))
    for statement in path.read_text(encoding="utf-8").split("\n\n")
]


def damaged(chance):
    text = chance.choice(STATEMENTS)
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(text.partition("TEST:")[0]) + 1)
        text = text[:at] + chance.choice(["", *PIECES]) + text[at + chance.choice([0, 0, 1, 5]) :]
    return text


@pytest.mark.filterwarnings("ignore::FutureWarning")  # what re says of [[ in a pattern
def test_damaged_files_give_only_our_own_errors():
    chance, refused, alerts = random.Random(3), 0, 0
    for _ in range(1000):
        rules = damaged(chance)
        try:
            book = load_rulebook(PACK, [source_from_text("own.grx", rules)], builtin=False)
        except RuleFileError as error:
            assert 0 < error.line <= rules.count("\n") + 1
            refused += 1
            continue
        engine = Engine(book, Settings(LOCALE), on_failure=lambda rule, error: None)
        for example in (example for rule in book.rules.values() for example in rule.examples[:1]):
            for problem in engine.check(example.text):
                assert 0 <= problem.start < problem.end <= len(example.text)
                alerts += 1
    assert refused > 150
    assert alerts > 30
