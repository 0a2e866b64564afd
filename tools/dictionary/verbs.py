"""The forms of verbs."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .entry import Entry
from .hunspell_files import attach
from .sources import Sources
from .word_lists import rows

_PREFIX = re.compile("be|by|co|counter|for|fore|in|inter|mis|out|over|pre|re|un|under|up|with")
_CAN_DOUBLE = re.compile(r"(?:[^aeiou]|qu|^)[aeiouy][^aeiouwxy]$|ial$|uel$|ual$|ias$")


def verb_entries(lemmas: set[str], sources: Sources) -> Iterator[Entry]:
    for lemma in lemmas:
        irregular = _irregular(lemma, sources)
        regular = [spellings(lemma, "D", lemmas, sources)] * 2
        past, participle = irregular or regular
        gerund = spellings(lemma, "G", lemmas, sources)
        if not irregular and not any(_exists(form, sources) for form in past + gerund):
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
        one_syllable = len(re.findall("[aeiouy]+", word)) == 1
        is_plain_too = plain in sources.scowl and f"{word}e" not in lemmas and not one_syllable
        found = [plain, doubled] if is_plain_too else [doubled]
        found.sort(
            key=lambda form: (
                form not in sources.scowl.lists["english"]
                and form not in sources.scowl.lists["american"]
            )
        )
    else:
        found = [plain]
    return [before + hyphen + form for form in dict.fromkeys(found)]


def _exists(form: str, sources: Sources) -> bool:
    return form.rpartition("-")[2] in sources.scowl


def _third_person(lemma: str, sources: Sources) -> str:
    regular = attach(lemma, "Z")
    options = [f"{lemma}es"] if lemma.endswith("o") else []
    options += [regular, f"{lemma}s", f"{lemma}{lemma[-1]}es"]
    return next((form for form in options if form in sources.scowl), regular)


def _irregular(lemma: str, sources: Sources) -> list[list[str]] | None:
    table = rows("verbs")
    if lemma in table:
        return table[lemma]
    for cut in range(2, len(lemma) - 1):
        prefix, root = lemma[:cut], lemma[cut:]
        if root not in table:
            continue
        past, participle = ([prefix + form for form in forms] for forms in table[root])
        if prefix.endswith("-"):
            return [past, participle]
        if _PREFIX.fullmatch(prefix) or attach(lemma, "D") not in sources.scowl:
            attested = [
                [form for form in forms if form.partition(":")[0] in sources.scowl]
                for forms in (past, participle)
            ]
            doubles = attach(lemma, "d") in sources.scowl and not _PREFIX.fullmatch(prefix)
            if all(attested) and not doubles:
                return attested
    return None
