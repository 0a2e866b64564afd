"""A language that brings only Hunspell files, and the host's speller."""

import sys

import pytest

from gc_core.errors import InkwrightError
from gc_core.morphology.build import main, shipped_files, table_bytes
from gc_core.morphology.host import host_speller
from gc_core.morphology.lexicon import Lexicon
from gc_core.morphology.table import TABLE_NAME, Table

AFF = """SET {encoding}
{header}
SFX {plural} Y 2
SFX {plural} 0 s [aeiou] is:plural
SFX {plural} z ces z is:plural
PFX {prefix} Y 1
PFX {prefix} 0 anti .
"""


def write_spanish(folder, header="", plural="S", prefix="P", both="SP", encoding="UTF-8"):
    aff = AFF.format(header=header, plural=plural, prefix=prefix, encoding=encoding)
    (folder / "es_ES.aff").write_text(aff, encoding=encoding)
    dic = f"3\nniño/{both} po:noun\nluz/{both}\tpo:noun\nhola\n"
    (folder / "es_ES.dic").write_text(dic, encoding=encoding)
    return folder


@pytest.mark.parametrize(
    "style",
    [
        {},
        {"encoding": "ISO8859-1"},
        {"header": "FLAG long", "plural": "Pl", "prefix": "An", "both": "PlAn"},
        {"header": "FLAG num", "plural": "1", "prefix": "20", "both": "1,20"},
        {"header": "AF 1\nAF SP", "both": "1"},
    ],
)
def test_hunspell_files_alone_are_enough(tmp_path, style):
    lexicon = Lexicon(write_spanish(tmp_path, **style))
    assert lexicon.readings("Niños") == ("st:niño po:noun is:plural",)
    assert lexicon.readings("hola") == ("st:hola",)
    assert lexicon.spell("antiluces")
    assert not lexicon.spell("luzs")
    assert lexicon.inflect("luz", "plural") == "luces"
    assert lexicon.fields == {"po:noun", "is:plural"}
    assert lexicon.homophones("hola") == ()


def test_missing_binding_is_explained(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "hunspell", None)
    with pytest.raises(InkwrightError, match="pip install chunspell"):
        Lexicon(write_spanish(tmp_path)).readings("luz")


def test_shipped_files_need_no_binding(tmp_path, monkeypatch):
    files = shipped_files(write_spanish(tmp_path))
    (tmp_path / "shipped").mkdir()
    for name, data in files.items():
        (tmp_path / "shipped" / name).write_bytes(data)
    monkeypatch.setitem(sys.modules, "hunspell", None)
    assert Lexicon(tmp_path / "shipped").stems("luces") == ["luz"]


def test_stale_table_is_not_shipped(tmp_path):
    assert main([str(write_spanish(tmp_path))]) == 0
    assert table_bytes(tmp_path) == (tmp_path / TABLE_NAME).read_bytes()
    (tmp_path / "es_ES.dic").write_text("1\ncasa/S po:noun\n", encoding="utf-8")
    assert Table(table_bytes(tmp_path)).words() == ["casa", "casas"]


def test_language_without_a_dictionary_knows_no_words(tmp_path):
    assert Lexicon(tmp_path / "dictionary").readings("luz") == ()


def test_dic_without_aff_is_refused(tmp_path):
    (tmp_path / "es.dic").write_text("1\nluz\n", encoding="utf-8")
    with pytest.raises(InkwrightError, match="one .dic file and an .aff file"):
        Lexicon(tmp_path).readings("luz")


@pytest.mark.parametrize(
    ("section", "reason"),
    [
        ("word = .+\ngives = st:{stem}", "needs a group"),
        ("word = (?P<base>.+\ngives = st:{stem}", "unterminated"),
        ("word = (?P<base>.+)\ngives = st:{lemma}", "may use only"),
        ("word = (?P<base>.+)", "No option 'gives'"),
    ],
)
def test_bad_settings_are_explained(tmp_path, section, reason):
    (tmp_path / "settings.ini").write_text(f"[derive x]\n{section}\n", encoding="utf-8")
    with pytest.raises(InkwrightError, match=f"settings.ini.*{reason}"):
        Lexicon(write_spanish(tmp_path)).readings("luz")


class RecordingSpeller:
    def __init__(self):
        self.asked = []

    def spell(self, word):
        self.asked.append(word)
        return word == "gatos"

    def stems(self, word):
        self.asked.append(word)
        return ["gato"]


def test_speller_is_asked_only_about_unlisted_words(tmp_path):
    speller = RecordingSpeller()
    lexicon = Lexicon(write_spanish(tmp_path), speller)
    assert lexicon.spell("luces")
    assert lexicon.stems("luces") == ["luz"]
    assert lexicon.readings("gatos") == ()
    assert speller.asked == []
    assert lexicon.stems("gatos") == ["gato"]
    assert lexicon.spell("gatos-luz")
    assert not lexicon.spell("gatoz-luz")


def test_host_speller_reads_the_systems_dictionary(tmp_path, monkeypatch):
    monkeypatch.setenv("DICPATH", str(write_spanish(tmp_path, encoding="ISO8859-1")))
    speller = host_speller("es-ES")
    assert speller.stems("niños") == ["niño"]
    assert not any(map(speller.spell, ["luzs", "luz\0x", "ελ", "\ud800", ""]))
    assert host_speller("zz-ZZ") is None


def test_no_host_speller_without_the_binding(tmp_path, monkeypatch):
    monkeypatch.setenv("DICPATH", str(write_spanish(tmp_path)))
    monkeypatch.setitem(sys.modules, "hunspell", None)
    assert host_speller("es-ES") is None
