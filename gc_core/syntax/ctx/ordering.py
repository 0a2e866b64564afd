"""Puts categories' rules in running order, so that one pass settles every #reference."""

from __future__ import annotations

from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import groupby

from ..source import RuleSource
from .nodes import Node, find_all
from .programs import Vote


def references(node: Node) -> list[str]:
    return [reference[1] for reference in find_all(node, "category")]


def in_running_order(source: RuleSource, votes: Sequence[Vote]) -> list[Vote]:
    """By ascending priority; within one, a rule follows those of the categories that it names."""
    ordered: list[Vote] = []
    by_priority = sorted(votes, key=lambda vote: vote.priority)
    for _, level in groupby(by_priority, key=lambda vote: vote.priority):
        ordered += _by_dependence(source, list(level))
    started: set[str] = set()
    for vote in ordered:
        for code in references(vote.condition):
            if code not in started:
                raise source.error(
                    vote.line, f"expected a rule of #{code} with a priority that runs before this"
                )
        started.add(vote.code)
    return ordered


def votes_needed(node: Node, votes: Sequence[Vote]) -> list[Vote]:
    """The rules that decide the categories which a condition names."""
    wanted = set(references(node))
    needed = []
    for vote in reversed(votes) if wanted else ():
        if vote.code in wanted:
            needed.append(vote)
            wanted.update(references(vote.condition))
    return needed[::-1]


def _by_dependence(source: RuleSource, votes: list[Vote]) -> list[Vote]:
    sorter: TopologicalSorter[str] = TopologicalSorter()
    for vote in votes:
        sorter.add(vote.code, *(code for code in references(vote.condition) if code != vote.code))
    try:
        places = {code: place for place, code in enumerate(sorter.static_order())}
    except CycleError as error:
        cycle = error.args[1]
        line = next(
            vote.line
            for vote in votes
            if vote.code == cycle[1] and cycle[0] in references(vote.condition)
        )
        names = ", ".join(f"#{code}" for code in cycle[:-1][:10])
        raise source.error(
            line, f"expected different priorities for rules that depend on each other: {names}"
        ) from None
    return sorted(
        votes, key=lambda vote: (places[vote.code], vote.code in references(vote.condition))
    )
