"""What the two office readers share: styles that inherit, and paragraphs built from runs."""

from __future__ import annotations

import re

from .. import limits
from ..model import NO_LANGUAGE, Passage

# The formatting that matters here: "language" (a tag), and the flags "hidden" and "unproofed".
Format = dict[str, str]

BODY = ""
_PARTS = (BODY, "frame", "footnote", "endnote", "header", "footer")
_LONGEST_INHERITANCE = 100
# The styles that Writer, Word and Pandoc give to program code.
_CODE_STYLE = re.compile(
    r"(?:html ?)?(?:preformatted(?: text)?|code(?: ?block| ?char)?)"
    r"|source ?(?:text|code)|verbatim ?char|teletype|macro text",
    re.IGNORECASE,
)


class Styles:
    def __init__(self) -> None:
        self._formats: dict[str, Format] = {}
        self._parents: dict[str, str] = {}
        self._resolved: dict[str, Format] = {}

    def define(self, key: str) -> Format:
        """A new style's own format, for the reader to fill."""
        limits.enforce(len(self._formats), limits.MAX_PARAGRAPHS, "styles")
        self._resolved.clear()
        self._parents.pop(key, None)
        self._formats[key] = {}
        return self._formats[key]

    def inherit(self, key: str, parent: str) -> None:
        self._parents[key] = parent

    def resolve(self, key: str) -> Format:
        if key not in self._formats:
            return {}
        if key not in self._resolved:
            format: Format = {}
            ancestor: str | None = key
            for _ in range(_LONGEST_INHERITANCE):  # styles may form a ring
                if ancestor is None:
                    break
                format = {**self._formats.get(ancestor, {}), **format}
                ancestor = self._parents.get(ancestor)
            self._resolved[key] = format
        return self._resolved[key]


def format_for_name(style_name: str) -> Format:
    return {"unproofed": "yes"} if _CODE_STYLE.fullmatch(style_name) else {}


class Paragraph:
    __slots__ = ("languages", "length", "number", "part", "texts")

    def __init__(self, part: str, number: int) -> None:
        self.part = part
        self.number = number
        self.texts: list[str] = []
        self.languages: list[tuple[int, str]] = []
        self.length = 0


class Paragraphs:
    def __init__(self) -> None:
        self._paragraphs: list[Paragraph] = []
        self._counts = dict.fromkeys(_PARTS, 0)
        self._characters = 0

    def open(self, part: str) -> Paragraph:
        self._counts[part] += 1
        self._paragraphs.append(Paragraph(part, self._counts[part]))
        limits.enforce(len(self._paragraphs), limits.MAX_PARAGRAPHS, "paragraphs")
        return self._paragraphs[-1]

    def write(self, paragraph: Paragraph | None, text: str, format: Format) -> None:
        if paragraph is None or not text or format.get("hidden"):
            return
        self._characters += len(text)
        limits.enforce(self._characters, limits.MAX_TEXT_SIZE, "characters")
        language = NO_LANGUAGE if format.get("unproofed") else format.get("language", "")
        if not paragraph.languages or paragraph.languages[-1][1] != language:
            paragraph.languages.append((paragraph.length, language))
        paragraph.texts.append(text)
        paragraph.length += len(text)

    def passages(self) -> list[Passage]:
        """The body first, then the other parts."""
        ordered = sorted(self._paragraphs, key=lambda paragraph: _PARTS.index(paragraph.part))
        passages = (Passage("".join(p.texts), (), p.number, p.part, p.languages) for p in ordered)
        return [passage for passage in passages if passage.text.strip()]
