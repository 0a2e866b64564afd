"""A rule's match, as its conditions and actions see it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Union

from ..text.tokens import Token

if TYPE_CHECKING:
    from .scope import Scope


class Span(str):
    """A regex group or a neighbouring word: a text that knows its place."""

    start = end = -1  # of a group that took no part in the match

    @property
    def text(self) -> str:
        return str(self)


def span_of(text: str, start: int, end: int) -> Span:
    span = Span(text[start:end])
    span.start, span.end = start, end
    return span


Reference = Union[Token, Span]
NOTHING = Span()


class Match:
    """A graph reuses one of these for all its matches in a sentence."""

    __slots__ = ("first", "refs", "scope", "stop", "taken", "tokens", "value")

    def __init__(self, scope: Scope, tokens: Sequence[Token] = ()) -> None:
        self.scope = scope
        self.tokens = tokens
        self.first = self.stop = 0  # the match is tokens[first:stop]
        self.refs: Sequence[Any] = ()  # \1 is refs[1]
        self.taken: Sequence[Reference] = ()  # \-1 is taken[-1]
        self.value: Any = None  # of the latest condition

    def set_groups(self, found: re.Match[str]) -> None:
        text = self.scope.view.text
        spans = (found.span(number) for number in range(len(found.groups()) + 1))
        self.refs = [span_of(text, start, end) if start >= 0 else NOTHING for start, end in spans]
        self.taken = self.refs[1:]

    def whole(self) -> Span:
        if self.tokens:
            return span_of(self.scope.view.text, self.taken[0].start, self.taken[-1].end)
        span: Span = self.refs[0]
        return span

    def last(self, count: int) -> Reference:
        return self.taken[-count] if count <= len(self.taken) else NOTHING

    def before(self, count: int) -> Reference:
        return self.tokens[max(0, self.first - count)] if self.tokens else NOTHING

    def after(self, count: int) -> Reference:
        return self.tokens[min(len(self.tokens), self.stop + count) - 1] if self.tokens else NOTHING

    def reference(self, number: int) -> Reference:
        if number <= 0:
            return self.last(-number) if number else self.whole()
        return self.refs[number] if number < len(self.refs) else NOTHING
