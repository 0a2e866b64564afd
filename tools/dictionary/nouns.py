"""The forms of common nouns, and whether they are counted."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .classes import COMMON
from .entry import Entry
from .hunspell_files import attach
from .sources import UNLISTED, Sources, without_accents
from .word_lists import rows, sections

_PLURAL_ENDINGS = (("man", "men"), ("sis", "ses"), ("o", "oes"), ("ch", "chs"))
_ABSTRACT = re.compile(r"(?:ness|ism|ity|ing|[ae]nc[ey]|ion|ment|logy|ship|hood|dom|ics|ia|s)$")
_SURE_SAMPLE = 8  # uses in the treebank that can overrule LemmInflect


def noun_entries(lemmas: set[str], sources: Sources) -> Iterator[Entry]:
    lists = sections("nouns")
    listed = frozenset().union(*lists.values())
    plurals = {lemma: plurals_of(lemma, sources) for lemma in lemmas}
    # WordNet has "things" and "teeth" as lemmas.
    inflected = {form for lemma, forms in plurals.items() for form in forms if form != lemma}
    for lemma in lemmas - (inflected - listed):
        yield from _entries(lemma, plurals[lemma], sources)
    for unit in lists["unit"]:
        for number in ("singular", "plural"):
            yield Entry(unit, unit, "noun", number, ("count", "mass", "abbreviation"))


def plurals_of(lemma: str, sources: Sources) -> list[str]:
    scowl = sources.scowl
    if lemma in rows("plurals"):
        return rows("plurals")[lemma][0]
    if _listed(lemma, "invariant", "plural"):
        return [lemma]
    if _listed(lemma, "mass", "mass or plural"):
        return []
    if "-" in lemma:
        return _compound_plurals(lemma, sources)
    regular = attach(lemma, "S")
    given = sources.inflections.get((lemma, "noun"), [[]])[0]
    learned = [form for form in given if form != lemma and not form.endswith("ves")]
    for ending, plural in _PLURAL_ENDINGS:
        if lemma.endswith(ending):
            learned.append(lemma.removesuffix(ending) + plural)
    # SCOWL's last level has a plural for nearly any abstract noun.
    last_level = max(COMMON, scowl.level(lemma)) if _ABSTRACT.search(lemma) else UNLISTED - 1
    found = [form for form in dict.fromkeys([regular, *learned]) if form in scowl]
    found = sorted((form for form in found if scowl.level(form) <= last_level), key=scowl.level)
    if len(found) > 1 and lemma.endswith(("man", "sis")):  # "emphasises" is a verb
        return [form for form in found if form in given] or found
    only_counted = given == [regular] and not _ABSTRACT.search(lemma)
    if not found and (only_counted or lemma in sections("exceptions")["noun"]):
        return [regular]
    return found[:1] + [form for form in found[1:] if scowl.level(form) <= COMMON]


def _compound_plurals(lemma: str, sources: Sources) -> list[str]:
    head, joint, tail = lemma.partition("-in-")
    if joint and tail in ("law", "chief"):
        return [form + joint + tail for form in plurals_of(head, sources)[:1]]
    before, hyphen, last = lemma.rpartition("-")
    return [before + hyphen + form for form in plurals_of(last, sources)[:1]]


def _entries(lemma: str, plurals: list[str], sources: Sources) -> Iterator[Entry]:
    lists = sections("nouns")
    is_person = without_accents(lemma) in sources.wordnet.people or lemma in lists["person"]
    is_person = is_person and lemma not in lists["not person"]
    marks = ("person",) * is_person + ("collective",) * (lemma in lists["collective"])
    counting: tuple[str, ...] = ("count",)
    if lemma not in lists["plural"]:
        counting = _countability(lemma, is_person, bool(plurals), sources)
        is_plural = not plurals and _looks_plural(lemma) and counting != ("mass",)
        yield Entry(lemma, lemma, "noun", "singular", counting + marks)
        if is_plural or _listed(lemma, "also plural", "mass or plural"):
            second = ("variant",) * bool(plurals)
            yield Entry(lemma, lemma, "noun", "plural", counting + marks + second)
    for place, form in enumerate(plurals):
        irregular = ("irregular",) * (form not in (lemma, f"{lemma}s", attach(lemma, "S")))
        second = ("variant",) * (place > 0)
        yield Entry(form, lemma, "noun", "plural", counting + marks + irregular + second)


def _looks_plural(lemma: str) -> bool:
    return lemma.endswith("s") and not lemma.endswith(("ss", "us", "is"))


def _countability(
    lemma: str, is_person: bool, has_plural: bool, sources: Sources
) -> tuple[str, ...]:
    """In doubt a noun is both, which no rule objects to."""
    lists = sections("nouns")
    if _listed(lemma, "mass", "mass or plural"):
        return ("mass",)
    if lemma in lists["both"]:
        return ("count", "mass")
    if _listed(lemma, "count", "invariant") or (is_person and has_plural):
        return ("count",)
    counts = sources.wordnet.counts
    if (
        "adj" in sources.wordnet.classes.get(lemma, ())
        and counts[lemma, "adj"] >= counts[lemma, "noun"]
    ):
        return ("count", "mass")  # without an article it is probably the adjective
    bare, determined = sources.treebank.bare[lemma], sources.treebank.determined[lemma]
    forms = sources.inflections.get((lemma, "noun"), [[lemma]])[0]
    if lemma in forms:  # LemmInflect's way to say "uncountable"
        counted = determined >= _SURE_SAMPLE and bare * 15 <= determined
    else:
        counted = bare < 2 or bare * 3 <= determined
    return ("count",) if counted and has_plural and not lemma.endswith("ing") else ("count", "mass")


def _listed(lemma: str, *headings: str) -> bool:
    return any(lemma in sections("nouns")[heading] for heading in headings)
