"""The forms of verbs."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .classes import COMMON
from .entry import Entry
from .hunspell_files import attach
from .sources import Sources
from .word_lists import rows, sections

_PREFIXES = (
    "be",
    "for",
    "fore",
    "in",
    "inter",
    "mis",
    "out",
    "over",
    "pre",
    "re",
    "un",
    "under",
    "up",
    "with",
)
_ROOTS_OF_REGULAR_VERBS = ("fit", "lie", "prove")  # as in "outfit", "belie" and "reprove"
_CAN_DOUBLE = re.compile(r"(?:[^aeiou]|qu|^)[aeiouy][^aeiouwxy]$|ial$|uel$|ual$|ias$")


def verb_entries(lemmas: set[str], sources: Sources) -> Iterator[Entry]:
    for lemma in lemmas:
        irregular = _irregular(lemma, sources)
        regular = [spellings(lemma, "D", lemmas, sources)] * 2
        past, participle = irregular or regular
        gerund = spellings(lemma, "G", lemmas, sources)
        attested = _exists(past[0], sources) and _exists(gerund[0], sources)
        if not (irregular or attested or lemma in sections("exceptions")["verb"]):
            continue
        yield Entry(lemma, lemma, "verb", "base")
        yield Entry(_third_person(lemma, sources), lemma, "verb", "3sg")
        for inflection, forms in (("past", past), ("participle", participle), ("gerund", gerund)):
            for place, spelling in enumerate(forms):
                form, *region = spelling.split(":")
                entry = Entry(form, lemma, "verb", inflection, tuple(region))
                if irregular and inflection != "gerund":
                    entry = entry.marked("irregular")
                # Of "traveled" and "travelled" neither is second: the locale decides.
                regional = form in sources.scowl.lists["british"] and not region
                yield entry.marked("variant") if place and not regional else entry


def spellings(lemma: str, flag: str, lemmas: set[str], sources: Sources) -> list[str]:
    """The lemma with a regular ending, its last consonant doubled or not as SCOWL attests."""
    before, hyphen, word = lemma.rpartition("-")
    plain = attach(word, flag)
    if flag == "G" and word.endswith("e") and f"{word}ing" in sources.scowl:
        clashes = word[:-1] in lemmas  # "singeing" is not "singing"
        found = [f"{word}ing"] if clashes or plain not in sources.scowl else [plain, f"{word}ing"]
    elif _CAN_DOUBLE.search(word) and (doubled := attach(word, flag.lower())) in sources.scowl:
        one_syllable = re.fullmatch("(?:qu|[^aeiou])*[aeiouy].", word)
        is_plain_too = plain in sources.scowl and f"{word}e" not in lemmas and not one_syllable
        found = [plain, doubled] if is_plain_too else [doubled]
        us_lists = sources.scowl.lists["english"], sources.scowl.lists["american"]
        found.sort(key=lambda form: not any(form in words for words in us_lists))
    else:
        found = [plain]
    usual = [form for form in found if sources.scowl.level(form) <= COMMON]  # not "tieing"
    return [before + hyphen + form for form in dict.fromkeys(usual or found)]


def _exists(form: str, sources: Sources) -> bool:
    return form.rpartition("-")[2] in sources.scowl


def _third_person(lemma: str, sources: Sources) -> str:
    regular = attach(lemma, "Z")
    options = [f"{lemma}es"] if lemma.endswith("o") else []
    options += [regular, f"{lemma}s", f"{lemma}{lemma[-1]}es"]
    return next((form for form in options if form in sources.scowl), regular)


def _irregular(lemma: str, sources: Sources) -> list[list[str]] | None:
    """The past forms and participles, if the verb or its root is listed as irregular."""
    table = rows("verbs")
    if lemma in table:
        return table[lemma]
    before, hyphen, root = lemma.rpartition("-")
    if root in table:
        return [[before + hyphen + form for form in forms] for forms in table[root]]
    for prefix in _PREFIXES:
        root = lemma.removeprefix(prefix)
        if root in table and root not in _ROOTS_OF_REGULAR_VERBS:
            attested = [
                [prefix + form for form in forms if prefix + form.split(":")[0] in sources.scowl]
                for forms in table[root]
            ]
            if all(attested):
                return attested
    return None
