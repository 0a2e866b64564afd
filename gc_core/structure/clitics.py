"""Finds the clitic at the end of a token: a word of its own in the tree, but not on the page."""

from __future__ import annotations

from ..language.pack import LanguagePack


class Clitics:
    def __init__(self, pack: LanguagePack) -> None:
        entries = pack.words("structure", "clitics")
        self._endings = tuple(entry for entry in entries if "+" not in entry)
        self._whole = {entry.replace("+", ""): entry.find("+") for entry in entries if "+" in entry}

    def split(self, text: str) -> tuple[str, ...]:
        """The host and its clitic, or the text alone if it has none."""
        lower = text.lower()
        cut = self._whole.get(lower, 0)
        if lower.endswith(self._endings):
            cut = len(text) - next(len(end) for end in self._endings if lower.endswith(end))
        return (text[:cut], text[cut:]) if cut > 0 else (text,)
