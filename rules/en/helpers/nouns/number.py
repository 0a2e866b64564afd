"""Fixes for a determiner and a noun that differ in number.

Each function gets the two ends of the phrase and gives replacements for all of it, the likeliest
first, or none if the words can be read in a way that is correct.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, in_name, inflected, neighbour, word_at, word_set
from .article_lists import GENERAL, RATINGS
from .classes import (
    PAIRS,
    QUANTITY,
    is_counted,
    is_mass,
    may_be,
    plural_of,
    singular_of,
)
from .phrases import (
    PLURAL_BE,
    between,
    is_phrase,
    next_verb,
    opens_clause,
    rephrased,
    starts_clause,
    verb_number,
)

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "a_with_plural",
    "another_fixes",
    "is_first_object",
    "may_be_verb_of",
    "one_thing",
    "that_is_determiner",
    "these_with_singular",
    "this_with_plural",
]

_TWO_OBJECTS = word_set("""
    give offer show tell teach send bring buy ask cost save pay lend owe grant allow deny call make
    hand feed sell take leave charge award assign consider wish earn cause spare get find""")
_THINKING = word_set("think hope believe know guess say mean suppose feel see hear bet doubt note")
_PLAIN_PREPOSITIONS = word_set("of for with from about at on to by during into off all")
_COME_IN_TWOS = PAIRS | word_set("eyes legs hands ears teeth lips feet parents")
_SHOPS = word_set("bakers butchers chemists grocers barbers hairdressers newsagents")
_SPANS_OF_TIME = word_set("ago before earlier later after back prior")
_SINGULAR_BE = word_set("is was am isn't wasn't it's that's he's she's i'm there's")


def is_first_object(opener: Token) -> bool:
    verb = neighbour(opener, -1)
    return verb is not None and not _TWO_OBJECTS.isdisjoint(verb.word.lemmas)


def _hides_boundary(opener: Token, noun: Token) -> bool:
    """Whether the word before a plural may end the phrase, as in "as a rule prices rise"."""
    inside = between(opener, noun)
    if not inside or not (inside[-1].pos in ("NOUN", "PROPN") or may_be(inside[-1], "po:noun")):
        return False
    if inside[-1].pos == "ADJ" and not may_be(noun, "is:3sg") and not starts_clause(noun):
        return False
    if has(noun, "is:3sg") or is_first_object(opener):
        return next_verb(noun) is None or opener.index > 0
    return opener.index > 0 and (starts_clause(noun) or noun.dep == "nsubj")


def one_thing(opener: Token, noun: Token) -> str:
    """The singular of a plural that follows a word such as "each"."""
    singular = singular_of(noun)
    if not singular or noun.lower in QUANTITY or word_at(noun, 1) in _SPANS_OF_TIME:
        return ""
    return singular if is_phrase(opener, noun) and not _hides_boundary(opener, noun) else ""


def a_with_plural(article: Token, noun: Token) -> list[str]:
    if in_name(article) or (article.pos != "DET" and article.lower == "a"):
        return []
    if word_at(article, -1) in ("(", "-", "/") or word_at(article, 1).endswith(("illion", "dozen")):
        return []
    if not is_phrase(article, noun) or _hides_boundary(article, noun):
        return []
    bare = rephrased(article, noun, "", noun.text)
    singular = one_thing(article, noun)
    if not singular:
        is_people = noun.lower == "people" and word_at(article, 1) in RATINGS
        is_people = is_people and word_at(article, -1) in PLURAL_BE
        return [bare] if is_people or noun.lower in PAIRS else []
    if noun.lower in _SHOPS or (noun.lower in ("heads", "thumbs") and word_at(noun, 1) == "up"):
        return []
    if word_at(noun, 1) == "worth" or word_at(noun, 1) == "of" and "-" in word_at(noun, -1):
        return []
    one = rephrased(article, noun, article.text, singular)
    return [bare, one] if _is_plural_context(article, noun) else [one, bare]


def _is_plural_context(article: Token, noun: Token) -> bool:
    before, number = word_at(article, -1), verb_number(noun)
    if before in ("such", "not", "also", "really", "still"):
        before = word_at(article, -2)
    if before in _SINGULAR_BE or before in PLURAL_BE:
        return before in PLURAL_BE
    if number:
        return number == "plural"
    is_described = noun.index > article.index + 1
    return is_described and (noun.lower in _COME_IN_TWOS or singular_of(noun) in GENERAL)


def this_with_plural(this: Token, noun: Token) -> list[str]:
    if not is_phrase(this, noun) or _hides_boundary(this, noun) or _may_stand_alone(this, noun):
        return []
    several = rephrased(this, noun, inflected(this, "plural", pos="det"), noun.text)
    singular = singular_of(noun)
    if not singular:
        return [several] if noun.lower in PAIRS or not noun.lower.endswith("s") else []
    one = rephrased(this, noun, this.text, singular)
    is_one = verb_number(noun) == "singular" and opens_clause(this)
    return [one, several] if is_one else [several, one]


def _may_stand_alone(this: Token, noun: Token) -> bool:
    """Whether "this" may be a pronoun: "this results in", "because of this people left"."""
    before, verb = neighbour(this, -1), next_verb(noun)
    if word_at(noun, 1) in _SPANS_OF_TIME or noun.lower in QUANTITY or noun.lower == "thanks":
        return True
    if noun.lower in ("data", "media") or (is_first_object(this) and word_at(noun, 1) != "of"):
        return True
    if word_at(this, -1) in ("after", "before", "since", "like") and starts_clause(noun):
        return True
    if opens_clause(this):
        is_verb = any(has(word, "is:3sg") for word in (neighbour(this, 1), noun) if word)
        return is_verb and (verb is None or verb.pos != "AUX" or verb.lower in ("being", "having"))
    if before is None or before.pos == "AUX":
        return True
    if starts_clause(noun) or noun.dep == "nsubj":
        owner = neighbour(this, -2)  # "the people of this towns are"
        return before.pos != "ADP" or owner is None or owner.dep != "nsubj" or has(noun, "is:3sg")
    if before.pos == "VERB" and _THINKING.isdisjoint(before.word.lemmas):
        return has(noun, "is:3sg") and (noun.pos_margin < 5 or has(before, "is:gerund"))
    is_noun = before.pos == "ADP" or word_at(noun, 1) == "of"
    return has(noun, "is:3sg") and (noun.pos_margin < 3 or not is_noun)


def these_with_singular(these: Token, noun: Token) -> list[str]:
    if not is_phrase(these, noun) or noun.lower in QUANTITY or may_be_predicate(these, noun):
        return []
    if is_first_object(these) and not is_counted(noun):
        return []
    one = rephrased(these, noun, inflected(these, "singular", pos="det"), noun.text)
    if is_mass(noun):
        return [one]
    plural = plural_of(noun)
    if not plural:
        return []
    several = rephrased(these, noun, these.text, plural)
    is_one = verb_number(noun) == "singular" and opens_clause(these)
    return [one, several] if is_one else [several, one]


def may_be_predicate(opener: Token, noun: Token) -> bool:
    """Whether the opener may stand alone before the word: "many work", "those present"."""
    if noun.lower == "subject" and word_at(noun, 1) == "to":
        return True
    if may_be(noun, "po:adj") or may_be(noun, "po:adv") or has(noun, "is:gerund"):
        return noun.lower not in ("kind", "subject", "way", "individual", "material", "minute")
    if noun.lower in ("today", "tomorrow", "yesterday", "tonight", "staff", "faculty", "crew"):
        return True
    inside = between(opener, noun)
    if inside and has(inside[0], "po:verb") and inside[0].pos_margin < 3:
        return True
    if not has(noun, "po:verb") or (inside and inside[-1].pos == "ADJ"):
        return False
    verb, before = next_verb(noun), neighbour(opener, -1)
    if verb is not None and verb.pos == "AUX":
        return False
    if before is not None and before.lower not in ("of", "as", "than") and before.pos == "ADP":
        return False
    if before is not None and before.lower in PLURAL_BE:
        return False
    return may_be(noun, "po:verb") and (opens_clause(opener) or noun.pos_margin < 3)


def that_is_determiner(that: Token, noun: Token) -> bool:
    """Whether "that" cannot open a clause with the plural as its subject."""
    if that.index == 0:
        verbs = [word for word in that.sentence.tokens if word.pos in ("VERB", "AUX")]
        return that.pos == "DET" and len(verbs) == 1
    if word_at(noun, 1) in (".", "!", "?"):
        return that.pos == "DET" and noun.pos_margin > 4
    return word_at(that, -1) in _PLAIN_PREPOSITIONS


def may_be_verb_of(pronoun: Token, word: Token) -> bool:
    """Whether a seeming plural may be the verb of the word before it: "another claims to know"."""
    if word.index != pronoun.index + 1 or not may_be(word, "is:3sg") or next_verb(word):
        return False
    return opens_clause(pronoun) or word_at(pronoun, -1) in ("before", "after", "until")


def another_fixes(another: Token, noun: Token) -> list[str]:
    one = rephrased(another, noun, another.text, singular_of(noun))
    several = rephrased(another, noun, "other", noun.text)
    is_one = verb_number(noun) == "singular" or word_at(another, -1) in _SINGULAR_BE
    return [one, several] if is_one else [several, one]
