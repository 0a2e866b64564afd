"""Makes up English sentences, with their trees, of kinds too rare in the treebank.

Their subjects stand far from their verbs, their verbs often look like nouns, and half of them are
in the present tense with no auxiliary to show the way. The words are drawn from real trees, so the
sentences are grammatical, apart from some agreement, but mean nothing.
"""

from __future__ import annotations

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache

from gc_core.morphology.lexicon import Lexicon

from .treebank import ADVERBIAL_NOUNS, ROOT, Node, Tree

_DISAGREEMENT = 0.2
_DETERMINERS = {
    False: "the the the the the a a this that every each some my our their his - -",
    True: "the the the the the these those some many most all my our their her - - -",
}
_PREPOSITIONS = "of of of of in in on at to for from with near behind about beside under by"
_BEFORE_INFINITIVES = "plan hope need want try aim wish attempt promise offer tend fail"
_PRONOUNS = {False: "he she it", True: "I you we they"}
_REFLEXIVES = {False: "himself herself itself", True: "themselves"}
_AUXILIARIES = [
    ("is", "are", "gerund"),
    ("was", "were", "gerund"),
    ("has", "have", "participle"),
    ("does", "do", "base"),
    ("does", "do", "base"),
    ("can", "will", "base"),
]


class _Phrase:
    """A word with the phrases that depend on it."""

    def __init__(self, text: str, tag: str, relation: str = "root") -> None:
        self.node = Node(text, tag, ROOT, relation)
        self.left: list[_Phrase] = []
        self.right: list[_Phrase] = []

    def to_tree(self) -> Tree:
        ordered = list(self._in_order())
        for position, phrase in enumerate(ordered):
            for dependent in phrase.left + phrase.right:
                dependent.node.head = position
        return [phrase.node for phrase in ordered]

    def _in_order(self) -> Iterator[_Phrase]:
        for phrase in (*self.left, self, *self.right):
            yield from [self] if phrase is self else phrase._in_order()


