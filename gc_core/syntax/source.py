"""A rule file's text, however it was saved."""

from __future__ import annotations

import codecs
import os
import re
from pathlib import Path
from typing import NamedTuple

from ..errors import RuleFileError

MAX_FILE_BYTES = 20_000_000


class RuleSource(NamedTuple):
    name: str  # its ending says which rule language it is in
    lines: list[str]
    trusted: bool = False

    def error(self, line: int, reason: str) -> RuleFileError:
        """The error for a mistake on a line, counted from 1."""
        quoted = self.lines[line - 1] if 0 < line <= len(self.lines) else ""
        return RuleFileError(self.name, line, reason, quoted)


def source_from_text(name: str, text: str, trusted: bool = False) -> RuleSource:
    lines = re.split(r"\r\n|\r|\n", text.lstrip("\ufeff"))
    return RuleSource(name, [line.expandtabs(4).rstrip(" ") for line in lines], trusted)


def read_source(path: str | os.PathLike[str], trusted: bool = False) -> RuleSource:
    name = os.fspath(path)
    try:
        with Path(path).open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise RuleFileError(name, 0, f"cannot read the rule file: {error.strerror}") from None
    if len(data) > MAX_FILE_BYTES:
        raise RuleFileError(name, 0, f"a rule file may hold at most {MAX_FILE_BYTES:,} bytes")
    return source_from_text(name, _decode(name, data), trusted)


def _decode(name: str, data: bytes) -> str:
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return data.decode("utf-16" if wide else "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise RuleFileError(name, line, "expected text saved as UTF-8") from None
