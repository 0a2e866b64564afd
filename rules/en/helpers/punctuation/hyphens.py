"""Helpers for hyphens. The rules list the words; these judge the place where they stand.

A compound is a modifier when a noun phrase visibly starts before it and goes on after it. That is
read from the neighbours rather than from the tree, since the missing hyphen misleads the parser.
"""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from ..words import has, in_name, neighbour, word_at, word_set

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "as_age",
    "as_modifier",
    "closed_up",
    "is_modifier",
    "is_used_as_verb",
    "without_adverb_hyphen",
    "without_unit_hyphens",
    "follows_determiner",
    "follows_singular_determiner",
    "hyphenated",
    "is_measure",
    "is_predicate",
    "opens_phrase",
]


ARTICLES = word_set("a an the my your his our their its another every")
_DETERMINERS = ARTICLES | word_set("her this these those any some each no several many")
NOT_HEADS = word_set("""
    today tomorrow yesterday tonight ago later earlier last next per each every other own such more
    less most much many few enough plus worth due prior old long tall high wide deep thick bc ad bce
    ce away back first now well
""")
_DEGREE = word_set("""
    very too so more most less least quite rather fairly pretty really extremely relatively as how
    particularly exceptionally unusually incredibly
""")
_BE = word_set("""
    be am is are was were been being isn't aren't wasn't weren't it's he's she's that's i'm you're
    we're they're seem seems seemed become becomes became remain remains
""")
_LABELS = word_set("""
    chapter page figure table section step number no. room level grade phase stage type class part
    version top round day week year model group route windows formula division
""")
_TIMES = word_set("century quarter round grade term minute day time world life range distance haul")
_PAIRED = word_set("""
    high low long short medium middle upper lower higher full part large small left
""")
_TAKE_INFINITIVES = word_set("""
    want wants wanted need needs needed have has had how like going able try forget forgot remember
    sure easy decided plan
""")
_AGES = ("-year", "-month", "-week", "-day")
_PLURAL_MEASURE = re.compile(r"(.+)-((?:year|month|week|day|hour|minute|second|mile)s(?:-old)?)")
_NOMINAL = ("NOUN", "PROPN")
_SURE = 0.5


def _span(first: Token, last: Token) -> list[Token]:
    return first.sentence.tokens[first.index : last.index + 1]


def is_listed(token: Token, text: str) -> bool:
    readings = token.sentence.lexicon.readings(text)
    return any("is:compound" not in reading for reading in readings)


def hyphenated(first: Token, last: Token) -> str:
    """The words with hyphens between them, or "" for a name or a title."""
    words = _span(first, last)
    if last.text[0].isupper() or "-" in (word_at(first, -1), word_at(last, 1)):
        return ""
    if first.sentence.text[first.start : last.end] != " ".join(word.text for word in words):
        return ""
    return "-".join(word.text for word in words)


def as_modifier(first: Token, last: Token) -> str:
    """The words with hyphens, if they come before a noun that they describe."""
    head = noun_after(last) or _mistaken_for_verb(first, last)
    if head is None or _ends_adverbial(first, last, head):
        return ""
    return hyphenated(first, last)


def _mistaken_for_verb(first: Token, last: Token) -> Token | None:
    """No plain verb can follow "a …", so "project" is a noun in "a do it yourself project"."""
    word = neighbour(last, 1)
    if word is None or word_at(first, -1) not in ("a", "an") or word_at(word, 1) not in (".", ","):
        return None
    is_plain = all("po:noun" in reading or "is:base" in reading for reading in word.readings)
    return word if is_plain and has(word, "po:noun", "is:singular") else None


def noun_after(last: Token) -> Token | None:
    following = last.sentence.tokens[last.index + 1 : last.index + 6]
    if len(following) > 2 and following[0].text == "," and last.pos == "ADJ":
        following = following[1:] if following[1].pos == "ADJ" else []
    for token in following:
        if token.lower in NOT_HEADS or token.word.kind not in ("WORD", "ACRONYM"):
            return None
        if token.pos in _NOMINAL:
            return token if _is_sure_noun(token) else None
        if token.pos != "ADJ" and token.dep not in ("amod", "compound"):
            return None
    return None


def _is_sure_noun(token: Token) -> bool:
    if not token.readings or token.text[0].isupper():
        return len(token.text) > 1
    if not has(token, "po:noun"):
        return False
    return (
        token.pos_margin >= _SURE
        or word_at(token, 1) in (".", ",")
        or not any(
            "po:noun" not in reading and "is:rare" not in reading and "is:base" not in reading
            for reading in token.readings
        )
    )


def _ends_adverbial(first: Token, last: Token, head: Token) -> bool:
    """As in "in the long term prices rise", where the noun is the subject of what follows."""
    if last.lower not in _TIMES:
        return False
    before = [token.lower for token in first.sentence.tokens[: first.index]]
    if before[-1:] == ["the"]:
        before.pop()
    if not before or before[-1] not in ("in", "over", "by", "during", "at", "for", "until"):
        return False
    if len(before) > 1 and before[-2] not in (",", "but", "and", "that", "because", "however"):
        return False
    for token in first.sentence.tokens[head.index + 1 :]:
        if token.text == "," or token.pos == "PRON":
            return False
        if token.pos in ("VERB", "AUX"):
            return True
    return False


