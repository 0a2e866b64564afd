"""The built-in rules pass every example beside them, all running together, and lint clean."""

from functools import cache

import pytest

from gc_core.authoring.examples import Runner
from gc_core.authoring.files import open_sources, shared_definitions
from gc_core.authoring.lint import lint
from gc_core.language.pack import installed_packs
from gc_core.language.rulebook import load_rulebook
from gc_core.syntax.parser import parse_rules
from gc_core.syntax.source import read_source

FILES = [
    pytest.param(pack, path, id=path.relative_to(pack.folder.parent).as_posix())
    for pack in installed_packs()
    for path in pack.rule_files()
]


@cache
def runner(pack):
    return Runner(load_rulebook(pack), pack.locales[0])


@pytest.mark.parametrize(("pack", "path"), FILES)
def test_examples(pack, path):
    outcomes = runner(pack).run(parse_rules(read_source(path), shared_definitions(pack)))
    failures = [str(outcome) for outcome in outcomes if outcome.faults]
    assert not failures, "\n".join(failures)


@pytest.mark.parametrize("pack", installed_packs(), ids=lambda pack: pack.code)
def test_lint_finds_nothing(pack):
    findings = lint(pack, open_sources(pack, pack.rule_files()))
    assert not findings, "\n".join(map(str, findings))
