"""Builds a dependency tree in one pass, by arc-hybrid transitions.

Words wait on a stack. At each step the *front* word is shifted onto it, or its *top* word is
attached, either to the front word or to the *second* word of the stack. One model chooses the move
and another labels the arc. Every word keeps a running total for each part that it may play, and
gains its dependents' features as they are attached, so a choice takes only a few additions.

Punctuation is not parsed: it is a fact about the gap before the next word.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .packed import PackedModel, Totals
from .profiles import EDGE, EVERYTHING, INFLECTIONS, LEMMA, USUAL_TAGS, WORD, Profile
from .tagger import FINITE, OPENERS, SURE

MOVES = SHIFT, TO_FRONT, TO_SECOND = "shift", "to front", "to second"
NO_HEAD = -1

_LEXICAL = (WORD, LEMMA, USUAL_TAGS, INFLECTIONS)
_MOVE_WORDS = {"top": EVERYTHING, "second": _LEXICAL, "front": EVERYTHING, "next": (WORD,)}
_LABEL_WORDS = {"dependent": EVERYTHING, "head": _LEXICAL}
_TAG_SLOTS = ("top", "second", "front", "next", "third", "+2", "+3", "after top")
_TOP, _SECOND, _FRONT, _NEXT, _THIRD, _SECOND_NEXT, _THIRD_NEXT, _AFTER_TOP = range(len(_TAG_SLOTS))
_DEPENDENT, _HEAD = range(2)

# Dependents whose very word says something about their head.
_TELLING = frozenset({"case", "mark", "cc", "aux", "aux:pass", "cop", "det", "expl", "nsubj"})
_IN_NOUN_PHRASE = frozenset({"DET", "ADJ", "NOUN", "PROPN", "NUM", "PRON:possessive", "ADV"})
_STOPS = FINITE | OPENERS | {"CCONJ"}
_MOST_DEPENDENTS = 12  # more would say nothing new, and could overflow a total
_DISTANCES = (0, 1, 2, 3, 4, 4, 5, 5, 5, 5)
_FAR = 6


class Arcs(NamedTuple):
    heads: list[int]
    labels: list[str]
    margins: list[float]


class Parser:
    def __init__(self, moves: PackedModel, labels: PackedModel) -> None:
        self._moves = moves
        self._labels = labels
        self._only_labels = {tuple(key): label for *key, label in labels.notes["only_labels"]}
        self._move_words = Totals(moves, _MOVE_WORDS)
        self._move_tags = Totals(moves, {f"{slot} tag": range(2) for slot in _TAG_SLOTS})
        self._move_arcs = Totals(moves, {f"{slot} has": range(2) for slot in _TAG_SLOTS[:3]})
        self._move_ahead = Totals(moves, {"ahead": range(3)})
        self._move_spans = Totals(moves, {"span": range(5)})
        self._label_words = Totals(labels, _LABEL_WORDS)
        self._label_arcs = Totals(labels, {f"{slot} has": range(2) for slot in _LABEL_WORDS})
        self._label_tags = Totals(labels, {"tags": range(3)})
        self._label_spans = Totals(labels, {"span": range(4)})

    def parse(self, profiles: Sequence[Profile], tags: Sequence[str], gaps: Sequence[str]) -> Arcs:
        """The tree of some words. `gaps` has the punctuation before each, and after the last."""
        count = len(tags)
        tops, seconds, thirds, fronts = self._start_totals(profiles, tags, gaps)
        tags = [*tags, "none"]
        label_words = [self._label_words[profile] for profile in profiles]
        as_dependent = [totals[_DEPENDENT] for totals in label_words]
        as_head = [totals[_HEAD] for totals in label_words]
        openings = list(gaps)  # the punctuation before each word's phrase so far
        dependents = [0] * count
        arcs = heads, labels, margins = Arcs([NO_HEAD] * count, ["root"] * count, [SURE] * count)
        spans, choose_move = self._move_spans, self._choose_move

        stack, front = [NO_HEAD, NO_HEAD, 0], 1
        while front < count or len(stack) > 3:
            top, second = stack[-1], stack[-2]
            if top == NO_HEAD:
                move = SHIFT
            elif front == count:
                move = TO_SECOND
            else:
                before, after = top - second, front - top
                span = (
                    _DISTANCES[before] if before < 10 else _FAR,
                    _DISTANCES[after] if after < 10 else _FAR,
                    openings[top],
                    openings[front],
                    dependents[front] > 0,
                )
                total = tops[top] + seconds[second] + thirds[stack[-3]] + fronts[front]
                move, margin = choose_move(total + spans[span][0], stack, front)
                if margin < margins[top]:
                    margins[top] = margin
            if move is SHIFT:
                stack.append(front)
                front += 1
                continue

            stack.pop()
            head = heads[top] = front if move is TO_FRONT else second
            pair = (move, tags[top], tags[head])
            label = self._only_labels.get(pair)
            if label is None:
                distance = abs(head - top)
                place = (distance if distance < 4 else 4, openings[top], gaps[top + 1], tags[front])
                total = as_dependent[top] + as_head[head] + self._label_tags[pair][0]
                label, margin = self._choose_label(total + self._label_spans[place][0], top, head)
                if margin < margins[top]:
                    margins[top] = margin
            labels[top] = label

            dependents[head] += 1
            if dependents[head] <= _MOST_DEPENDENTS:
                arc = (label, profiles[top].word if label in _TELLING else "")
                to_top, to_second, to_front = self._move_arcs[arc]
                tops[head] += to_top
                seconds[head] += to_second
                to_dependent, to_head = self._label_arcs[arc]
                as_dependent[head] += to_dependent
                as_head[head] += to_head
                if move is TO_FRONT:
                    fronts[head] += to_front
                    openings[head] = openings[top]
        return arcs

    def _start_totals(
        self, profiles: Sequence[Profile], tags: Sequence[str], gaps: Sequence[str]
    ) -> tuple[list[int], list[int], list[int], list[int]]:
        """Each word's totals as top, second, third and front; the last of each is the edge's."""
        tops, seconds, thirds, fronts = [], [], [], []
        next_word = self._move_words[EDGE]
        next_tag = self._move_tags["none", gaps[-1]]
        second_next = third_next = edge = self._move_tags["none", "none"]
        after_phrase = stop = second_stop = "none"
        tops.append(edge[_TOP])
        seconds.append(edge[_SECOND])
        thirds.append(edge[_THIRD])
        fronts.append(edge[_FRONT])
        for n in range(len(tags) - 1, -1, -1):
            name = tags[n]
            word, tag = self._move_words[profiles[n]], self._move_tags[name, gaps[n]]
            tops.append(word[_TOP] + tag[_TOP] + next_tag[_AFTER_TOP])
            seconds.append(word[_SECOND] + tag[_SECOND])
            thirds.append(tag[_THIRD])
            fronts.append(
                word[_FRONT]
                + tag[_FRONT]
                + next_word[_NEXT]
                + next_tag[_NEXT]
                + second_next[_SECOND_NEXT]
                + third_next[_THIRD_NEXT]
                + self._move_ahead[after_phrase, stop, second_stop][0]
            )
            next_word, next_tag, second_next, third_next = word, tag, next_tag, second_next
            if name not in _IN_NOUN_PHRASE:
                after_phrase = name
                if name in _STOPS:
                    stop, second_stop = "finite" if name in FINITE else name, stop
            if gaps[n] == ",":
                after_phrase = ","
                stop, second_stop = ",", stop if stop != "," else second_stop
        return tops[::-1], seconds[::-1], thirds[::-1], fronts[::-1]

    def _choose_move(self, total: int, stack: list[int], front: int) -> tuple[str, float]:
        """The best legal move and its margin. Training needs the other arguments."""
        shift, to_front, to_second = self._moves.scores(total)
        if stack[-2] == NO_HEAD:
            to_second = 0
        if shift >= to_front and shift >= to_second:
            move, lead = SHIFT, shift - (to_front if to_front > to_second else to_second)
        elif to_front >= to_second:
            move, lead = TO_FRONT, to_front - (shift if shift > to_second else to_second)
        else:
            move, lead = TO_SECOND, to_second - (shift if shift > to_front else to_front)
        return move, lead * self._moves.scale

    def _choose_label(self, total: int, dependent: int, head: int) -> tuple[str, float]:
        return self._labels.best(total)


def find_gaps(profiles: Sequence[Profile], tags: Sequence[str]) -> tuple[list[int], list[str]]:
    """The positions of the words to parse, and the punctuation before each and after the last."""
    positions, gaps, gap = [], [], "none"
    for position, tag in enumerate(tags):
        if tag != "PUNCT":
            positions.append(position)
            gaps.append(gap)
            gap = "none"
        elif gap != ",":
            gap = profiles[position].word or "other"
    gaps.append(gap)
    return positions, gaps
