"""Carries out a graph's `~>>` actions once the graph has ended."""

from __future__ import annotations

from collections.abc import Sequence

from ..text.tokens import Token
from ..text.view import Edit
from .scope import Scope

_REMOVE = ("*", "@")
_MERGE = "␣"


def apply_token_rewrites(scope: Scope) -> None:
    removed: set[Token] = set()
    edits: list[Edit] = []
    for covered, value in scope.token_edits:
        tokens = [token for token in covered if token.text and token not in removed]
        if not tokens:
            continue
        if value.startswith(_MERGE):
            _respell(scope, tokens[0], value[1:].replace(_MERGE, " ") or _joined(tokens))
            tokens[0].end = tokens[-1].end
            removed.update(tokens[1:])
            continue
        for token, new in zip(tokens, _values(tokens, value)):
            if new in _REMOVE:
                removed.add(token)
            else:
                _respell(scope, token, new)
            # Later regex rules see the change too, wherever it fits without moving a token.
            shown, room = "" if new in _REMOVE else new, token.end - token.start
            if len(shown) <= room:
                edits.append((token.start, token.end, shown.ljust(room)))
    scope.token_edits = []
    scope.tokens[:] = [token for token in scope.tokens if token not in removed]
    scope.rewrite(edits)


def _joined(tokens: Sequence[Token]) -> str:
    gaps = (" " * (left.end < right.start) + right.text for left, right in zip(tokens, tokens[1:]))
    return tokens[0].text + "".join(gaps)


def _values(tokens: Sequence[Token], value: str) -> list[str]:
    if value == "_":
        return ["_"] * len(tokens)
    values = [piece.replace(_MERGE, " ") or "*" for piece in value.split("|")]
    if tokens[0].text[:1].isupper():
        values[0] = values[0][:1].upper() + values[0][1:]
    return values + ["*"] * (len(tokens) - len(values))


def _respell(scope: Scope, token: Token, text: str) -> None:
    vocabulary = scope.setup.book.vocabulary
    is_disambiguated = token.readings != token.word.readings
    word = token.word = vocabulary[text]
    token.text, token.lower = word.text, word.lower
    vocabulary.reread(token, token.readings if is_disambiguated else word.readings)
