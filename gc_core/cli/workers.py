"""Checks documents in batches of passages, in this process or in several, keeping their order."""

from __future__ import annotations

import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import cache, partial
from typing import NamedTuple

from ..documents.checking import PassageChecker
from ..documents.model import Document, DocumentError, Passage
from ..engine import Engine, Settings
from ..errors import InkwrightError
from ..language.pack import find_pack
from ..language.rulebook import Rulebook, load_rulebook
from ..morphology.host import host_speller
from ..problem import Problem
from ..syntax.source import RuleSource
from .terminal import print_error

_BATCH_CHARACTERS = 10_000
_BATCHES_AHEAD = 4  # for each worker

Finding = tuple[Passage, Problem]
_Outcome = Callable[[], list[list[Problem]]]


class Setup(NamedTuple):
    """All that a new process needs to check as this one does."""

    settings: Settings
    sources: Sequence[RuleSource]
    builtin: bool


class Checked(NamedTuple):
    document: Document
    findings: list[Finding]
    error: InkwrightError | None = None


def passage_checker(book: Rulebook, settings: Settings) -> PassageChecker:
    failed: set[str] = set()

    def warn_once(rule: str, error: Exception) -> None:
        if rule not in failed:
            failed.add(rule)
            print_error(f"the rule {rule} failed: {error!r}")

    @cache
    def engine(locale: str) -> Engine:
        return Engine(book, settings._replace(locale=locale), host_speller(locale), warn_once)

    return PassageChecker(book.pack, settings.locale, lambda text, at: engine(at).check(text))


class Workers(ExitStack):
    """A context manager: leaving it ends the processes."""

    def __init__(self, checker: PassageChecker, setup: Setup, jobs: int) -> None:
        super().__init__()
        self._checker = checker
        self._ahead = jobs * _BATCHES_AHEAD if jobs > 1 else 0
        self._pool = None
        if jobs > 1:
            from concurrent.futures import ProcessPoolExecutor

            self._pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(setup,))
            self.callback(self._pool.shutdown, cancel_futures=True)

    def check(
        self, documents: Iterable[Document], advance: Callable[[Document, float], None]
    ) -> Iterator[Checked]:
        """`advance` hears what share of a document is done."""
        findings: list[Finding] = []
        error: InkwrightError | None = None
        for document, start, end, outcome in self._outcomes(documents):
            try:
                results = [] if error else outcome()
            except InkwrightError as cause:
                error, results = DocumentError(document.name, str(cause)), []
            for passage, problems in zip(document.passages[start:end], results):
                findings += [(passage, problem) for problem in problems]
            advance(document, end / len(document.passages) if end else 1)
            if end == len(document.passages):
                yield Checked(document, findings, error)
                findings, error = [], None

    def _outcomes(
        self, documents: Iterable[Document]
    ) -> Iterator[tuple[Document, int, int, _Outcome]]:
        waiting: deque[tuple[Document, int, int, _Outcome]] = deque()
        for document in documents:
            for start, end in _batches(document.passages):
                waiting.append((document, start, end, self._submit(document.passages[start:end])))
                if len(waiting) > self._ahead:
                    yield waiting.popleft()
        yield from waiting

    def _submit(self, batch: list[Passage]) -> _Outcome:
        if self._pool is None:
            return partial(_check_batch, self._checker, batch)
        unmapped = [passage._replace(pieces=()) for passage in batch]  # less to send
        return self._pool.submit(_check_in_worker, unmapped).result


def _batches(passages: list[Passage]) -> Iterator[tuple[int, int]]:
    """At least one, even for an empty document."""
    start = size = 0
    for index, passage in enumerate(passages):
        if size >= _BATCH_CHARACTERS:
            yield start, index
            start, size = index, 0
        size += len(passage.text)
    yield start, len(passages)


def _check_batch(checker: PassageChecker, batch: list[Passage]) -> list[list[Problem]]:
    return [checker.check(passage) for passage in batch]


_worker_checker: list[PassageChecker] = []  # a worker process's one checker


def _start_worker(setup: Setup) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the main process's to handle
    threading.Thread(target=_end_with_parent, daemon=True).start()
    book = load_rulebook(find_pack(setup.settings.locale)[0], setup.sources, setup.builtin)
    _worker_checker.append(passage_checker(book, setup.settings))


def _end_with_parent() -> None:
    """A worker whose parent was killed would otherwise wait for work for ever."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _check_in_worker(batch: list[Passage]) -> list[list[Problem]]:
    return _check_batch(_worker_checker[0], batch)
