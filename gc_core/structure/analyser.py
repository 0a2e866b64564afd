"""Gives a sentence's tokens their word classes and their tree.

Clitics are split off, the words are tagged (`tagger`), and all but the punctuation are parsed
(`parser`). Rules read the result from the tokens and through the functions of `tree`.
"""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..language.pack import LanguagePack
from ..text.tokens import Sentence, Token, Word
from .clitics import Clitics
from .packed import load_model
from .parser import NO_HEAD, Parser, find_gaps
from .tagger import Entry, Tagger
from .tree import TAGS_NOTE

if TYPE_CHECKING:
    from ..morphology.lexicon import Lexicon

TAGGER_FILE, MOVES_FILE, LABELS_FILE = "tagger.bin", "parser-moves.bin", "parser-labels.bin"


class _Clitic(NamedTuple):
    word: Word
    entry: Entry


@cache
def load_models(folder: Path) -> tuple[Tagger, Parser]:
    tagger = Tagger(load_model(folder / TAGGER_FILE))
    return tagger, Parser(load_model(folder / MOVES_FILE), load_model(folder / LABELS_FILE))


class Analyser:
    def __init__(self, pack: LanguagePack, lexicon: Lexicon) -> None:
        self._folder = pack.folder / "models"
        self._has_models = (self._folder / TAGGER_FILE).exists()
        self._lexicon = lexicon
        self._clitics = Clitics(pack)

    def analyse(self, sentence: Sentence) -> None:
        if not (self._has_models and sentence.tokens):
            return
        tagger, parser = load_models(self._folder)
        nodes, entries = self._split(sentence, tagger)
        tags, margins = tagger.tag(entries)
        sentence.notes[TAGS_NOTE] = (nodes, tags)
        word_classes = tagger.word_classes
        for node, tag, margin in zip(nodes, tags, margins):
            node.pos = word_classes[tag]
            node.pos_margin = node.dep_margin = margin
            node.dep = "punct"

        profiles = [entry.profile for entry in entries]
        positions, gaps = find_gaps(profiles, tags)
        root = nodes[0]
        if positions:
            words = [nodes[n] for n in positions]
            arcs = parser.parse(
                [profiles[n] for n in positions], [tags[n] for n in positions], gaps
            )
            for word, head, label, margin in zip(words, *arcs):
                word.dep = label
                if head == NO_HEAD:
                    root = word
                else:
                    word.head = words[head]
                word.dep_margin = margin
        root.dep = "root"
        _link(nodes, root)

    def _split(self, sentence: Sentence, tagger: Tagger) -> tuple[list[Token], list[Entry]]:
        """The tokens with their clitics among them, and the tagger's entry for each."""
        nodes, entries = [], []
        for token in sentence.tokens:
            entry, clitic = token.word.features or self._describe(token.word, tagger)
            nodes.append(token)
            entries.append(entry)
            if clitic:
                start = token.end - len(clitic.word.text)
                token.clitic = Token(clitic.word, start, token.end, token.index, sentence)
                nodes.append(token.clitic)
                entries.append(clitic.entry)
        return nodes, entries

    def _describe(self, word: Word, tagger: Tagger) -> tuple[Entry, _Clitic | None]:
        host, *endings = self._clitics.split(word.text)
        readings, clitic = word.readings, None
        for ending in endings:
            readings = self._lexicon.readings(host)
            own = Word(ending, "WORD", self._lexicon.readings(ending))
            clitic = _Clitic(own, tagger.entry(ending, own.readings))
        features = word.features = (tagger.entry(host, readings), clitic)
        return features


def _link(nodes: list[Token], root: Token) -> None:
    """Fill in the children, in text order. Punctuation hangs from the root."""
    for node in nodes:
        if node is root:
            continue
        head = node.head
        if head is None:
            head = node.head = root
        head.children = (*head.children, node)
