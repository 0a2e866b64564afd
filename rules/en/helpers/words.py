"""Small questions about a token and its sentence that rules of every topic ask."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gc_core.text.tokens import Sentence, Token

__all__ = ["in_heading", "in_name", "is_finished", "near_unknown", "is_quoted"]

_CLOSERS = frozenset("\"'”)]")
_STOPS = frozenset((".", "!", "?", ":", "…", "..."))
_QUOTES = frozenset("\"'“”")


def has(token: Token, *fields: str) -> bool:
    """Whether one reading has all these fields, as in has(token, "po:noun", "is:plural")."""
    for reading in token.readings:
        for field in fields:
            if field not in reading:
                break
        else:
            return True
    return False


def neighbour(token: Token, distance: int) -> Token | None:
    tokens, index = token.sentence.tokens, token.index + distance
    return tokens[index] if 0 <= index < len(tokens) else None


def word_at(token: Token, distance: int) -> str:
    """A neighbour in lower case, or "" beyond the sentence."""
    other = neighbour(token, distance)
    return other.lower if other else ""


def child_of(token: Token, *deps: str) -> Token | None:
    for dependent in token.children:
        if dependent.dep in deps:
            return dependent
    return None


def inflected(token: Token, *features: str, pos: str = "") -> str:
    sentence = token.sentence
    return sentence.lexicon.inflect(token.text, *features, pos=pos, locale=sentence.locale)


def is_unknown(token: Token) -> bool:
    """A lower-case word that the dictionary lacks: a misspelling, a foreign word or jargon."""
    return not token.readings and token.text.isalpha() and token.text.islower()


def near_unknown(token: Token, reach: int = 1) -> bool:
    near = token.sentence.tokens[max(0, token.index - reach) : token.index + reach + 1]
    return any(map(is_unknown, near))


def in_name(token: Token) -> bool:
    """Capitalised although it does not open the sentence."""
    if not token.text[:1].isupper() or token.text == "I" or token.text.startswith("I'"):
        return False
    return any(other.word.kind != "PUNC" for other in token.sentence.tokens[: token.index])


def is_quoted(token: Token) -> bool:
    """Alone between quotation marks, so mentioned rather than used."""
    return word_at(token, -1) in _QUOTES and word_at(token, 1) in _QUOTES


def is_finished(token: Token) -> bool:
    """Whether the sentence has its final stop, which headings and half-typed sentences lack."""
    for last in reversed(token.sentence.tokens):
        if last.text not in _CLOSERS:
            return last.text in _STOPS or last.text.endswith(".")
    return False


def in_heading(token: Token) -> bool:
    """Whether the sentence is in title case or in capitals."""
    notes = token.sentence.notes
    if "heading" not in notes:
        notes["heading"] = _is_title_case(token.sentence)
    return bool(notes["heading"])


def _is_title_case(sentence: Sentence) -> bool:
    words = [token.text for token in sentence.tokens if len(token.text) > 3]
    capitalised = sum(word[0].isupper() for word in words)
    return capitalised >= 2 and capitalised > 4 * sum(word[0].islower() for word in words)


def word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())