def follows_determiner(first: Token) -> bool:
    """Whether a determiner or possessive stands before, with at most adjectives between."""
    for distance in (-1, -2, -3):
        token = neighbour(first, distance)
        if token is None:
            return False
        if token.lower in ARTICLES or (token.lower.endswith("'s") and token.pos in _NOMINAL):
            return True
        if token.lower in _DETERMINERS:
            return token.pos == "DET" and token.lower not in ("each", "some", "those", "many")
        is_comma = token.text == "," and distance == -1
        if not is_comma and (token.pos != "ADJ" or token.lower in ("best", "first", "most")):
            return False
    return False


def follows_singular_determiner(first: Token) -> bool:
    """After "a" or "our" the words can only describe what follows; after "the", not always."""
    before = neighbour(first, -1)
    while before is not None and before.pos == "ADJ":
        before = neighbour(before, -1)
    if before is None or before.lower == "the":
        return False
    is_possessive = before.lower.endswith("'s") and before.pos in _NOMINAL
    return is_possessive or before.lower in ARTICLES or before.lower in ("this", "her")


def opens_phrase(first: Token) -> bool:
    """Whether the word can be the first that describes a noun, with no adverb leaning on it."""
    before = neighbour(first, -1)
    if before is None or before.lower in _DETERMINERS:
        return True
    if before.lower in _DEGREE or before.lower.endswith("ly"):
        return False
    if before.lower in ("and", "or", "to") and word_at(first, -2) in _PAIRED:
        return False
    return before.pos not in ("PRON", "NOUN") or before.lower.endswith("'s")


def is_predicate(first: Token, last: Token) -> bool:
    """Whether the words follow "be" or an adverb of degree, and end their phrase."""
    after = neighbour(last, 1)
    if after is not None and after.pos not in ("PUNCT", "CCONJ", "ADP", "SCONJ", "PART"):
        return False
    before = word_at(first, -1)
    if before in ("not", "also", "often", "always", "completely", "totally", "both", "and"):
        other = neighbour(first, -2)
        return other is not None and (other.lower in _BE or other.pos == "ADJ")
    return before in _BE or (before in _DEGREE and before not in ("more", "less", "most", "as"))


def is_measure(number: Token) -> bool:
    """As opposed to a year, a label such as "page 3", a price or the "one" of "one day"."""
    before = neighbour(number, -1)
    if len(number.text) == 4 and number.text.isdigit() and not number.text.endswith("00"):
        return False
    if number.lower in ("million", "billion", "2000", "0") or "/" in number.text:
        return False
    if number.lower in ("one", "1"):
        return word_at(number, -1) in ("a", "its", "their", "our", "his", "my", "your")
    if before is None:
        return True
    if before.lower in _LABELS or before.word.kind in ("SIGN", "NUM") or before.pos == "NUM":
        return False
    return not (in_name(before) and not before.lower.endswith("'s")) and before.text not in "–:"


def as_age(first: Token, last: Token) -> str:
    """After "be", "ten year old" more likely lacks a plural than hyphens."""
    before = neighbour(first, -1)
    if last.index == first.index + 1 and "-" not in last.text and not first.lower.endswith(_AGES):
        return ""
    if before is not None and (before.pos == "NUM" or before.text in ("–", "to")):
        return ""
    if last.lower.endswith("s") or follows_determiner(first):
        return hyphenated(first, last)
    return as_modifier(first, last)


def is_modifier(word: Token) -> bool:
    return noun_after(word) is not None


def without_adverb_hyphen(word: Token) -> str:
    """It stays in "family-owned" and "early-rising", where the first part is not only an adverb."""
    adverb, _, rest = word.text.partition("-")
    lexicon = word.sentence.lexicon
    readings = lexicon.readings(adverb.lower())
    if not readings or not all("po:adv" in reading for reading in readings) or in_name(word):
        return ""
    describes = any("po:adj" in r or "is:participle" in r for r in lexicon.readings(rest))
    return f"{adverb} {rest}" if describes else ""


def is_used_as_verb(word: Token) -> bool:
    """After "to" it may be a noun, as in "lost to follow-up", so a verb must ask for it."""
    if word_at(word, -1) != "to":
        return not is_modifier(word) or word_at(word, -1) != "you"
    return word_at(word, 1) in ARTICLES or word_at(word, -2) in _TAKE_INFINITIVES


def without_unit_hyphens(word: Token) -> str:
    found = _PLURAL_MEASURE.fullmatch(word.text)
    if not found or is_modifier(word):
        return ""
    number, unit = found.groups()
    readings = word.sentence.lexicon.readings(number.rpartition("-")[2])
    is_number = number.isdigit() or any("po:num" in reading for reading in readings)
    return f"{number} {unit.replace('-', ' ')}" if is_number else ""


def closed_up(first: Token, last: Token) -> str:
    """Mends "part- time", but not "part- and full-time", nor a hyphen that serves as a dash."""
    written = first.sentence.text[first.start : last.end]
    joined = f"{first.text}-{last.text}"
    if last.lower in ("and", "or", "to", "off", "up") or "\n" in written:
        return ""
    return joined if is_listed(first, joined.lower()) else ""
