"""What all of Inkwright's components share while LibreOffice runs.

LibreOffice makes the components on its main thread at start-up, so the engine is neither imported
nor loaded until the checking thread, or a dialog, first asks for it.
"""

from __future__ import annotations

import threading
from pathlib import Path
from typing import TYPE_CHECKING, Any

import uno
import unohelper
from com.sun.star.linguistic2 import LinguServiceEvent, XDictionaryListEventListener
from com.sun.star.linguistic2.LinguServiceEventFlags import PROOFREAD_AGAIN

from ..product import product
from ..profile.log import Log
from .services import create, on_main_thread, text_documents

if TYPE_CHECKING:
    from ..checking.checker import WriterChecker
    from .proofreading import Proofreading

_WARNING_BAR = 2  # com.sun.star.frame.InfobarType.WARNING


class Session(unohelper.Base, XDictionaryListEventListener):
    def __init__(self) -> None:
        profile = create("util.PathSubstitution").getSubstituteVariableValue("user")
        language = product().identifier.rpartition(".")[2]
        self.folder = Path(uno.fileUrlToSystemPath(profile), "inkwright", language)
        self.log = Log(self.folder / "inkwright.log")
        self.listeners: list[Any] = []  # those of Writer's that `recheck` tells
        self._loading = threading.Lock()
        self._parts: tuple[WriterChecker, Proofreading] | None = None
        self._reported: list[str] = []

    @property
    def checker(self) -> WriterChecker:
        return self._load()[0]

    @property
    def proofreading(self) -> Proofreading:
        return self._load()[1]

    def report_faults(self) -> None:
        faults = self.checker.faults()
        if faults != self._reported:
            self._reported = faults
            on_main_thread(lambda: self._show_faults(faults))

    def recheck(self) -> None:
        """Have Writer check all open documents again."""
        for listener in list(self.listeners):
            listener.processLinguServiceEvent(LinguServiceEvent(self, PROOFREAD_AGAIN))

    def processDictionaryListEvent(self, event: Any) -> None:
        """The user has added a word, which the engines may remember as unknown."""
        self.checker.forget_results()

    def disposing(self, event: Any) -> None:
        """LibreOffice is closing its dictionaries, of which nothing is held here."""

    def _load(self) -> tuple[WriterChecker, Proofreading]:
        if self._parts:
            return self._parts
        from gc_core.language.pack import installed_packs

        from ..checking.checker import WriterChecker
        from .proofreading import Proofreading
        from .speller import speller_for

        with self._loading:
            if self._parts:
                return self._parts
            checker = WriterChecker(installed_packs()[0], self.folder, self.log, speller_for)
            self._parts = (checker, Proofreading(checker, self.log))
        create("linguistic2.DictionaryList").addDictionaryListEventListener(self, False)
        return self._parts

    def _show_faults(self, faults: list[str]) -> None:
        """In a bar above each document, which does not interrupt the typing."""
        name, title = product().identifier, product().title
        more = f" Tools > {title} > About lists the others." if faults[1:] else ""
        with self.log.guard("showing a warning"):
            for view in (document.CurrentController for document in text_documents()):
                if view.hasInfobar(name):
                    view.removeInfobar(name)
                if faults:
                    view.appendInfobar(name, title, faults[0] + more, _WARNING_BAR, (), True)


_sessions: dict[None, Session] = {}


def session() -> Session:
    """The one session. If two threads race to make it, both get the same."""
    return _sessions.get(None) or _sessions.setdefault(None, Session())
