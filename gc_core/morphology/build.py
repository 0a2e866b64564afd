"""Makes the table of a dictionary folder, by asking real Hunspell about every form.

To write it beside the .dic file: python -m gc_core.morphology.build FOLDER
"""

from __future__ import annotations

import sys
import zlib
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from ..errors import InkwrightError
from .affixes import AffixFile
from .hunspell_binding import Hunspell
from .settings import DictionarySettings
from .table import TABLE_NAME, Table, pack_table, spellings_behind


def table_bytes(folder: Path) -> bytes:
    """The folder's table: the stored one if it is up to date, otherwise a new one."""
    stored = folder / TABLE_NAME
    if stored.is_file():
        data = stored.read_bytes()
        if not any(folder.glob("*.dic")) or Table(data, str(stored)).source_digest == digest(
            folder
        ):
            return data
    return make_table(folder)


def shipped_files(folder: Path) -> dict[str, bytes]:
    """All that a Lexicon needs of a dictionary folder, by file name."""
    if not folder.is_dir():
        return {}
    extras = (path for path in sorted(folder.iterdir()) if path.suffix in (".ini", ".txt"))
    return {TABLE_NAME: table_bytes(folder), **{path.name: path.read_bytes() for path in extras}}


def make_table(folder: Path) -> bytes:
    dic = find_dic(folder)
    candidates = AffixFile(dic.with_suffix(".aff")).forms(dic)
    hunspell = Hunspell(dic)
    settings = DictionarySettings(folder)
    # No rule leads from "MCCOY" back to "McCoy", so such spellings get entries of their own.
    mixed = [word for word in candidates if word[1:] != word[1:].lower()]
    recased = {change(word) for word in mixed for change in (str.upper, str.capitalize)}
    readings = {
        word: _tidy(word, hunspell.analyses(word), settings)
        for word in candidates | recased
        if hunspell.spell(word)
    }
    return pack_table(readings, _forms_by_lemma(candidates, readings), digest(folder))


def _forms_by_lemma(words: set[str], readings: dict[str, list[str]]) -> dict[str, list[str]]:
    forms = defaultdict(set)
    for word in words & readings.keys():
        own = set(readings[word])
        for plainer in set(spellings_behind(word)) - {word}:  # "Bush" is no form of "bush"
            own.difference_update(readings.get(plainer, ()))
        for reading in own:
            forms[reading[3:].partition(" ")[0]].add(word)
    return {lemma: sorted(found) for lemma, found in forms.items()}


def find_dic(folder: Path) -> Path:
    found = [path for path in folder.glob("*.dic") if path.with_suffix(".aff").is_file()]
    if len(found) != 1:
        raise InkwrightError(f"{folder} must hold one .dic file and an .aff file of the same name")
    return found[0]


def digest(folder: Path) -> str:
    """A checksum of what the table is made from, to tell when it is out of date."""
    dic = find_dic(folder)
    settings = DictionarySettings(folder)
    order = repr((sorted(settings.inflections), sorted(settings.unusual))).encode()
    data = dic.with_suffix(".aff").read_bytes() + dic.read_bytes() + order
    checksum = zlib.crc32(data.replace(b"\r", b""))
    return f"{checksum:08x}"


def _tidy(word: str, analyses: Iterable[str], settings: DictionarySettings) -> list[str]:
    """Order each analysis as stem, part of speech, inflection, the rest; unusual ones go last."""

    def place(field: str) -> tuple[bool, bool, bool]:
        return field[:3] != "st:", field[:3] != "po:", field not in settings.inflections

    readings = []
    for analysis in analyses:
        fields = sorted(dict.fromkeys(analysis.split()), key=place)
        has_stem = fields and fields[0].startswith("st:")
        readings.append(fields if has_stem else [f"st:{word}", *fields])
    readings.sort(key=lambda fields: len(settings.unusual.intersection(fields)))
    return list(dict.fromkeys(" ".join(fields) for fields in readings)) or [f"st:{word}"]


def main(arguments: list[str]) -> int:
    if len(arguments) != 1:
        print("usage: python -m gc_core.morphology.build FOLDER", file=sys.stderr)
        return 2
    folder = Path(arguments[0])
    try:
        (folder / TABLE_NAME).write_bytes(make_table(folder))
    except (InkwrightError, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
