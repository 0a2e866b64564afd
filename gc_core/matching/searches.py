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

_Group = tuple[str, ...]


class SearchStage:
    def __init__(self, stored: Iterable[Sequence[Any]], setup: Setup) -> None:
        self._setup = setup
        self._searches = [Search(*search) for search in stored if setup.runs(*search[:2])]
        self._finders: dict[int, Finder] = {}
        self._uncued: set[int] = set()
        self._index: dict[str, list[tuple[int, _Group, list[_Group]]]] = {}
        for number, search in enumerate(self._searches):
            if not search.cues:
                self._uncued.add(number)
                continue
            first, *others = search.cues
            entry = (number, others[0] if others else first, others[1:])
            for cue in first:
                self._index.setdefault(cue, []).append(entry)
        self._cues = frozenset(self._index)

    def __bool__(self) -> bool:
        return bool(self._searches)

    def run(self, scope: Scope) -> None:
        for _, alert in self.find([scope.sentence]):
            scope.alert(alert)

    def find(self, sentences: Sequence[Sentence]) -> Iterator[tuple[Sentence, Alert]]:
        for number in self._woken(sentences):
            search = self._searches[number]
            try:
                hits = list(self._finder(number)(sentences))
            except Exception as error:
                self._setup.fail(search.rule, error)
                continue
            for sentence, start, end, message, fixes in hits:
                rule, option, stated, url = search[:4]
                priority = self._setup.priority(stated, option)
                yield sentence, Alert(start, end, rule, option, priority, message, fixes, url)

    def _woken(self, sentences: Sequence[Sentence]) -> list[int]:
        present: set[str] = set()
        for sentence in sentences:
            present.update(*[token.word.cues for token in sentence.tokens])
        lacks = present.isdisjoint
        cued = [
            number
            for cue in present & self._cues
            for number, second, others in self._index[cue]
            if not (lacks(second) or any(map(lacks, others)))
        ]
        if cued:
            holds = "".join("".join(s.text.casefold().split()) for s in sentences).__contains__
            cued = [number for number in cued if any(map(holds, self._searches[number].needles))]
        return sorted(self._uncued.union(cued))

    def _finder(self, number: int) -> Finder:
        if number not in self._finders:
            search, book = self._searches[number], self._setup.book
            make_finder = import_module(f".{search.syntax}", __package__).make_finder
            program = thaw(search.program)
            self._finders[number] = make_finder(program, book.pack, self._setup.lexicon)
        return self._finders[number]
