"""Collects training examples: every edit that the checker would propose on correct and on spoilt
sentences, marked right if it undoes an error that was put in.
"""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Set

import numpy as np
from numpy.typing import NDArray

from gc_core.engine import Engine
from gc_core.text.tokens import Sentence
from rules.en.helpers.usage.edits import Passage, Proposer, is_running_text
from rules.en.helpers.usage.features import Describer, Label
from rules.en.helpers.usage.words import WordFacts

from .listed import ListedNgrams
from .slips import Spoiler, Undo


class Examples:
    def __init__(self) -> None:
        self.numbers: list[dict[Label, int]] = []  # for each slot, a number for each label seen
        self.right = array("b")
        self.unspoilt = array("b")  # whether it comes from a sentence as its author wrote it
        self._labels = array("H")
        self._measures = array("b")
        self._label_count = 0

    def add(self, labels: list[Label], measures: list[int], right: bool, unspoilt: bool) -> None:
        self.numbers = self.numbers or [{} for _ in labels]
        for numbers, label in zip(self.numbers, labels):
            if label not in numbers:
                numbers[label] = self._label_count
                self._label_count += 1
        self._labels.extend(map(dict.__getitem__, self.numbers, labels))
        self._measures.extend(measures)
        self.right.append(right)
        self.unspoilt.append(unspoilt)

    def label_matrix(self) -> NDArray[np.uint16]:
        return np.frombuffer(self._labels, np.uint16).reshape(len(self.right), -1)

    def measure_matrix(self) -> NDArray[np.int8]:
        return np.frombuffer(self._measures, np.int8).reshape(len(self.right), -1)


class Collector:
    def __init__(self, engine: Engine, ngrams: ListedNgrams, facts: WordFacts) -> None:
        self.examples = Examples()
        self._engine = engine
        self._ngrams = ngrams
        self._proposer = Proposer(ngrams, facts)
        self._describer = Describer(ngrams, facts)
        self._spoiler = Spoiler(ngrams, facts, seed=0)

    def read(self, paragraphs: Iterable[str], spoilt_copies: int) -> None:
        for paragraph in paragraphs:
            for located in self._engine.sentences(paragraph):
                if is_running_text(located.sentence):
                    self._add(located.sentence, frozenset())
                    for _ in range(spoilt_copies):
                        self._add_spoilt(located.sentence)

    def _add_spoilt(self, sentence: Sentence) -> None:
        text, undos = self._spoiler.spoil(sentence)
        if undos:
            for located in self._engine.sentences(text):
                if located.sentence.text == text:
                    self._add(located.sentence, undos)

    def _add(self, sentence: Sentence, undos: Set[Undo]) -> None:
        passage = Passage(sentence.tokens, self._ngrams)
        for edit in self._proposer.edits(passage):
            undo = Undo(sentence.tokens[edit.position].start, bool(edit.old), edit.new)
            self.examples.add(*self._describer.describe(passage, edit), undo in undos, not undos)
