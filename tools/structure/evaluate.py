"""Scores the tagger and the parser on a treebank, as it is and with mistakes put in."""

from __future__ import annotations

import argparse
import random
from collections.abc import Sequence
from functools import cache
from itertools import accumulate
from pathlib import Path

from gc_core.language.pack import LanguagePack, find_pack
from gc_core.morphology.lexicon import Lexicon
from gc_core.structure.analyser import Analyser
from gc_core.text.tokens import Sentence, Token, Word

from .mistakes import Mistakes
from .treebank import ROOT, Cutter, Node, Tree, read_trees

_Judged = list[tuple[float, bool]]  # each choice's margin, and whether it was right
_MARGINS = (0, 1, 2, 3, 4, 5, 6)


class Scorer:
    def __init__(self, pack: LanguagePack, lexicon: Lexicon) -> None:
        pack.config.remove_option("structure", "clitics")  # a treebank's words are already split
        self._analyser = Analyser(pack, lexicon)
        self._lexicon = lexicon
        self._word = cache(lambda text: Word(text, "WORD", lexicon.readings(text)))

    def analyse(self, tree: Tree) -> list[Token]:
        sentence = Sentence(" ".join(node.text for node in tree), self._lexicon, "")
        starts = accumulate((len(node.text) + 1 for node in tree), initial=0)
        for index, (node, start) in enumerate(zip(tree, starts)):
            end = start + len(node.text)
            sentence.tokens.append(Token(self._word(node.text), start, end, index, sentence))
        self._analyser.analyse(sentence)
        return sentence.tokens

    def report(self, title: str, trees: Sequence[Tree], with_margins: bool) -> None:
        pairs = [pair for tree in trees for pair in zip(tree, self.analyse(tree))]
        words = [(node, token) for node, token in pairs if node.tag != "PUNCT"]
        tags = [
            (token.pos_margin, node.tag.partition(":")[0] == token.pos) for node, token in pairs
        ]
        heads = [(token.dep_margin, _has_head(node, token)) for node, token in words]
        arcs = [(token.dep_margin, _has_arc(node, token)) for node, token in words]
        subjects = [(t.dep_margin, _has_arc(n, t)) for n, t in words if t.dep.startswith("nsubj")]
        found = sum(right for _, right in subjects)
        recall = found / sum(node.relation.startswith("nsubj") for node, _ in words)
        print(
            f"{title}: word classes {_share(tags):.2%}, heads {_share(heads):.2%},",
            f"labelled {_share(arcs):.2%};",
            f"subjects {_share(subjects):.2%} right, {recall:.2%} found",
        )
        if with_margins:
            for name, judged in (("word classes", tags), ("arcs", arcs), ("subjects", subjects)):
                print(f"  {name}, margin: right/kept", *(_above(judged, n) for n in _MARGINS))


def _has_head(node: Node, token: Token) -> bool:
    return node.head == (token.head.index if token.head else ROOT)


def _has_arc(node: Node, token: Token) -> bool:
    return _has_head(node, token) and node.relation.split(":")[0] == token.dep.split(":")[0]


def _share(judged: _Judged) -> float:
    return sum(right for _, right in judged) / max(1, len(judged))


def _above(judged: _Judged, least: float) -> str:
    kept = [choice for choice in judged if choice[0] >= least]
    return f" {least}: {_share(kept):.1%}/{len(kept) / len(judged):.0%}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", type=Path, nargs="+", help="CoNLL-U files")
    parser.add_argument("--margins", action="store_true", help="show accuracy above each margin")
    parser.add_argument("--pack", type=Path, help="a language folder (default: rules/en)")
    args = parser.parse_args()
    pack = LanguagePack(args.pack or find_pack("en")[0].folder)
    lexicon = Lexicon(pack.folder / "dictionary")
    cutter, mistakes = Cutter(pack), Mistakes(lexicon, random.Random(0))
    scorer = Scorer(pack, lexicon)
    for path in args.treebanks:
        original = read_trees(path)
        recut = [cutter.recut(tree) for tree in original]
        scorer.report(f"{path.name}, its own words", original, False)
        scorer.report("  as our tokens", recut, args.margins)
        scorer.report("  with mistakes", [mistakes.spoil(tree) for tree in recut], args.margins)


if __name__ == "__main__":
    main()
