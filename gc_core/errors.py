"""The errors that Inkwright raises on purpose. Each message is fit to show to a user."""

from __future__ import annotations


class InkwrightError(ValueError):
    """Input that Inkwright cannot use: a locale, an option, a text or a file."""


class RuleFileError(InkwrightError):
    """A mistake in a rule file, with the place and what was expected there."""

    def __init__(self, file: str, line: int, reason: str, source: str = "") -> None:
        super().__init__(file, line, reason, source)
        self.file = file
        self.line = line
        self.reason = reason
        self.source = source

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        quoted = f"\n    {self.source.strip()}" if self.source.strip() else ""
        return f"{place}: {self.reason}{quoted}"
