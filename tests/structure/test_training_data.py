"""The parts of the training tools that need neither a treebank nor a compiler."""

import random

import pytest

from gc_core.language.pack import find_pack
from tools.structure.inventor import Inventor
from tools.structure.mistakes import Mistakes
from tools.structure.treebank import ROOT, Cutter, read_trees, without, write_trees

SAMPLE = """\
1 Tired _ ADJ JJ _ 2 amod _ _
2 teachers _ NOUN NNS _ 5 nsubj _ _
3-4 don't _ _ _ _ _ _ _ _
3 do _ AUX VBP _ 5 aux _ _
4 n't _ PART RB _ 5 advmod _ _
5 mark _ VERB VB _ 0 root _ _
6 half _ ADV RB _ 8 advmod _ SpaceAfter=No
7 - _ PUNCT HYPH _ 6 punct _ SpaceAfter=No
8 done _ ADJ JJ _ 9 amod _ _
9 essays _ NOUN NNS _ 5 obj _ SpaceAfter=No
10 . _ PUNCT . _ 5 punct _ _

1 Small _ ADJ JJ _ 3 amod _ _
2 garden _ NOUN NN _ 3 compound _ _
3 birds _ NOUN NNS _ 4 nsubj _ _
4 fly _ VERB VBP _ 0 root _ _
5 quickly _ ADV RB _ 4 advmod _ _
6 in _ ADP IN _ 9 case _ _
7 a _ DET DT _ 9 det _ _
8 strong _ ADJ JJ _ 9 amod _ _
9 storm _ NOUN NN _ 4 obl:unmarked _ _
"""


@pytest.fixture
def trees(tmp_path):
    (tmp_path / "sample.conllu").write_text(SAMPLE.replace(" ", "\t"), encoding="utf-8")
    return read_trees(tmp_path / "sample.conllu")


def arcs(tree):
    return [(node.text, node.tag, node.relation, node.head) for node in tree]


def is_one_tree(tree):
    reached = [ROOT]
    for head in reached:
        reached += [position for position, node in enumerate(tree) if node.head == head]
    return len(reached) == len(tree) + 1 and [node.head for node in tree].count(ROOT) == 1


def test_recutting_merges_hyphenated_words_and_keeps_clitics_apart(trees):
    assert arcs(Cutter(find_pack("en")[0]).recut(trees[0]))[2:7] == [
        ("do", "AUX:finite", "aux", 4),
        ("n't", "PART", "advmod", 4),
        ("mark", "VERB:base", "root", ROOT),
        ("half-done", "ADJ", "amod", 6),
        ("essays", "NOUN", "obj", 4),
    ]


def test_trees_survive_writing(trees, tmp_path):
    write_trees(trees, tmp_path / "copy.conllu")
    assert list(map(arcs, read_trees(tmp_path / "copy.conllu"))) == list(map(arcs, trees))


def test_dependents_of_a_dropped_word_move_up(trees):
    assert [node.head for node in without(trees[1], {2})[:3]] == [2, 2, ROOT]


def test_mistakes_change_the_words_and_keep_the_tree(read, trees):
    mistakes, before = Mistakes(read.lexicon, random.Random(1)), arcs(trees[1])
    spoiled = [mistakes.spoil(trees[1]) for _ in range(200)]
    assert all(map(is_one_tree, spoiled))
    assert "flies" in {node.text for tree in spoiled for node in tree if node.head == ROOT}
    assert arcs(trees[1]) == before


def test_invented_sentences_are_trees(read, trees):
    inventor = Inventor(trees, read.lexicon, random.Random(1))
    assert all(is_one_tree(inventor.sentence()) for _ in range(300))
