"""Runs WGrammar sequences and context rules, each only where the text holds its cues."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from typing import Any

from ..language.compiled import thaw
from ..syntax.model import Search
from ..text.tokens import Sentence
from .finders import Finder
from .scope import Alert, Scope
from .setup import Setup


class SearchStage:
    def __init__(self, stored: Iterable[Sequence[Any]], setup: Setup) -> None:
        self._setup = setup
        self._searches = [Search(*search) for search in stored if setup.runs(*search[:2])]
        self._finders: dict[int, Finder] = {}
        self._uncued: set[int] = set()
        self._index: dict[str, list[int]] = {}
        for number, search in enumerate(self._searches):
            if not search.cues:
                self._uncued.add(number)
                continue
            for cue in search.cues[0]:
                self._index.setdefault(cue, []).append(number)
        self._cues = frozenset(self._index)

    def __bool__(self) -> bool:
        return bool(self._searches)

    def run(self, scope: Scope) -> None:
        for _, alert in self.find([scope.sentence]):
            scope.alert(alert)

    def find(self, sentences: Sequence[Sentence]) -> Iterator[tuple[Sentence, Alert]]:
        present = {cue for s in sentences for token in s.tokens for cue in token.word.cues}
        lacks, searches = present.isdisjoint, self._searches
        woken = {
            number
            for cue in present & self._cues
            for number in self._index[cue]
            if not any(map(lacks, searches[number].cues))
        }
        for number in sorted(woken | self._uncued):
            search = searches[number]
            try:
                hits = list(self._finder(number)(sentences))
            except Exception as error:
                self._setup.fail(search.rule, error)
                continue
            for sentence, start, end, message, fixes in hits:
                rule, option, stated, url = search[:4]
                priority = self._setup.priority(stated, option)
                yield sentence, Alert(start, end, rule, option, priority, message, fixes, url)

    def _finder(self, number: int) -> Finder:
        if number not in self._finders:
            search, book = self._searches[number], self._setup.book
            make_finder = import_module(f".{search.syntax}", __package__).make_finder
            program = thaw(search.program)
            self._finders[number] = make_finder(program, book.pack, self._setup.lexicon)
        return self._finders[number]
