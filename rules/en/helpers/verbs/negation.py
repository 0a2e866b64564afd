"""Tells a faulty negative from one that is meant."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import in_name, neighbour, word_at, word_set
from .checks import lacks_auxiliary
from .groups import ends_in_question_mark
from .words import is_finite, is_verb, verb_lemma

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["is_second_negative", "without_negative", "lacks_do", "pairs_with_neither"]

_POSITIVES = {"nothing": "anything", "nobody": "anybody", "nowhere": "anywhere"}
_NOT_NOUNS_AFTER_NO = word_set("matter longer doubt less for to and or")
_BEFORE_MEANT_NEGATIVE = word_set("can't cannot couldn't")


def is_second_negative(verb: Token, negative: Token) -> bool:
    following = neighbour(negative, 1)
    if in_name(negative) or ends_in_question_mark(negative):
        return False
    if negative.lower == "no":
        if following is None or following.pos == "PUNCT" or following.lower in _NOT_NOUNS_AFTER_NO:
            return False
    elif word_at(negative, 1) in ("but", "short", "less"):
        return False
    if verb_lemma(verb) in ("mean", "imply", "think", "believe") or word_at(negative, -1) == "for":
        return False
    if verb_lemma(verb) == "do" and word_at(verb, -1) in _BEFORE_MEANT_NEGATIVE:
        return word_at(negative, 1) in (".", "about", "to")  # "We can't do nothing" may be meant.
    later = negative.sentence.tokens[negative.index + 1 : negative.index + 3]
    return not any(map(is_finite, later))


def without_negative(word: Token) -> str:
    return _POSITIVES.get(word.lower, "any")


def lacks_do(subject: Token, verb: Token) -> bool:
    if ends_in_question_mark(subject) or not lacks_auxiliary(subject):
        return False
    if word_at(subject, -1) == "that" or word_at(subject, -2) in ("recommend", "suggest", "ask"):
        return False  # "We ask that you not smoke."
    if subject.lower == "people" and subject.index > 1:
        return False
    is_passive = verb.lower.endswith("ed") and word_at(verb, 1) in ("to", "in", "by", "with")
    return not is_passive and (is_verb(verb, 0.0) or verb.lower == "like")


def pairs_with_neither(neither: Token, link: Token) -> bool:
    between = neither.sentence.tokens[neither.index + 1 : link.index]
    if not between or len(between) > 5 or between[0].lower == "of":
        return False
    return not any(map(is_finite, between[1:])) and between[0].pos != "AUX"
