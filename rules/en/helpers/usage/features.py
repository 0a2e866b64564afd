"""Describes a proposed edit for the network: labels (which word, tag or relation stands where)
and measures (n-gram scores before and after the edit, and the habits of the phrase's head).
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Union

from .edits import ARTICLES, OFFSET, Edit, Passage, phrase_head
from .ngrams import Ngrams
from .vocabulary import UNKNOWN
from .words import WordFacts

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

Label = Union[int, str]

_USUAL_RARITY = 20
_LEADING = frozenset(("ADJ", "ADV", "NOUN", "PROPN"))
_SLOTS = {
    **dict.fromkeys(("det", "nmod:poss", "nummod"), 0),
    **dict.fromkeys(("aux", "aux:pass", "cop"), 1),
    **dict.fromkeys(("case", "mark"), 2),
    **dict.fromkeys(("nsubj", "nsubj:pass"), 3),
    "conj": 4,
}


class Describer:
    def __init__(self, ngrams: Ngrams, facts: WordFacts) -> None:
        self._ngrams = ngrams
        self._facts = facts
        self._the, self._a, self._an = (ngrams.vocabulary.number(word) for word in ARTICLES)
        self._of = ngrams.vocabulary.number("of")

    def describe(self, passage: Passage, edit: Edit) -> tuple[list[Label], list[int]]:
        tokens, words = passage.tokens, passage.words
        group, shape = self._facts.groups, self._facts.shapes
        token = tokens[edit.position]
        at = edit.position + OFFSET
        after = at + 1 if edit.old else at
        left, right = words[at - 1], words[after]
        head = phrase_head(token)
        head_word, past_head = words[head.index + OFFSET], words[head.index + OFFSET + 1]
        governor = head.head
        governor_word = words[governor.index + OFFSET] if governor else UNKNOWN
        tags = passage.tags
        opener = at - 1  # the word before any adjectives, adverbs and nouns that lead up to here
        while tags[opener] in _LEADING and at - opener < 5:
            opener -= 1

        labels: list[Label] = [
            *(edit.kind, edit.likeness, group[edit.old], shape[edit.old]),
            *(group[edit.new], shape[edit.new], token.pos, token.dep),
            *(group[words[at - 2]], group[left], group[right], group[words[after + 1]]),
            *(shape[left], shape[right], shape[words[after + 1]], group[words[opener]]),
            *tags[at - 3 : at],
            *tags[after : after + 3],
            tokens[edit.position - 1].dep if edit.position else "",
            tokens[after - OFFSET].dep if after - OFFSET < len(tokens) else "",
            *(group[head_word], shape[head_word], head.pos, head.dep),
            min(head.index - edit.position, 4),
            *(group[past_head], tags[head.index + OFFSET + 1]),
            *(group[governor_word], shape[governor_word], governor.pos if governor else ""),
            max(-5, min(5, governor.index - head.index)) if governor else 0,
            *self._dependants(head, words),
            *(self._dependants(governor, words)[:2] if governor else (0, 0)),
        ]
        pair, rarity = self._ngrams.pair, self._ngrams.rarity
        old, new = edit.old, edit.new
        # The words that the edited one links, scored as if they stood next to it.
        before, beyond = (words[opener], past_head) if head is token else (governor_word, head_word)
        measures = [
            *(edit.gain, edit.pair_gain, passage.triples[at - 1]),
            *_three(edit.pairs, new),
            *_three(edit.triples, new),
            *_three(passage.pairs[at : after + 2], old),
            *_three(passage.triples[at : after + 2], old),
            *[rarity[word] - _USUAL_RARITY for word in (old, new, left, right, head_word)],
            pair(self._an if self._facts.takes_an[head_word] else self._a, head_word),
            *(pair(self._the, head_word), pair(self._of, head_word), pair(left, head_word)),
            self._facts.plural_lean[head_word],
            *(pair(before, old), pair(before, new), pair(old, beyond), pair(new, beyond)),
            *(int(min(token.pos_margin, 12)), int(min(head.dep_margin, 12))),
        ]
        return labels, measures

    def _dependants(self, head: Token, words: list[int]) -> list[Label]:
        """Its determiner, auxiliary, preposition, subject and partner, and what follows it."""
        found: list[Label] = [0, 0, 0, 0, 0, ""]
        for child in head.children:
            slot = _SLOTS.get(child.dep)
            if slot is not None:
                table = self._facts.groups if slot < 3 else self._facts.shapes
                found[slot] = table[words[child.index + OFFSET]] + 1
            elif child.index > head.index and not found[5]:
                found[5] = child.dep
        return found


def _three(scores: list[int], word: int) -> list[int]:
    """The scores of the word and the two after it, with 0 for a word that is not there."""
    return scores if word else [0, *scores]
