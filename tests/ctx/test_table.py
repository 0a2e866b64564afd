import gzip
from pathlib import Path

import pytest
from ctx.running import PACK, underlined

from gc_core import InkwrightError
from gc_core.matching.ctx.table import Table, table_in

FOLDER = PACK.folder / "semantics"


def test_the_search_finds_terms_from_the_first_to_the_last():
    lines = gzip.decompress((FOLDER / "words.tsv.gz").read_bytes()).decode().splitlines()
    table = Table(FOLDER)
    for line in [*lines[::97], lines[-1]]:
        term, codes = line.split("\t")
        assert len(table.look_up(term)) == len(codes.split())
    assert [table.look_up(term) for term in ("", "lemo", "zzzz", "\udc80")] == [()] * 4


def test_the_table_was_built_from_the_current_ontology():
    ontology = Path(__file__).parents[2] / "tools" / "semantics" / "ontology.txt"
    lines = ontology.read_text(encoding="utf-8").splitlines()
    defined = [line.split()[0] for line in lines if line[1:2] == "@"]
    assert [path for path in Table(FOLDER).paths if path[0] != "G"] == defined


def test_the_words_load_only_when_a_rule_needs_them():
    table_in.cache_clear()
    assert underlined("picnic AND S@Top>Product>Food", "We ate a lemon.") == []
    assert "_words" not in vars(table_in(FOLDER))
    assert underlined("picnic AND S@Top>Product>Food", "A picnic needs lemons.") == ["picnic"]
    assert "_words" in vars(table_in(FOLDER))


def test_a_language_may_have_no_table(tmp_path):
    assert Table(tmp_path / "semantics").look_up("lemon") == ()


def test_a_damaged_table_is_named(tmp_path):
    (tmp_path / "words.tsv.gz").write_bytes(b"not compressed")
    with pytest.raises(InkwrightError, match="words.tsv.gz"):
        Table(tmp_path).look_up("lemon")
