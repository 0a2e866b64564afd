"""Helpers for spacing and doubled marks, which must tell prose from code and formulas."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from ..words import has, neighbour

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "bracket_touches_word",
    "is_closing_quote",
    "is_plain_phrase",
    "is_stray_pair",
    "is_whole_word",
    "lacks_space_after",
]

_PLAIN_PHRASE = re.compile(r"(?=.*[a-z]{3})[\w ,.'-]+")
_CODE_SIGNS = frozenset("=_{}<>\\|&*+^$#@")
_SHORT_WORDS = ("a", "A", "I", "i")
_OPENERS = ("the", "we", "he", "she", "they", "i", "but", "because", "there", "however", "my")
_FUNCTION_WORDS = ("po:det", "po:pron", "po:prep", "po:conj", "po:subconj", "po:aux", "po:modal")


def is_plain_phrase(text: str) -> bool:
    return bool(_PLAIN_PHRASE.fullmatch(text))


def is_whole_word(token: Token) -> bool:
    """A known word that no abbreviation is likely to look like."""
    return len(token.text) > 3 and token.text.islower() and _is_word(token)


def _is_word(token: Token) -> bool:
    if len(token.text) == 1:
        return token.text in _SHORT_WORDS
    return bool(token.readings) and token.text[0].isalpha() and not has(token, "is:abbreviation")


def _in_code(token: Token) -> bool:
    """Whether the characters on both sides, up to the nearest spaces, hold a sign of code."""
    text = token.sentence.text
    left = text[max(0, token.start - 40) : token.start].rpartition(" ")[2]
    right = text[token.end : token.end + 40].partition(" ")[0]
    return not _CODE_SIGNS.isdisjoint(left + right)


def lacks_space_after(mark: Token) -> bool:
    if not mark.sentence.text[mark.end : mark.end + 1].isalnum():
        return False
    left, right = neighbour(mark, -1), neighbour(mark, 1)
    if left is None or right is None or left.end != mark.start or _in_code(mark):
        return False
    if mark.text == ",":
        return _comma_parts_words(left, right)
    if len(left.text) < 2 or not (left.text.isalpha() or left.readings) or not _is_word(right):
        return False
    if mark.text in ";:":
        return _is_word(left) and (len(right.text) > 1 or _has_space_after(right))
    # A dotted name such as "System.Console" goes on with a noun, and seldom with a sentence.
    if right.text.islower():
        opens = right.lower in _OPENERS and _has_space_after(right) and left.index > 0
        return opens and is_whole_word(left)
    if not right.text[0].isupper() or right.text[1:].isupper() or not _has_space_after(right):
        return False
    if any(has(right, field) for field in (*_FUNCTION_WORDS, "po:adv")):
        return len(left.text) > 2 or _is_word(left)
    return is_whole_word(left) and len(left.sentence.tokens) - right.index > 3 and left.index > 2


def _has_space_after(token: Token) -> bool:
    return token.sentence.text.startswith((" ", ", "), token.end)


def _comma_parts_words(left: Token, right: Token) -> bool:
    if right.text[0].isdigit():
        return len(left.text) > 2 and _is_word(left)
    if left.text[-1].isdigit() or left.text in ')"”':
        return len(right.text) > 1 and _is_word(right)
    if len(left.text) < 2 or not left.text[0].isalpha():
        return False
    return _is_word(right) or (_is_word(left) and len(right.text) > 2)


def bracket_touches_word(bracket: Token) -> bool:
    """Whether an aside of several words runs into the word outside it. "author(s)" is no aside."""
    step = 1 if bracket.text == "(" else -1
    outside = neighbour(bracket, -step)
    if outside is None or (outside.end != bracket.start and outside.start != bracket.end):
        return False
    if len(outside.text) < 2 or not _is_word(outside) or _in_code(bracket):
        return False
    inside: list[Token] = []
    for distance in range(1, 30):
        token = neighbour(bracket, step * distance)
        if token is None or token.text in ("(", ")"):
            break
        inside.append(token)
    if not all(token.word.kind in ("WORD", "NUM", "PUNC", "ACRONYM") for token in inside):
        return False
    words = [token for token in inside if len(token.text) > 1 and token.readings]
    return len(words) > 1 + sum(token.text == "," for token in inside)


def is_closing_quote(quote: Token) -> bool:
    """Whether the mark ends a quotation, and a whole word follows."""
    left, right = neighbour(quote, -1), neighbour(quote, 1)
    if left is None or right is None or left.end != quote.start or _in_code(quote):
        return False
    is_open = quote.text == "”" or quote.sentence.text.count(' "', 0, quote.start) == 1
    return is_open and left.text[-1].isalpha() and len(right.text) > 1 and _is_word(right)


def is_stray_pair(first: Token, second: Token) -> bool:
    """Whether just these two marks stand between a word and a space."""
    text = first.sentence.text
    before, after = text[first.start - 1 : first.start], text[second.end : second.end + 2]
    if first.end < second.start and second.text == ".":  # perhaps a spaced ellipsis
        return False
    return (before.isalnum() or before == ")") and after[:1] in ("", " ") and after != " ."
