"""Mistakes that Grammalecte's own compiler lets through, such as `?word?` for `?word¿`.

Such a line can never do what its author meant, so the file does not load. It is valid Grammalecte
syntax all the same, and `rules lint --syntax-only` only warns of it.
"""

from __future__ import annotations

from ...errors import RuleFileError
from ..source import RuleSource


class Slip(RuleFileError):
    """A mistake within Grammalecte's syntax."""


def slip(source: RuleSource, line: int, reason: str) -> Slip:
    return Slip(source.name, line, reason, source.error(line, reason).source)
