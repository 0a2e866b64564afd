"""Grammalecte's rule language. Start at `reader`, which walks the file statement by statement."""

from __future__ import annotations

from collections.abc import Mapping

from ..model import RuleFile
from ..source import RuleSource
from .reader import OnError, Reader


def parse(
    source: RuleSource,
    definitions: Mapping[str, str] | None = None,
    on_error: OnError | None = None,
) -> RuleFile:
    """With `on_error`, a faulty statement is reported there and left out instead of raising."""
    return Reader(source, definitions or {}, on_error).read()
