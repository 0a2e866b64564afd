"""One reading of one form, as the stages of the generator hand it on."""

from __future__ import annotations

from typing import NamedTuple


class Entry(NamedTuple):
    form: str
    lemma: str
    pos: str
    inflection: str = ""
    marks: tuple[str, ...] = ()  # the other is: values

    def marked(self, *marks: str) -> Entry:
        return self._replace(marks=tuple(dict.fromkeys((*self.marks, *marks))))
