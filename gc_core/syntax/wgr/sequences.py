"""Reads a sequence of word patterns into the steps of a program."""

from __future__ import annotations

import re
import unicodedata

from ...errors import InkwrightError
from ...matching.wgr.program import ANY_CASE, LOWER_IS_ANY, SAME_CASE, Steps, Test, leaves
from ...matching.wgr.words import PUNCTUATION, plain_apostrophes, split_signs
from .patterns import is_plain, split_outside, unescape, word_test

MAX_CHARACTERS = 4_000
MAX_STEPS = 100
MAX_REPEATS = 50
_SIGNS = re.compile(r"(?:=\d\d?(?=.)|[\^&~!/+](?=.))*", re.ASCII)
_MARK = re.compile(r"=(\d+)")
_SIGN = rf"\\[{re.escape(PUNCTUATION)}]|[{re.escape(re.sub(r'[][{}?]', '', PUNCTUATION))}]"
_PIECE = re.compile(rf"({_SIGN})|\\.|.")
_ANY_SIGNS = (("code", "%PUNC"), 0, MAX_REPEATS, 0)

_Step = tuple[Test, int, int, int]


def tidy(text: str) -> str:
    """Spell a pattern as the checker spells the text that it is matched against."""
    return " ".join(plain_apostrophes(unicodedata.normalize("NFC", text)).split())


def read_steps(written: str, exact: bool) -> Steps:
    if len(written) > MAX_CHARACTERS:
        raise InkwrightError(f"expected a sequence of at most {MAX_CHARACTERS:,} characters")
    steps: list[_Step] = []
    for pattern in filter(None, split_outside(tidy(written), " ")):
        found = _SIGNS.match(pattern)
        signs = found[0] if found else ""
        body = pattern[len(signs) :]
        steps += [_step(signs, body, SAME_CASE)] if exact else _forgiving_steps(signs, body)
    # Punctuation that is ignored at either end stays outside the match.
    while steps and steps[0] is _ANY_SIGNS:
        del steps[0]
    while steps and steps[-1] is _ANY_SIGNS:
        del steps[-1]
    return checked(steps)


def checked(steps: Steps) -> Steps:
    if not any(least for _, least, _, _ in steps):
        raise InkwrightError("expected at least one word to find that is not optional")
    if len(steps) > MAX_STEPS:
        raise InkwrightError(f"expected at most {MAX_STEPS} words in a sequence")
    return tuple(steps)


def _step(signs: str, body: str, case: int) -> _Step:
    return (word_test(signs, body, case), *_counts(signs), _mark(signs))


def _counts(signs: str) -> tuple[int, int]:
    return (0 if "/" in signs else 1), (MAX_REPEATS if "+" in signs else 1)


def _mark(signs: str) -> int:
    marks = [int(number) for number in _MARK.findall(signs)]
    if len(marks) > 1 or marks == [0]:
        raise InkwrightError("expected one mark on a word, from =1 to =99")
    return marks[0] if marks else 0


def _forgiving_steps(signs: str, body: str) -> list[_Step]:
    """Punctuation written in the pattern becomes steps of its own, as it does in the text."""
    if is_plain(body) and "^" not in signs:
        case = ANY_CASE if "~" in signs else LOWER_IS_ANY
        parts = split_signs(unescape(body))
        steps: list[_Step] = [
            (("text", part, case), *_counts(signs), _mark(signs)) for part in parts
        ]
    else:
        before, core, after = _peel(body)
        steps = [(("text", sign, SAME_CASE), _counts(signs)[0], 1, 0) for sign in before + after]
        step = _step(signs, core, LOWER_IS_ANY)
        steps.insert(len(before), step)
        for test in leaves(step[0]):
            if test[0] == "text" and len(split_signs(test[1])) > 1:
                raise InkwrightError(f"expected the punctuation of {test[1]} outside the braces")
    return [_ANY_SIGNS, *steps, _ANY_SIGNS] if "!" in signs else steps


def _peel(body: str) -> tuple[str, str, str]:
    """The signs before a pattern, the pattern, and the signs after it."""
    inner = [piece for piece in _PIECE.finditer(body) if not piece[1]]
    if not inner:
        return "", body, ""
    start, end = inner[0].start(), inner[-1].end()
    return unescape(body[:start]), body[start:end], unescape(body[end:])
