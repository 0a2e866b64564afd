"""Works out a file's format, from its name or else its first bytes, and calls its reader.

The Markdown and XML libraries are imported only when a file needs them.
"""

from __future__ import annotations

import os
import re

from ..errors import InkwrightError
from . import limits
from .decoding import decode
from .model import Document, DocumentError, Passage
from .plain import read_plain

FORMATS = ("text", "markdown", "odt", "fodt", "docx")
_ENDINGS = {
    **dict.fromkeys((".txt", ".text"), "text"),
    **dict.fromkeys((".md", ".markdown", ".mdown", ".mkd"), "markdown"),
    **{f".{format}": format for format in ("odt", "fodt", "docx")},
}
_ZIP = b"PK\x03\x04"
_OLE = bytes.fromhex("d0cf11e0a1b11ae1")
_FLAT_ODF = re.compile(rb"(?:\xef\xbb\xbf)?\s*<.*office:document\s", re.DOTALL)
_UNSUPPORTED = {b"%PDF-": "a PDF file", b"{\\rtf": "an RTF file", _OLE: "an old binary Office file"}


def format_of_name(name: str) -> str | None:
    return _ENDINGS.get(os.path.splitext(name)[1].lower())


def read_document(
    name: str, data: bytes, format: str | None = None, encoding: str | None = None
) -> Document:
    try:
        limits.enforce(len(data), limits.MAX_FILE_BYTES, "bytes")
        _refuse_unsupported(data)
        format = format or format_of_name(name) or _format_of_data(data)
        if format == "fodt":
            from .office.odf import read_fodt

            return Document(name, format, read_fodt(data))
        if format in ("odt", "docx"):
            return Document(name, *_read_zipped(data))
        limits.enforce(len(data), limits.MAX_TEXT_SIZE, "bytes of text")
        source, found = decode(data, encoding)
        return Document(name, format, read_passages(source, format), source, found)
    except InkwrightError as error:
        raise DocumentError(name, str(error)) from None


def read_passages(source: str, format: str) -> list[Passage]:
    """The passages of text or Markdown."""
    limits.enforce(max(source.count("\n"), source.count("\r")), limits.MAX_LINES, "lines")
    if format == "text":
        return read_plain(source)
    from .markdown import read_markdown

    return read_markdown(source)


def _refuse_unsupported(data: bytes) -> None:
    # Word wraps an encrypted .docx in the container of its old format.
    if data.startswith(_OLE) and "EncryptedPackage".encode("utf-16-le") in data:
        from .office.container import PASSWORD

        raise InkwrightError(PASSWORD)
    for signature, kind in _UNSUPPORTED.items():
        if data.startswith(signature):
            raise InkwrightError(f"this is {kind}; save it as .odt, .docx or text")


def _format_of_data(data: bytes) -> str:
    if data.startswith(_ZIP):
        return "odt"  # or docx: _read_zipped looks inside
    return "fodt" if _FLAT_ODF.match(data[:1000]) else "text"


def _read_zipped(data: bytes) -> tuple[str, list[Passage]]:
    """The contents decide between the two zipped formats, since files get renamed."""
    from .office.container import Archive
    from .office.docx import read_docx
    from .office.odf import read_odt

    archive = Archive(data)
    if archive.names & {"content.xml", "META-INF/manifest.xml"}:
        return "odt", read_odt(archive)
    if any(name.startswith("word/") for name in archive.names):
        return "docx", read_docx(archive)
    raise InkwrightError("this zip archive is not a Writer or Word document")
