"""Real Hunspell, through the optional `hunspell` module (from chunspell or from PyHunspell)."""

from __future__ import annotations

import importlib
import threading
from pathlib import Path

from ..errors import InkwrightError


class Hunspell:
    """The dictionary of a .dic file and the .aff file beside it."""

    def __init__(self, dic: Path) -> None:
        try:
            module = importlib.import_module("hunspell")
        except ImportError:
            raise InkwrightError(
                f"reading {dic} needs the hunspell module: pip install chunspell"
            ) from None
        if hasattr(module, "HunSpell"):
            self._engine = module.HunSpell(str(dic), str(dic.with_suffix(".aff")))
        else:
            self._engine = module.Hunspell(dic.stem, hunspell_data_dir=str(dic.parent))
        self._lock = threading.Lock()  # Hunspell keeps state during a look-up

    def spell(self, word: str) -> bool:
        with self._lock:
            return _can_pass(word) and bool(self._engine.spell(word))

    def stems(self, word: str) -> list[str]:
        return self._ask("stem", word)

    def analyses(self, word: str) -> list[str]:
        return self._ask("analyze", word)

    def _ask(self, question: str, word: str) -> list[str]:
        with self._lock:
            answers = getattr(self._engine, question)(word) if _can_pass(word) else ()
        return [
            each.decode(self._engine.get_dic_encoding()) if isinstance(each, bytes) else each
            for each in answers
        ]


def _can_pass(word: str) -> bool:
    """False for what C would cut short or could not encode, and for Hunspell's XML queries."""
    return bool(word) and word.isprintable() and not word.startswith("<?xml")
