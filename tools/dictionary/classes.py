"""Decides which lemmas the open classes have: nouns, verbs, adjectives and adverbs."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator

from .entry import Entry
from .hunspell_files import FLAGS, attach
from .sources import Sources, without_accents
from .word_lists import rows, sections

OPEN_CLASSES = ("noun", "verb", "adj", "adv")
COMMON = 60  # the SCOWL level of an ordinary spell checker
_INFLECTIONS = {inflection for inflection, _ in FLAGS.values()}
_ENDINGS = {
    "adv": r"ly|wards?|wise",
    "noun": r"ness|ity|ism|ist|tion|sion|ment|ship|hood|ance|ence|ncy|ology|graphy|[eo]r",
    "adj": r"able|ible|al|ic|ous|ive|less|ful|ish|like|ary|ory|ed|proof",
}


def listed_entries(*names: str) -> Iterator[Entry]:
    """The entries of word lists whose headings are fields."""
    for name in names:
        for heading, words in sections(name).items():
            pos, *marks = (field[3:] for field in heading.split())
            inflection = marks.pop(0) if marks and marks[0] in _INFLECTIONS else ""
            for word in words:
                form, _, lemma = word.partition("=")
                yield Entry(form, lemma or form, pos, inflection, tuple(marks))


def function_words() -> set[str]:
    return {entry.form for entry in listed_entries("closed", "contractions")}


def open_lemmas(sources: Sources) -> dict[str, set[str]]:
    """The lower-case lemmas of each open class."""
    lemmas: dict[str, set[str]] = defaultdict(set)
    for word, classes in sources.wordnet.classes.items():
        if _is_wanted(word, sources):
            for pos in classes:
                lemmas[pos].add(word)
    for word, pos in sources.inflections:
        if pos in OPEN_CLASSES and _is_wanted(word, sources) and _confirmed(word, pos, sources):
            lemmas[pos].add(word)
    for word in sources.scowl.lists["words"]:  # the other sources write "café" as "cafe"
        if not word.isascii():
            for pos in ("noun", "adj"):
                if without_accents(word) in lemmas[pos]:
                    lemmas[pos].add(word)
    lemmas["verb"] |= rows("verbs").keys()
    lemmas["noun"] |= rows("plurals").keys()
    for heading, words in sections("nouns").items():
        if heading != "unit":
            lemmas["noun"] |= words
    exceptions, closed = sections("exceptions"), function_words()
    for pos in OPEN_CLASSES:
        lemmas[pos] -= closed | exceptions[f"not {pos}"] | exceptions["not a word"]
        lemmas[pos] |= exceptions[pos] | exceptions[f"also {pos}"]
    return lemmas


def guess_lemmas(known: set[str], sources: Sources) -> dict[str, set[str]]:
    """Classes for the common words that only SCOWL has, from their relatives and their endings."""
    scowl = sources.scowl
    lemmas: dict[str, set[str]] = {pos: set() for pos in OPEN_CLASSES}
    taken = known | sections("exceptions")["not a word"]
    left = [word for word in scowl.lists["words"] - taken if scowl.level(word) <= COMMON]
    for word in sorted(left, key=lambda word: (len(word), word)):
        if word in taken or len(word) < 4 or not (word.isalpha() and word.islower()):
            continue
        classes = {"noun"} if f"{word}'s" in scowl else set()
        if _conjugates(word, sources):
            classes.add("verb")
            taken.update(attach(word, flag) for flag in "ZDdGg")
        fitting = (pos for pos, ending in _ENDINGS.items() if re.search(f"(?:{ending})$", word))
        for pos in classes or list(fitting)[:1]:
            lemmas[pos].add(word)
            taken.add(attach(word, "S") if pos == "noun" else word)
    return lemmas


def _is_wanted(word: str, sources: Sources) -> bool:
    if not re.fullmatch(r"[^\W\d_]{2,}(-[^\W\d_]+)*|[a-z]-[a-z]{3,}", word) or not word.islower():
        return False
    scowl = sources.scowl
    if "-" in word:
        parts = word.split("-")
        is_number = sections("closed")["po:num"].union(["one"]).issuperset(parts)
        return not is_number and all(scowl.level(part) <= COMMON for part in parts)
    if word not in scowl:  # a technical term needs both other sources
        classes = sources.wordnet.classes.get(word, ())
        return len(word) >= 8 and any((word, pos) in sources.inflections for pos in classes)
    if word not in scowl.lists["words"]:
        return False
    # A short rare word is more often a slip of the finger than meant.
    return scowl.level(word) <= COMMON or len(word) >= 7


def _confirmed(word: str, pos: str, sources: Sources) -> bool:
    """LemmInflect has many classes from medical usage, so it needs a second witness."""
    if sources.treebank.lemmas[word, pos] >= 3:
        return True
    if pos == "verb":
        return _conjugates(word, sources) and sources.scowl.level(word) > 10
    return word not in sources.wordnet.classes and not word.endswith(("ed", "ing"))


def _conjugates(word: str, sources: Sources) -> bool:
    def exists(flags: str) -> bool:
        return any(sources.scowl.level(attach(word, flag)) <= COMMON for flag in flags)

    return exists("Z") and exists("Dd") and exists("Gg")
