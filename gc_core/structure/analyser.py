"""Gives a sentence's tokens their word classes and their tree.

Clitics are split off, the words are tagged (`tagger`), and all but the punctuation are parsed
(`parser`). Rules read the result from the tokens and through the functions of `tree`.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from itertools import compress
from pathlib import Path
from typing import TYPE_CHECKING, Optional

from ..language.pack import LanguagePack
from ..text.tokens import Sentence, Token, Word
from .clitics import Clitics
from .packed import load_model
from .parser import NO_HEAD, Leaf, Parser, skip_punctuation
from .tagger import Entry, Tagger
from .tree import TAGS_NOTE

if TYPE_CHECKING:
    from ..morphology.lexicon import Lexicon

TAGGER_FILE, MOVES_FILE, LABELS_FILE = "tagger.bin", "parser-moves.bin", "parser-labels.bin"


# What `Word.features` holds: the tagger's and the parser's notes, and the word's clitic if any.
_Features = tuple[Entry, Leaf, Optional[Word]]


@cache
def load_models(folder: str) -> tuple[Tagger, Parser]:
    names = (TAGGER_FILE, MOVES_FILE, LABELS_FILE)
    tags, moves, labels = (load_model(Path(folder, name)) for name in names)
    tagger, parser = Tagger(tags), Parser(moves, labels)
    for model in (tags, moves, labels):
        model.notes.clear()  # megabytes, and all of it has been read into other tables
    return tagger, parser


class Analyser:
    def __init__(self, pack: LanguagePack, lexicon: Lexicon) -> None:
        self._folder = str(pack.folder / "models")
        self._has_models = Path(self._folder, TAGGER_FILE).exists()
        self._lexicon = lexicon
        self._clitics = Clitics(pack)

    def analyse(self, sentence: Sentence) -> None:
        if not (self._has_models and sentence.tokens):
            return
        tagger, parser = load_models(self._folder)
        nodes = sentence.tokens
        features = [token.word.features or self._describe(token.word) for token in nodes]
        entries, leaves, clitics = zip(*features)
        if any(clitics):
            nodes = _with_clitics(nodes, clitics)
            entries, leaves, _ = zip(*[node.word.features for node in nodes])
        tags, margins = tagger.tag(entries)
        sentence.notes[TAGS_NOTE] = (nodes, tags)
        is_parsed, gaps = skip_punctuation(leaves, tags)
        words = [*compress(nodes, is_parsed)]
        arcs = parser.parse([*compress(leaves, is_parsed)], [*compress(tags, is_parsed)], gaps)
        for word, position, label, margin in zip(words, *arcs):
            word.head = words[position]
            word.dep = label
            word.dep_margin = margin
        root = words[arcs.heads.index(NO_HEAD)] if words else nodes[0]
        root.head, root.dep = None, "root"

        # Punctuation hangs from the root. Going in text order leaves the children in that order.
        word_classes = tagger.word_classes
        for node, tag, margin in zip(nodes, tags, margins):
            node.pos = word_classes[tag]
            node.pos_margin = margin
            if node is not root:
                head = node.head
                if head is None:
                    head = node.head = root
                    node.dep = "punct"
                head.children = (*head.children, node)

    def _describe(self, word: Word) -> _Features:
        host, *endings = self._clitics.split(word.text)
        readings, clitic = word.readings, None
        for ending in endings:
            readings = self._lexicon.readings(host)
            clitic = Word(ending, "WORD", self._lexicon.readings(ending))
            clitic.features = self._features(ending, clitic.readings, None)
        features = word.features = self._features(host, readings, clitic)
        return features

    def _features(self, text: str, readings: Sequence[str], clitic: Word | None) -> _Features:
        tagger, parser = load_models(self._folder)
        entry = tagger.entry(text, readings)
        return entry, parser.leaves[entry.shared.profile], clitic


def _with_clitics(tokens: Sequence[Token], clitics: Sequence[Word | None]) -> list[Token]:
    nodes = []
    for token, clitic in zip(tokens, clitics):
        nodes.append(token)
        if clitic:
            start = token.end - len(clitic.text)
            token.clitic = Token(clitic, start, token.end, token.index, token.sentence)
            nodes.append(token.clitic)
    return nodes
