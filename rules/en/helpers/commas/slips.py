"""Signs that a sentence was written in haste, which make a doubtful comma more likely a mistake."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from string import ascii_lowercase
from typing import TYPE_CHECKING

from ..words import is_finished, is_quoted, is_unknown, word_at

if TYPE_CHECKING:
    from gc_core.morphology.lexicon import Lexicon
    from gc_core.text.tokens import Token

__all__ = ["has_slips", "is_short_or_hasty"]

_NOTE = "has slips"
_LONG_WORD = 7
_TYPO_LENGTHS = range(4, 20)
# Endings of learned and foreign words, which a misspelt English word seldom has.
_LEARNED = re.compile(r"(?:[aio]|ae|[^o]us|um|[^aeo]ins?|ase|ists?|omic|amic|fide|pore)$")


def has_slips(token: Token) -> bool:
    """Whether the sentence lacks a capital that it needs, or has a misspelling."""
    notes, tokens = token.sentence.notes, token.sentence.tokens
    if _NOTE not in notes:
        notes[_NOTE] = (
            _lacks_capital(tokens[0])
            or "nsubj" in [word.dep for word in tokens if word.text == "i"]
            or any(map(_is_typo, [w for w in tokens if not w.readings and is_unknown(w)][:3]))
        )
    return bool(notes[_NOTE])


def is_short_or_hasty(token: Token, longest: int = 15) -> bool:
    """In a long, careful sentence, a doubtful comma is more often the writer's choice."""
    return len(token.sentence.tokens) <= longest or has_slips(token)


def _lacks_capital(first: Token) -> bool:
    """A table cell or a list item, which has a marker or no final stop, needs none."""
    if not first.text.islower() or word_at(first, 1) in (")", "."):
        return False
    return is_finished(first)


def _is_typo(token: Token) -> bool:
    """Jargon and foreign words are unknown too, but seldom one slip away from a known word."""
    word, lexicon = token.text, token.sentence.lexicon
    if len(word) not in _TYPO_LENGTHS or _LEARNED.search(word) or is_quoted(token):
        return False
    # Specialists count what the dictionary does not: "durations", "cognitions".
    if word.endswith("s") and word[-2] not in "ye" and lexicon.readings(word[:-1]):
        return False
    return _has_known_neighbour(word, lexicon)


@lru_cache(maxsize=2048)
def _has_known_neighbour(word: str, lexicon: Lexicon) -> bool:
    return any(map(lexicon.readings, _respellings(word)))


def _respellings(word: str) -> Iterator[str]:
    yield word.capitalize()
    # Too many short words differ by one consonant for that to mean anything.
    letters = ascii_lowercase + "'" if len(word) >= _LONG_WORD else "aeiou'"
    for cut in range(1, len(word) + 1):
        head, tail = word[:cut], word[cut:]
        yield head[:-1] + tail
        yield head + head[-1] + tail
        yield head[:-1] + tail[:1] + head[-1] + tail[1:]
        for letter in letters:
            yield head + letter + tail
            yield head + letter + tail[1:]
