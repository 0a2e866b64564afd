"""The distance operators: which occurrences of one term have all the other terms near them.

`positions` gives each token's place. It never falls, and the tokens of a verb group share one.
Each term's occurrences come sorted.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from .terms import Span

Occurrences = Sequence[Span]


def in_order(
    terms: Sequence[Occurrences], anchor: int, positions: Sequence[int], limit: int
) -> Iterator[Span]:
    """The occurrences of `terms[anchor]` that fit into a chain of all the terms, as written."""
    # For each occurrence, the latest start of a chain that ends with it…
    firsts = {span: span[0] for span in terms[0]}
    for occurrences in terms[1 : anchor + 1]:
        firsts = _extend(firsts, occurrences)
    # …and the earliest last term of a chain that begins with it: the same problem, mirrored.
    lasts = {_mirror(span): -span[0] for span in terms[-1]}
    for occurrences in reversed(terms[anchor:-1]):
        lasts = _extend(lasts, sorted(map(_mirror, occurrences)))
    for span, first in firsts.items():
        last = lasts.get(_mirror(span))
        if last is not None and positions[-last] - positions[first] <= limit:
            yield span


def _mirror(span: Span) -> Span:
    return -span[1], -span[0]


def _extend(chains: dict[Span, int], occurrences: Occurrences) -> dict[Span, int]:
    """Give each occurrence the greatest value among the chains that end before it."""
    waiting = sorted(chains, key=lambda span: -span[1])
    extended = {}
    best = None
    for span in occurrences:
        while waiting and waiting[-1][1] <= span[0]:
            value = chains[waiting.pop()]
            best = value if best is None else max(best, value)
        if best is not None:
            extended[span] = best
    return extended


def in_any_order(
    terms: Sequence[Occurrences], anchor: int, positions: Sequence[int], limit: int
) -> Iterator[Span]:
    """The same in any order. A window slides once along the text; no two terms share a start."""
    starts = [sorted({start for start, _ in occurrences}) for occurrences in terms]
    others = starts[:anchor] + starts[anchor + 1 :]
    coming = list(reversed(terms[anchor]))
    undecided: dict[Span, None] = {}
    for left in sorted(set().union(*starts)):
        furthest = positions[left] + limit
        while coming and positions[coming[-1][0]] <= furthest:
            undecided[coming.pop()] = None
        # A term never needs more candidates than there are terms to take them from it.
        choices = []
        for known in others if undecided else ():
            first = bisect_left(known, left)
            choices.append(
                [s for s in known[first : first + len(terms)] if positions[s] <= furthest]
            )
        seats: dict[int, int] = {}
        if not undecided or not all(_seat(n, choices, seats, set()) for n in range(len(others))):
            continue
        for span in list(undecided):
            start = span[0]
            if start < left:
                del undecided[span]
            elif start not in seats or _seat(seats[start], choices, dict(seats), {start}):
                del undecided[span]
                yield span


def _seat(term: int, choices: Sequence[list[int]], seats: dict[int, int], tried: set[int]) -> bool:
    """Find the term a token of its own, moving other terms if need be (bipartite matching)."""
    for start in sorted(choices[term], key=seats.__contains__):
        if start not in tried:
            tried.add(start)
            if start not in seats or _seat(seats[start], choices, seats, tried):
                seats[start] = term
                return True
    return False
