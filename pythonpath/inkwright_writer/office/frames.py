"""Gets the text in frames checked, such as the captions of pictures.

Writer's background checking walks the pages but never enters a frame. So a second walk is put on
its queue whenever it starts on a document, a frame is added, or the user types in one.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

import unohelper
from com.sun.star.text import XFlatParagraphIterator, XFlatParagraphIteratorProvider
from com.sun.star.text.TextMarkupType import PROOFREADING
from com.sun.star.uno import XAdapter, XWeak
from com.sun.star.util import XModifyListener

from ..profile.log import Log
from .documents import paragraphs_in
from .services import configuration, create, elements, text_documents

_AUTOMATIC = "/org.openoffice.Office.Linguistic/GrammarChecking"


class Frames:
    def __init__(self, log: Log) -> None:
        self._log = log
        self._walks: list[_Walk] = []

    def check_all(self) -> None:
        walks = [walk for walk in self._walks if walk.document]
        known = [walk.document for walk in walks]
        walks += [_Walk(new, self._log) for new in text_documents() if new not in known]
        self._walks = walks
        for walk in walks:
            walk.start()


class _WeaklyHeld(unohelper.Base, XWeak, XAdapter):
    """The queue takes a walk by a weak reference, which a Python object does not offer itself."""

    def queryAdapter(self) -> Any:
        return self

    def queryAdapted(self) -> Any:
        return self

    def addReference(self, reference: Any) -> None:
        """The reference keeps this object alive, so it need not be told of its end."""

    removeReference = addReference


class _Walk(_WeaklyHeld, XModifyListener, XFlatParagraphIteratorProvider, XFlatParagraphIterator):
    def __init__(self, document: Any, log: Log) -> None:
        self.document = document
        self._log = log
        self._frames = 0
        self._paragraphs: Iterator[Any] = iter(())
        self._queued = None  # the queue may hold a paragraph only weakly
        document.addModifyListener(self)

    def start(self) -> None:
        document = self.document
        self._frames = document.TextFrames.Count
        if self._frames and configuration(_AUTOMATIC).IsAutoCheck:
            self._paragraphs = _unchecked(document)
            create("linguistic2.ProofreadingIterator").startProofreading(document, self)

    def modified(self, event: Any) -> None:
        with self._log.guard("watching frames"):
            frames, view = self.document.TextFrames.Count, self.document.CurrentController
            in_frame = frames and hasattr(view, "ViewCursor") and view.ViewCursor.TextFrame
            if in_frame or frames != self._frames:
                self.start()

    def disposing(self, event: Any) -> None:
        self.document, self._queued, self._paragraphs = None, None, iter(())

    def getFlatParagraphIterator(self, kind: int, automatic: bool) -> Any:
        return self

    def getFirstPara(self) -> Any:
        """Any paragraph will do. The search is left to the next call, off the main thread."""
        self._queued = self.document.getFlatParagraphIterator(PROOFREADING, False).getFirstPara()
        return self._queued

    def getNextPara(self) -> Any:
        with self._log.guard("finding frames"):
            return next(self._paragraphs, None)
        return None


def _unchecked(document: Any) -> Iterator[Any]:
    """A document stores its frames before its body, so the search ends early."""
    frames = elements(document.TextFrames)
    awaited = Counter(paragraph.text for frame in frames for paragraph in paragraphs_in(frame))
    del awaited[""]
    stored = document.getFlatParagraphIterator(PROOFREADING, False)
    while awaited and (paragraph := stored.getNextPara()):
        text = paragraph.Text
        awaited[text] -= 1
        if awaited[text] <= 0:
            del awaited[text]
        if not paragraph.isChecked(PROOFREADING):
            yield paragraph
