"""Matches one word against a pattern with wildcards.

Each item of the pattern turns the set of places reached so far into the next such set. Nothing
is tried twice, so the time is the word's length times the pattern's, whatever the pattern.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from .program import ANY_CASE, SAME_CASE

Items = Sequence[Sequence[Any]]


def fits(items: Items, word: str, case: int) -> bool:
    return len(word) in _advance(items, word, case, {0})


def same_text(wanted: str, found: str, case: int) -> bool:
    if wanted == found or case == SAME_CASE:
        return wanted == found
    if wanted.lower() != found.lower():
        return False
    return case == ANY_CASE or all(a == b for a, b in zip(wanted, found) if a.isupper())


def _advance(items: Items, word: str, case: int, places: set[int]) -> set[int]:
    for item in items:
        if not places:
            break
        kind = item[0]
        if kind == "text":
            size = len(item[1])
            places = {at + size for at in places if same_text(item[1], word[at : at + size], case)}
        elif kind == "*":
            places = set(range(min(places), len(word) + 1))
        elif kind == "?":
            places = {at + 1 for at in places if at < len(word)}
        elif kind == "class":
            places = {at + 1 for at in places if at < len(word) and _in_class(item, word[at], case)}
        elif kind == "either":
            places = {at for choice in item[1] for at in _advance(choice, word, case, places)}
        else:
            places = _avoid(item[1], word, case, places)
    return places


def _in_class(item: Sequence[Any], letter: str, case: int) -> bool:
    _, ranges, negated = item
    letters = (letter, letter.swapcase()[0]) if case == ANY_CASE else (letter,)
    return any(low <= one <= high for low, high in ranges for one in letters) != bool(negated)


def _avoid(banned: Sequence[str], word: str, case: int, starts: set[int]) -> set[int]:
    """The ends of the stretches that hold no banned string, and are not empty if "" is one."""
    ends = set() if "" in banned else set(starts)
    latest, earliest_clean = -1, 0
    for end in range(1, len(word) + 1):
        if end - 1 in starts:
            latest = end - 1
        for text in banned:
            if 0 < len(text) <= end and same_text(text, word[end - len(text) : end], case):
                earliest_clean = max(earliest_clean, end - len(text) + 1)
        if latest >= earliest_clean:
            ends.add(end)
    return ends
