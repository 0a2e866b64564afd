"""Works out the tokens without which a sequence cannot match, so that it is rarely run."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache
from typing import Any

from ...matching.wgr.program import Steps, Test, leaves
from ...matching.wgr.words import PUNCTUATION, split_signs
from ...text.tokenizer import Tokenizer

_MAX_GROUPS = 5
_MAX_SPELLINGS = 64
_MAX_NEEDLES = 12
_ONE_TOKEN = re.compile(r"[^\W\d]+(?:['-][^\W\d]+)*")


def cues_of(steps: Steps, exact: bool) -> tuple[tuple[str, ...], ...]:
    """One group for each word that is needed. Longer words are kept, being rarer."""
    groups = []
    for number, (test, least, most, _) in enumerate(steps):
        cues = _cues(test) if least else set()
        if cues and (exact or most > 1 or not _starts_with_word(steps[number + 1 :])):
            # An abbreviation's token includes its full stop.
            cues |= {f"{cue}." for cue in cues if cue[0] != ">"}
        if cues:
            groups.append(tuple(sorted(cues)))
    groups.sort(key=lambda group: -min(len(cue.lstrip(">")) for cue in group))
    return tuple(dict.fromkeys(groups))[:_MAX_GROUPS]


def needles_of(steps: Steps) -> tuple[str, ...]:
    """The spellings of the longest stretch of fixed words, run together."""
    stretches = [[""]]
    for test, least, most, _ in steps:
        words = _fixed_words(test) if least == most == 1 else []
        if 0 < len(stretches[-1]) * len(words) <= _MAX_NEEDLES:
            stretches.append([start + word for start in stretches[-1] for word in words])
        else:
            stretches.append(words if 0 < len(words) <= _MAX_NEEDLES else [""])
    return tuple(max(stretches, key=lambda stretch: min(map(len, stretch))))


def _fixed_words(test: Test) -> list[str]:
    members = test[1] if test[0] == "any" else [test]
    if all(member[0] == "text" and member[1].isascii() for member in members):
        return [member[1].lower() for member in members]
    return []


def _starts_with_word(steps: Steps) -> bool:
    if not steps or not steps[0][1]:
        return False
    return all(
        test[0] == "lemma" or (test[0] == "text" and test[1][0] not in PUNCTUATION)
        for test in leaves(steps[0][0])
    )


def _cues(test: Test) -> set[str]:
    """Tokens of which a matching word holds at least one; empty if that cannot be known."""
    kind, value = test[0], test[1]
    if kind == "text":
        return _token_in(value)
    if kind == "lemma":
        return {f">{value}", f">{value.lower()}", value.lower()}
    if kind == "bare":
        return _cues(value)
    if kind == "all":
        return next(filter(None, map(_cues, value)), set())
    choices = []
    if kind == "any":
        choices = [_cues(member) for member in value]
    elif kind == "glob":
        choices = [_token_in(spelling) for spelling in _spellings(value)]
    return set().union(*choices) if all(choices) else set()


def _token_in(text: str) -> set[str]:
    if _ONE_TOKEN.fullmatch(text):
        return {text.lower()}
    words = [part for part in split_signs(text) if part[0] not in PUNCTUATION]
    # Where a token with a full stop or a colon inside ends depends on what is around it.
    if len(words) != 1 or "." in words[0] or ":" in words[0]:
        return set()
    tokens = [words[0][start:end] for start, end in _tokenizer().spans(words[0])]
    longest = max(tokens, key=len)
    return {longest.lower()} if longest[0].isalnum() else set()


@cache
def _tokenizer() -> Tokenizer:
    return Tokenizer()


def _spellings(items: Sequence[Any]) -> list[str]:
    """All that a wildcard pattern matches, or nothing if that is too much."""
    spellings = [""]
    for item in items:
        endings: list[str] = []
        if item[0] == "text":
            endings = [item[1]]
        elif item[0] == "class" and not item[2] and all(low == high for low, high in item[1]):
            endings = [low for low, _ in item[1]]
        elif item[0] == "either":
            choices = [_spellings(choice) for choice in item[1]]
            endings = [one for choice in choices for one in choice] if all(choices) else []
        if not 0 < len(spellings) * len(endings) <= _MAX_SPELLINGS:
            return []
        spellings = [start + ending for start in spellings for ending in endings]
    return spellings
