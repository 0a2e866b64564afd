"""Finds repeated words, and tells slips from doubles that the grammar calls for."""

from __future__ import annotations

from itertools import compress
from operator import eq
from typing import TYPE_CHECKING

from ..words import has, in_name, word_at

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["is_valid_double", "is_valid_double_pair", "mark_repeats"]

_CLEFT_OPENERS = frozenset(("what", "whatever", "who", "whoever", "where", "how", "all", "which"))
_PARTICLES = frozenset(("in", "on", "off", "out", "up", "over", "by", "down", "about", "around"))
_OBJECT_AND_SUBJECT = frozenset(("it", "you", "this"))


def mark_repeats(start: Token) -> None:
    tokens = start.sentence.tokens
    words = [token.lower for token in tokens]
    for token in compress(tokens, map(eq, words, words[1:])):
        if token.word.kind == "WORD":
            token.add_tag("repeated")
    for token in compress(tokens, map(eq, words, words[2:])):
        second = word_at(token, 1)
        if second == word_at(token, 3) != token.lower and second.isalpha():
            token.add_tag("repeated_pair")


def is_valid_double(first: Token, second: Token) -> bool:
    word, before = first.lower, first.sentence.tokens[: first.index]
    if not first.readings or in_name(second) or (len(word) == 1 and word not in "ai"):
        return True
    if word in (word_at(first, -1), word_at(second, 1)) and first.pos not in ("DET", "ADP"):
        return True
    if word in ("is", "was", "are", "do", "does", "did", "have", "has"):
        return any(token.lower in _CLEFT_OPENERS for token in before[-8:]) or (
            word == "do" and second.pos == "VERB" and word_at(first, -1) != "to"
        )
    if word == "her":
        return word_at(second, 1).isalpha()
    if word in _OBJECT_AND_SUBJECT:  # "if you like it it is yours"
        return bool(before) and before[-1].pos in ("VERB", "ADP") and second.dep != "det"
    if word in _PARTICLES:  # "she checked in in time"
        return first.dep in ("compound:prt", "advmod") or _follows_phrasal_verb(first)
    if word in ("to", "for", "with"):  # "the man I spoke to to get it"
        return first.dep in ("obl", "nmod") and first.dep_margin > 2
    if first.dep == "acl:relcl" and has(first, "po:verb") and first.pos != "AUX":
        return True  # "the people we know know it"
    # "the cards he plays plays tricks": two different parts of speech, each a sure one
    return (
        first.pos != second.pos
        and {first.pos, second.pos} <= {"NOUN", "VERB"}
        and (min(first.pos_margin, second.pos_margin) > 4)
    )


def _follows_phrasal_verb(token: Token) -> bool:
    verbs = ("log", "sign", "check", "come", "move", "turn", "go", "carry", "join", "give", "hand")
    nearby = token.sentence.tokens[max(0, token.index - 2) : token.index]
    return any(lemma in verbs for other in nearby for lemma in other.word.lemmas)


def is_valid_double_pair(first: Token, second: Token) -> bool:
    if second.lower in ("and", "or", "by", "after", "to", "which", "who", "what"):
        return True
    return first.pos == "PRON" and word_at(first, -1) in ("as", "what", "when", "if", "where")
