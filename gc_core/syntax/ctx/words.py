"""Reads one written word: plain, a regular expression, or several joined by underscores."""

from __future__ import annotations

import re
import warnings
from functools import cache
from typing import Any

from ...text.tokenizer import Tokenizer
from .nodes import Node, either

LETTER_SET = r'\[(?:\\.|[^\s\[\]"\\])+\](?!~\d)'
_PIECE = re.compile(rf'\\\S|{LETTER_SET}|\{{\d+(?:,\d*)?\}}|:(?!:)|[^\s|()\[\]{{}}"@:\\]')
WORD = re.compile(f"(?:{_PIECE.pattern})+")
_ANYTHING = (".*", ".+")


def word_node(written: str, mode: str) -> Node:
    """Raises ValueError, saying what was expected."""
    parts: list[list[str]] = [[]]
    for piece in _PIECE.findall(written):
        if piece == "_":
            parts.append([])
        else:
            parts[-1].append(piece)
    if not all(parts):
        raise ValueError(r"expected a word on each side of _; write \_ for the sign itself")
    if len(parts) == 1:
        return _single(parts[0], mode)
    spaced = ("multiword", *(_part(pieces, mode) for pieces in parts))
    if any(_is_pattern(piece) for pieces in parts for piece in pieces):
        return spaced
    return either([spaced, ("words", mode, ("-".join(map(_literal, parts)),))])


def run_together(first: str, second: str) -> Node:
    """Two written words as a single token, for a phrase in which the space is optional."""
    return _regex(_PIECE.findall(first + second), "")


def compile_pattern(pattern: str) -> Any:
    from ...safety.patterns import compile_untrusted

    return compile_untrusted(pattern, re.IGNORECASE)


def _single(pieces: list[str], mode: str) -> Node:
    if any(map(_is_pattern, pieces)):
        return _regex(pieces, mode)
    text = _literal(pieces)
    whole = ("words", mode, (text,))
    if text.isalnum():
        return whole
    # "50%" is two tokens. Whether "etc." is one depends on the language, so allow both.
    tokens = [("words", mode, (text[start:end],)) for start, end in _tokenizer().spans(text)]
    return either([whole, ("multiword", *tokens)]) if len(tokens) > 1 else whole


def _part(pieces: list[str], mode: str) -> Node:
    if "".join(pieces) in _ANYTHING:
        return ("content",)
    if any(map(_is_pattern, pieces)):
        return _regex(pieces, mode)
    return ("words", mode, (_literal(pieces),))


def _regex(pieces: list[str], mode: str) -> Node:
    pattern = "".join(
        piece if _is_pattern(piece) or piece[0] == "\\" else re.escape(piece) for piece in pieces
    )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", FutureWarning)
            compile_pattern(pattern)
    except (re.error, OverflowError) as error:
        raise ValueError(
            f"expected a regular expression, or \\ before a sign meant literally ({error})"
        ) from None
    has_sign = any(not _is_pattern(piece) and not piece.isalnum() for piece in pieces)
    return ("regex", mode, pattern, has_sign)


def _is_pattern(piece: str) -> bool:
    if piece[0] == "\\":
        return piece[1].isalnum()
    return piece[0] in ".*+?[{"


def _literal(pieces: list[str]) -> str:
    return "".join(piece[-1] for piece in pieces).lower()


@cache
def _tokenizer() -> Tokenizer:
    return Tokenizer()
