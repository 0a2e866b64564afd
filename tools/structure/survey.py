"""Counts what the models need to know before training: common words and their usual tags."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from typing import Any

from gc_core.structure.profiles import kind_of, lemma_of

from .treebank import Tree

WORDS, LEMMAS = 500, 2800
_RARE = 6  # with fewer uses, a word's tags would give away the training text's answers
_USUAL_SHARE = 0.04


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
    for text, tags in by_text.items():
        if _size(by_word[text.lower()]) < 2 * _RARE:
            by_kind[kind_of(text, readings(text))].update(tags)
    usual_tags = defaultdict(list)
    for key, tags in sorted({**by_word, **by_kind}.items()):
        if _size(tags) >= _RARE:
            usual = [tag for tag, n in tags.most_common(3) if n >= _USUAL_SHARE * _size(tags)]
            usual_tags[" ".join(usual)].append(key)
    return {
        "words": sorted(sorted(by_word, key=lambda word: -_size(by_word[word]))[:WORDS]),
        "lemmas": sorted(lemma for lemma, _ in lemmas.most_common(LEMMAS)),
        "usual_tags": usual_tags,
    }


def _size(counts: Counter[str]) -> int:
    return sum(counts.values())
