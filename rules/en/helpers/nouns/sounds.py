"""Which indefinite article a word takes."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from ..words import has, in_heading, in_name, neighbour

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["article_before", "is_article"]

_VOWELS = "aeiou"
_VOWEL_NAMED_LETTERS = "aefhilmnorsx"
_FIRST_PART = re.compile(r"\d+|[^\W\d_]+")
_DOUBTFUL_START = re.compile(r"u|eu|ew|one|onc|ou|h[oe]|[xy]|.[^aeiouyhlrw]")
_SAID_AS_WORD = re.compile(r"(?:[^aeiou]|[sfl][^aeiou]{1,2})[aeiouy].")


def article_before(token: Token) -> str:
    """ "a" or "an", or "" if either may be right."""
    found = _FIRST_PART.match(token.text)
    if not found:
        return ""
    part = found[0]
    if part.isdigit():
        return _before_number(part)
    if len(token.text) == 1 and token.text.islower():
        return ""  # a variable, or a piece of a broken word
    if len(part) == 1 or (part.isupper() and not _is_shouted_word(token, part)):
        return _before_letters(part.lower())
    if has(token, "po:pron") or (
        has(token, "is:mass")
        and not has(token, "is:count")
        and token.dep not in ("compound", "amod")
    ):
        return ""  # no article belongs here
    initial = part[0].lower()
    if not initial.isascii() or not any(letter in "aeiouy" for letter in part.lower()):
        return ""
    is_unlisted = not token.readings or has(token, "is:abbreviation") or not part[1:].islower()
    # An unknown word in lower case is left to the spell checker.
    if is_unlisted and (part.islower() or _DOUBTFUL_START.match(part.lower()) or part[1].isupper()):
        return ""
    vowel, consonant = has(token, "is:vowelsound"), has(token, "is:consonantsound")
    if vowel != consonant:
        return "an" if vowel else "a"
    return "" if vowel else "an" if initial in _VOWELS else "a"


def _is_shouted_word(token: Token, part: str) -> bool:
    return len(part) > 3 and bool(token.sentence.lexicon.readings(part.lower()))


def _before_number(digits: str) -> str:
    if digits[0] == "8" or (digits[:2] in ("11", "18") and len(digits) % 3 == 2):
        return "an"
    # 1100 and 1850 are read in two ways, and a leading 0 may be "oh".
    return "" if digits[0] == "0" or (digits[:2] in ("11", "18") and len(digits) == 4) else "a"


def _before_letters(letters: str) -> str:
    spelled = "an" if letters[0] in _VOWEL_NAMED_LETTERS else "a"
    said = "an" if letters[0] in _VOWELS else "a"
    may_be_said = _SAID_AS_WORD.match(letters) or (letters[0] == "u" and len(letters) > 5)
    # A single letter may be a symbol that is read out in full, as "N" is for nitrogen.
    return "" if spelled != said and (may_be_said or not letters.isascii()) else spelled


def is_article(token: Token) -> bool:
    """Not the letter A, a label such as "(a)", or part of a name."""
    before, after = neighbour(token, -1), neighbour(token, 1)
    if after is None or after.start == token.end:
        return False
    if before is not None and before.end == token.start and before.text not in "(\"“'—–[":
        return False
    if in_name(token) and not (in_heading(token) and before and before.text == ":"):
        return False
    return token.pos == "DET" and after.pos not in ("AUX", "ADP", "CCONJ", "SCONJ")
