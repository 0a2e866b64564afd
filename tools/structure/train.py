"""Trains the tagger and the parser together and writes them to a language's models folder."""

from __future__ import annotations

import argparse
import random
from collections.abc import Callable, Sequence
from functools import cache
from itertools import compress
from pathlib import Path

from gc_core.language.pack import find_pack
from gc_core.morphology.lexicon import Lexicon
from gc_core.structure.analyser import LABELS_FILE, MOVES_FILE, TAGGER_FILE
from gc_core.structure.parser import MOVES, SHIFT, TO_FRONT, skip_punctuation

from .inventor import Inventor
from .learner import Learner, Recipe
from .mistakes import Mistakes
from .pupils import ParserPupil, TaggerPupil
from .survey import survey_words
from .treebank import RELATIONS, TAGS, Cutter, Tree, read_trees, without

TAGGER = Recipe(4, rate=0.7, damping=50, dropout=0.1, step=0.03, rows=20000, doubt=0.009)
MOVER = Recipe(32, rate=1.1, damping=700, dropout=0.04, step=0.02, rows=14000, doubt=0.028)
LABELLER = Recipe(2, rate=0.8, damping=30, dropout=0.04, step=0.04, rows=7000, doubt=0.06)
INVENTED_SHARE = 0.18  # sentences made up, for each real one
FAULTY_SHARE = 0.4


class School:
    def __init__(self, trees: list[Tree], lexicon: Lexicon, chance: random.Random) -> None:
        self._readings = cache(lexicon.readings)
        self._chance = chance
        self.learners = {
            TAGGER_FILE: Learner(TAGS, TAGGER, survey_words(trees, self._readings)),
            MOVES_FILE: Learner(MOVES, MOVER, {}),
            LABELS_FILE: Learner(RELATIONS, LABELLER, {}),
        }

    def teach(self, trees: Sequence[Tree], spoil: Callable[[Tree], Tree]) -> None:
        tagger = TaggerPupil(self.learners[TAGGER_FILE])
        parser = ParserPupil(self.learners[MOVES_FILE], self.learners[LABELS_FILE], self._chance)
        entry = cache(lambda text: tagger.entry(text, self._readings(text)))
        for tree in trees:
            if self._chance.random() < FAULTY_SHARE:
                tree = spoil(tree)
            entries = [entry(node.text) for node in tree]
            tags = tagger.study(tree, entries)
            leaves = [parser.leaves[entry.shared.profile] for entry in entries]
            is_parsed, gaps = skip_punctuation(leaves, tags)
            words = without(tree, {n for n, kept in enumerate(is_parsed) if not kept})
            parser.study(words, [*compress(leaves, is_parsed)], [*compress(tags, is_parsed)], gaps)

    def find_shortcuts(self) -> None:
        self.learners[TAGGER_FILE].find_shortcuts(TAGS)
        self.learners[MOVES_FILE].find_shortcuts((SHIFT, TO_FRONT))  # the moves always legal
        self.learners[LABELS_FILE].find_shortcuts(RELATIONS)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path, help="the training set, in CoNLL-U")
    parser.add_argument("parsed", type=Path, nargs="*", help="more trees, made by the teacher")
    parser.add_argument("--passes", type=int, default=5)
    parser.add_argument("--output", type=Path, help="a folder (default: rules/en/models)")
    args = parser.parse_args()
    pack, chance = find_pack("en")[0], random.Random(0)
    lexicon = Lexicon(pack.folder / "dictionary")
    cutter, mistakes = Cutter(pack), Mistakes(lexicon, chance)
    original = read_trees(args.treebank)
    recut = [cutter.recut(tree) for tree in original]
    parsed = [tree for path in args.parsed for tree in read_trees(path)]

    school = School(recut + parsed, lexicon, chance)
    inventor = Inventor(recut + parsed, lexicon, chance)
    for number in range(args.passes):
        # Some writers do put spaces around hyphens, as the treebank's own words have them.
        trees = [old if chance.random() < 0.25 else new for old, new in zip(original, recut)]
        trees += parsed[number % 2 :: 2]
        trees += [inventor.sentence() for _ in range(int(INVENTED_SHARE * len(trees)))]
        chance.shuffle(trees)
        school.teach(trees, mistakes.spoil)
        if number == min(1, args.passes - 1):
            school.find_shortcuts()
        print(f"pass {number + 1} of {args.passes}", flush=True)
    for name, learner in school.learners.items():
        learner.finish()
        learner.save((args.output or pack.folder / "models") / name)


if __name__ == "__main__":
    main()
