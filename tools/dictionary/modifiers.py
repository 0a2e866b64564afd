"""The forms of adjectives and adverbs."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .classes import COMMON, listed_entries
from .entry import Entry
from .sources import Sources
from .verbs import spellings
from .word_lists import sections


def modifier_entries(lemmas: set[str], pos: str, sources: Sources) -> Iterator[Entry]:
    compared = [entry for entry in listed_entries("adjectives") if entry.pos == pos]
    for lemma in lemmas:
        if _takes_endings(lemma, pos, sources):
            comparatives = spellings(lemma, "R", lemmas, sources)
            superlatives = spellings(lemma, "T", lemmas, sources)
            if all(sources.scowl.level(each[0]) <= COMMON for each in (comparatives, superlatives)):
                compared += [Entry(form, lemma, pos, "comparative") for form in comparatives]
                compared += [Entry(form, lemma, pos, "superlative") for form in superlatives]
    yield from compared
    graded = {entry.lemma for entry in compared}
    for lemma in lemmas - {entry.form for entry in compared}:  # WordNet has "larger" as a lemma
        yield Entry(lemma, lemma, pos, "positive" if pos == "adj" or lemma in graded else "")


def _takes_endings(lemma: str, pos: str, sources: Sources) -> bool:
    if lemma in sections("exceptions")["no comparison"]:
        return False
    if pos == "adv":
        return lemma in sections("exceptions")["adverbs with comparison"]
    syllables = len(re.findall("[aeiouy]+", re.sub("(?<=[^l])e$", "", lemma)))
    if syllables == 1 or lemma in sections("exceptions")["adjectives with comparison"]:
        return True
    return lemma.endswith("y") or (syllables == 2 and lemma.endswith(("le", "ow")))
