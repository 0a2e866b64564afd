"""The real tagger and parser, with each choice turned into a lesson.

Both go on from their own choices, right or wrong, so they learn to recover from mistakes. The
parser's right moves come from a dynamic oracle (Goldberg and Nivre, 2013): those that lose the
fewest arcs of the true tree from wherever it now stands.
"""

from __future__ import annotations

import random
from collections.abc import Sequence

from gc_core.structure.parser import MOVES, NO_HEAD, Leaf, Parser
from gc_core.structure.tagger import Entry, Tagger

from .learner import Learner
from .treebank import ROOT, Tree

_SHIFT, _TO_FRONT, _TO_SECOND = (1 << index for index in range(len(MOVES)))
_FIRST_MOVE = {bits: MOVES[(bits & -bits).bit_length() - 1] for bits in range(1, 8)}
_EXPLORATION = 0.6  # how often a wrong move is followed


class TaggerPupil(Tagger):
    def __init__(self, learner: Learner) -> None:
        super().__init__(learner)
        self._learner = learner
        self._tree: Tree = []

    def study(self, tree: Tree, entries: Sequence[Entry]) -> list[str]:
        self._tree = tree
        return self.tag(entries)[0]

    def _choose_tag(self, total: int, situation: object, position: int) -> tuple[str, float]:
        right = self._learner.bits[self._tree[position].tag]
        return self._learner.learn(total, situation, right), 0.0


class ParserPupil(Parser):
    def __init__(self, moves: Learner, labels: Learner, chance: random.Random) -> None:
        super().__init__(moves, labels)
        self._move_learner = moves
        self._label_learner = labels
        self._random = chance.random
        self._tree: Tree = []
        self._heads: list[int] = []

    def study(self, tree: Tree, leaves: list[Leaf], tags: list[str], gaps: list[str]) -> None:
        self._tree = tree
        self._heads = [len(tree) if node.head == ROOT else node.head for node in tree]
        self.parse(leaves, tags, gaps)

    def _choose_move(
        self, total: int, situation: object, stack: list[int], top: int, front: int
    ) -> tuple[str, float, float]:
        right = right_moves(self._heads, stack, top, front)
        legal = _SHIFT | _TO_FRONT | (_TO_SECOND if stack[-1] != NO_HEAD else 0)
        move = self._move_learner.learn(total, situation, right, legal)
        if not right & self._move_learner.bits[move] and self._random() > _EXPLORATION:
            move = _FIRST_MOVE[right]
        return move, 0.0, 0.0

    def _choose_label(
        self, total: int, situation: object, dependent: int, head: int
    ) -> tuple[str, float]:
        node, learner = self._tree[dependent], self._label_learner
        right = learner.bits.get(node.relation, 0) if node.head == head else 0
        return learner.learn(total, situation, right), 0.0


def right_moves(heads: list[int], stack: list[int], top: int, front: int) -> int:
    """The cheapest moves, as bits. The root's head is the position after the last word."""
    head, second = heads[top], stack[-1]
    orphans = heads[front:].count(top)
    shift = (head == front) + (heads[front] in stack)
    shift += [heads[word] for word in stack[2:]].count(front)
    to_front = orphans + (head == second or head > front)
    to_second = orphans + (head >= front) if second != NO_HEAD else len(heads) + 1
    least = min(shift, to_front, to_second)
    # Waiting is as good as attaching now, and better: the next phrase's head is then in view.
    if shift == least:
        return _SHIFT
    return _TO_FRONT * (to_front == least) | _TO_SECOND * (to_second == least)
