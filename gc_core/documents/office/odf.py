"""OpenDocument text, zipped (.odt) or flat (.fodt). Styles come before the text that uses them."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...errors import InkwrightError
from ..model import NO_LANGUAGE, OBJECT, Passage
from .container import PASSWORD, Archive, Attributes, XmlStream
from .paragraphs import BODY, Format, Paragraph, Paragraphs, Styles, format_for_name

_URN = "urn:oasis:names:tc:opendocument:xmlns:{}:1.0"
_PREFIXES = {_URN.format(prefix): prefix for prefix in ("office", "style", "text")}
_PREFIXES[_URN.format("drawing")] = "draw"
_TEXT, _STYLE, _FO = (f"{{{_URN.format(name)}}}" for name in ("text", "style", "xsl-fo-compatible"))
_XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
_MANIFEST = "META-INF/manifest.xml"

# Comments, embedded documents, labels, and indexes that only repeat the headings.
_SKIPPED = frozenset(
    {
        *("office:annotation", "office:binary-data", "office:meta", "office:settings"),
        *("office:scripts", "office:forms", "office:event-listeners", "draw:object"),
        *("text:note-citation", "text:number", "text:ruby-text", "text:index-body"),
        *("text:script", "text:hidden-text"),
    }
)
_CHARACTERS = {"text:tab": "\t", "text:line-break": "\n"}
_WHITE_SPACE = re.compile(r"[ \t\r\n]+")
_MOST_SPACES = 100


class _Scope(NamedTuple):
    part: str = BODY
    paragraph: Paragraph | None = None
    format: Format = {}
    style: Format | None = None  # the style being defined
    change: str = ""  # the tracked change being described


def read_odt(archive: Archive) -> list[Passage]:
    if _MANIFEST in archive.names and b"encryption-data" in archive.read(_MANIFEST):
        raise InkwrightError(PASSWORD)
    reader = _Reader()
    if "styles.xml" in archive.names:
        reader.read("styles.xml", archive.read("styles.xml"))
    reader.read("content.xml", archive.read("content.xml"))
    return reader.passages()


def read_fodt(data: bytes) -> list[Passage]:
    reader = _Reader()
    reader.read("it", data)
    return reader.passages()


class _Reader:
    def __init__(self) -> None:
        self._xml = XmlStream(_PREFIXES)
        self._styles = Styles()
        self._paragraphs = Paragraphs()
        self._has_body = False
        self._deletions: set[str] = set()
        self._open_deletions: set[str] = set()
        # The paragraph whose last character came from white space in the XML.
        self._after_space: Paragraph | None = None

    def read(self, name: str, data: bytes) -> None:
        self._xml.read(name, data, self, _Scope())

    def passages(self) -> list[Passage]:
        if not self._has_body:
            raise InkwrightError("this is not an OpenDocument text document")
        return self._paragraphs.passages()

    def enter(self, tag: str, attributes: Attributes, scope: _Scope) -> _Scope | None:
        if scope.change:
            if tag == "text:deletion":
                self._deletions.add(scope.change)
            return None
        if tag in _SKIPPED:
            return None
        if tag.startswith("text:"):
            return self._enter_text(tag, attributes, scope)
        if tag.startswith("style:"):
            return self._enter_style(tag, attributes, scope)
        if tag.startswith("draw:"):
            if attributes.get(_TEXT + "anchor-type") == "as-char":
                self._write(OBJECT, scope)
            # A link may hold the frame, which then decides whether it stands in the line.
            return scope if tag == "draw:a" else _Scope("frame")
        self._has_body |= tag == "office:text"
        return scope

    def text(self, text: str, scope: _Scope) -> None:
        """Runs of white space count as one space, even across elements."""
        paragraph = scope.paragraph
        if paragraph is None or self._open_deletions or scope.format.get("hidden"):
            return
        text = _WHITE_SPACE.sub(" ", text)
        if not paragraph.length or self._after_space is paragraph:
            text = text.lstrip(" ")
        if text:
            self._write(text, scope)
            self._after_space = paragraph if text.endswith(" ") else None

    def _write(self, text: str, scope: _Scope) -> None:
        if scope.paragraph and not self._open_deletions:
            self._paragraphs.write(scope.paragraph, text, scope.format)
            self._after_space = None

    def _enter_text(self, tag: str, attributes: Attributes, scope: _Scope) -> _Scope | None:
        style = attributes.get(_TEXT + "style-name")
        if tag in ("text:p", "text:h"):
            format = self._styles.resolve("paragraph") | self._styles.resolve(f"paragraph/{style}")
            return _Scope(scope.part, self._paragraphs.open(scope.part), format)
        if tag in ("text:span", "text:a"):
            return scope._replace(format=scope.format | self._styles.resolve(f"text/{style}"))
        if tag == "text:note":
            is_endnote = attributes.get(_TEXT + "note-class") == "endnote"
            return _Scope("endnote" if is_endnote else "footnote")
        if tag == "text:changed-region":
            return _Scope(change=attributes.get(_TEXT + "id") or attributes.get(_XML_ID) or "?")
        if tag == "text:section" and attributes.get(_TEXT + "display") == "none":
            return None
        if tag == "text:s":
            self._write(" " * _space_count(attributes.get(_TEXT + "c", "1")), scope)
        elif tag in _CHARACTERS:
            self._write(_CHARACTERS[tag], scope)
        elif tag == "text:change-start":
            self._open_deletions |= {attributes.get(_TEXT + "change-id", "")} & self._deletions
        elif tag == "text:change-end":
            self._open_deletions.discard(attributes.get(_TEXT + "change-id", ""))
        return scope

    def _enter_style(self, tag: str, attributes: Attributes, scope: _Scope) -> _Scope | None:
        family = attributes.get(_STYLE + "family", "")
        if tag == "style:default-style":
            return _Scope(style=self._styles.define(family))
        if tag == "style:style":
            name = attributes.get(_STYLE + "name", "")
            style = self._styles.define(f"{family}/{name}")
            style.update(format_for_name(name.replace("_20_", " ")))
            if parent := attributes.get(_STYLE + "parent-style-name"):
                self._styles.inherit(f"{family}/{name}", f"{family}/{parent}")
            return _Scope(style=style)
        if tag == "style:text-properties" and scope.style is not None:
            scope.style.update(_text_format(attributes))
        if tag.startswith(("style:header", "style:footer")):
            shown = attributes.get(_STYLE + "display") != "false"
            return _Scope("header" if "header" in tag else "footer") if shown else None
        return scope


def _text_format(attributes: Attributes) -> Format:
    format = {}
    if language := attributes.get(_FO + "language"):
        country = attributes.get(_FO + "country", "none")
        language = NO_LANGUAGE if language == "none" else language
        format["language"] = language if country == "none" else f"{language}-{country}"
    elif language := attributes.get(_STYLE + "rfc-language-tag"):
        format["language"] = language
    if display := attributes.get(_TEXT + "display"):
        format["hidden"] = "yes" if display == "none" else ""
    return format


def _space_count(value: str) -> int:
    return min(int(value[:9]), _MOST_SPACES) if value.isdecimal() else 1
