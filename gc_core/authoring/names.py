"""Judges the names that rules use against those that the language and its rules provide."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches

from ..language.pack import LanguagePack
from ..morphology.lexicon import Lexicon
from ..safety.patterns import compile_untrusted
from ..structure.analyser import LABELS_FILE, TAGGER_FILE
from ..structure.packed import load_model
from ..text.tokenizer import KINDS, Tokenizer
from .usage import Use

_EXPECTED = {
    "option": "one that an OPT/ line declares",
    "tag": "a word class, a relation, or a tag that some rule sets",
    "field": "a field of the dictionary",
    "kind": "one of " + ", ".join(KINDS),
}


class Names:
    def __init__(self, pack: LanguagePack, provided: Iterable[Use]) -> None:
        self._lexicon = Lexicon(pack.folder / "dictionary")
        abbreviations = pack.words("text", "titles") + pack.words("text", "abbreviations")
        self._tokenizer = Tokenizer(abbreviations, pack.words("text", "ordinals"))
        self._known: dict[str, set[str]] = defaultdict(set)
        labels = _structure_labels(pack)
        self._known["tag"] = {*labels, *("'" + label for label in labels)}
        self._known["tag"].update(pack.words("rules", "helper_tags"))
        self._known["field"] = set(self._lexicon.fields)
        self._known["kind"] = set(KINDS)
        for use in provided:
            if use.kind.startswith("new "):
                self._known[use.kind.removeprefix("new ")].add(use.name)

    def fault(self, use: Use) -> str:
        """Why the name is wrong, or ""."""
        kind, name, _ = use
        if kind == "pattern":
            return _pattern_fault(name)
        if kind not in _EXPECTED or name in self._known[kind]:
            return ""
        if kind == "field" and any(name in field for field in self._known[kind]):
            return ""  # a pattern may name part of a field
        close = get_close_matches(name, sorted(self._known[kind]), 1, 0.7)
        noun = {"field": "dictionary tag", "kind": "kind of token"}.get(kind, kind)
        return f"unknown {noun} {name}: expected {_EXPECTED[kind]}" + "".join(
            f"; did you mean {other}?" for other in close
        )

    def doubt(self, use: Use) -> str:
        """Why a word in a token line is unlikely ever to match, or ""."""
        kind, name, _ = use
        if kind == "lemma" and f"st:{name}" not in self._known["field"]:
            stems = self._lexicon.stems(name)
            if name not in stems and not self._lexicon.forms(name):
                hint = f"; did you mean >{stems[0]}?" if stems else ""
                return f">{name} is not a lemma in the dictionary{hint}"
        if kind == "token" and name not in self._known[kind] and not re.search("[␣ ]", name):
            pieces = self._pieces(name)
            if len(pieces) > 1 and len(self._pieces(name.capitalize())) > 1:
                return f"{name} is never one token: expected {' '.join(pieces)}"
        return ""

    def _pieces(self, text: str) -> list[str]:
        spans = self._tokenizer.spans(text + " A")[:-1]  # an initial keeps its stop before a name
        return [text[start:end] for start, end in spans]


def _structure_labels(pack: LanguagePack) -> set[str]:
    """The word classes and relations that the language's models give, if it has any."""
    folder = pack.folder / "models"
    if not (folder / TAGGER_FILE).exists():
        return set()
    relations = {"root", "punct", *load_model(folder / LABELS_FILE).classes}
    labels = (*relations, *load_model(folder / TAGGER_FILE).classes)
    return relations | {label.partition(":")[0] for label in labels}


def _pattern_fault(pattern: str) -> str:
    try:
        compile_untrusted(pattern)
    except re.error as error:
        return f'expected a regular expression in "{pattern}": {error}'
    return ""
