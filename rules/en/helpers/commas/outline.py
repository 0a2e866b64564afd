"""A sentence as the comma rules see it: its finite verbs, commas and phrase edges."""

from __future__ import annotations

from bisect import bisect_left
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gc_core.text.tokens import Sentence, Token

__all__: list[str] = []

_FINITE = frozenset(("VERB:finite", "AUX:finite"))
SUBJECTS = frozenset(("nsubj", "nsubj:pass", "csubj", "expl"))


class Outline:
    """Places are token indexes."""

    def __init__(self, sentence: Sentence) -> None:
        tokens = sentence.tokens
        nodes, tags = sentence.notes["structure tags"]
        self.verbs = [node.index for node, tag in zip(nodes, tags) if tag in _FINITE]
        self.commas = [token.index for token in tokens if token.text == ","]
        if len(nodes) > len(tokens):
            tags = [tag for node, tag in zip(nodes, tags) if tokens[node.index] is node]
        self.tags: list[str] = tags

    def finite_between(self, start: int, end: int | None = None) -> int:
        before_end = len(self.verbs) if end is None else bisect_left(self.verbs, end)
        return before_end - bisect_left(self.verbs, start)

    def is_finite(self, place: int) -> bool:
        return self.finite_between(place, place + 1) > 0

    def next_comma(self, place: int) -> int:
        """The first comma from here on, or 0."""
        number = bisect_left(self.commas, place)
        return self.commas[number] if number < len(self.commas) else 0


def outline(sentence: Sentence) -> Outline:
    found: Outline | None = sentence.notes.get("comma outline")
    if found is None:
        found = sentence.notes["comma outline"] = Outline(sentence)
    return found


def _outermost(token: Token, side: int) -> Token:
    """Of a word and its dependents, the first (side 1) or the last (side -1)."""
    for child in token.children[::side]:
        if child.dep != "punct":
            return child if (token.start - child.start) * side > 0 else token
    return token


def phrases_at_edge(token: Token, side: int) -> list[Token]:
    """The heads of the phrases that begin (side 1) or end (-1) at a word, smallest first."""
    heads = [token]
    while token.head is not None and _outermost(token.head, side) is token:
        token = token.head
        heads.append(token)
    return heads


def subject_opened_by(token: Token) -> Token | None:
    """The head of the subject whose first word this is."""
    if _outermost(token, 1) is token:
        for head in phrases_at_edge(token, 1):
            if head.dep in SUBJECTS:
                return head
    return None
