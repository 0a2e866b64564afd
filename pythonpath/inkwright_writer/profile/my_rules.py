"""The user's own rules: phrases typed into the dialog, and imported rule files.

A phrase becomes a WGrammar rule with all its characters escaped. None of these rules is trusted.
"""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any, NamedTuple, Union

from gc_core.syntax.source import RuleSource, read_source, source_from_text
from gc_core.syntax.wgr import plain_rule

from .storage import field


class Phrase(NamedTuple):
    id: str
    find: str
    fix: str
    message: str

    @property
    def name(self) -> str:
        return f"{self.id}.wgr"

    @property
    def text(self) -> str:
        usual = f"Write “{self.fix}” instead." if self.fix else f"Avoid “{self.find}”."
        return plain_rule(self.find, self.fix, self.message or usual, self.id)

    @property
    def label(self) -> str:
        return f"{self.find} → {self.fix}" if self.fix else self.find


class ImportedFile(NamedTuple):
    name: str  # its ending says which rule language it is in
    text: str

    @property
    def label(self) -> str:
        return self.name


Entry = Union[Phrase, ImportedFile]


class MyRules(NamedTuple):
    phrases: tuple[Phrase, ...] = ()
    files: tuple[ImportedFile, ...] = ()

    @classmethod
    def decode(cls, fields: dict[str, Any]) -> MyRules:
        phrases: list[Any] = field(fields, "phrases", [])
        files: list[Any] = field(fields, "files", [])
        return cls(
            tuple(Phrase(*(field(one, name, "") for name in Phrase._fields)) for one in phrases),
            tuple(ImportedFile(field(one, "name", ""), field(one, "text", "")) for one in files),
        )

    def encode(self) -> dict[str, Any]:
        return {
            "phrases": [phrase._asdict() for phrase in self.phrases],
            "files": [file._asdict() for file in self.files],
        }

    @classmethod
    def of(cls, entries: list[Entry]) -> MyRules:
        return cls(
            tuple(entry for entry in entries if isinstance(entry, Phrase)),
            tuple(entry for entry in entries if isinstance(entry, ImportedFile)),
        )

    def entries(self) -> list[Entry]:
        return [*self.phrases, *self.files]

    def phrases_as_file(self) -> ImportedFile:
        return ImportedFile("my-rules.wgr", "".join(phrase.text for phrase in self.phrases))


def new_phrase() -> Phrase:
    """Its id is random, so that the files of a team's members never clash."""
    return Phrase(f"my_{os.urandom(4).hex()}", "", "", "")


def read_rule_file(path: Path) -> ImportedFile:
    return ImportedFile(path.name, "\n".join(read_source(path).lines))


def source_of(entry: Entry) -> RuleSource:
    return source_from_text(entry.name, entry.text, trusted=False)
