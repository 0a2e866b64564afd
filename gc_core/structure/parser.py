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
from functools import cache
from sys import intern
from typing import NamedTuple

from .packed import Cache, PackedModel, Slots, cached_totals, read_shortcuts
from .profiles import EDGE, INFLECTIONS, NAME, SHAPE, USUAL_TAGS, WORD
from .tagger import FINITE, OPENERS

MOVES = SHIFT, TO_FRONT, TO_SECOND = "shift", intern("to front"), intern("to second")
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

# What a word has gathered so far is a bit for each of these groups of labels, and its marker:
# the outermost dependent on its left whose very word says something of its place.
_GATHERED = (
    *("case", "cc", "mark", "nsubj nsubj:pass csubj", "cop", "aux", "aux:pass", "expl"),
    *("det nmod:poss", "obj iobj", "ccomp xcomp", "conj", "acl acl:relcl advcl"),
)
_BITS = {label: 1 << n for n, group in enumerate(_GATHERED) for label in group.split()}
_MARKERS = frozenset({"case", "mark", "cc", "aux", "aux:pass", "cop", "expl"})
_DEPENDENT_BITS = _BITS["case"] | _BITS["cc"] | _BITS["mark"] | _BITS["nsubj"]
_HEAD_BITS = _BITS["cop"] | _BITS["aux:pass"] | _BITS["nsubj"] | _BITS["obj"]

_IN_NOUN_PHRASE = frozenset({"DET", "ADJ", "NOUN", "PROPN", "NUM", "PRON:possessive", "ADV"})
_STOPS = {**dict.fromkeys(FINITE, "finite"), **dict.fromkeys(OPENERS, "opener"), "CCONJ": "CCONJ"}
_DISTANCES = (0, 1, 2, 3, 3, 4, 4, 4, 4, 4)
_FAR = 5


class Arcs(NamedTuple):
    heads: list[int]
    labels: list[str]
    margins: list[float]


class Leaf:
    """A profile's total for each part that its word may play in a move or a label."""

    __slots__ = ("dependent", "front", "head", "next", "second", "top", "word")

    def __init__(self, word: str, moves: list[int], labels: list[int]) -> None:
        self.word = word
        self.top, self.second, self.front, self.next = moves
        self.dependent, self.head = labels


class _Gathered:
    """What a word has gathered, and the totals of that."""

    __slots__ = ("bits", "dependent", "front", "head", "marker", "second", "top")

    def __init__(self, bits: int, marker: str, moves: Slots, labels: Slots) -> None:
        self.bits, self.marker = bits, marker
        facts = (marker, *_bit_facts(bits))
        self.top, self.second, self.front = moves.totals(facts)
        self.dependent, self.head = labels.totals(facts)


