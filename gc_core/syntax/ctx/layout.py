"""Cuts a file into blocks of `key: value` fields. A value may go on over indented lines."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..source import RuleSource

HEAD = "the top of the file"
_SETTINGS = ("option", "scope", "names")
# The key that opens each kind of block, and the keys that may follow it.
_BLOCKS = {
    HEAD: _SETTINGS,
    "macro": (),
    "entry": (),
    "rule": ("find", "unless", "fix", "message", "priority", "url", "test", *_SETTINGS),
    "category": ("label", "when", "weight", "priority"),
}
_KEYS = {*_BLOCKS, *(key for keys in _BLOCKS.values() for key in keys)}
_OPENERS = tuple(key for key in _BLOCKS if key != HEAD)
_FIELD = re.compile(r"([A-Za-z]+):(?!:)(.*)", re.DOTALL)


class Field(NamedTuple):
    key: str
    lines: list[tuple[int, str]]

    @property
    def line(self) -> int:
        return self.lines[0][0]

    @property
    def text(self) -> str:
        return " ".join(text for _, text in self.lines).strip()


class Block(NamedTuple):
    opener: Field
    fields: list[Field]

    def all(self, key: str) -> list[Field]:
        return [field for field in self.fields if field.key == key]


def read_blocks(source: RuleSource) -> list[Block]:
    """The first block is the HEAD, which may be empty."""
    blocks = [Block(Field(HEAD, [(1, "")]), [])]
    field, field_indent = None, 0
    for number, line in enumerate(source.lines, 1):
        text = line.strip()
        indent = len(line) - len(line.lstrip())
        goes_on = field is not None and indent > field_indent
        # Within a rule, "#sport" names a category.
        if not text or (text[0] == "#" and not (goes_on and text[1:2].isalnum())):
            continue
        match = _FIELD.match(text)
        key = match[1].lower() if match else ""
        allowed = _BLOCKS[blocks[-1].opener.key]
        if match and (key in allowed or key in _OPENERS):
            field, field_indent = Field(key, [(number, match[2].strip())]), indent
            if key in _OPENERS:
                blocks.append(Block(field, []))
            else:
                blocks[-1].fields.append(field)
        elif field and goes_on and key not in _KEYS and field.key not in ("rule", "category"):
            field.lines.append((number, text))
        else:
            keys = ", ".join(f"{key}:" for key in (*allowed, *_OPENERS))
            raise source.error(number, f"expected a line that starts with one of {keys}")
    return blocks
