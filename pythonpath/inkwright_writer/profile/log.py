"""A small log of failures that holds none of the user's text.

An exception's message can quote the text, so only its type is written, with the lines of our own
code that it passed through.
"""

from __future__ import annotations

import contextlib
import time
import traceback
from collections.abc import Iterator
from pathlib import Path

from ..product import PACKAGE_FOLDER

MAX_BYTES = 200_000
_MOST_ENTRIES = 200  # in one run


class Log:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._written: set[str] = set()

    def failure(self, during: str, error: BaseException) -> None:
        """`during` says in our own words what was being done."""
        places = (
            f"{Path(frame.f_code.co_filename).name}:{line}"
            for frame, line in traceback.walk_tb(error.__traceback__)
            if PACKAGE_FOLDER in Path(frame.f_code.co_filename).resolve().parents
        )
        self.note(f"{during}: {type(error).__name__} at {' > '.join(places)}")

    def note(self, entry: str) -> None:
        """Write each entry once a run: a faulty rule would fail again at every keystroke."""
        if entry in self._written or len(self._written) >= _MOST_ENTRIES:
            return
        self._written.add(entry)
        with contextlib.suppress(OSError):  # a full disk must not stop the checking
            self.path.parent.mkdir(parents=True, exist_ok=True)
            if self.path.exists() and self.path.stat().st_size > MAX_BYTES:
                self.path.replace(self.path.with_suffix(".old.log"))
            with self.path.open("a", encoding="utf-8", errors="replace") as file:
                file.write(f"{time.strftime('%Y-%m-%d %H:%M:%S')} {entry}\n")

    @contextlib.contextmanager
    def guard(self, during: str) -> Iterator[None]:
        """Log and swallow any failure: one that reaches Writer ends all checking."""
        try:
            yield
        except Exception as error:
            self.failure(during, error)
