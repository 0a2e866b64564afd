"""How a WGrammar target or a context rule hands its matches to the engine."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Callable, NamedTuple

from ..text.tokens import Sentence


class Hit(NamedTuple):
    sentence: Sentence
    start: int  # offsets in that sentence's text
    end: int
    message: str
    suggestions: tuple[str, ...]


# Called with one sentence, or with all of them for a rule whose scope is the whole text.
Finder = Callable[[Sequence[Sentence]], Iterable[Hit]]
