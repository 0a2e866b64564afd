"""Marks the readings that are rare for their form, such as "dog" as a verb.

A reading's weight is its lemma's count in WordNet's tagged text, times the usual share of its
inflection, plus the form's own count with that class in the treebank.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from .classes import OPEN_CLASSES
from .entry import Entry
from .sources import Sources

_SHARES = {
    **{"singular": 0.75, "plural": 0.25, "positive": 0.9, "comparative": 0.05, "superlative": 0.05},
    **{"base": 0.35, "3sg": 0.1, "past": 0.2, "participle": 0.2, "gerund": 0.15, "": 1.0},
}
_RARE_SHARE = 0.04
_BENEFIT_OF_DOUBT = 0.4  # added to every weight, so that a little evidence marks nothing
_UNSEEN = 0.2  # below this weight, neither source has met the reading
_FEW = 3
_EVERYDAY = 35  # a SCOWL level


def mark_rare(entries: set[Entry], listed: set[Entry], sources: Sources) -> Iterator[Entry]:
    """The entries, marked. Those in `listed` count as rivals, but stay as they are written."""
    by_form = defaultdict(list)
    for entry in sorted(entries | listed):
        by_form[entry.form].append(entry)
    for form, rivals in by_form.items():
        weights = _weights(form, rivals, sources)
        for entry in rivals:
            if entry in listed:
                rare = False
            elif entry.pos == "name":
                rare = form.lower() in by_form and _is_rare_name(entry, sources)
            else:
                rare = _is_rare_word(entry, weights, sources)
            yield entry.marked("rare") if rare else entry


def _is_rare_word(entry: Entry, weights: dict[tuple[str, str], float], sources: Sources) -> bool:
    counts = sources.treebank.forms
    weight = weights[entry.lemma, entry.pos]
    total = sum(weights.values()) + counts[entry.form, "closed"]
    name = entry.form.capitalize()
    if (
        name != entry.form
        and name in sources.scowl
        and counts[name, "name"] > max(_FEW, 10 * total)
    ):
        return True  # "john"
    # WordNet makes a noun of many an adjective and of many a form of a verb.
    rivals = (each for (lemma, pos), each in weights.items() if pos == "adj" or lemma != entry.form)
    if weight < _UNSEEN and entry.inflection == "singular" and sum(rivals) >= _FEW:
        return True
    # A class that the treebank has met several times is one that rules must reckon with.
    if counts[entry.form, entry.pos] >= _FEW and entry.form == entry.lemma:
        return weight < _RARE_SHARE * total / 2
    return weight + _BENEFIT_OF_DOUBT < _RARE_SHARE * total


def _weights(form: str, rivals: list[Entry], sources: Sources) -> dict[tuple[str, str], float]:
    weights: dict[tuple[str, str], float] = defaultdict(float)
    for entry in rivals:
        key = entry.lemma, entry.pos
        if entry.pos in OPEN_CLASSES:
            weights[key] += (sources.wordnet.counts[key] + 0.1) * _SHARES[entry.inflection]
    by_class: dict[str, float] = defaultdict(float)
    for (_, pos), weight in weights.items():
        by_class[pos] += weight
    for (lemma, pos), weight in weights.items():
        weights[lemma, pos] += sources.treebank.forms[form, pos] * weight / by_class[pos]
    return weights


def _is_rare_name(entry: Entry, sources: Sources) -> bool:
    """Whether the capital more likely starts a sentence or a title: "Price", but not "John"."""
    if set(entry.marks) - {"abbreviation"} or sources.scowl.level(entry.form.lower()) > _EVERYDAY:
        return False
    counts = sources.treebank.forms
    ordinary = sum(counts[entry.form.lower(), pos] for pos in (*OPEN_CLASSES, "closed"))
    return counts[entry.form, "name"] * 3 <= ordinary
