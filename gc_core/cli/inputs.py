"""Turns FILE arguments into documents. A file that cannot be read does not stop the others."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterator

from ..documents.formats import format_of_name, read_document
from ..documents.limits import MAX_FILE_BYTES
from ..documents.model import Document, DocumentError
from ..errors import InkwrightError
from .terminal import print_error

STDIN = "-"
STDIN_NAME = "<stdin>"
# Hidden files, Word's lock files and other people's packages are not the user's writing.
_SKIPPED_PREFIXES = (".", "~$")
_SKIPPED_FOLDERS = ("node_modules", "site-packages")


class Inputs:
    """Iterate to get each readable document. Afterwards, `failures` counts the others."""

    def __init__(self, args: argparse.Namespace) -> None:
        self.failures = 0
        self._format: str | None = args.input_format
        self._encoding: str | None = args.encoding
        found = (path for name in args.files or [STDIN] for path in self._expand(name))
        self.paths = _without_repeats(found)

    def __iter__(self) -> Iterator[Document]:
        for path in self.paths:
            try:
                yield self.read(path)
            except InkwrightError as error:
                self.report(error)

    def read(self, path: str) -> Document:
        name = STDIN_NAME if path == STDIN else path
        try:
            data = _read_bytes(path)
        except OSError as error:
            raise DocumentError(name, error.strerror or str(error)) from None
        return read_document(name, data, self._format, self._encoding)

    def report(self, error: InkwrightError) -> None:
        self.failures += 1
        print_error(error)

    def _expand(self, name: str) -> list[str]:
        if name == STDIN or not os.path.isdir(name):
            return [name]
        paths = []
        for folder, folders, files in os.walk(name, onerror=self._report_folder):
            folders[:] = sorted(f for f in folders if _wanted(f) and f not in _SKIPPED_FOLDERS)
            paths += [
                os.path.join(folder, f) for f in sorted(files) if _wanted(f) and format_of_name(f)
            ]
        # Opening a named pipe would wait for ever. A broken link stays, to be reported.
        paths = [path for path in paths if os.path.isfile(path) or not os.path.exists(path)]
        if not paths:
            self.report(DocumentError(name, "no text, Markdown or office files in this folder"))
        return paths

    def _report_folder(self, error: OSError) -> None:
        self.report(DocumentError(error.filename, error.strerror or str(error)))


def _wanted(name: str) -> bool:
    return not name.startswith(_SKIPPED_PREFIXES)


def _without_repeats(paths: Iterator[str]) -> list[str]:
    """A file that is named twice, or reached through a link too, must be fixed only once."""
    first: dict[str, str] = {}
    for path in paths:
        first.setdefault(path if path == STDIN else os.path.realpath(path), path)
    return list(first.values())


def _read_bytes(path: str) -> bytes:
    """At most one byte more than the limit, so that an endless input is refused too."""
    if path == STDIN:
        if sys.stdin is None:
            raise OSError("standard input is closed")
        return sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
    with open(path, "rb") as file:
        if os.fstat(file.fileno()).st_size > MAX_FILE_BYTES:
            raise OSError(f"the file is larger than the limit of {MAX_FILE_BYTES:,} bytes")
        return file.read(MAX_FILE_BYTES + 1)
