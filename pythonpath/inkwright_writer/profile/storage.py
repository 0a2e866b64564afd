"""A JSON file with a format version, which neither a crash nor a misreading can destroy.

Saving writes a new file and renames it over the old one, so a kill leaves one or the other. A file
that cannot be read, damaged or from a later version, is moved aside before the next save.
"""

from __future__ import annotations

import itertools
import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, Generic, TypeVar

FORMAT = 1

T = TypeVar("T")


class StoredFile(Generic[T]):
    def __init__(self, path: Path, decode: Callable[[dict[str, Any]], T]) -> None:
        """`decode` makes the value from the file's fields, and the default from none."""
        self.path = path
        self.fault = ""  # for the user, if the file could not be read
        self._unreadable = False
        self._decode = decode
        try:
            self.value = decode(self._read())
        except (OSError, ValueError, RecursionError) as error:
            self.value = decode({})
            self._unreadable = True
            reason = error.strerror if isinstance(error, OSError) else error
            self.fault = f"{path.name} cannot be read ({reason}). It is kept in {path.parent}."

    def _read(self) -> dict[str, Any]:
        try:
            fields = json.loads(self.path.read_bytes())
        except FileNotFoundError:
            return {}
        if not isinstance(fields, dict) or not isinstance(fields.get("format"), int):
            raise ValueError("it has no format version")
        if fields["format"] > FORMAT:
            raise ValueError("a later version of Inkwright wrote it")
        return fields

    def save(self, fields: dict[str, Any]) -> None:
        """Raises OSError and changes nothing if the file cannot be written."""
        value = self._decode(fields)
        self.path.parent.mkdir(parents=True, exist_ok=True)
        if self._unreadable and os.path.lexists(self.path):
            kept = self.path.rename(self._free_name())
            self.fault = f"{self.path.name} could not be read. It is kept as {kept}."
        self._unreadable = False
        text = json.dumps({"format": FORMAT, **fields}, indent=1, ensure_ascii=False)
        write_whole(self.path, text + "\n")
        self.value = value

    def _free_name(self) -> Path:
        names = (self.path.with_suffix(f".unreadable-{n}.json") for n in itertools.count(1))
        return next(name for name in names if not os.path.lexists(name))


def write_whole(path: Path, text: str) -> None:
    """Leave either the old file or the whole new one, whenever the process ends."""
    draft = path.with_name(f".{path.name}.saving")
    try:
        with draft.open("wb") as file:
            file.write(text.encode("utf-8", "backslashreplace"))
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def field(fields: Any, name: str, default: T) -> T:
    """A stored field, which must be of the same type as its default."""
    value = fields.get(name, default) if isinstance(fields, dict) else None
    if not isinstance(value, type(default)):
        raise ValueError(f"“{name}” holds the wrong kind of value")
    return value
