"""The grammar checker that Writer calls for each sentence."""

from __future__ import annotations

from typing import Any

from com.sun.star.lang import XServiceDisplayName
from com.sun.star.linguistic2 import (
    ProofreadingResult,
    XLinguServiceEventBroadcaster,
    XProofreader,
)

from pythonpath.inkwright_writer.office.component import Component
from pythonpath.inkwright_writer.office.services import to_locale, to_tag
from pythonpath.inkwright_writer.office.session import session
from pythonpath.inkwright_writer.product import product


class Proofreader(Component, XProofreader, XServiceDisplayName, XLinguServiceEventBroadcaster):
    services = ("com.sun.star.linguistic2.Proofreader",)

    def doProofreading(
        self, document: str, text: str, locale: Any, start: int, suggested_end: int, hints: Any
    ) -> Any:
        """Always answers: an exception here would end the checking of all later paragraphs."""
        result = ProofreadingResult()
        end = suggested_end
        with session().log.guard("answering Writer"):
            result.aDocumentIdentifier = document
            result.aLocale = locale
            result.xProofreader = self
            # Writer needs only its length, and half of a surrogate pair cannot be sent back.
            result.aText = text.encode("utf-8", "replace").decode()
            if self.hasLocale(locale):
                proofreading = session().proofreading
                fields = next((hint.Value for hint in hints if hint.Name == "FieldPositions"), ())
                end, result.aErrors = proofreading.sentence(
                    text, to_tag(locale), start, end, fields
                )
                proofreading.include_frames(document)
                session().report_faults()
        result.nStartOfSentencePosition = start
        result.nBehindEndOfSentencePosition = result.nStartOfNextSentencePosition = end
        return result

    def ignoreRule(self, rule: str, locale: Any) -> None:
        with session().log.guard("ignoring a rule"):
            session().checker.ignore(rule)
            session().recheck()

    def resetIgnoreRules(self) -> None:
        with session().log.guard("resetting ignored rules"):
            session().checker.stop_ignoring()

    def isSpellChecker(self) -> bool:
        return False

    def getLocales(self) -> tuple[Any, ...]:
        return tuple(map(to_locale, product().locales))

    def hasLocale(self, locale: Any) -> bool:
        return to_tag(locale) in product().locales

    def getServiceDisplayName(self, locale: Any) -> str:
        return product().title

    def addLinguServiceEventListener(self, listener: Any) -> bool:
        session().listeners.append(listener)
        return True

    def removeLinguServiceEventListener(self, listener: Any) -> bool:
        known = listener in session().listeners
        if known:
            session().listeners.remove(listener)
        return known


g_ImplementationHelper = Proofreader.registration()
