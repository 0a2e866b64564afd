"""Finds the paragraphs of a clean text and the sentences of a paragraph."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..errors import InkwrightError
from .tokenizer import Tokenizer

MAX_PARAGRAPH_CHARACTERS = 1_000_000
MAX_SENTENCE_TOKENS = 300  # a longer one is cut, which keeps every rule's cost linear
_WRAPPED_LINE = 55  # a line this long may have been broken by an editor, not by its writer
_PARAGRAPH_BREAK = re.compile(r"\n(?:[ \t]*\n)+|\u2029")
_STOP = re.compile(r"""(?<![.!?…])([.!?…]+)(["'”»)\]]{0,4}(?:\[\d{1,3}\]){0,6})\s+|\n\s*""")
_LAST_WORD = re.compile(r"[^\s(\[\"“'/—–]*$")
_NEXT_WORD = re.compile(r"""["'“(\[]{0,3}([\w']{1,20}|.?)""")
_DOTTED = re.compile(r"(?:[^\W\d_]\.)*[^\W\d_]")


class Abbreviations(NamedTuple):
    """The [text] section of config.ini, which explains each list."""

    titles: frozenset[str]
    abbreviations: frozenset[str]
    before_numbers: frozenset[str]
    openers: frozenset[str]


class Place(NamedTuple):
    start: int
    end: int
    cut: bool  # it starts in the middle of an overlong sentence


def paragraph_spans(text: str) -> Iterator[tuple[int, int]]:
    breaks = [match.span() for match in _PARAGRAPH_BREAK.finditer(text)]
    start = 0
    for end, following in (*breaks, (len(text), len(text))):
        if end - start > MAX_PARAGRAPH_CHARACTERS:
            raise InkwrightError(
                f"a paragraph has {end - start:,} characters, and the limit is "
                f"{MAX_PARAGRAPH_CHARACTERS:,}; separate paragraphs with a blank line"
            )
        if end > start:
            yield start, end
        start = following


class SentenceSplitter:
    def __init__(self, known: Abbreviations, tokenizer: Tokenizer) -> None:
        self._known = known
        self._tokenizer = tokenizer

    def split(self, text: str) -> list[Place]:
        places: list[Place] = []
        start = len(text) - len(text.lstrip())
        for stop in _STOP.finditer(text, start):
            if self._ends_sentence(text, start, stop):
                self._add(places, text, start, stop.end())
                start = stop.end()
        self._add(places, text, start, len(text))
        return places

    def _add(self, places: list[Place], text: str, start: int, end: int) -> None:
        sentence = text[start:end].rstrip()
        if len(sentence) > MAX_SENTENCE_TOKENS:
            spans = self._tokenizer.spans(sentence)
            for first in range(0, len(spans), MAX_SENTENCE_TOKENS):
                part = spans[first : first + MAX_SENTENCE_TOKENS]
                places.append(Place(start + part[0][0], start + part[-1][1], first > 0))
        elif sentence:
            places.append(Place(start, start + len(sentence), False))

    def _ends_sentence(self, text: str, start: int, stop: re.Match[str]) -> bool:
        following = _matched(_NEXT_WORD.match(text, stop.end()), 1)
        signs, closers = stop.groups()
        if signs is None:
            return not following[:1].islower() and not _is_wrapped(text, stop)
        if following[:1] in tuple(",;:.") or (following.islower() and (closers or signs != ".")):
            return False
        if signs != ".":
            return True
        before = text[max(start, stop.start() - 24) : stop.start()]
        word = _matched(_LAST_WORD.search(before), 0)
        if word in self._known.titles or (word.isdigit() and len(word) < 4 and word == before):
            return False
        if word in self._known.before_numbers and following[:1].isdigit():
            return False
        if word in self._known.abbreviations or (_DOTTED.fullmatch(word) and word != "I"):
            is_initial = len(following) == 1 and text.startswith(".", stop.end() + 1)
            return bool(closers) or (following in self._known.openers and not is_initial)
        return True


def _matched(match: re.Match[str] | None, group: int) -> str:
    return match[group] if match else ""


def _is_wrapped(text: str, line_break: re.Match[str]) -> bool:
    line = text[max(0, line_break.start() - _WRAPPED_LINE) : line_break.start()]
    goes_on = text[line_break.end() : line_break.end() + 1].isalpha()
    return goes_on and len(line) == _WRAPPED_LINE and "\n" not in line and line[-1] != ":"
