"""The stored English table against real Hunspell."""

import pytest

from gc_core.errors import InkwrightError
from gc_core.language.pack import find_pack
from gc_core.morphology.affixes import AffixFile
from gc_core.morphology.build import digest
from gc_core.morphology.hunspell_binding import Hunspell
from gc_core.morphology.table import TABLE_NAME, Table

FOLDER = find_pack("en")[0].folder / "dictionary"
DATA = (FOLDER / TABLE_NAME).read_bytes()


def unordered(analyses):
    return {frozenset(analysis.split()) for analysis in analyses}


def test_table_and_hunspell_agree_on_every_form():
    table, hunspell = Table(DATA), Hunspell(FOLDER / "en.dic")
    listed = table.words()
    forms = {*listed, *AffixFile(FOLDER / "en.aff").forms(FOLDER / "en.dic")}
    forms.update(change(word) for word in listed[::10] for change in (str.upper, str.capitalize))
    assert len(listed) > 100_000
    # Hunspell takes "Mccoy" for "McCoy" when it analyses, though not when it checks spelling.
    forms = {word for word in forms if table.readings(word) or hunspell.spell(word)}
    wrong = [w for w in forms if unordered(table.readings(w)) != unordered(hunspell.analyses(w))]
    assert wrong == []


def test_table_is_up_to_date():
    assert Table(DATA).source_digest == digest(FOLDER)


def test_table_survives_windows_line_ends():
    assert (
        Table(DATA.replace(b"\n", b"\r\n")).readings("went") == Table(DATA).readings("went") != ()
    )


@pytest.mark.parametrize("data", [b"", b"\xff\xfe", DATA[:-1000]], ids=["empty", "junk", "cut"])
def test_damaged_table_is_refused(data):
    with pytest.raises(InkwrightError, match="is damaged"):
        Table(data)
