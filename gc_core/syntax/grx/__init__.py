"""Grammalecte's rule language. Start at `reader`, which walks the file statement by statement."""

from __future__ import annotations

from collections.abc import Mapping

from ..model import RuleFile
from ..source import RuleSource
from .reader import Reader


def parse(source: RuleSource, definitions: Mapping[str, str] | None = None) -> RuleFile:
    return Reader(source, definitions or {}).read()
