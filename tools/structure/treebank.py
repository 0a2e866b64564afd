"""Reads and writes CoNLL-U trees, and recuts a treebank's words into Inkwright's tokens.

A tag is a universal word class, with a subclass where the parser gains from one ("VERB:finite").
No tag tells number or person, so that a mistake in agreement leaves the tags as they were.
"""

from __future__ import annotations

import gzip
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import accumulate, groupby
from pathlib import Path

from gc_core.language.pack import LanguagePack
from gc_core.structure.clitics import Clitics
from gc_core.text.tokenizer import Tokenizer

TAGS = (
    *("ADJ", "ADP", "ADV", "ADV:wh", "AUX:finite", "AUX:other", "CCONJ", "DET", "INTJ", "NOUN"),
    *("NOUN:adverbial", "NUM", "PART", "PRON", "PRON:possessive", "PRON:wh", "PROPN", "PUNCT"),
    *("SCONJ", "SYM", "VERB:base", "VERB:finite", "VERB:gerund", "VERB:participle", "X"),
)
RELATIONS = (
    *("acl", "acl:relcl", "advcl", "advmod", "amod", "appos", "aux", "aux:pass", "case", "cc"),
    *("cc:preconj", "ccomp", "compound", "compound:prt", "conj", "cop", "csubj", "dep", "det"),
    *("discourse", "expl", "fixed", "flat", "iobj", "mark", "nmod", "nmod:poss", "nsubj"),
    *("nsubj:pass", "nummod", "obj", "obl", "parataxis", "vocative", "xcomp"),
)
_ALL_RELATIONS = {*RELATIONS, "root", "punct"}
_RENAMED = {"nmod:desc": "compound", "list": "parataxis"}
_VERB_FORMS = {"VB": "base", "VBG": "gerund", "VBN": "participle"}
ADVERBIAL_NOUNS = ("today", "tomorrow", "tonight", "yesterday")
_CLEAN_VIEW = str.maketrans("’‘\xa0", "'' ")
ROOT = -1


@dataclass
class Node:
    text: str
    tag: str
    head: int  # a position in the tree, or ROOT
    relation: str
    space_after: bool = True


Tree = list[Node]


def read_trees(path: Path) -> list[Tree]:
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    blocks = data.decode("utf-8").translate(_CLEAN_VIEW).split("\n\n")
    return [tree for block in blocks if (tree := list(_read_nodes(block)))]


def write_trees(trees: Iterable[Tree], path: Path) -> None:
    """Our own tag goes in the column for language-specific tags."""
    with path.open("w", encoding="utf-8") as file:
        for tree in trees:
            for number, node in enumerate(tree, 1):
                word = (number, node.text, "_", node.tag.partition(":")[0], node.tag, "_")
                print(*word, node.head + 1, node.relation, "_", "_", sep="\t", file=file)
            print(file=file)


def _read_nodes(block: str) -> Iterator[Node]:
    joined_until, space_after_group = 0, True
    for line in block.split("\n"):
        if not line[:1].isdigit():
            continue
        number, text, _, upos, xpos, _, head, relation, _, notes = line.split("\t")
        space_after = "SpaceAfter=No" not in notes
        if "-" in number:
            joined_until, space_after_group = int(number.partition("-")[2]), space_after
        elif "." not in number:
            if int(number) <= joined_until:
                space_after = int(number) == joined_until and space_after_group
            node = Node(text, _tag(upos, xpos), int(head) - 1, _relation(relation), space_after)
            yield _retagged(node)


def _retagged(node: Node) -> Node:
    if node.tag == "NOUN" and node.text.lower() in ADVERBIAL_NOUNS:
        node.tag = "NOUN:adverbial"  # or the parser takes "cold today" for a noun phrase
    elif "-" in node.text and node.tag.startswith("VERB") and node.relation == "amod":
        node.tag = "ADJ"  # "known" may be a verb, but "well-known" is not
    return node


def _tag(upos: str, xpos: str) -> str:
    if xpos in TAGS:
        return xpos
    if upos == "VERB":
        return f"VERB:{_VERB_FORMS.get(xpos, 'finite')}"
    if upos == "AUX":
        return "AUX:other" if xpos in _VERB_FORMS else "AUX:finite"
    if upos == "PRON" and xpos.endswith("$"):
        return "PRON:possessive"
    return f"{upos}:wh" if upos in ("PRON", "ADV") and xpos.startswith("W") else upos


def _relation(name: str) -> str:
    choices = (_RENAMED.get(name, name), name.partition(":")[0], "dep")
    return next(choice for choice in choices if choice in _ALL_RELATIONS)


class Cutter:
    """Cuts text into the words that the analyser sees: tokens, with their clitics apart."""

    def __init__(self, pack: LanguagePack) -> None:
        abbreviations = pack.words("text", "titles") + pack.words("text", "abbreviations")
        self._tokenizer = Tokenizer(abbreviations, pack.words("text", "ordinals"))
        self._clitics = Clitics(pack)

    def words(self, text: str) -> list[str]:
        text = text.translate(_CLEAN_VIEW)
        tokens = (text[start:end] for start, end in self._tokenizer.spans(text))
        return [word for token in tokens for word in self._clitics.split(token)]

    def recut(self, tree: Tree) -> Tree:
        """Merge the words that we take for one, such as the parts of "well-known"."""
        words = self.words("".join(node.text + " " * node.space_after for node in tree))
        our_starts = {0, *accumulate(map(len, words))}
        starts = accumulate((len(node.text.replace(" ", "")) for node in tree), initial=0)
        group_of = [n - 1 for n in accumulate(int(start in our_starts) for start in starts)]
        merged = []
        for _, group in groupby(range(len(tree)), group_of.__getitem__):
            members = list(group)
            top = tree[min(members, key=lambda member: _rank(tree, member))]
            text = "".join(tree[member].text for member in members)
            head = ROOT if top.head == ROOT else group_of[top.head]
            merged.append(_retagged(replace(top, text=text, head=head)))
        return merged


def _rank(tree: Tree, position: int) -> tuple[bool, int]:
    """Least for the word that should stand for its group: the nearest to the root."""
    is_punctuation, depth = tree[position].tag == "PUNCT", 0
    while position != ROOT:
        position, depth = tree[position].head, depth + 1
    return is_punctuation, depth


def without(tree: Tree, dropped: set[int]) -> Tree:
    """The tree less some words, whose dependents move up to the nearest word that stays."""
    kept = [position for position in range(len(tree)) if position not in dropped]
    moved = {ROOT: ROOT, **{old: new for new, old in enumerate(kept)}}
    result = []
    for position in kept:
        node = tree[position]
        head = node.head
        for _ in dropped:
            if head not in dropped:
                break
            head = tree[head].head
        result.append(Node(node.text, node.tag, moved.get(head, ROOT), node.relation))
    return result
