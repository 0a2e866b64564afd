"""The pipeline: clean view, paragraph pass, sentences, sentence pass, resolution."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol, TypeVar

from .language.rulebook import Rulebook
from .matching.graphs import GraphStage
from .matching.regexes import RegexStage
from .matching.scope import Alert, Immunity, Position, Scope
from .matching.searches import SearchStage
from .matching.setup import FailureHandler, Settings, Setup, Trace
from .morphology.lexicon import Lexicon, Speller
from .problem import Problem
from .resolution import resolve
from .syntax.model import Search
from .text.clean import clean_view
from .text.sentences import paragraph_spans
from .text.tokens import Sentence
from .text.view import View

__all__ = ["Engine", "Located", "Settings"]

_MAX_CACHED_CHARACTERS = 250_000
_CACHE_ENTRY_COST = 40
_WHOLE_TEXT = Search._fields.index("whole_text")
_UNCHANGED = View("")
_Found = TypeVar("_Found", Alert, Immunity)
_Findings = tuple[Sequence[Alert], Sequence[Immunity]]


class _Stage(Protocol):
    def run(self, scope: Scope) -> None: ...


class Located(NamedTuple):
    """An analysed sentence, and the way back from it to the user's text."""

    sentence: Sentence
    offset: int
    view: View

    def span(self, start: int, end: int) -> tuple[int, int]:
        return self.view.span(self.offset + start, self.offset + end)


class Engine:
    """Safe to call from several threads: it holds no lock, and every cache entry is final."""

    def __init__(
        self,
        book: Rulebook,
        settings: Settings,
        speller: Speller | None = None,
        on_failure: FailureHandler | None = None,
        trace: Trace | None = None,
    ) -> None:
        self.book = book
        self.lexicon = Lexicon(book.pack.folder / "dictionary", speller)
        self._setup = setup = Setup(book, settings, self.lexicon, on_failure, trace)
        searches = [search for part, _ in book.parts for search in part.searches]
        self._text_searches = SearchStage((s for s in searches if s[_WHOLE_TEXT]), setup)
        self._paragraph_pass = [
            RegexStage(part.paragraph_rules, setup, code) for part, code in book.parts
        ]
        self._sentence_pass: list[_Stage] = [
            (GraphStage if is_graph else RegexStage)(stored, setup, code)
            for part, code in book.parts
            for is_graph, stored in part.sentence_stages
        ]
        if sentence_searches := SearchStage((s for s in searches if not s[_WHOLE_TEXT]), setup):
            self._sentence_pass.insert(0, sentence_searches)
        effects = book.pack.words("rules", "side_effects")
        self._causes = dict.fromkeys(book.pack.words("rules", "causes"), effects)
        self._cache: dict[tuple[str, str, Position], _Findings] = {}
        self._cached_characters = 0

    def check(self, text: str) -> list[Problem]:
        view = clean_view(text)
        alerts: list[Alert] = []
        immunities: list[Immunity] = []
        for start, end in paragraph_spans(view.text):
            scope = self._check_paragraph(view.text[start:end])
            alerts += _moved(scope.alerts, start)
            immunities += _moved(scope.immunities, start)
        if self._text_searches:
            alerts += self._check_whole_text(view)
        if not alerts:
            return []
        apostrophe = "’" if text.count("’") > text.count("'") else "'"
        kept = resolve(view.text, alerts, immunities, self._causes, self._setup.trace)
        return [_problem(alert, view, text, apostrophe) for alert in kept]

    def sentences(self, text: str) -> Iterator[Located]:
        return self._sentences(clean_view(text))

    def _sentences(self, view: View) -> Iterator[Located]:
        for offset, paragraph_end in paragraph_spans(view.text):
            paragraph = view.text[offset:paragraph_end]
            for start, end, position in self._split(paragraph):
                scope = Scope(self._setup, paragraph[start:end], paragraph[start:end], position)
                yield Located(scope.sentence, offset + start, view)

    def _split(self, paragraph: str) -> Iterator[tuple[int, int, Position]]:
        places = self.book.vocabulary.splitter.split(paragraph)
        for number, (start, end, cut) in enumerate(places, 1):
            yield start, end, Position(number == 1, number == len(places), cut)

    def _check_paragraph(self, paragraph: str) -> Scope:
        scope = Scope(self._setup, paragraph, paragraph)
        for stage in self._paragraph_pass:
            stage.run(scope)
        text, span = _without_hidden(scope), scope.view.span
        for offset, end, position in self._split(text):
            original = paragraph[slice(*span(offset, end))]
            alerts, immunities = self._check_sentence(text[offset:end], original, position)
            if alerts or immunities:
                scope.alerts += _moved(alerts, offset, scope.view)
                scope.immunities += _moved(immunities, offset, scope.view)
        return scope

    def _check_sentence(self, text: str, original: str, position: Position) -> _Findings:
        key = (text, original, position)
        findings = self._cache.get(key)
        if findings is None or self._setup.trace:
            scope = Scope(self._setup, text, original, position)
            for stage in self._sentence_pass:
                stage.run(scope)
            scope.release()
            self._cached_characters += len(text) + _CACHE_ENTRY_COST
            if self._cached_characters > _MAX_CACHED_CHARACTERS:
                self._cache, self._cached_characters = {}, 0
            findings = self._cache[key] = (tuple(scope.alerts), tuple(scope.immunities))
        return findings

    def _check_whole_text(self, view: View) -> Iterator[Alert]:
        offsets = {located.sentence: located.offset for located in self._sentences(view)}
        for sentence, alert in self._text_searches.find(list(offsets)):
            yield from _moved([alert], offsets[sentence])


def _moved(found: Sequence[_Found], offset: int, view: View = _UNCHANGED) -> Iterator[_Found]:
    """Findings in a part of a view, with the offsets of the text behind it."""
    for item in found:
        start, end = view.span(offset + item.start, offset + item.end)
        yield item._replace(start=start, end=end)


def _without_hidden(scope: Scope) -> str:
    """The paragraph as the sentence pass sees it, with spaces where `~>> @` hid text."""
    text = scope.view.text
    if not scope.hidden:
        return text
    hidden = {place for start, end in scope.hidden for place in range(start, end)}
    return "".join(
        " " if char == "@" and scope.origin(at) in hidden else char for at, char in enumerate(text)
    )


def _problem(alert: Alert, view: View, text: str, apostrophe: str) -> Problem:
    start, end = view.span(alert.start, alert.end)
    seen, typed = view.text[alert.start : alert.end], text[start:end]
    fixes = [_as_typed(fix, seen, typed, apostrophe) for fix in alert.suggestions]
    return Problem(start, end, alert.rule, alert.option, alert.message, fixes, alert.url)


def _as_typed(fix: str, seen: str, typed: str, apostrophe: str) -> str:
    """A fix with the user's own characters at its unchanged ends, and the user's apostrophe."""
    head = tail = 0
    if len(seen) == len(typed):
        shared = min(len(seen), len(fix))
        while head < shared and fix[head] == seen[head]:
            head += 1
        while head + tail < shared and fix[-1 - tail] == seen[-1 - tail]:
            tail += 1
    changed = fix[head : len(fix) - tail].replace("'", apostrophe)
    return typed[:head] + changed + typed[len(typed) - tail :]
