"""A progress bar on standard error, drawn only on a terminal and only once the work is slow."""

from __future__ import annotations

import os
import sys
import time

from .terminal import ERASE_LINE, is_terminal, printable

DELAY = 1.0  # seconds
_INTERVAL = 0.1
_WIDTH = 24


class Progress:
    def __init__(self) -> None:
        self._enabled = is_terminal(sys.stderr)
        self._next_draw = time.monotonic() + DELAY
        self._drawn = False

    def show(self, share: float, name: str) -> None:
        if not self._enabled or time.monotonic() < self._next_draw:
            return
        self._next_draw = time.monotonic() + _INTERVAL
        bar = ("#" * int(share * _WIDTH)).ljust(_WIDTH, "-")
        line = f"[{bar}] {share:4.0%} {printable(name)}"
        columns = os.get_terminal_size(sys.stderr.fileno()).columns or 80
        self._write(line[: columns - 1])

    def clear(self) -> None:
        if self._drawn:
            self._write("")

    def _write(self, line: str) -> None:
        print(ERASE_LINE + line, end="", file=sys.stderr, flush=True)
        self._drawn = bool(line)
