"""Each ```grx, ```wgr or ```ctx block in the docs is a rule file that passes its examples."""

import re
from pathlib import Path

import pytest

from gc_core.authoring.examples import run_examples
from gc_core.language.pack import find_pack
from gc_core.syntax.source import source_from_text

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^( *)```(grx|wgr|ctx)\n(.*?)^\1```", re.MULTILINE | re.DOTALL)


def blocks():
    for page in PAGES:
        text = page.read_text(encoding="utf-8")
        for block in BLOCK.finditer(text):
            line = text.count("\n", 0, block.start(3))
            # The blank lines in front make a failure's line number the page's own.
            rules = "\n" * line + re.sub(f"(?m)^{block[1]}", "", block[3])
            source = source_from_text(f"{page.name}.{block[2]}", rules)
            yield pytest.param(source, id=f"{page.name}:{line}")


@pytest.mark.parametrize("source", list(blocks()))
def test_rule_block(source):
    outcomes = list(run_examples(*find_pack("en-US"), [source], together=False))
    assert len(outcomes) >= sum(line.lstrip().startswith("TEST:") for line in source.lines)
    assert [str(outcome) for outcome in outcomes if outcome.faults] == []


def test_each_rule_language_has_examples_in_the_docs():
    tested = (block.values[0] for block in blocks() if "{{" in "".join(block.values[0].lines))
    assert {source.name[-3:] for source in tested} == {"grx", "wgr", "ctx"}
