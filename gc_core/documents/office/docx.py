"""Word documents (.docx), transitional or strict.

A run's format is the document's default, then its paragraph's style, its own style, and last its
direct formatting. Each of these is known before the run's text arrives.
"""

from __future__ import annotations

import posixpath
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ...errors import InkwrightError
from ..model import OBJECT, Passage
from .container import Archive, Attributes, XmlStream
from .paragraphs import BODY, Format, Paragraph, Paragraphs, Styles, format_for_name

_TRANSITIONAL = "http://schemas.openxmlformats.org/"
_STRICT = "http://purl.oclc.org/ooxml/"
_WORD = (f"{_TRANSITIONAL}wordprocessingml/2006/main", f"{_STRICT}wordprocessingml/main")
_PREFIXES = {
    **dict.fromkeys(_WORD, "w"),
    f"{_TRANSITIONAL}officeDocument/2006/math": "m",
    f"{_STRICT}officeDocument/math": "m",
    f"{_TRANSITIONAL}drawingml/2006/wordprocessingDrawing": "wp",
    f"{_STRICT}drawingml/wordprocessingDrawing": "wp",
    f"{_TRANSITIONAL}markup-compatibility/2006": "mc",
}
_MAIN = "word/document.xml"
_USUAL_NAME = re.compile(r"word/(styles|footnotes|endnotes|header|footer)\d*\.xml")
# The kinds of related part, in the order of reading, and the part of the document that each is.
_RELATED = {
    "styles": BODY,
    "footnotes": "footnote",
    "endnotes": "endnote",
    "header": "header",
    "footer": "footer",
}
# Deleted text, former formatting, second copies for old programs, and pronunciation guides.
_SKIPPED = frozenset(
    {"w:del", "w:moveFrom", "w:rPrChange", "w:pPrChange", "w:tblStylePr", "mc:Fallback", "w:rt"}
)
_CHARACTERS = {
    **dict.fromkeys(("w:tab", "w:ptab"), "\t"),
    **dict.fromkeys(("w:br", "w:cr"), "\n"),
    **dict.fromkeys(("w:sym", "w:object", "w:pict", "wp:inline"), OBJECT),
    "w:noBreakHyphen": "\u2011",
    "w:softHyphen": "\u00ad",
}
_FLAGS = {"w:vanish": "hidden", "w:noProof": "unproofed"}
_OFF = ("0", "false", "off")
_INDEX_FIELD = re.compile(r"\s*(?:TOC|INDEX)\b")


@dataclass
class _Block:
    paragraph: Paragraph
    format: Format


@dataclass
class _Run:
    inherited: Format
    direct: Format = field(default_factory=dict)


class _Scope(NamedTuple):
    part: str
    tag: str = ""
    block: _Block | None = None
    run: _Run | None = None


def read_docx(archive: Archive) -> list[Passage]:
    xml = XmlStream(_PREFIXES)
    targets = _relationships(archive, xml, "")
    main = next((name for name, kind in targets.items() if kind == "officeDocument"), _MAIN)
    related = {name: match[1] for name in archive.names if (match := _USUAL_NAME.fullmatch(name))}
    related.update(_relationships(archive, xml, main))
    styles = _StyleReader()
    reader = _TextReader(styles)
    for kind, part in _RELATED.items():
        names = (name for name in related if related[name] == kind)
        for name in sorted(names, key=lambda name: (len(name), name)):
            if kind == "styles":
                xml.read(name, archive.read(name), styles, ("", None))
            else:
                reader.read(xml, name, archive.read(name), part)
    reader.read(xml, main, archive.read(main), BODY)
    if not reader.has_body:
        raise InkwrightError("this is not a Word document")
    return reader.paragraphs.passages()


def _relationships(archive: Archive, xml: XmlStream, owner: str) -> dict[str, str]:
    """The name and kind of each part that `owner` refers to."""
    folder, file = posixpath.split(owner)
    name = posixpath.join(folder, "_rels", f"{file}.rels")
    reader = _RelationshipReader()
    if name in archive.names:
        xml.read(name, archive.read(name), reader, folder)
    return reader.kinds


class _RelationshipReader:
    def __init__(self) -> None:
        self.kinds: dict[str, str] = {}

    def enter(self, tag: str, attributes: Attributes, scope: str) -> str:
        if "Target" in attributes and attributes.get("TargetMode") != "External":
            name = posixpath.normpath(posixpath.join(scope, attributes["Target"])).lstrip("/")
            self.kinds[name] = posixpath.basename(attributes.get("Type", ""))
        return scope

    def text(self, text: str, scope: str) -> None:
        pass


