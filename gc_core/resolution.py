"""Stage 5: decides which alerts the user sees."""

from __future__ import annotations

from collections.abc import Sequence

from .matching.scope import Alert, Immunity
from .matching.setup import Event, Trace


def resolve(
    text: str, alerts: Sequence[Alert], immunities: Sequence[Immunity], trace: Trace | None
) -> list[Alert]:
    """Drop the immune ones, keep the highest priority of each overlap, and sort by place."""
    guards: dict[str, bytearray] = {}
    for start, end, _, option in immunities:
        if option not in guards:
            guards[option] = bytearray(len(text))
        guards[option][start:end] = b"\1" * (end - start)
    taken = bytearray(len(text))
    kept: list[Alert] = []
    for alert in sorted(alerts, key=lambda alert: -alert.priority):
        start, end = alert.start, alert.end
        obstacles = (taken, guards.get("", b""), guards.get(alert.option, b""))
        if all(marks.find(1, start, end) < 0 for marks in obstacles):
            taken[start:end] = b"\1" * (end - start)
            kept.append(alert)
        elif trace:
            trace(Event("suppressed", alert.rule, text[start:end], _why(alert, immunities, kept)))
    return sorted(kept)


def _why(alert: Alert, immunities: Sequence[Immunity], kept: Sequence[Alert]) -> str:
    def overlaps(other: Alert | Immunity) -> bool:
        return other.start < alert.end and alert.start < other.end

    for immunity in filter(overlaps, immunities):
        if immunity.option in ("", alert.option):
            return f"{immunity.rule} grants immunity"
    winner = next(filter(overlaps, kept))
    return f"it overlaps {winner.rule}, of priority {winner.priority} against {alert.priority}"
