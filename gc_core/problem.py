"""What the checker reports."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """One mistake. Each suggestion replaces `text[start:end]`, and the best comes first."""

    start: int
    end: int
    rule: str
    option: str
    message: str
    suggestions: list[str]
    url: str = ""
