"""Fits problems to a paragraph in which some stretches must not be replaced.

Writer applies a fix by replacing everything underlined. So an underline that takes in a footnote
anchor, a field or a tracked deletion is narrowed to the stretch that the fix changes, and where no
such stretch exists it stays without a fix.
"""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from gc_core import Problem

Span = tuple[int, int]

ANCHOR = "\u200b"  # stands for a footnote's anchor, and before the text of a field
_WORD = re.compile(r"\w*")
_WORD_BEFORE = re.compile(r"[^\s\u200b]+ ?\Z")
_WORD_AFTER = re.compile(r" ?[^\s\u200b]+")
_REACH = 30  # characters of a neighbouring word


def field_spans(text: str, starts: Iterable[int], field_texts: Collection[str]) -> list[Span]:
    """Writer says only where a field starts; it ends with the longest field text that fits."""
    lengths = sorted({len(known) for known in field_texts if known}, reverse=True)
    spans = []
    for start in starts:
        first = start + 1
        ends = (first + length for length in lengths if text[first : first + length] in field_texts)
        word = _WORD.match(text, first)
        spans.append((start, min(next(ends, word.end() if word else first), len(text))))
    return spans


def fit_problems(
    text: str, problems: Sequence[Problem], deleted: Sequence[Span], fields: Sequence[Span]
) -> list[Problem]:
    anchors = [found.span() for found in re.finditer(ANCHOR, text)]
    kept = _merged([*anchors, *fields, *deleted])
    starts, ends = [start for start, _ in kept], [end for _, end in kept]
    fitted: list[Problem] = []
    for problem in problems:
        inside = kept[bisect_right(ends, problem.start) : bisect_left(starts, problem.end)]
        fitted += _narrowed(text, problem, inside, deleted) if inside else [problem]
    for number, problem in enumerate(fitted):
        following = bisect_right(ends, problem.start)
        floor = max(
            fitted[number - 1].end if number else 0, ends[following - 1] if following else 0
        )
        ceiling = min(
            fitted[number + 1].start if number + 1 < len(fitted) else len(text),
            starts[following] if following < len(kept) else len(text),
        )
        fitted[number] = _readable(text, problem, floor, ceiling)
    return fitted


def _merged(spans: list[Span]) -> list[Span]:
    merged: list[Span] = []
    for start, end in sorted(spans):
        if merged and start <= merged[-1][1]:
            merged[-1] = (merged[-1][0], max(end, merged[-1][1]))
        else:
            merged.append((start, end))
    return merged


def _narrowed(
    text: str, problem: Problem, kept: list[Span], deleted: Sequence[Span]
) -> list[Problem]:
    """Nothing if the problem lies wholly in a field, where the user cannot type."""
    gone = [span for span in deleted if span[0] < problem.end and span[1] > problem.start]

    def as_read(start: int, end: int) -> str:
        shown = (i for i in range(start, end) if not any(a <= i < b for a, b in gone))
        return "".join(text[i] for i in shown).replace(ANCHOR, "")

    edges = [problem.start, *(edge for span in kept for edge in span), problem.end]
    stretches = [(start, end) for start, end in zip(edges[::2], edges[1::2]) if start < end]
    suggestions = [suggestion.replace(ANCHOR, "") for suggestion in problem.suggestions]
    for start, end in reversed(stretches) if suggestions else ():
        before, after = as_read(problem.start, start), as_read(end, problem.end)
        fixes = [_between(before, suggestion, after) for suggestion in suggestions]
        if fixes[0] is not None:
            usable = [fix for fix in fixes if fix is not None]
            return [replace(problem, start=start, end=end, suggestions=usable)]
    return [replace(problem, suggestions=[])] if stretches else []


def _between(before: str, whole: str, after: str) -> str | None:
    rest = whole[len(before) :]
    return rest.removesuffix(after) if whole.startswith(before) and rest.endswith(after) else None


def _readable(text: str, problem: Problem, floor: int, ceiling: int) -> Problem:
    """Take in a neighbouring word where a fix would be a blank line in Writer's menu."""
    if all(suggestion.strip() for suggestion in problem.suggestions):
        return problem
    start, end = problem.start, problem.end
    after = _WORD_AFTER.match(text, end, min(ceiling, end + _REACH))
    before = _WORD_BEFORE.search(text, max(floor, start - _REACH), start)
    only_spaces = text[start:end].isspace()
    head = before[0] if before and (only_spaces or not after or not text[end - 1].isspace()) else ""
    tail = after[0] if after and (only_spaces or not head) else ""
    suggestions = [head + suggestion + tail for suggestion in problem.suggestions]
    return replace(problem, start=start - len(head), end=end + len(tail), suggestions=suggestions)


def sentence_end(text: str, problems: Iterable[Problem], start: int, suggested: int) -> int:
    """Writer's own end of the sentence, moved on so that it cuts no underline short.

    The next call starts after the spaces that follow, so a problem there belongs to this one.
    """
    end = suggested if suggested > start else len(text)
    for problem in problems:
        if problem.end > end and not text[end : problem.start + 1].strip():
            end = problem.end
    return min(end, len(text))
