"""Writer counts UTF-16 units, so an emoji is two to it and one to Python."""

from __future__ import annotations

import re
from bisect import bisect_left

_WIDE = re.compile("[\U00010000-\U0010ffff]")


class Offsets:
    def __init__(self, text: str) -> None:
        self._indices = [] if text.isascii() else [wide.start() for wide in _WIDE.finditer(text)]
        self._units = [index + earlier for earlier, index in enumerate(self._indices)]

    def to_units(self, index: int) -> int:
        return index + bisect_left(self._indices, index)

    def to_index(self, unit: int) -> int:
        return unit - bisect_left(self._units, unit)
