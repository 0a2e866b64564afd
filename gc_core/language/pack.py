"""Finds the folder of a language and reads its config.ini."""

from __future__ import annotations

import configparser
from functools import cache
from pathlib import Path

from ..errors import InkwrightError

RULE_ENDINGS = (".grx", ".wgr", ".ctx")
_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel or an extension carries the languages inside the package; a checkout has them beside it.
_BUNDLED = _PACKAGE / "languages"


class LanguagePack:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.config = configparser.ConfigParser(interpolation=None)
        path = folder / "config.ini"
        try:
            self.config.read_string(path.read_text(encoding="utf-8-sig"), str(path))
            self.code = self.config.get("language", "code")
            self.name = self.config.get("language", "name")
            self.locales = self.config.get("language", "locales").split()
        except (OSError, UnicodeDecodeError, configparser.Error) as error:
            raise InkwrightError(f"cannot read {path}: {error}") from None

    def words(self, section: str, key: str) -> list[str]:
        """A space-separated list from config.ini, empty if the language gives none."""
        return self.config.get(section, key, fallback="").split()

    def rule_files(self) -> list[Path]:
        """The files that config.ini lists under `first`, then the others by name."""
        first = [self.folder / name for name in self.words("rules", "first")]
        found = (path for path in self.folder.rglob("*") if path.suffix in RULE_ENDINGS)
        return first + sorted(set(found) - set(first), key=Path.as_posix)


@cache
def installed_packs() -> tuple[LanguagePack, ...]:
    root = _BUNDLED if _BUNDLED.is_dir() else _PACKAGE.parent / "rules"
    return tuple(LanguagePack(path.parent) for path in sorted(root.glob("*/config.ini")))


def find_pack(locale: str) -> tuple[LanguagePack, str]:
    """The pack for a locale such as "en-GB", "en_gb" or "en", and the locale's proper name."""
    wanted = str(locale).replace("_", "-").lower()
    for pack in installed_packs():
        for known in pack.locales:
            if wanted in (known.lower(), pack.code):
                return pack, known
    choices = ", ".join(known for pack in installed_packs() for known in pack.locales)
    raise InkwrightError(f"no rules for the locale {locale!r}; choose one of {choices}")
