"""A changed copy of a text that remembers the way back to the original's offsets."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable

Edit = tuple[int, int, str]  # start, end, and what stands there instead
_Shift = tuple[int, int, int, int]  # new start and end, old start and end
_FAR = 1 << 62


class View:
    def __init__(self, text: str, layers: tuple[list[_Shift], ...] = ()) -> None:
        self.text = text
        self._layers = layers  # the edits that changed a length, latest batch first

    def edited(self, edits: Iterable[Edit]) -> View:
        """Apply edits given in text order. One that overlaps an earlier one is left out."""
        pieces: list[str] = []
        shifts: list[_Shift] = []
        done = growth = 0
        for start, end, new in edits:
            if start < done:
                continue
            pieces += (self.text[done:start], new)
            if len(new) != end - start:
                shifts.append((start + growth, start + growth + len(new), start, end))
                growth += len(new) - (end - start)
            done = end
        pieces.append(self.text[done:])
        return View("".join(pieces), (shifts, *self._layers) if shifts else self._layers)

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Where `text[start:end]` came from."""
        for shifts in self._layers:
            origin = _origin(shifts, start)[0]
            start, end = origin, _origin(shifts, end - 1)[1] if end > start else origin
        return start, end


def _origin(shifts: list[_Shift], position: int) -> tuple[int, int]:
    count = bisect_right(shifts, (position, _FAR))
    if count:
        _, new_end, old_start, old_end = shifts[count - 1]
        if position < new_end:
            return old_start, old_end
        position += old_end - new_end
    return position, position + 1