class _StyleReader:
    """Its scope is the id and the format of the style being defined."""

    def __init__(self) -> None:
        self.styles = Styles()
        self.defaults: Format = {}
        self.default_style = ""

    def enter(
        self, tag: str, attributes: Attributes, scope: tuple[str, Format | None]
    ) -> tuple[str, Format | None] | None:
        key, format = scope
        if tag in _SKIPPED:
            return None
        if tag == "w:rPrDefault":
            return "", self.defaults
        if tag == "w:style":
            key = _value(attributes, "styleId")
            is_default = _value(attributes, "default") not in ("", *_OFF)
            if is_default and _value(attributes, "type") == "paragraph":
                self.default_style = key
            return key, self.styles.define(key)
        if tag == "w:basedOn":
            self.styles.inherit(key, _value(attributes))
        elif format is not None and tag == "w:name":
            format.update(format_for_name(_value(attributes)))
        elif format is not None:
            _set_property(format, tag, attributes)
        return scope

    def text(self, text: str, scope: object) -> None:
        pass

    def paragraph_format(self, style: str = "") -> Format:
        return self.defaults | self.styles.resolve(style or self.default_style)


class _TextReader:
    def __init__(self, styles: _StyleReader) -> None:
        self.paragraphs = Paragraphs()
        self.has_body = False
        self._styles = styles
        self._unended: Paragraph | None = None  # its paragraph mark is a tracked deletion
        # For each open field, whether its text is skipped: its code, or a generated index.
        self._fields: list[bool] = []
        self._instruction = ""

    def read(self, xml: XmlStream, name: str, data: bytes, part: str) -> None:
        self._fields.clear()
        self._unended = None
        xml.read(name, data, self, _Scope(part))

    def enter(self, tag: str, attributes: Attributes, scope: _Scope) -> _Scope | None:
        part, parent, block, run = scope
        if tag == "w:del" and parent == "w:rPr" and block and not run:
            self._unended = block.paragraph
        if tag in _SKIPPED:
            return None
        if tag == "w:p":
            return _Scope(part, tag, self._open_block(part))
        if tag in ("w:tc", "w:footnote", "w:endnote"):
            self._unended = None
            is_separator = _value(attributes, "type") not in ("", "normal")
            return None if is_separator else _Scope(part, tag)
        if tag == "w:txbxContent":
            return _Scope("frame", tag)
        if block is None:
            self.has_body |= tag == "w:body"
            return scope
        if tag == "w:r":
            return _Scope(part, tag, block, _Run(block.format))
        if tag == "m:oMath":
            self._write(OBJECT, block, _Run(block.format))
            return None
        if tag == "w:pStyle":
            block.format = self._styles.paragraph_format(_value(attributes))
        elif run:
            self._enter_run_content(tag, attributes, block, run)
        return _Scope(part, tag, block, run)

    def text(self, text: str, scope: _Scope) -> None:
        if scope.tag == "w:t" and scope.block and scope.run:
            self._write(text.replace("\n", " "), scope.block, scope.run)
        elif scope.tag == "w:instrText":
            self._instruction = (self._instruction + text).lstrip()[:20]

    def _open_block(self, part: str) -> _Block:
        paragraph = self.paragraphs.open(part)
        if self._unended and self._unended.part == part:
            paragraph, self._unended = self._unended, None
        return _Block(paragraph, self._styles.paragraph_format())

    def _enter_run_content(
        self, tag: str, attributes: Attributes, block: _Block, run: _Run
    ) -> None:
        if tag in _CHARACTERS:
            self._write(_CHARACTERS[tag], block, run)
        elif tag == "w:rStyle":
            run.inherited = block.format | self._styles.styles.resolve(_value(attributes))
        elif tag == "w:fldChar":
            self._follow_field(_value(attributes, "fldCharType"))
        else:
            _set_property(run.direct, tag, attributes)

    def _follow_field(self, step: str) -> None:
        if step == "begin":
            self._fields.append(True)
            self._instruction = ""
        elif step == "separate" and self._fields:
            within_skipped = self._fields[-2:-1] == [True]
            self._fields[-1] = within_skipped or bool(_INDEX_FIELD.match(self._instruction))
        elif step == "end" and self._fields:
            self._fields.pop()

    def _write(self, text: str, block: _Block, run: _Run) -> None:
        if not block.paragraph.length and block.paragraph.part.endswith("note"):
            text = text.lstrip()  # the gap after the note's number
        if not (self._fields and self._fields[-1]):
            self.paragraphs.write(block.paragraph, text, run.inherited | run.direct)


def _set_property(format: Format, tag: str, attributes: Attributes) -> None:
    if tag == "w:lang" and _value(attributes):
        format["language"] = _value(attributes)
    elif tag in _FLAGS:
        format[_FLAGS[tag]] = "" if _value(attributes) in _OFF else "yes"


def _value(attributes: Attributes, name: str = "val") -> str:
    transitional, strict = _WORD
    return attributes.get(f"{{{transitional}}}{name}") or attributes.get(f"{{{strict}}}{name}", "")
