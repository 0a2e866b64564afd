"""Proper names, and the adjectives and nouns that are written with a capital."""

from __future__ import annotations

from collections.abc import Iterator

from .classes import COMMON, function_words
from .entry import Entry
from .hunspell_files import attach
from .sources import Sources
from .word_lists import sections


def name_entries(sources: Sources) -> Iterator[Entry]:
    lists, scowl = sections("names"), sources.scowl
    listed = frozenset().union(*lists.values())
    closed = {word.lower() for word in function_words()}
    words = {
        word
        for word, level in scowl.levels.items()
        if level <= COMMON and word.isalpha() and not word.islower() and word.lower() not in closed
    }
    words = {word for word in words if len(word) > 2 or (len(word) == 2 and word.isupper())}
    entries = [entry for word in words | listed for entry in _entries(word, sources)]
    plurals = {entry.form for entry in entries if entry.form != entry.lemma} - listed
    return (entry for entry in entries if entry.lemma not in plurals)


def _entries(word: str, sources: Sources) -> Iterator[Entry]:
    lists = sections("names")
    classes = sources.wordnet.classes.get(word, set())
    kinds = tuple(
        kind for kind in ("month", "weekday", "language", "country") if word in lists[kind]
    )
    nationality = ("nationality",) * (word in lists["nationality"])
    is_adjective = bool(nationality) or "adj" in classes
    if is_adjective:
        yield Entry(word, word, "adj", "positive", ("proper", *nationality))
    plural = word if word.endswith(("ese", "Swiss")) else attach(word, "S")
    if word.endswith("man") and f"{word[:-2]}en" in sources.scowl and not is_adjective:
        plural = f"{word[:-2]}en"
    is_person = word in sources.wordnet.people or (
        nationality and word.endswith(("an", "i", "ese"))
    )
    is_noun = (
        is_person and (plural in sources.scowl or nationality) and not word.endswith(("sh", "ch"))
    )
    if is_noun:
        marks = ("count", "person", "proper", *nationality)
        yield Entry(word, word, "noun", "singular", marks)
        yield Entry(plural, word, "noun", "plural", marks)
    only_common = is_noun and (is_adjective or word.endswith("man"))
    if kinds or not (nationality or only_common or classes == {"adj"}):
        marks = kinds + ("abbreviation",) * word.isupper()
        yield Entry(word, word, "name", "singular", marks)
        if "weekday" in kinds or (word.isupper() and f"{word}s" in sources.scowl):
            yield Entry(f"{word}s", word, "name", "plural", marks)
