"""Works out once for each distinct word which arcs of the automata it satisfies.

An arc's key is its test as written: "=word", ">lemma", "*WORD", "/tag", "@po:noun" and so on.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from ..language.pack import LanguagePack
from ..morphology.lexicon import Lexicon
from ..structure.analyser import Analyser
from ..syntax.program import ANY_TOKEN
from ..text.sentences import Abbreviations, SentenceSplitter
from ..text.tokenizer import Tokenizer
from ..text.tokens import Sentence, Token, Word, lemmas_of
from .word_tests import WordTest, ignores_stem, pattern_compiler, word_test

_MAX_WORDS = 25_000
_MAX_TOKEN_KEYS = 15_000
_MAX_WORD_LENGTH = 60


class Vocabulary(dict[str, Word]):
    def __init__(self, pack: LanguagePack, arcs: Iterable[str], tests: dict[str, bool]) -> None:
        """`tests` are the computed arcs, each with whether its rule file is trusted."""
        lists = Abbreviations(*(frozenset(pack.words("text", k)) for k in Abbreviations._fields))
        self.tokenizer = Tokenizer(
            sorted(lists.titles | lists.abbreviations), pack.words("text", "ordinals")
        )
        self.splitter = SentenceSplitter(lists, self.tokenizer)
        self.lexicon = Lexicon(pack.folder / "dictionary")
        self.computed = frozenset(tests)
        self._analyser = Analyser(pack, self.lexicon)
        self._arcs = frozenset(arcs)
        self._field_tests: list[tuple[str, WordTest]] = []
        self._word_tests: list[tuple[str, WordTest]] = []
        for key, trusted in tests.items():
            kind = self._field_tests if ignores_stem(key) else self._word_tests
            kind.append((key, word_test(key, pattern_compiler(trusted), self.lexicon)))
        self._shared_keys: dict[tuple[str, ...], frozenset[str]] = {}
        self._token_keys: dict[tuple[frozenset[str], str, str], frozenset[str]] = {}
        self._start, self._end = _edge("<start>"), _edge("<end>")

    def __missing__(self, text: str) -> Word:
        word = Word(text, self.tokenizer.kind(text), self.lexicon.readings(text))
        lemmas = [">" + lemma for lemma in word.lemmas]
        word.cues = (word.lower, *lemmas)
        word.keys = self._keys(word, word.readings, lemmas)
        if len(self) >= _MAX_WORDS:
            self.clear()
        if len(text) <= _MAX_WORD_LENGTH:
            self[text] = word
        return word

    def analyse(self, sentence: Sentence) -> None:
        self.tokenizer.fill(sentence, self)
        self._analyser.analyse(sentence)
        known = self._token_keys.get
        for token in sentence.tokens:
            role = (token.keys, token.pos, token.dep)
            token.keys = known(role) or self._with_structure(role)
            if token.clitic is not None:
                token.keys |= {f"/'{token.clitic.pos}", f"/'{token.clitic.dep}"}

    def _with_structure(self, role: tuple[frozenset[str], str, str]) -> frozenset[str]:
        if len(self._token_keys) >= _MAX_TOKEN_KEYS:
            self._token_keys.clear()
        keys = self._token_keys[role] = role[0] | _structure_keys(*role[1:])
        return keys

    def enclosed(self, sentence: Sentence) -> list[Token]:
        length = len(sentence.text)
        start = Token(self._start, 0, 0, -1, sentence)
        end = Token(self._end, length, length, len(sentence.tokens), sentence)
        return [start, *sentence.tokens, end]

    def reread(self, token: Token, readings: tuple[str, ...]) -> None:
        """Give a token other readings, or the keys of its new word. Its tags stay."""
        kept = {key for key in token.keys if key[0] in "/<&"}
        lemmas = [">" + lemma for lemma in lemmas_of(readings)]
        token.readings = readings
        token.keys = self._keys(token.word, readings, lemmas) | kept

    def _keys(self, word: Word, readings: tuple[str, ...], lemmas: list[str]) -> frozenset[str]:
        text = word.text
        shape = (word.kind, *[reading.partition(" ")[2] for reading in readings])
        shared = self._shared_keys.get(shape)
        if shared is None:
            passed = [key for key, test in self._field_tests if test(text, readings)]
            shared = self._shared_keys[shape] = frozenset((ANY_TOKEN, "*" + word.kind, *passed))
        own = ["=" + text, *lemmas]
        if text.isupper():
            own += ("=" + word.lower, "=" + text.capitalize())
        elif text.istitle() or text[1:].islower():
            own.append("=" + word.lower)
        own = [key for key in own if key in self._arcs]
        own += [key for key, test in self._word_tests if test(text, readings)]
        return shared.union(own) if own else shared


@lru_cache(maxsize=4096)
def _structure_keys(pos: str, dep: str) -> frozenset[str]:
    return frozenset(("/" + pos, "/" + dep, "/" + dep.partition(":")[0]))


def _edge(name: str) -> Word:
    word = Word("", "EDGE", ())
    word.keys = frozenset((name,))
    return word