class Parser:
    def __init__(self, moves: PackedModel, labels: PackedModel) -> None:
        self._moves = moves
        self._labels = labels
        self._move_shortcuts = {key: move for key, (move, _) in read_shortcuts(moves).items()}
        self._label_shortcuts = read_shortcuts(labels)

        move_words = Slots(moves, _MOVE_WORDS, varied=NAME + 1)
        label_words = Slots(labels, _LABEL_WORDS, varied=NAME + 1)
        self.leaves: Cache[Leaf] = Cache(
            lambda profile: Leaf(
                profile.word, move_words.totals(profile), label_words.totals(profile)
            )
        )
        facts = range(len(_GATHERED) + 1)
        move_has = Slots(moves, {f"{slot} has": facts for slot in ("top", "second", "front")}, 1)
        label_has = Slots(labels, {f"{slot} has": facts for slot in _LABEL_WORDS}, 1)
        self._gathered = Cache(lambda key: _Gathered(key[0], key[1], move_has, label_has))
        self._tagged = Cache(Slots(moves, {f"{slot} tag": (0, 1) for slot in _MOVE_WORDS}).totals)
        self._around = cached_totals(moves, "around")
        self._spans = cached_totals(moves, "span")
        self._ahead = cached_totals(moves, "ahead")
        self._beyond = cached_totals(moves, "beyond")
        self._label_tags = cached_totals(labels, "tags")
        self._places = cached_totals(labels, "place")

    def parse(self, leaves: Sequence[Leaf], tags: Sequence[str], gaps: Sequence[str]) -> Arcs:
        """The tree of some words. `gaps` has the punctuation before each, and after the last.

        This is the innermost loop of checking, and so it calls as little as it can.
        """
        count = len(tags)
        ahead = _look_ahead(tags, gaps)
        # Past the last word lies the edge, which is also where the index NO_HEAD leads.
        leaves, tags = [*leaves, self.leaves[EDGE]], [*tags, "none", "none"]
        openings = [*gaps, "none"]  # the punctuation before each word's phrase so far
        tagged = list(map(self._tagged.__getitem__, zip(tags, openings)))
        gathered = [self._gathered[0, ""]] * (count + 1)
        arcs = heads, labels, margins = Arcs([NO_HEAD] * count, ["root"] * count, [SURE] * count)
        # Doubt between shifting and attaching to the second word matters to the top word only if
        # its head turns out to be on its right, and to the front word only if it is on its left.
        as_top, as_front = [SURE] * count, [SURE] * count
        move_shortcut, label_shortcut = self._move_shortcuts.get, self._label_shortcuts.get

        stack = [NO_HEAD, NO_HEAD]  # the words under the top one
        second, top, front = NO_HEAD, 0, 1
        seen_front = front_total = 0
        situation: tuple[object, ...] = ()
        while front < count or second != NO_HEAD:
            move: str | None = TO_SECOND
            following = front + 1
            if front < count:
                gap = gaps[following]
                situation = (
                    tags[top],
                    tags[front],
                    tags[following] if gap == "none" else gap,
                    front - top == 1 and gaps[front] == "none",
                    second == NO_HEAD,
                )
                move = move_shortcut(situation)
            if move is None:
                if seen_front != front:
                    seen_front = front
                    front_total = (
                        leaves[front].front
                        + leaves[following].next
                        + tagged[following][_NEXT]
                        + self._beyond[tags[front + 2], openings[front + 2]]
                        + self._ahead[ahead[front]]
                    )
                before, after = top - second, front - top
                span = (
                    _DISTANCES[before] if before < 10 else _FAR,
                    _DISTANCES[after] if after < 10 else _FAR,
                    gaps[top + 1],
                )
                move, margin, wait_margin = self._choose_move(
                    front_total
                    + tagged[front][_FRONT]
                    + gathered[front].front
                    + leaves[top].top
                    + tagged[top][_TOP]
                    + gathered[top].top
                    + leaves[second].second
                    + tagged[second][_SECOND]
                    + gathered[second].second
                    + self._around[tags[stack[-2]], tags[top + 1]]
                    + self._spans[span],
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
                second, top, front = top, front, following
                continue

            if move == TO_FRONT:
                head, wait_margin, gap = front, as_top[top], openings[front]
            else:
                head, wait_margin, gap = second, as_front[top], openings[top]
            has, tag = gathered[head], tags[top]
            bits, marker = has.bits, has.marker
            own_bits = gathered[top].bits & _DEPENDENT_BITS
            situation = (move, tag, tags[head], own_bits, bits & _HEAD_BITS, gap == ",")
            label, margin = label_shortcut(situation) or self._choose_label(
                leaves[top].dependent
                + leaves[head].head
                + gathered[top].dependent
                + has.head
                + self._label_tags[move, tag, tags[head]]
                + self._places[min(abs(head - top), 3), openings[top], gaps[top + 1], tags[front]],
                situation,
                top,
                head,
            )
            heads[top], labels[top] = head, label
            if wait_margin < margin:
                margin = wait_margin
            if margin < margins[top]:
                margins[top] = margin

            if head == front:
                if openings[top] != gap:
                    openings[head] = openings[top]
                    tagged[head] = self._tagged[tags[head], openings[head]]
                if label in _MARKERS or tag in OPENERS:
                    marker = leaves[top].word
            if label in _BITS or marker != has.marker:
                gathered[head] = self._gathered[bits | _BITS.get(label, 0), marker]
            if second == NO_HEAD:
                top, front = front, following
            else:
                top, second = stack.pop(), stack[-1]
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


@cache
def _bit_facts(bits: int) -> list[str]:
    return ["yes" if bits >> n & 1 else "" for n in range(len(_GATHERED))]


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


def skip_punctuation(leaves: Sequence[Leaf], tags: Sequence[str]) -> tuple[list[bool], list[str]]:
    """Which words to parse, and the punctuation before each of these and after the last."""
    is_parsed = [tag != "PUNCT" for tag in tags]
    gaps = ["none"] * (sum(is_parsed) + 1)
    position = -1
    for skipped in range(len(tags) + 1 - len(gaps)):
        position = is_parsed.index(False, position + 1)
        if gaps[position - skipped] != ",":
            gaps[position - skipped] = leaves[position].word or "other"
    return is_parsed, gaps
