"""Works out once for each distinct word which arcs of the automata it satisfies.

An arc's key is its test as written: "=word", ">lemma", "*WORD", "/tag", "@po:noun" and so on.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from sys import intern

from ..caching import make_room
from ..language.pack import LanguagePack
from ..morphology.lexicon import Lexicon
from ..structure.analyser import Analyser
from ..syntax.program import ANY_TOKEN
from ..text.sentences import Abbreviations, SentenceSplitter
from ..text.tokenizer import Tokenizer
from ..text.tokens import Keys, Sentence, Token, Word, lemmas_of, with_keys
from .word_tests import WordTest, ignores_stem, pattern_compiler, word_test

_MAX_WORDS = 11_000
_MAX_TOKEN_KEYS = 12_000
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
        self._arcs = {arc: arc for arc in arcs}  # so that all words share one copy of each
        self._field_tests: list[tuple[str, WordTest]] = []
        self._word_tests: list[tuple[str, WordTest]] = []
        for key, trusted in tests.items():
            kind = self._field_tests if ignores_stem(key) else self._word_tests
            kind.append((key, word_test(key, pattern_compiler(trusted), self.lexicon)))
        self._shared_keys: dict[tuple[str, ...], Keys] = {}
        self._token_keys: dict[tuple[Keys, str, str], Keys] = {}
        self._start, self._end = _edge("<start>"), _edge("<end>")

    def __missing__(self, text: str) -> Word:
        word = Word(text, self.tokenizer.kind(text), self.lexicon.readings(text))
        lemmas = [intern(">" + lemma) for lemma in word.lemmas]
        word.cues = (word.lower, *lemmas)
        word.keys = self._keys(word, word.readings, lemmas)
        if len(text) <= _MAX_WORD_LENGTH:
            make_room(self, _MAX_WORDS)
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
                token.keys = with_keys(token.keys, f"/'{token.clitic.pos}", f"/'{token.clitic.dep}")

    def _with_structure(self, role: tuple[Keys, str, str]) -> Keys:
        make_room(self._token_keys, _MAX_TOKEN_KEYS)
        keys = self._token_keys[role] = Keys(role[0] + _structure_keys(role[1], role[2]))
        return keys

    def enclosed(self, sentence: Sentence) -> list[Token]:
        length = len(sentence.text)
        start = Token(self._start, 0, 0, -1, sentence)
        end = Token(self._end, length, length, len(sentence.tokens), sentence)
        return [start, *sentence.tokens, end]

    def reread(self, token: Token, readings: tuple[str, ...]) -> None:
        """Give a token other readings, or the keys of its new word. Its tags stay."""
        kept = [key for key in token.keys if key[0] in "/<&"]
        lemmas = [">" + lemma for lemma in lemmas_of(readings)]
        token.readings = readings
        token.keys = with_keys(self._keys(token.word, readings, lemmas), *kept)

    def _keys(self, word: Word, readings: tuple[str, ...], lemmas: list[str]) -> Keys:
        text = word.text
        shape = (word.kind, *[reading.partition(" ")[2] for reading in readings])
        shared = self._shared_keys.get(shape)
        if shared is None:
            passed = [key for key, test in self._field_tests if test(text, readings)]
            shared = self._shared_keys[shape] = Keys((ANY_TOKEN, "*" + word.kind, *passed))
        values = ["=" + text, *lemmas]
        if text.isupper():
            values += ("=" + word.lower, "=" + text.capitalize())
        elif text != word.lower and (text.istitle() or text[1:].islower()):
            values.append("=" + word.lower)
        own = [*filter(None, map(self._arcs.get, values))]
        own += [key for key, test in self._word_tests if test(text, readings)]
        return with_keys(shared, *own) if own else shared


@lru_cache(maxsize=4096)
def _structure_keys(pos: str, dep: str) -> tuple[str, ...]:
    return tuple({"/" + name: None for name in (pos, dep, dep.partition(":")[0])})


def _edge(name: str) -> Word:
    word = Word("", "EDGE", ())
    word.keys = Keys((name,))
    return word
