"""Works out a file's format and calls its reader."""

from __future__ import annotations

import os

from ..errors import InkwrightError
from .decoding import decode
from .model import Document, DocumentError
from .plain import read_plain

FORMATS = ("text",)
_ENDINGS = {".txt": "text", ".md": "text"}


def format_of_name(name: str) -> str | None:
    return _ENDINGS.get(os.path.splitext(name)[1].lower())


def read_document(
    name: str, data: bytes, format: str | None = None, encoding: str | None = None
) -> Document:
    try:
        source, found = decode(data, encoding)
    except InkwrightError as error:
        raise DocumentError(name, str(error)) from None
    return Document(name, "text", read_plain(source), source, found)
