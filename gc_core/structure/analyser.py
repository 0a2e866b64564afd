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
_PUNCTUATION = (NO_HEAD, "punct", 0.0)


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
        profiles = [entry.profile for entry in entries]
        positions, gaps = find_gaps(profiles, tags)
        words = [nodes[n] for n in positions]
        arcs = parser.parse([profiles[n] for n in positions], [tags[n] for n in positions], gaps)
        root = words[arcs.heads.index(NO_HEAD)] if words else nodes[0]

        # Punctuation hangs from the root. Going in text order leaves the children in that order.
        word_classes, parsed = tagger.word_classes, zip(*arcs)
        for node, tag, margin in zip(nodes, tags, margins):
            node.pos, node.pos_margin = word_classes[tag], margin
            position, node.dep, node.dep_margin = _PUNCTUATION if tag == "PUNCT" else next(parsed)
            if node is not root:
                head = node.head = root if position == NO_HEAD else words[position]
                head.children = (*head.children, node)
        root.dep = "root"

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
