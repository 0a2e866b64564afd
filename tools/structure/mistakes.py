"""Puts writers' mistakes into correct English sentences, and keeps the tree that was meant.

A model that has seen only correct text explains mistakes away: it reads "the printers works" as
one long noun. One that has seen these still finds the verb, and a rule can then fault it.
"""

from __future__ import annotations

import random
from collections.abc import Callable
from functools import cache

from gc_core.morphology.lexicon import Lexicon

from .treebank import ROOT, Node, Tree, without

_OTHER_NUMBER = [
    *("is are", "was were", "has have", "does do", "this these", "that those", "much many"),
    "a an",
]
_SOUND_ALIKES = [
    *("their there", "then than", "to too", "lose loose", "affect effect", "were where"),
    *("whether weather", "accept except", "advice advise", "quite quiet", "who whom", "who which"),
    *("I me", "he him", "life live", "believe belief", "choose chose", "passed past"),
]
_CONTRACTIONS = {"its": "it 's", "your": "you 're", "their": "they 're", "whose": "who 's"}
_PREPOSITIONS = ("in", "on", "at", "to", "for", "of", "with", "from", "about", "by")
_VERB_FORMS = ("base", "base", "3sg", "past", "participle", "gerund")
_POSSESSIVES = {contraction: word for word, contraction in _CONTRACTIONS.items()}

_Mistake = Callable[[Tree, int], Tree]


def _partners(pairs: list[str]) -> dict[str, str]:
    return {one: other for pair in pairs for one, other in (pair.split(), pair.split()[::-1])}


_NUMBER_PARTNERS, _SOUND_PARTNERS = _partners(_OTHER_NUMBER), _partners(_SOUND_ALIKES)


class Mistakes:
    def __init__(self, lexicon: Lexicon, chance: random.Random) -> None:
        self._inflect = cache(lexicon.inflect)
        self._chance = chance
        # For each tag, the mistakes that it invites, and how often in a faulty sentence.
        self._by_tag: dict[str, list[tuple[float, _Mistake]]] = {
            "VERB:finite": [(0.35, self._verb_number), (0.03, self._verb_form)],
            "AUX:finite": [(0.3, self._other_number), (0.02, self._drop)],
            "VERB:base": [(0.08, self._verb_form)],
            "VERB:gerund": [(0.06, self._verb_form)],
            "VERB:participle": [(0.08, self._verb_form)],
            "NOUN": [(0.07, self._noun_number), (0.02, self._add_article), (0.015, self._typo)],
            "PROPN": [(0.04, self._lower_case)],
            "ADJ": [(0.015, self._typo)],
            "DET": [(0.12, self._drop), (0.05, self._other_number)],
            "ADP": [(0.05, self._preposition), (0.01, self._drop)],
            "PART": [(0.03, self._drop)],
            "PRON": [(0.1, self._drop_apostrophe)],
            "PRON:possessive": [(0.1, self._add_apostrophe)],
        }
        self._anywhere = [(0.04, self._sound_alike), (0.006, self._add_comma)]

    def spoil(self, tree: Tree) -> Tree:
        """A copy with some mistakes in it; about two in a sentence of twenty words."""
        chance = self._chance.random
        comma_loss = self._chance.choice((0.0, 0.3, 1.0))
        lost = {n for n, node in enumerate(tree) if node.text == "," and chance() < comma_loss}
        if chance() < 0.06 and tree[-1].tag == "PUNCT":
            lost.add(len(tree) - 1)
        tree = without(tree, {n for n in lost if tree[n].head != ROOT})
        if chance() < 0.1:
            self._lower_case(tree, 0)
        for position in reversed(range(len(tree))):
            draw = chance()
            for rate, mistake in (*self._by_tag.get(tree[position].tag, ()), *self._anywhere):
                draw -= rate
                if draw < 0:
                    tree = mistake(tree, position)
                    break
        return tree

    def _verb_number(self, tree: Tree, position: int) -> Tree:
        word = tree[position].text.lower()
        if word in _NUMBER_PARTNERS:
            return self._other_number(tree, position)
        base, singular = (self._inflect(word, form, pos="verb") for form in ("base", "3sg"))
        return _write(tree, position, {base: singular, singular: base}.get(word, ""))

    def _verb_form(self, tree: Tree, position: int) -> Tree:
        form = self._chance.choice(_VERB_FORMS)
        return _write(tree, position, self._inflect(tree[position].text, form, pos="verb"))

    def _noun_number(self, tree: Tree, position: int) -> Tree:
        word = tree[position].text
        if tree[position].relation == "compound" and self._chance.random() < 0.7:
            return tree
        one, many = (self._inflect(word, form, pos="noun") for form in ("singular", "plural"))
        return _write(tree, position, many if word == one else one)

    def _other_number(self, tree: Tree, position: int) -> Tree:
        return _write(tree, position, _NUMBER_PARTNERS.get(tree[position].text.lower(), ""))

    def _sound_alike(self, tree: Tree, position: int) -> Tree:
        word = tree[position].text.lower()
        if word == "to" and self._chance.random() < 0.8:
            return tree
        return _write(tree, position, _SOUND_PARTNERS.get(word, ""))

    def _preposition(self, tree: Tree, position: int) -> Tree:
        is_common = tree[position].text in _PREPOSITIONS
        return _write(tree, position, self._chance.choice(_PREPOSITIONS) if is_common else "")

    def _typo(self, tree: Tree, position: int) -> Tree:
        word = tree[position].text
        if len(word) < 6:
            return tree
        cut = self._chance.randrange(1, len(word) - 2)
        return _write(tree, position, word[:cut] + word[cut + 1 :])

    def _lower_case(self, tree: Tree, position: int) -> Tree:
        tree[position].text = tree[position].text.lower()
        return tree

    def _drop(self, tree: Tree, position: int) -> Tree:
        if position == 0 or tree[position].head == ROOT:
            return tree
        return without(tree, {position})

    def _add_article(self, tree: Tree, position: int) -> Tree:
        relations = {node.relation for node in tree if node.head == position}
        if position == 0 or tree[position].relation == "compound":
            return tree
        if relations & {"det", "nmod:poss", "nummod", "amod", "compound"}:
            return tree
        article = self._chance.choice(("the", "the", "a"))
        return _insert(tree, position, Node(article, "DET", position, "det"))

    def _add_comma(self, tree: Tree, position: int) -> Tree:
        if position == 0 or "PUNCT" in (tree[position - 1].tag, tree[position].tag):
            return tree
        return _insert(tree, position, Node(",", "PUNCT", position, "punct"))

    def _drop_apostrophe(self, tree: Tree, position: int) -> Tree:
        words = " ".join(node.text for node in tree[position : position + 2]).lower()
        if words not in _POSSESSIVES or tree[position + 1].tag != "AUX:finite":
            return tree
        return self._drop(_write(tree, position, _POSSESSIVES[words]), position + 1)

    def _add_apostrophe(self, tree: Tree, position: int) -> Tree:
        host, _, clitic = _CONTRACTIONS.get(tree[position].text.lower(), "").partition(" ")
        if not host:
            return tree
        return _insert(
            _write(tree, position, host), position + 1, Node(clitic, "PART", position, "case")
        )


def _write(tree: Tree, position: int, word: str) -> Tree:
    """Put a word, if there is one, in another's place, and keep a first capital."""
    if word:
        node = tree[position]
        node.text = word[0].upper() + word[1:] if node.text[0].isupper() else word
    return tree


def _insert(tree: Tree, position: int, added: Node) -> Tree:
    tree.insert(position, added)
    for node in tree:
        node.head += node.head >= position
    return tree
