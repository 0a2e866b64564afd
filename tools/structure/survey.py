"""Counts what the models need to know before training: common words, and choices never in doubt."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from typing import Any

from gc_core.structure.parser import TO_FRONT, TO_SECOND
from gc_core.structure.profiles import fields_of, kind_of, lemma_of

from .treebank import ROOT, Tree

WORDS, LEMMAS = 500, 2000
_RARE = 6  # with fewer uses, a word's tags would give away the training text's answers
_USUAL_SHARE = 0.04
_CERTAIN = 0.996


def survey_words(
    trees: Iterable[Tree], readings: Callable[[str], tuple[str, ...]]
) -> dict[str, Any]:
    """The tagger's notes."""
    by_text: dict[str, Counter[str]] = defaultdict(Counter)
    for tree in trees:
        for node in tree:
            by_text[node.text][node.tag] += 1
    by_word: dict[str, Counter[str]] = defaultdict(Counter)
    lemmas: Counter[str] = Counter()
    for text, tags in by_text.items():
        by_word[text.lower()].update(tags)
        lemmas[lemma_of(text.lower(), readings(text))] += _size(tags)
    by_kind: dict[str, Counter[str]] = defaultdict(Counter)
    only_tags = defaultdict(list)
    for text, tags in by_text.items():
        if _size(by_word[text.lower()]) < 2 * _RARE:
            by_kind[kind_of(text, readings(text))].update(tags)
        tag, count = tags.most_common(1)[0]
        is_ambiguous = "+" in fields_of(readings(text))[0] or tag.startswith("VERB")
        if count >= (400 if is_ambiguous else 25) and count >= _CERTAIN * _size(tags):
            only_tags[tag].append(text)
    usual_tags = defaultdict(list)
    for key, tags in sorted({**by_word, **by_kind}.items()):
        if _size(tags) >= _RARE:
            usual = [tag for tag, n in tags.most_common(3) if n >= _USUAL_SHARE * _size(tags)]
            usual_tags[" ".join(usual)].append(key)
    return {
        "words": sorted(sorted(by_word, key=lambda word: -_size(by_word[word]))[:WORDS]),
        "lemmas": sorted(lemma for lemma, _ in lemmas.most_common(LEMMAS)),
        "usual_tags": usual_tags,
        "only_tags": only_tags,
    }


def survey_labels(trees: Iterable[Tree]) -> dict[str, Any]:
    """The labeller's notes: the arcs whose label follows from their direction and tags."""
    labels: dict[tuple[str, str, str], Counter[str]] = defaultdict(Counter)
    for tree in trees:
        for position, node in enumerate(tree):
            if node.head != ROOT and node.tag != "PUNCT":
                move = TO_FRONT if position < node.head else TO_SECOND
                labels[move, node.tag, tree[node.head].tag][node.relation] += 1
    only_labels = []
    for key, counts in sorted(labels.items()):
        label, count = counts.most_common(1)[0]
        if count >= 200 and count >= 0.99 * _size(counts):
            only_labels.append([*key, label])
    return {"only_labels": only_labels}


def _size(counts: Counter[str]) -> int:
    return sum(counts.values())
