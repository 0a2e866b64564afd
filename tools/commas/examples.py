"""Turns well-punctuated text into examples: gaps that had no comma, and gaps that lost theirs."""

from __future__ import annotations

import gzip
import json
import random
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from gc_core.engine import Engine, Settings
from gc_core.language.pack import find_pack
from gc_core.language.rulebook import load_rulebook
from gc_core.text.tokens import Sentence
from rules.en.helpers.commas.gaps import describe_gap, find_gaps
from rules.en.helpers.words import in_heading, is_finished

_TEXT_LINE = "# text = "


class Version(NamedTuple):
    """A sentence with some of its commas, or none, taken out."""

    sentence: Sentence
    lost: frozenset[int]  # the offsets at which a comma stood


class Example(NamedTuple):
    facts: list[str]
    lacks_comma: bool
    is_untouched: bool  # the sentence is as its author wrote it


def read_paragraphs(path: Path) -> Iterator[str]:
    """From gzipped JSON Lines with a "text" field, or from a gzipped CoNLL-U treebank."""
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        for line in lines:
            if ".conllu" not in path.suffixes:
                yield json.loads(line)["text"]
            elif line.startswith(_TEXT_LINE):
                yield line[len(_TEXT_LINE) :].strip()


def make_versions(paragraphs: Iterable[str], chance: random.Random) -> Iterator[Version]:
    """Each sentence as written, without its commas, and without about half of them."""
    engine = Engine(load_rulebook(find_pack("en")[0], builtin=False), Settings("en-US"))
    for paragraph in paragraphs:
        for sentence, _, _ in engine.sentences(paragraph):
            tokens = sentence.tokens
            if len(tokens) < 4 or not is_finished(tokens[0]) or in_heading(tokens[0]):
                continue
            yield Version(sentence, frozenset())
            commas = [token.start for token in tokens if token.text == ","]
            some = sorted(chance.sample(commas, len(commas) // 2))
            for dropped in filter(None, (commas, some)):
                yield from _without(engine, sentence.text, dropped)


def _without(engine: Engine, text: str, commas: list[int]) -> Iterator[Version]:
    kept = "".join(char for at, char in enumerate(text) if at not in commas)
    lost = frozenset(at - number for number, at in enumerate(commas))
    parsed = list(engine.sentences(kept))
    if len(parsed) == 1 and parsed[0].sentence.text == kept:
        yield Version(parsed[0].sentence, lost)


def make_examples(versions: Iterable[Version]) -> Iterator[Example]:
    for sentence, lost in versions:
        for place, kind in find_gaps(sentence):
            lacks_comma = sentence.tokens[place - 1].end in lost
            yield Example(describe_gap(sentence, place, kind), lacks_comma, not lost)
