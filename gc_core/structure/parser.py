"""Builds a dependency tree in one pass, by arc-hybrid transitions.

Words wait on a stack. At each step the *front* word is shifted onto it, or its *top* word is
attached, either to the front word or to the *second* word of the stack. One model chooses the move
and another labels the arc, but where the tags leave no doubt a shortcut answers instead. Attaching
to the second word is put off until the head of the next phrase is at the front, so that function
words are nearly always shifted by a shortcut.

Punctuation is not parsed: it is a fact about the gap before the next word.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .packed import PackedModel, Totals, read_shortcuts
from .profiles import EDGE, INFLECTIONS, NAME, SHAPE, USUAL_TAGS, WORD, Profile
from .tagger import FINITE, OPENERS

MOVES = SHIFT, TO_FRONT, TO_SECOND = "shift", "to front", "to second"
NO_HEAD = -1
SURE = 12.0  # the margin of a choice that had no rival

_MOVE_WORDS = {
    "top": (NAME, USUAL_TAGS, INFLECTIONS, SHAPE),
    "second": (NAME, INFLECTIONS),
    "front": (NAME, USUAL_TAGS, INFLECTIONS, SHAPE),
    "next": (WORD,),
}
_LABEL_WORDS = {"dependent": (NAME, INFLECTIONS, SHAPE), "head": (NAME, INFLECTIONS)}
_TOP, _SECOND, _FRONT, _NEXT = range(len(_MOVE_WORDS))
_DEPENDENT, _HEAD = range(len(_LABEL_WORDS))

# What a word has gathered so far is a bit for each of these groups of labels, and its marker:
# the outermost dependent on its left whose very word says something of its place.
_GATHERED = (
    *("case", "cc", "mark", "nsubj nsubj:pass csubj", "cop", "aux", "aux:pass", "expl"),
    *("det nmod:poss", "obj iobj", "ccomp xcomp", "conj", "acl acl:relcl advcl"),
)
_BITS = {label: 1 << n for n, group in enumerate(_GATHERED) for label in group.split()}
_MARKERS = frozenset({"case", "mark", "cc", "aux", "aux:pass", "cop", "expl"})
_TELLING_BITS = _BITS["case"] | _BITS["cc"] | _BITS["mark"] | _BITS["nsubj"]
_COPULA_BIT = _BITS["cop"]

_IN_NOUN_PHRASE = frozenset({"DET", "ADJ", "NOUN", "PROPN", "NUM", "PRON:possessive", "ADV"})
_STOPS = {**dict.fromkeys(FINITE, "finite"), **dict.fromkeys(OPENERS, "opener"), "CCONJ": "CCONJ"}
_DISTANCES = (0, 1, 2, 3, 3, 4, 4, 4, 4, 4)
_FAR = 5


class Arcs(NamedTuple):
    heads: list[int]
    labels: list[str]
    margins: list[float]


class Parser:
    def __init__(self, moves: PackedModel, labels: PackedModel) -> None:
        self._moves = moves
        self._labels = labels
        self._move_shortcuts = {key: move for key, (move, _) in read_shortcuts(moves).items()}
        self._label_shortcuts = read_shortcuts(labels)
        gathered = range(len(_GATHERED) + 1)
        self._move_words = Totals(moves, _MOVE_WORDS)
        self._move_gathered = Totals(
            moves, {f"{slot} has": gathered for slot in ("top", "second", "front")}, _gathered_facts
        )
        self._move_tags = Totals(
            moves, {f"{slot} tag": range(2) for slot in ("top", "second", "front", "next")}
        )
        self._move_around = Totals(moves, {"around": range(2)})
        self._move_spans = Totals(moves, {"span": range(3)})
        self._move_ahead = Totals(moves, {"ahead": range(3)})
        self._move_beyond = Totals(moves, {"beyond": range(2)})
        self._label_words = Totals(labels, _LABEL_WORDS)
        self._label_gathered = Totals(
            labels, {f"{slot} has": gathered for slot in _LABEL_WORDS}, _gathered_facts
        )
        self._label_tags = Totals(labels, {"tags": range(3)})
        self._label_places = Totals(labels, {"place": range(4)})

    def parse(self, profiles: Sequence[Profile], tags: Sequence[str], gaps: Sequence[str]) -> Arcs:
        """The tree of some words. `gaps` has the punctuation before each, and after the last."""
        count = len(tags)
        ahead = _look_ahead(tags, gaps)
        # Past the last word lies the edge, which is also where the index NO_HEAD leads.
        profiles, tags = [*profiles, EDGE], [*tags, "none", "none"]
        openings = [*gaps, "none"]  # the punctuation before each word's phrase so far
        gathered = [(0, "")] * (count + 1)
        arcs = heads, labels, margins = Arcs([NO_HEAD] * count, ["root"] * count, [SURE] * count)
        # Doubt between shifting and attaching to the second word matters to the top word only if
        # its head turns out to be on its right, and to the front word only if it is on its left.
        as_top, as_front = [SURE] * count, [SURE] * count
        move_shortcut, label_shortcut = self._move_shortcuts.get, self._label_shortcuts.get
        words, has, tagged = self._move_words, self._move_gathered, self._move_tags

        stack = [NO_HEAD, NO_HEAD]  # the words under the top one
        top, front = 0, 1
        seen_front = front_total = 0
        while front < count or len(stack) > 2:
            situation: tuple[object, ...]
            situation = (tags[top], tags[front], tags[front + 1], openings[front + 1])
            move = move_shortcut(situation) if front < count else TO_SECOND
            if move is None:
                if seen_front != front:
                    seen_front, following = front, front + 1
                    front_total = (
                        words[profiles[front]][_FRONT]
                        + words[profiles[following]][_NEXT]
                        + tagged[tags[following], gaps[following]][_NEXT]
                        + self._move_beyond[tags[front + 2], openings[front + 2]][0]
                        + self._move_ahead[ahead[front]][0]
                    )
                second = stack[-1]
                before, after = top - second, front - top
                span = (
                    _DISTANCES[before] if before < 10 else _FAR,
                    _DISTANCES[after] if after < 10 else _FAR,
                    gaps[top + 1],
                )
                move, margin, wait_margin = self._choose_move(
                    front_total
                    + tagged[tags[front], openings[front]][_FRONT]
                    + has[gathered[front]][_FRONT]
                    + words[profiles[top]][_TOP]
                    + tagged[tags[top], openings[top]][_TOP]
                    + has[gathered[top]][_TOP]
                    + words[profiles[second]][_SECOND]
                    + tagged[tags[second], openings[second]][_SECOND]
                    + has[gathered[second]][_SECOND]
                    + self._move_around[tags[stack[-2]], tags[top + 1]][0]
                    + self._move_spans[span][0],
                    situation,
                    stack,
                    top,
                    front,
                )
                if margin < margins[top]:
                    margins[top] = margin
                if wait_margin < as_top[top]:
                    as_top[top] = wait_margin
                if wait_margin < as_front[front]:
                    as_front[front] = wait_margin
            if move == SHIFT:
                stack.append(top)
                top, front = front, front + 1
                continue

            head = heads[top] = front if move == TO_FRONT else stack[-1]
            head_bits, marker = gathered[head]
            telling = gathered[top][0] & _TELLING_BITS | head_bits & _COPULA_BIT
            situation = (move, tags[top], tags[head], telling)
            choice = label_shortcut(situation)
            if choice is None:
                place = (min(abs(head - top), 3), openings[top], gaps[top + 1], tags[front])
                total = (
                    self._label_words[profiles[top]][_DEPENDENT]
                    + self._label_words[profiles[head]][_HEAD]
                    + self._label_gathered[gathered[top]][_DEPENDENT]
                    + self._label_gathered[gathered[head]][_HEAD]
                    + self._label_tags[situation[:3]][0]
                    + self._label_places[place][0]
                )
                choice = self._choose_label(total, situation, top, head)
            label, margin = choice
            labels[top] = label
            margins[top] = min(margins[top], margin, (as_top if head == front else as_front)[top])
            if head == front:
                openings[head] = openings[top]
                if label in _MARKERS or tags[top] in OPENERS:
                    marker = profiles[top].word
            gathered[head] = (head_bits | _BITS.get(label, 0), marker)
            if len(stack) > 2:
                top = stack.pop()
            else:
                top, front = front, front + 1
        return arcs

    def _choose_move(
        self, total: int, situation: object, stack: list[int], top: int, front: int
    ) -> tuple[str, float, float]:
        """The best legal move, and the margins for or against TO_FRONT and between the other two.

        Training needs the other arguments.
        """
        shift, to_front, to_second = self._moves.scores(total)
        scale = self._moves.scale
        if stack[-1] == NO_HEAD:
            move, score, wait_margin = SHIFT, shift, SURE
        elif shift >= to_second:
            move, score, wait_margin = SHIFT, shift, (shift - to_second) * scale
        else:
            move, score, wait_margin = TO_SECOND, to_second, (to_second - shift) * scale
        if to_front > score:
            return TO_FRONT, (to_front - score) * scale, SURE
        return move, (score - to_front) * scale, wait_margin

    def _choose_label(
        self, total: int, situation: object, dependent: int, head: int
    ) -> tuple[str, float]:
        return self._labels.best(total)


def _gathered_facts(gathered: tuple[int, str]) -> list[str]:
    bits, marker = gathered
    return [marker, *["yes" if bits >> n & 1 else "" for n in range(len(_GATHERED))]]


def _look_ahead(tags: Sequence[str], gaps: Sequence[str]) -> list[tuple[str, str, str]]:
    """For each word, what ends the noun phrase after it, and the next two signs of a clause."""
    found = []
    stop = second_stop = "none"
    ahead = ("none", stop, second_stop)
    for tag, gap in zip(reversed(tags), gaps[-2::-1]):
        found.append(ahead)
        if tag not in _IN_NOUN_PHRASE:
            if tag in _STOPS:
                stop, second_stop = _STOPS[tag], stop
            ahead = (tag, stop, second_stop)
        if gap == ",":
            if stop != ",":
                stop, second_stop = ",", stop
            ahead = (",", stop, second_stop)
    return found[::-1]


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
