"""The spell checker of the machine, for words that the table lacks. Writer brings its own."""

from __future__ import annotations

import importlib.util
import os
from functools import cached_property, lru_cache
from pathlib import Path

from ..errors import InkwrightError
from .hunspell_binding import Hunspell
from .lexicon import Speller

_FOLDERS = (
    "/usr/share/hunspell",
    "/usr/local/share/hunspell",
    "/usr/share/myspell",
    "/usr/share/myspell/dicts",
    "~/Library/Spelling",
    "/Library/Spelling",
)


class _HostSpeller:
    """Loads its dictionary at the first question, which many texts never ask."""

    def __init__(self, dic: Path) -> None:
        self._dic = dic

    @cached_property
    def _hunspell(self) -> Hunspell | None:
        try:
            return Hunspell(self._dic)
        except (InkwrightError, OSError):  # a binding that does not load is as good as none
            return None

    def spell(self, word: str) -> bool:
        try:
            return self._hunspell is not None and self._hunspell.spell(word)
        except UnicodeError:  # the dictionary's encoding lacks one of the letters
            return False

    def stems(self, word: str) -> list[str]:
        return self._hunspell.stems(word) if self._hunspell and self.spell(word) else []


def host_speller(locale: str) -> Speller | None:
    """The system's dictionary for a locale, if there is one and a `hunspell` module to read it."""
    name = locale.replace("-", "_")
    if not name.isidentifier() or importlib.util.find_spec("hunspell") is None:
        return None
    for folder in filter(None, (*os.environ.get("DICPATH", "").split(os.pathsep), *_FOLDERS)):
        dic = Path(os.path.expanduser(folder), f"{name}.dic")
        if os.path.isfile(dic) and os.path.isfile(dic.with_suffix(".aff")):
            return _shared_speller(dic)
    return None


_shared_speller = lru_cache(maxsize=4)(_HostSpeller)
