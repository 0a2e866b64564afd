"""Zip and XML from strangers: bounded in size and depth, and with no entities.

XML is never built into a tree, so memory does not grow with the markup.
"""

from __future__ import annotations

import io
import struct
import zipfile
import zlib
from collections.abc import Mapping
from typing import Generic, Protocol, TypeVar

from lxml import etree

from ...errors import InkwrightError
from .. import limits

PASSWORD = "the file is password-protected; save a copy without the password"
_CHUNK = 1 << 16
_ENCRYPTED_FLAG = 1
_PARAGRAPH_TAGS = [f"<{tag}{end}".encode() for tag in ("text:p", "w:p") for end in " />"]
_ZIP_ERRORS = (
    *(zipfile.BadZipFile, zlib.error, struct.error),
    *(EOFError, OSError, OverflowError, RuntimeError, ValueError),
)

Scope = TypeVar("Scope")
Attributes = Mapping[str, str]


class Archive:
    def __init__(self, data: bytes) -> None:
        # Counted by their signature, since zipfile would first load them all.
        limits.enforce(data.count(b"PK\x01\x02"), limits.MAX_ZIP_MEMBERS, "zip members")
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_ERRORS:
            raise InkwrightError("the file is damaged: its zip archive cannot be opened") from None
        self.names = frozenset(self._zip.namelist())
        self._unpacked = 0

    def read(self, name: str) -> bytes:
        if name not in self.names:
            raise InkwrightError(f"the file is damaged: {name} is missing")
        member = self._zip.getinfo(name)
        if member.flag_bits & _ENCRYPTED_FLAG:
            raise InkwrightError(PASSWORD)
        # Office programs use no other method, and zipfile cannot bound the others' output.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InkwrightError(f"the file is damaged: {name} has an unknown compression")
        self._unpacked += member.file_size
        limits.enforce(self._unpacked, limits.MAX_UNPACKED_BYTES, "bytes of unpacked XML")
        try:
            with self._zip.open(member) as file:
                # A member may be larger than it claims. Its checksum then fails.
                return file.read(member.file_size + 1)
        except _ZIP_ERRORS:
            raise InkwrightError(f"the file is damaged: {name} cannot be unpacked") from None


class Handler(Protocol[Scope]):
    """Follows XML events. A scope is whatever an element passes down to its children."""

    def enter(self, tag: str, attributes: Attributes, scope: Scope) -> Scope | None:
        """The scope inside the element, or None to skip it."""

    def text(self, text: str, scope: Scope) -> None: ...


class XmlStream:
    """Reads the XML parts of one file. Tags are given as "prefix:name", with our own prefixes."""

    def __init__(self, prefixes: Mapping[str, str]) -> None:
        self._prefixes = prefixes
        self._tags = 0

    def read(self, name: str, data: bytes, handler: Handler[Scope], scope: Scope) -> None:
        self._tags += data.count(b"<")
        limits.enforce(self._tags, limits.MAX_XML_TAGS, "XML tags")
        # Counting the usual tags refuses at once what the readers would refuse in the end.
        limits.enforce(sum(map(data.count, _PARAGRAPH_TAGS)), limits.MAX_PARAGRAPHS, "paragraphs")
        parser = etree.XMLParser(
            target=_Target(self._prefixes, handler, scope),  # type: ignore[arg-type]
            resolve_entities=False,
            load_dtd=False,
            no_network=True,
            huge_tree=True,  # a flat file holds each picture as one long text
        )
        try:
            for start in range(0, len(data), _CHUNK):
                parser.feed(data[start : start + _CHUNK])
            parser.close()
        except (etree.XMLSyntaxError, UnicodeError) as error:
            line = getattr(error, "lineno", 0)
            where = f" at line {line}" if line else ""
            raise InkwrightError(f"the file is damaged: {name} has invalid XML{where}") from None


class _Target(Generic[Scope]):
    def __init__(self, prefixes: Mapping[str, str], handler: Handler[Scope], scope: Scope) -> None:
        self._prefixes = prefixes
        self._handler = handler
        self._scopes: list[Scope | None] = [scope]

    def doctype(self, *declaration: object) -> None:
        raise InkwrightError("the file has a DOCTYPE, and XML entities are never resolved")

    def start(self, tag: str, attributes: Attributes) -> None:
        limits.enforce(len(self._scopes), limits.MAX_XML_DEPTH, "levels of nesting")
        scope = self._scopes[-1]
        if scope is not None:
            namespace, _, name = tag[1:].rpartition("}")
            tag = f"{self._prefixes.get(namespace, '?')}:{name}"
            scope = self._handler.enter(tag, attributes, scope)
        self._scopes.append(scope)

    def end(self, tag: str) -> None:
        self._scopes.pop()

    def data(self, text: str) -> None:
        scope = self._scopes[-1]
        if scope is not None:
            self._handler.text(text, scope)

    def close(self) -> None:
        pass
