"""What rules look at: a `Sentence` of `Token`s, each an occurrence of a shared `Word`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ..morphology.lexicon import Lexicon


class Keys(tuple[str, ...]):
    """The tests of token lines that a word or token passes.

    Tokens that are alike share one of these, so its identity is a quick key for caches.
    """

    __slots__ = ()
    __hash__ = object.__hash__


@lru_cache(maxsize=2048)
def with_keys(keys: Keys, *more: str) -> Keys:
    return Keys((*keys, *more))


_NO_KEYS = Keys()
_NO_TAGS: frozenset[str] = frozenset()


class Word:
    """All that follows from a spelling alone, worked out once and shared by its tokens."""

    __slots__ = ("cues", "features", "keys", "kind", "lemmas", "lower", "readings", "text")

    def __init__(self, text: str, kind: str, readings: tuple[str, ...]) -> None:
        self.text = text
        self.lower = text if text.islower() else text.lower()
        self.kind = kind  # one of tokenizer.KINDS
        self.readings = readings  # such as "st:mouse po:noun is:plural"
        self.lemmas = lemmas_of(readings)
        self.features: Any = None  # the structure stage's own notes
        self.keys = _NO_KEYS
        self.cues: tuple[str, ...] = ()  # the index entries that it wakes


def lemmas_of(readings: Sequence[str]) -> tuple[str, ...]:
    return tuple({reading[3:].partition(" ")[0]: None for reading in readings})


class Token:
    """A word or sign at its place in a sentence. A contraction is one token."""

    __slots__ = (
        *("children", "clitic", "dep", "dep_margin", "end", "head", "index", "keys", "lower"),
        *("multi", "pos", "pos_margin", "readings", "sentence", "start", "tags", "text", "word"),
    )

    def __init__(self, word: Word, start: int, end: int, index: int, sentence: Sentence) -> None:
        self.word = word
        self.text = word.text
        self.lower = word.lower
        self.readings = word.readings
        self.start = start
        self.end = end
        self.index = index
        self.sentence = sentence

        # Filled by the structure stage, with Universal Dependencies labels.
        self.pos = self.dep = ""
        self.pos_margin = self.dep_margin = 0.0
        self.head: Token | None = None
        self.children: Sequence[Token] = ()
        self.clitic: Token | None = None  # the "'s" of "it's": in the tree, not in Sentence.tokens

        # Filled by rules.
        self.keys = word.keys
        self.tags = _NO_TAGS
        self.multi: Token | None = None  # the multi-token that starts here

    def add_tag(self, name: str) -> None:
        self.tags |= {name}
        self.keys = with_keys(self.keys, "/" + name)

    def __repr__(self) -> str:
        return f"<{self.text} {self.start}:{self.end} {self.pos} {self.dep}>"


class Sentence:
    """One sentence. Its tokens' offsets count from the start of `text`."""

    def __init__(self, text: str, lexicon: Lexicon, locale: str) -> None:
        self.text = text
        self.lexicon = lexicon
        self.locale = locale
        self.opens_paragraph = self.closes_paragraph = True
        self.cut = False  # it is a later part of an overlong sentence
        self.tokens: list[Token] = []
        self.notes: dict[str, Any] = {}  # for helpers that work something out once per sentence

    def release(self) -> None:
        """Untie the cycles, so that the tokens are freed at once and not by the slow collector."""
        for token in self.tokens:
            token.head = None
            if token.clitic is not None:
                token.clitic.head = None
        self.tokens, self.notes = [], {}