class Inventor:
    def __init__(self, trees: Iterable[Tree], lexicon: Lexicon, chance: random.Random) -> None:
        self._chance = chance
        self._inflect = cache(lexicon.inflect)
        self._readings = cache(lexicon.readings)
        counts: dict[str, Counter[str]] = defaultdict(Counter)
        for tree in trees:
            for kind, word in self._harvest(tree):
                counts[kind][word] += 1
        # The square root gives rare words more of a turn than they have in real text.
        self._words = {
            kind: [word for word, count in words.items() for _ in range(int(count**0.5))]
            for kind, words in counts.items()
        }
        self._words["controlling"] = _BEFORE_INFINITIVES.split()

    def _harvest(self, tree: Tree) -> Iterator[tuple[str, str]]:
        for position, node in enumerate(tree):
            if not (node.text.isalpha() and node.text.islower()):
                continue
            readings = " ".join(self._readings(node.text))
            if node.tag == "NOUN" and "is:count" in readings:
                if node.relation == "compound" and node.head == position + 1:
                    yield "compound", f"{node.text} {tree[node.head].text}"
                else:
                    yield "person" if "is:person" in readings else "thing", node.text
            elif node.tag == "ADJ" and node.relation in ("amod", "root"):
                yield "adjective", node.text
            elif node.tag == "ADV" and node.text.endswith("ly"):
                yield "adverb", node.text
            elif node.tag.startswith("VERB") and "po:aux" not in readings:
                base = self._inflect(node.text, "base", pos="verb")
                has = {other.relation for other in tree if other.head == position}
                kind = "transitive" if "obj" in has else "intransitive"
                if base and has.isdisjoint(("xcomp", "ccomp", "aux:pass")):
                    yield kind, base
                    if any("po:noun" in reading for reading in self._readings(base)):
                        yield f"nounlike {kind}", base

    def _maybe(self, share: float) -> bool:
        return self._chance.random() < share

    def _any(self, words: str) -> str:
        return self._chance.choice(words.split())

    def _draw(self, kind: str) -> str:
        return self._chance.choice(self._words[kind])

    def sentence(self) -> Tree:
        is_question = self._maybe(0.12)
        root = self._clause(is_question)
        if self._maybe(0.04):
            root = self._inverted(is_question := self._maybe(0.5))
        elif not is_question and self._maybe(0.25):
            comma = [_Phrase(",", "PUNCT", "punct")] * self._maybe(0.6)
            root.left[:0] = [self._introduction(), *comma]
        elif not is_question and self._maybe(0.06):
            root.node.relation, inner = "ccomp", root
            inner.left[:0] = [_Phrase("that", "SCONJ", "mark")] * self._maybe(0.5)
            root = _Phrase(self._any("said thought knew believed"), "VERB:finite")
            root.left, root.right = [self._noun_phrase("nsubj", self._maybe(0.5))], [inner]
        root.right.append(_Phrase("?" if is_question else ".", "PUNCT", "punct"))
        tree = root.to_tree()
        tree[0].text = tree[0].text.capitalize()
        return tree

    def _introduction(self) -> _Phrase:
        if self._maybe(0.3):
            return self._prepositional("obl") if self._maybe(0.7) else self._time()
        clause = self._clause()
        clause.node.relation = "advcl"
        word = self._any("if if when when because although after while since as")
        opener = ("ADV:wh", "advmod") if word == "when" else ("SCONJ", "mark")
        clause.left.insert(0, _Phrase(word, *opener))
        return clause

    def _time(self) -> _Phrase:
        if self._maybe(0.4):
            return _Phrase(self._chance.choice(ADVERBIAL_NOUNS), "NOUN:adverbial", "obl")
        time = _Phrase(self._any("day week month year night morning summer"), "NOUN", "obl")
        word = self._any("every each this last next")
        modifier = ("ADJ", "amod") if word in ("last", "next") else ("DET", "det")
        time.left.append(_Phrase(word, *modifier))
        return time

    def _inverted(self, is_question: bool) -> _Phrase:
        """Such as "here are the keys", "what is the time?" and "is there a key?"."""
        subject, is_plural = self._subject(is_question=True)
        verb = _Phrase(self._copula(is_plural), "AUX:finite", "cop")
        word = self._any("where what what there" if is_question else "here there")
        if word == "there":
            verb.node.tag, verb.node.relation = "VERB:finite", "root"
            (verb.right if is_question else verb.left).append(_Phrase(word, "PRON", "expl"))
            verb.right.append(subject)
            return verb
        root = _Phrase(word, {"where": "ADV:wh", "what": "PRON:wh", "here": "ADV"}[word])
        root.right = [verb, subject]
        return root

    def _subject(self, is_question: bool) -> tuple[_Phrase, bool]:
        """A subject, and whether it is plural."""
        is_plural = self._maybe(0.5)
        subject = self._noun_phrase("nsubj", is_plural)
        draw = self._chance.random()
        if draw > 0.92:
            subject = _Phrase(self._any(_PRONOUNS[is_plural]), "PRON", "nsubj")
        elif draw < 0.28:
            subject.right.append(self._prepositional("nmod"))
        elif draw < 0.58:
            subject.right.append(self._relative(is_plural))
        elif draw < 0.63:
            subject.right.append(self._noun_phrase("conj", self._maybe(0.5)))
            subject.right[-1].left.insert(0, _Phrase("and", "CCONJ", "cc"))
            is_plural = True
        elif draw < 0.67 and not is_question:
            gerund = self._inflect(self._draw("transitive"), "gerund", pos="verb") or "having"
            subject.node.relation = "obj"
            clause = _Phrase(gerund, "VERB:gerund", "csubj")
            clause.right.append(subject)
            return clause, False
        return subject, is_plural

    def _clause(self, is_question: bool = False) -> _Phrase:
        subject, is_plural = self._subject(is_question)
        predicate = self._predicate(is_plural, self._maybe(0.5), is_question)
        if is_question:
            after_auxiliary = 1 + sum(word.node.text == "n't" for word in predicate.left)
            predicate.left.insert(after_auxiliary, subject)
            if predicate.node.tag != "ADJ" and not predicate.right and self._maybe(0.4):
                predicate.left.insert(0, _Phrase(self._any("what who"), "PRON:wh", "obj"))
            elif self._maybe(0.4):
                predicate.left.insert(0, _Phrase(self._any("why when where"), "ADV:wh", "advmod"))
            return predicate
        predicate.left.insert(0, subject)
        if self._maybe(0.1):
            predicate.right.append(self._predicate(is_plural, self._maybe(0.7)))
            predicate.right[-1].node.relation = "conj"
            predicate.right[-1].left.insert(0, _Phrase(self._any("and and but"), "CCONJ", "cc"))
        return predicate

    def _noun_phrase(self, relation: str, is_plural: bool) -> _Phrase:
        *modifiers, noun = self._draw(self._any("person " * 3 + "thing " * 3 + "compound")).split()
        noun = self._inflect(noun, "plural" if is_plural else "singular", pos="noun") or noun
        phrase = _Phrase(noun, "NOUN", relation)
        determiner = self._any(_DETERMINERS[is_plural != self._maybe(0.04)])
        if determiner == "the" and self._maybe(0.06):
            phrase.left.append(self._noun_phrase("nmod:poss", is_plural=False))
            phrase.left[0].right.append(_Phrase("'s", "PART", "case"))
        elif determiner in ("my", "our", "their", "his", "her"):
            phrase.left.append(_Phrase(determiner, "PRON:possessive", "nmod:poss"))
        elif determiner in ("many", "most"):
            phrase.left.append(_Phrase(determiner, "ADJ", "amod"))
        elif determiner != "-":
            phrase.left.append(_Phrase(determiner, "DET", "det"))
        if self._maybe(0.15):
            phrase.left.append(_Phrase(self._draw("adjective"), "ADJ", "amod"))
        phrase.left += [_Phrase(modifier, "NOUN", "compound") for modifier in modifiers]
        return phrase

    def _prepositional(self, relation: str) -> _Phrase:
        phrase = self._noun_phrase(relation, self._maybe(0.5))
        preposition = self._any(
            _PREPOSITIONS.replace("of ", "") if relation == "obl" else _PREPOSITIONS
        )
        phrase.left.insert(0, _Phrase(preposition, "ADP", "case"))
        if relation == "nmod" and self._maybe(0.07):
            next_word = _Phrase("next", "ADV", "advmod")
            phrase.node.relation, phrase.left[0].node.text, next_word.right = "obl", "to", [phrase]
            return next_word
        if self._maybe(0.15):
            phrase.right.append(self._prepositional("nmod"))
        return phrase

    def _relative(self, is_plural: bool) -> _Phrase:
        pronoun = self._any("that that who which")
        if self._maybe(0.5):
            clause = self._predicate(is_plural, self._maybe(0.75))
            clause.left.insert(0, _Phrase(pronoun, "PRON:wh", "nsubj"))
        else:
            is_plural = self._maybe(0.5)
            subject = self._noun_phrase("nsubj", is_plural)
            if self._maybe(0.25):
                subject = _Phrase(self._any(_PRONOUNS[is_plural]), "PRON", "nsubj")
            clause = self._verb("transitive", is_plural, self._maybe(0.2))
            clause.left[:0] = [_Phrase(pronoun, "PRON:wh", "obj"), subject][self._maybe(0.45) :]
        clause.node.relation = "acl:relcl"
        return clause

    def _predicate(self, is_plural: bool, has_object: bool, is_question: bool = False) -> _Phrase:
        if self._maybe(0.18):
            adjective = _Phrase(self._draw("adjective"), "ADJ")
            adjective.left.append(_Phrase(self._copula(is_plural), "AUX:finite", "cop"))
            adjective.right += [self._time()] * self._maybe(0.1)
            return adjective
        kind = "transitive" if has_object else "intransitive"
        if self._maybe(0.05):
            infinitive = _Phrase(self._draw(kind), "VERB:base", "xcomp")
            infinitive.left.append(_Phrase("to", "PART", "mark"))
            infinitive.right += [self._noun_phrase("obj", self._maybe(0.5))] * has_object
            verb = self._verb("controlling", is_plural, is_question)
            verb.right.append(infinitive)
            return verb
        verb = self._verb(kind, is_plural, is_question or self._maybe(0.2))
        if has_object and self._maybe(0.08):
            verb.right.append(
                _Phrase(self._any(_REFLEXIVES[self._agree(is_plural)]), "PRON", "obj")
            )
        elif has_object:
            verb.right.append(self._noun_phrase("obj", self._maybe(0.5)))
        if self._maybe(0.2):
            verb.right.append(self._prepositional("obl"))
        elif self._maybe(0.15):
            adverb = self._any(f"well often here again {self._draw('adverb')}")
            verb.right.append(_Phrase(adverb, "ADV", "advmod"))
        elif self._maybe(0.1):
            verb.right.append(self._time())
        return verb

    def _verb(self, kind: str, is_plural: bool, has_auxiliary: bool) -> _Phrase:
        is_nounlike = kind != "controlling" and self._maybe(0.4)
        base = self._draw(f"nounlike {kind}" if is_nounlike else kind)
        if kind == "transitive" and self._maybe(0.04):
            base = "like"  # the one common verb that is also a preposition
        is_plural = self._agree(is_plural)
        if not has_auxiliary:
            form = "past" if self._maybe(0.2) else "base" if is_plural else "3sg"
            return _Phrase(self._inflect(base, form, pos="verb") or base, "VERB:finite")
        singular, plural, form = self._chance.choice(_AUXILIARIES)
        verb = _Phrase(self._inflect(base, form, pos="verb") or base, f"VERB:{form}")
        verb.left.append(_Phrase(plural if is_plural else singular, "AUX:finite", "aux"))
        if singular != "can" and self._maybe(0.3):
            verb.left.append(_Phrase("n't", "PART", "advmod"))
        return verb

    def _copula(self, is_plural: bool) -> str:
        return self._any("are are were" if self._agree(is_plural) else "is is was")

    def _agree(self, is_plural: bool) -> bool:
        return is_plural != self._maybe(_DISAGREEMENT)
