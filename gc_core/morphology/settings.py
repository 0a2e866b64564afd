"""Reads a dictionary folder's optional settings.ini: what Hunspell's own files cannot say."""

from __future__ import annotations

import configparser
import re
from pathlib import Path
from typing import NamedTuple

from ..errors import InkwrightError

SETTINGS_NAME = "settings.ini"


class Derivation(NamedTuple):
    """Gives readings to an unlisted word, such as a compound, from those of a part of it."""

    word: re.Pattern[str]  # its group `base` is the part to look up
    reading: re.Pattern[str]  # which of the part's readings count
    gives: str  # the new reading, with {word}, {before}, {stem}, {after} and {fields}

    def apply(self, match: re.Match[str], reading: str) -> str:
        word = match.string
        stem, _, fields = reading[3:].partition(" ")
        before, after = word[: match.start("base")].lower(), word[match.end("base") :].lower()
        return self.gives.format(
            word=word.lower(), before=before, stem=stem, after=after, fields=fields
        )


class DictionarySettings:
    def __init__(self, folder: Path) -> None:
        path = folder / SETTINGS_NAME
        config = configparser.ConfigParser(interpolation=None)
        try:
            if path.is_file():
                config.read_string(path.read_text(encoding="utf-8-sig"), str(path))
            self.derivations = [
                _derivation(config, name) for name in config if name.startswith("derive ")
            ]
        except (OSError, ValueError, configparser.Error, re.error) as error:
            raise InkwrightError(f"cannot read {path}: {error}") from None

        def fields(key: str) -> frozenset[str]:
            return frozenset(config.get("fields", key, fallback="").split())

        self.inflections = fields("inflections")
        self.unusual = fields("unusual")
        self.second_choice = fields("second_choice")
        self.initial = fields("initial")
        self.kept = fields("kept")
        self.akin = [frozenset(pair.split("+")) for pair in sorted(fields("akin"))]
        self._regions = dict(config["regions"]) if "regions" in config else {}
        self.region_marks = frozenset(self._regions.values())

    def region_mark(self, locale: str) -> str:
        """The field that marks the spellings of a locale; "" stands for the default locale."""
        key = locale.replace("_", "-").lower() or "default"
        return self._regions.get(key) or self._regions.get("other", "")


def _derivation(config: configparser.ConfigParser, name: str) -> Derivation:
    word = re.compile(config.get(name, "word"), re.IGNORECASE)
    gives = config.get(name, "gives")
    if "base" not in word.groupindex:
        raise ValueError(f"`word` in [{name}] needs a group (?P<base>…)")
    unfilled = re.sub(r"\{(word|before|stem|after|fields)\}", "", gives)
    if not gives.startswith("st:") or "{" in unfilled or "}" in unfilled:
        raise ValueError(
            f"`gives` in [{name}] must start with st: and may use only "
            "{word}, {before}, {stem}, {after} and {fields}"
        )
    return Derivation(word, re.compile(config.get(name, "reading", fallback="")), gives)
