"""Stage 5: decides which alerts the user sees."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from .matching.scope import Alert, Immunity
from .matching.setup import Event, Trace

# For an option, those whose alerts on the neighbouring words would only be its side effects.
Causes = Mapping[str, Sequence[str]]
_NEXT_WORD = 2  # characters: a space, and the first letter beyond it


def resolve(
    text: str,
    alerts: Sequence[Alert],
    immunities: Sequence[Immunity],
    causes: Causes,
    trace: Trace | None,
) -> list[Alert]:
    """Drop the immune ones, keep the highest priority of each overlap, and sort by place."""
    guards: dict[str, bytearray] = {}
    immunities = list(immunities)
    for immunity in immunities:
        _guard(guards, immunity, len(text))
    taken = bytearray(len(text))
    kept: list[Alert] = []
    for alert in sorted(alerts, key=lambda alert: -alert.priority):
        start, end = alert.start, alert.end
        obstacles = (taken, guards.get("", b""), guards.get(alert.option, b""))
        if all(marks.find(1, start, end) < 0 for marks in obstacles):
            taken[start:end] = b"\1" * (end - start)
            kept.append(alert)
            for option in causes.get(alert.option, ()):
                around = (max(0, start - _NEXT_WORD), min(len(text), end + _NEXT_WORD))
                immunities.append(Immunity(*around, alert.rule, option))
                _guard(guards, immunities[-1], len(text))
        elif trace:
            trace(Event("suppressed", alert.rule, text[start:end], _why(alert, immunities, kept)))
    return sorted(kept)


def _guard(guards: dict[str, bytearray], immunity: Immunity, length: int) -> None:
    start, end, _, option = immunity
    if option not in guards:
        guards[option] = bytearray(length)
    guards[option][start:end] = b"\1" * (end - start)


def _why(alert: Alert, immunities: Sequence[Immunity], kept: Sequence[Alert]) -> str:
    def overlaps(other: Alert | Immunity) -> bool:
        return other.start < alert.end and alert.start < other.end

    for immunity in filter(overlaps, immunities):
        if immunity.option in ("", alert.option):
            return f"{immunity.rule} grants immunity"
    winner = next(filter(overlaps, kept))
    return f"it overlaps {winner.rule}, of priority {winner.priority} against {alert.priority}"
