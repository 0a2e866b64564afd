"""Proposes small edits to a sentence: one word put in, taken out or exchanged.

Three gates, the cheapest first, keep the proposals few: the words as written must fit their
context badly, and the edit must gain enough by pairs of words, and then by triples. The network
judges what is left.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from ..words import in_heading, is_finished
from .ngrams import Ngrams
from .vocabulary import BREAK, UNKNOWN
from .words import Likeness, WordFacts

if TYPE_CHECKING:
    from gc_core.text.tokens import Sentence, Token

ARTICLES = ("the", "a", "an")
PREPOSITIONS = ("to", "of", "in", "for", "on", "with", "at", "from", "by", "about", "as", "into")
MARGIN = 2  # unknown words that pad the sentence at each end, beyond its breaks
OFFSET = MARGIN + 1  # from a token's index to its place among the word numbers
_BREAKS = frozenset(".,;:!?")
_MARKS = frozenset(',:()"-')  # told apart from other punctuation
_OPENERS = frozenset(("NOUN", "ADJ", "ADV", "VERB"))  # of a phrase that may lack its article
_OBJECTS = frozenset(("NOUN", "ADJ", "DET", "PRON", "VERB", "AUX"))  # of a missing preposition
_COSTLIEST_PREPOSITION = 4  # so it comes next about one time in eight

_Site = tuple[str, int, int, int, int]  # kind, place among the word numbers, old, new, likeness


class Gate(NamedTuple):
    fit: int  # the most that the words as written may score
    pair_gain: int  # the least that the edit must gain, by pairs alone
    gain: int


# Wide enough for most of the errors that the network can be sure of.
GATES = {
    "missing_article": Gate(3, -3, 1),
    "needless_article": Gate(7, 2, 4),
    "noun_number": Gate(8, -1, 1),
    "wrong_preposition": Gate(4, 3, 9),
    "missing_preposition": Gate(-2, 2, 6),
    "needless_preposition": Gate(2, 7, 9),
    "verb_form": Gate(5, 3, 6),
    "word_form": Gate(6, 5, 9),
    "typo": Gate(8, 3, 8),
}
_LOOSEST_FIT = max(gate.fit for gate in GATES.values())
_GOOD_FIT = 8  # few words suit their two neighbours better than this
_KIND_OF_LIKENESS: dict[int, str] = {
    **dict.fromkeys(Likeness, "typo"),
    Likeness.SINGULAR: "noun_number",
    Likeness.PLURAL: "noun_number",
    Likeness.VERB_FORM: "verb_form",
    Likeness.DERIVED: "word_form",
}


class Edit(NamedTuple):
    kind: str
    position: int  # of the token that is changed, or that the new word goes before
    old: int  # word numbers; UNKNOWN for "nothing"
    new: int
    likeness: int
    pair_gain: int
    gain: int  # how much likelier the n-grams find the sentence after the edit
    pairs: list[int]  # the scores after the edit, from its place on
    triples: list[int]


class Passage:
    """A sentence as the n-gram model sees it."""

    def __init__(self, tokens: Sequence[Token], ngrams: Ngrams) -> None:
        self.tokens = tokens
        common, number = ngrams.vocabulary.common.get, ngrams.vocabulary.number
        padding = [UNKNOWN] * MARGIN
        words = [
            common(t.lower) or (BREAK if t.lower in _BREAKS else number(t.lower)) for t in tokens
        ]
        # No break is put at the end: a sentence without its stop may be unfinished.
        self.words = [*padding, BREAK, *words, UNKNOWN, *padding]
        self.pairs, self.triples = ngrams.scores(self.words)

    @cached_property
    def tags(self) -> list[str]:
        edge = [""] * OFFSET
        return edge + [t.lower if t.lower in _MARKS else t.pos for t in self.tokens] + edge


class Proposer:
    def __init__(self, ngrams: Ngrams, facts: WordFacts) -> None:
        self.ngrams = ngrams
        self.facts = facts
        self._the, self._a, self._an = (ngrams.vocabulary.number(word) for word in ARTICLES)
        self._prepositions = [ngrams.vocabulary.number(word) for word in PREPOSITIONS]
        self._needless = {
            **dict.fromkeys((self._the, self._a, self._an), "needless_article"),
            **dict.fromkeys(self._prepositions, "needless_preposition"),
        }
        self._likely_after = lru_cache(maxsize=1024)(self._prepositions_after)
        self._rivals = lru_cache(maxsize=1024)(self._rivals_by_hope)

    def edits(self, passage: Passage, strictness: int = 0) -> Iterator[Edit]:
        """`strictness` is added to the gains that the gates ask for."""
        words, pair, rarity = passage.words, self.ngrams.pair, self.ngrams.rarity
        for kind, at, old, new, likeness in self._sites(passage, strictness):
            gate, after = GATES[kind], at + 1 if old else at
            left, right = words[at - 1], words[after]
            saved = (old and rarity[old]) - (new and rarity[new])
            pair_gain = saved - passage.pairs[after] - (old and passage.pairs[at])
            pair_gain += pair(left, new) + pair(new, right) if new else pair(left, right)
            if pair_gain < gate.pair_gain + strictness:
                continue
            window = [words[at - 2], left, new, right, words[after + 1]]
            if not new:
                del window[2]
            pairs, triples = self.ngrams.scores(window)
            gain = saved + sum(triples[2:]) - sum(passage.triples[at : after + 2])
            if gain >= gate.gain + strictness:
                yield Edit(
                    kind, at - OFFSET, old, new, likeness, pair_gain, gain, pairs[2:], triples[2:]
                )

    def _sites(self, passage: Passage, strictness: int) -> list[_Site]:
        words, pairs, scores, tokens = passage.words, passage.pairs, passage.triples, passage.tokens
        article_fit = GATES["missing_article"].fit - strictness
        preposition_fit = GATES["missing_preposition"].fit - strictness // 2
        sites: list[_Site] = []
        for at, token in enumerate(tokens, OFFSET):
            word, score = words[at], scores[at]
            if word <= BREAK:
                continue
            if score <= article_fit and token.pos in _OPENERS and opens_bare_phrase(token, tokens):
                for new in self._articles_for(word, token):
                    sites.append(("missing_article", at, UNKNOWN, new, 0))
            if token.text != token.lower and not _is_plain_first_word(token):
                continue
            if score <= preposition_fit and token.pos in _OBJECTS:
                for new in self._likely_after(words[at - 1]):
                    sites.append(("missing_preposition", at, UNKNOWN, new, 0))
            fit = score + scores[at + 1] + strictness
            if word in self._needless:
                kind = self._needless[word]
                if fit <= GATES[kind].fit and token.index and words[at + 1] != BREAK:
                    sites.append((kind, at, word, UNKNOWN, 0))
                if kind == "needless_preposition" and fit <= GATES["wrong_preposition"].fit:
                    for new in self._likely_after(words[at - 1]):
                        sites.append(("wrong_preposition", at, word, new, 0))
            if fit <= _LOOSEST_FIT:
                pair_fit = pairs[at] + pairs[at + 1] + strictness
                for hope, kind, new, likeness in self._rivals(word):
                    if pair_fit > hope:
                        break
                    if kind == "noun_number" and token.pos != "NOUN":
                        kind = "verb_form"
                    if fit <= GATES[kind].fit:
                        sites.append((kind, at, word, new, likeness))
        return sites

    def _rivals_by_hope(self, word: int) -> list[tuple[int, str, int, int]]:
        """Each rival, with the best fit of the written word that it could hope to beat."""
        rarity, rivals = self.ngrams.rarity, []
        for new, likeness in self.facts.rivals(word):
            kind = _KIND_OF_LIKENESS[likeness]
            hope = _GOOD_FIT + rarity[word] - rarity[new] - GATES[kind].pair_gain
            rivals.append((hope, kind, new, likeness))
        return sorted(rivals, reverse=True)

    def _prepositions_after(self, word: int) -> tuple[int, ...]:
        """The one or two that most often follow this word, if they often do."""
        pair, rarity = self.ngrams.pair, self.ngrams.rarity
        ranked = sorted((rarity[new] - pair(word, new), new) for new in self._prepositions)
        return tuple(new for cost, new in ranked[:2] if cost <= _COSTLIEST_PREPOSITION)

    def _articles_for(self, word: int, token: Token) -> tuple[int, ...]:
        head = phrase_head(token)
        if head.pos == "PROPN" or head.text != head.lower and head.index:
            return ()
        if head.pos == "NOUN" and not any("is:singular" in reading for reading in head.readings):
            return (self._the,)
        return self._the, self._an if self.facts.takes_an[word] else self._a


_MODIFIERS = frozenset(
    ("det", "amod", "compound", "nummod", "advmod", "nmod:poss", "case", "mark", "aux", "cop")
)


def phrase_head(token: Token) -> Token:
    """The word that this one leads up to: "house" for any word of "in a very old house"."""
    while token.dep in _MODIFIERS and token.head and token.head.index > token.index:
        token = token.head
    return token


def _is_plain_first_word(token: Token) -> bool:
    return token.index == 0 and token.pos != "PROPN" and token.text[1:].islower()


def opens_bare_phrase(token: Token, tokens: Sequence[Token]) -> bool:
    if token.pos not in ("NOUN", "ADJ") and token.dep != "amod":
        modifies_adjective = token.pos == "ADV" and token.head and token.head.dep == "amod"
        if not modifies_adjective:
            return False
    if not token.index:
        return True
    before = tokens[token.index - 1]
    if before.pos in ("DET", "ADJ", "NUM"):
        return False
    return before.dep not in ("compound", "amod", "nmod:poss")


def is_running_text(sentence: Sentence) -> bool:
    """False for headings, captions, list items and a sentence that is still being typed."""
    tokens = sentence.tokens
    return (
        len(tokens) >= 5
        and is_finished(tokens[0])
        and any(token.pos in ("VERB", "AUX") for token in tokens)
        and not in_heading(tokens[0])
    )
