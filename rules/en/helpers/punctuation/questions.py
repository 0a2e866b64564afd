"""Tells questions from the statements and commands that begin with the same words."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, in_heading, word_at

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["has_no_other_verb", "is_reported_question", "is_wh_question", "is_yes_no_question"]

_SUBJECTS = ("i", "you", "he", "she", "it", "we", "they", "there", "anyone", "anybody", "someone")
_BE = ("is", "are", "was", "were", "am", "isn't", "aren't", "wasn't", "weren't")
_BREAKS = frozenset(':;"“”—–?(')
_MEASURES = ("many", "much", "long", "often", "far", "old", "time", "kind", "one", "else", "color")


def _rest(first: Token) -> list[Token]:
    return first.sentence.tokens[first.index + 1 : -1]


def _is_one_piece(first: Token) -> bool:
    """A colon, a dash or a later clause after a comma may turn the sentence into a statement."""
    rest = _rest(first)
    if not rest or in_heading(first) or not first.sentence.text[0].isupper() and len(rest) < 2:
        return False
    if any(token.text in _BREAKS or token.text in ("-", "--") for token in rest):
        return False
    commas = [token.index for token in rest if token.text == ","]
    return not commas or not any(t.pos in ("VERB", "AUX") for t in rest if t.index > commas[0])


def _is_auxiliary(token: Token) -> bool:
    return (has(token, "po:aux") or has(token, "po:modal")) and not (
        has(token, "is:gerund") or token.lower in ("be", "been", "done")
    )


def is_yes_no_question(verb: Token) -> bool:
    """Rules out "Do it now", "Were I rich I would go", "May you prosper" and polite requests."""
    if not _is_one_piece(verb):
        return False
    subject, *later = _rest(verb)
    if word_at(verb, -1) == "so" and (len(later) < 2 or verb.lower in _BE):  # "So did I."
        return False
    if any(token.lower in ("please", "kindly") for token in later[:1] + later[-1:]):
        return False
    if verb.lower in ("do", "don't", "have", "haven't"):
        is_threat = verb.lower == "don't" and subject.lower == "you"
        return subject.lower in ("i", "you", "we", "they") and not is_threat
    if verb.lower == "may":
        return subject.lower == "i"
    if verb.lower in ("should", "were") and any(
        has(token, "po:modal") or token.lower == "please" for token in later
    ):
        return False
    if verb.lower in ("should", "were") and _has_second_verb(later):
        return False
    if subject.lower in _SUBJECTS and subject.lower != "it":
        return True
    if subject.pos == "PROPN" and verb.lower in ("will", "can"):
        return False
    if verb.lower in _BE and any(token.pos == "ADJ" and token.dep == "root" for token in later):
        return True
    if verb.lower in _BE:  # a note may leave out its subject: "Is the capital of Peru."
        return subject.lower in ("it", "this", "that", "these", "those", "your")
    if verb.lower in ("did", "does") and subject.lower == "it":
        return bool(later) and later[0].pos == "VERB"
    return any(token.pos in ("VERB", "AUX") and not has(token, "is:3sg") for token in later[:4])


def is_wh_question(word: Token) -> bool:
    """The auxiliary must come before its subject: "What is needed is rest" asks nothing."""
    if not _is_one_piece(word):
        return False
    rest = _rest(word)
    if word.lower.endswith("'s"):
        return rest[0].lower in (
            "the",
            "your",
            "that",
            "this",
            "my",
            "it",
        ) and not _has_second_verb(rest)
    place = 0
    if word.lower in ("how", "what", "which", "whose") and not _is_auxiliary(rest[0]):
        if word.lower == "how" and rest[0].lower not in _MEASURES:
            return False
        while place < min(4, len(rest)) and (
            rest[place].pos in ("NOUN", "ADJ", "ADV") or rest[place].lower in ("of", *_MEASURES)
        ):
            place += 1
    if place + 1 >= len(rest) or not _is_auxiliary(rest[place]):
        return word.lower == "why" and rest[0].lower == "not"
    verb, subject = rest[place], rest[place + 1]
    if word.lower == "which" and place == 0 or verb.lower == "had":
        return False
    if subject.lower in _SUBJECTS:
        return True
    if word.lower == "why" and subject.lower in ("a", "an") and len(rest) < 5:
        return False
    if subject.pos not in ("DET", "PROPN", "NOUN", "PRON") or _has_second_verb(rest[place + 1 :]):
        return False
    return verb.lower not in ("has", "have") or word.lower not in ("what", "who")


def _has_second_verb(tokens: list[Token]) -> bool:
    return any(token.lower in ("is", "was", "are", "depends", "remains") for token in tokens)


def has_no_other_verb(word: Token) -> bool:
    """Tells "What happened to it" from "What happened is unclear"."""
    if word_at(word, -1) == "what" and word.lower not in ("happened", "happens", "about"):
        return False
    later = _rest(word)
    has_verb = any(token.pos in ("VERB", "AUX") or token.text == "," for token in later)
    return _is_one_piece(word) and not has_verb


def is_reported_question(word: Token) -> bool:
    rest = _rest(word)
    if not rest or any(token.word.kind == "PUNC" for token in rest):
        return False
    return not any(
        _is_auxiliary(token) and after.lower in _SUBJECTS for token, after in zip(rest, rest[1:])
    )
