"""The comma model: how likely a careful writer is to put a comma in a gap.

It is a network with one hidden layer. Each fact about a gap has a row of weights, one for each
hidden unit, and a row is packed into a single integer so that one addition serves all the units.
"""

from __future__ import annotations

import json
import struct
import zlib
from functools import cache
from itertools import repeat
from pathlib import Path
from typing import TYPE_CHECKING

from ..words import in_heading, is_finished
from .gaps import describe_gap, find_gaps

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["comma_odds", "mark_comma_gaps"]

MODEL_PATH = Path(__file__).parents[2] / "models" / "commas.bin"
ZERO = 128  # the byte that stands for a weight of 0
_NOTE = "comma odds"


class CommaModel:
    """The file is a line of JSON and then a row of bytes for each fact, all compressed."""

    def __init__(self, data: bytes) -> None:
        line, _, weights = zlib.decompress(data).partition(b"\n")
        header = json.loads(line)
        self._outputs: list[float] = header["outputs"]
        self._size = size = 2 * len(self._outputs)
        wide = weights.decode("latin-1").encode("utf-16-le")
        rows = (int.from_bytes(wide[n : n + size], "little") for n in range(0, len(wide), size))
        self._slots = [dict(zip(facts, rows)) for facts in header["slots"]]
        self._unknown = int.from_bytes(bytes((ZERO, 0)) * len(self._outputs), "little")
        self._unpack = struct.Struct(f"<{len(self._outputs)}H").unpack

    def log_odds(self, facts: list[str]) -> float:
        total = sum(map(dict.get, self._slots, facts, repeat(self._unknown)))
        units, zero = self._unpack(total.to_bytes(self._size, "little")), ZERO * len(facts)
        active = [(unit - zero) * out for unit, out in zip(units, self._outputs) if unit > zero]
        return sum(active)


@cache
def _model() -> CommaModel:
    return CommaModel(MODEL_PATH.read_bytes())


def mark_comma_gaps(start: Token) -> bool:
    """Tag each word that is more likely than not to lack a comma after it with "comma_KIND"."""
    sentence = start.sentence
    odds = sentence.notes[_NOTE] = {}
    if len(sentence.tokens) < 4 or sentence.cut or not is_finished(start):
        return True
    for place, kind in find_gaps(sentence):
        log_odds = _model().log_odds(describe_gap(sentence, place, kind))
        if log_odds > 0 and not in_heading(start):
            odds[place - 1] = log_odds
            sentence.tokens[place - 1].add_tag(f"comma_{kind}")
    return True


def comma_odds(token: Token) -> float:
    """The log odds of a comma after a word that `mark_comma_gaps` has tagged, and otherwise 0."""
    odds: float = token.sentence.notes.get(_NOTE, {}).get(token.index, 0.0)
    return odds
