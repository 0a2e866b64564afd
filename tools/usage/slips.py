"""Puts errors into correct sentences, remembering the edit that would undo each.

Some damage (a lost comma or hyphen, a misspelling) has no undoing edit: it teaches the network
not to blame the words nearby.
"""

from __future__ import annotations

import math
import random
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from gc_core.text.tokens import Sentence, Token
from rules.en.helpers.usage.edits import (
    ARTICLES,
    PREPOSITIONS,
    opens_bare_phrase,
    phrase_head,
)
from rules.en.helpers.usage.ngrams import STEPS_PER_NAT
from rules.en.helpers.usage.vocabulary import UNKNOWN
from rules.en.helpers.usage.words import Likeness, WordFacts

from .listed import ListedNgrams
from .rivals import EASE

# How often each preposition is written by mistake, in the order of PREPOSITIONS.
PREPOSITION_WEIGHTS = (20, 16, 20, 14, 12, 8, 8, 4, 3, 5, 2, 1)
SMALL_WORDS = ("is", "are", "be", "it", "that", "have", "been")  # lost or added as mere damage
RIVAL_RATES = {
    Likeness.SINGULAR: 0.04,
    Likeness.PLURAL: 0.14,
    Likeness.VERB_FORM: 0.035,
    Likeness.DERIVED: 0.05,
}
TYPO_RATE = 0.035


class Slip(NamedTuple):
    rate: float
    written: str  # what stands in place of the token
    meant: str | None  # the word that the undoing edit supplies; None if there is no such edit
    removes: bool = True  # whether that edit removes the first word written


class Undo(NamedTuple):
    offset: int  # of the token that the edit is made at
    removes: bool
    new: int


class Spoiler:
    def __init__(self, ngrams: ListedNgrams, facts: WordFacts, seed: int) -> None:
        self._ngrams = ngrams
        self._facts = facts
        self._random = random.Random(seed)
        self._written_for: dict[str, list[tuple[Slip, int]]] = defaultdict(list)
        for written, word in enumerate(ngrams.words):
            for meant, likeness in facts.rivals(written):
                ease = math.exp(EASE[Likeness(likeness)] / STEPS_PER_NAT)
                # People seldom slip into a word that they seldom use.
                rarer = max(0, ngrams.rarity[written] - ngrams.rarity[meant]) / STEPS_PER_NAT
                rate = RIVAL_RATES.get(Likeness(likeness), TYPO_RATE) * ease * math.exp(-rarer / 3)
                slip = Slip(rate, word, ngrams.words[meant])
                self._written_for[ngrams.words[meant]].append((slip, likeness))

    def spoil(self, sentence: Sentence) -> tuple[str, set[Undo]]:
        text, undos, copied, last_slip = "", set(), 0, -2
        for token in sentence.tokens[:-1]:
            slip = self._draw(token) if token.index > last_slip + 1 else None
            if slip is None:
                continue
            last_slip = token.index
            text += sentence.text[copied : token.start]
            if slip.meant is not None:
                meant = self._ngrams.numbers.get(slip.meant, UNKNOWN)
                undos.add(Undo(len(text), slip.removes, meant))
            text += slip.written
            joins = not slip.written and slip.meant
            copied = sentence.tokens[token.index + 1].start if joins else token.end
        text += sentence.text[copied:]
        return text[:1].upper() + text[1:], undos

    def _draw(self, token: Token) -> Slip | None:
        chance = self._random.random()
        for slip in self._slips(token):
            chance -= slip.rate
            if chance < 0:
                return slip
        return None

    def _slips(self, token: Token) -> Iterator[Slip]:
        word = token.lower
        if token.text != word and (token.index or token.pos == "PROPN"):
            yield Slip(0.02, word, None)
            return
        yield from self._damage(token)
        yield from self._insertions(token)
        if word in ARTICLES:
            yield Slip(0.17 if word == "the" else 0.27, "", word, removes=False)
        elif word in PREPOSITIONS:
            yield Slip(0.14 if token.pos == "PART" else 0.08, "", word, removes=False)
            if token.pos != "PART" or self._random.random() < 0.2:
                yield Slip(0.09, self._preposition(), word)
        elif word in SMALL_WORDS and (word != "that" or token.dep.startswith("nsubj")):
            yield Slip(0.04, "", word, removes=False)
        for slip, likeness in self._written_for.get(word, ()):
            if likeness != Likeness.VERB_FORM or token.pos == "VERB":
                yield slip

    def _damage(self, token: Token) -> Iterator[Slip]:
        word = token.lower
        if word == ",":
            yield Slip(0.2, "", None)
        elif "-" in word[1:-1]:
            yield Slip(0.3, word.replace("-", " "), None)
        elif word.endswith(("'s", "s'")) and token.pos == "NOUN":
            yield Slip(0.2, word.replace("'", ""), None)
        elif len(word) > 4 and word.isalpha():
            at = self._random.randrange(1, len(word))
            yield Slip(0.015, word[:at] + "q" + word[at:], None)

    def _insertions(self, token: Token) -> Iterator[Slip]:
        word, tokens = token.lower, token.sentence.tokens
        if opens_bare_phrase(token, tokens) and phrase_head(token).pos == "NOUN":
            yield Slip(0.07, f"the {word}", "")
            takes_an = self._facts.takes_an[self._ngrams.numbers.get(word, UNKNOWN)]
            yield Slip(0.025, f"{'an' if takes_an else 'a'} {word}", "")
        if not token.index:
            return
        before = tokens[token.index - 1]
        if before.pos == "VERB" and token.pos in ("DET", "NOUN", "PRON", "ADJ", "ADV", "SCONJ"):
            yield Slip(0.03, f"{self._preposition()} {word}", "")
        elif token.pos in ("VERB", "AUX") and before.pos in ("AUX", "PRON", "NOUN", "ADV"):
            extra = self._random.choice(("to", "to", "is", "is", "are", "are", "be", "it", "that"))
            yield Slip(0.025, f"{extra} {word}", "")
        elif token.pos != "PUNCT":
            extra = self._random.choice((*SMALL_WORDS, "the", "a", "of", self._preposition()))
            yield Slip(0.002, f"{extra} {word}", "")

    def _preposition(self) -> str:
        return self._random.choices(PREPOSITIONS, PREPOSITION_WEIGHTS)[0]
