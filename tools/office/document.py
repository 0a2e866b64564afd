"""A Writer document, seen as its grammar checker and its reader see it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from .bridge import locale, wait_for

if TYPE_CHECKING:
    from .instance import Office

PROOFREADING = 2  # com.sun.star.text.TextMarkupType.PROOFREADING


class Finding(NamedTuple):
    words: str
    suggestions: tuple[str, ...]
    message: str
    rule: str
    properties: dict[str, Any]


class Document:
    def __init__(self, office: Office, model: Any) -> None:
        self.office = office
        self.model = model
        self.view = model.CurrentController

    def set_text(self, text: str) -> None:
        """Each line becomes a paragraph, and a vertical tab is a line break."""
        self.pause()
        self.model.Text.String = text.replace("\n", "\r").replace("\v", "\n")

    def set_locale(self, tag: str) -> None:
        self.model.Text.createTextCursorByRange(self.model.Text).CharLocale = locale(tag)

    def paragraphs(self) -> Iterator[Any]:
        """As a checker gets them, those of tables, frames, notes and headers included."""
        iterator = self.model.getFlatParagraphIterator(PROOFREADING, False)
        while paragraph := iterator.getNextPara():
            yield paragraph

    def is_checked(self) -> bool:
        """Whether Writer's own background checking has nothing left to do."""
        return not self.model.getFlatParagraphIterator(PROOFREADING, True).getFirstPara()

    def wait_until_checked(self) -> None:
        wait_for(self.is_checked, "Writer to check the document")

    def pause(self) -> None:
        """Call before an edit: Writer 7.4 misses one made while it is checking that paragraph."""
        if self.office.checks_grammar:
            self.wait_until_checked()

    def findings(self) -> list[Finding]:
        """What the active checker answers when Writer asks, as it does for a right-click."""
        return [found for paragraph in self.paragraphs() for found in self._findings(paragraph)]

    def close(self) -> None:
        self.model.close(True)

    def _findings(self, paragraph: Any) -> Iterator[Finding]:
        checking = self.office.create("linguistic2.ProofreadingIterator")
        text, start = paragraph.Text, 0
        units = text.encode("utf-16-le")
        while start < len(units) // 2:
            result = checking.checkSentenceAtPosition(
                self.model, paragraph, text, locale("en-US"), start, -1, -1
            )
            for error in result.aErrors:
                first, last = error.nErrorStart, error.nErrorStart + error.nErrorLength
                yield Finding(
                    units[2 * first : 2 * last].decode("utf-16-le"),
                    error.aSuggestions,
                    error.aShortComment,
                    error.aRuleIdentifier,
                    {extra.Name: extra.Value for extra in error.aProperties},
                )
            if result.nStartOfNextSentencePosition <= start:
                return  # no checker for the rest of the paragraph
            start = result.nStartOfNextSentencePosition
