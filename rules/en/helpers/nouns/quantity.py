"""Whether a number or a word such as "many" counts the noun after it, and so needs a plural."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, in_name, neighbour, word_at, word_set
from .article_lists import GENERAL
from .classes import (
    GROUPS,
    QUANTITY,
    TIME,
    is_counted,
    may_be,
    plural_of,
    singular_of,
)
from .number import is_first_object, may_be_predicate
from .phrases import (
    PLURAL_BE,
    between,
    is_phrase,
    next_verb,
    opens_clause,
    starts_clause,
    verb_number,
)

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "counts_noun",
    "is_counted_in_bulk",
    "is_counted_plural",
    "is_determiner",
    "is_one_of_many",
    "means_several",
    "picks_from_group",
    "plural_after",
    "plural_among",
]

_COUNTED_BODIES = word_set("school university bank agency corporation organization organisation")
_SPANS_OF_TIME = word_set("ago before earlier later after back prior")
_ONE = word_set("a an one each every per this that another")
_LABEL_CLASSES = word_set("NOUN PROPN NUM SYM X")
# Stay singular after a number, at least in some regions and trades.
_MEASURES = word_set("""
    foot stone pound quid head ton tonne cent euro grand percent degree fold star speed point bit
    volt watt amp horsepower gauge caliber calibre carat karat proof square cubic plus minus sec min
    inch ounce gallon mile meter metre liter litre gram yard acre fathom round par love""")
_SOME_ARE_SEVERAL = word_set("""
    question suggestion example friend mistake tip photo picture apple egg flower vegetable book
    problem student sentence""")
_OFTEN_WHOLE = word_set("family class team public government community society life history")
_PLURAL_AMOUNTS = word_set("""
    taxes expenses costs fees wages funds profits earnings damages dollars pounds euros resources
    emissions deductions imports exports returns discounts payments calories""")
_ALSO_IN_BULK = word_set("""
    experience room business change risk detail history life future success failure pleasure
    conflict struggle material character personality heart mind face variety difficulty ability
    responsibility discussion conversation argument explanation improvement profit drink mess shame
    pity surprise feeling culture society industry government school college language skill impact
    effect difference choice cause reason opportunity activity film video theory policy cost disease
    injury friendship vacation holiday egg voice range body way area thought fat weight travel play
    traffic land ground floor leg sky sun moon web internet world environment amount value rate
    length size price market beach manner position function response reaction description definition
    process""")


def plural_after(opener: Token, noun: Token) -> str:
    """The plural of a singular that follows a word such as "many"."""
    if noun.lower == "folk" or (noun.lower == "head" and word_at(noun, 1) == "of"):
        return ""
    if word_at(opener, 1) == "more" and noun.index == opener.index + 2:
        opener = opener.sentence.tokens[opener.index + 1]
    if noun.lower in QUANTITY or not is_phrase(opener, noun) or may_be_predicate(opener, noun):
        return ""
    return plural_of(noun)


def plural_among(determiner: Token, noun: Token) -> str:
    """The plural of a singular that something is one of."""
    if noun.lower in GROUPS or noun.lower in QUANTITY:
        is_kind = noun.lower in ("kind", "type") and word_at(noun, -1) not in ("its", "their")
        return plural_of(noun) if is_kind and word_at(noun, 1) == "of" else ""
    inside = between(determiner, noun)
    is_body = has(noun, "is:collective") and noun.lower not in _COUNTED_BODIES
    if is_body and not any(word.pos == "ADJ" for word in inside):
        return ""
    if may_be(noun, "po:adj") and noun.lower != "subject" or has(noun, "is:gerund"):
        return ""
    while inside and inside[0].lower in ("most", "least", "few", "many"):
        determiner = inside.pop(0)
    return plural_of(noun) if is_phrase(determiner, noun) else ""


def _is_plain_adjective(word: Token | None) -> bool:
    return word is not None and word.pos == "ADJ" and not word.lower.endswith("th")


def counts_noun(number: Token, noun: Token) -> bool:
    """Whether a number says how many there are, and is no label, date or part of a modifier."""
    before = neighbour(number, -1)
    if noun.index > number.index + 1 and not _is_plain_adjective(neighbour(number, 1)):
        return False  # "a two way street", "the four hundredth day"
    if noun.lower in _MEASURES or word_at(noun, 1) in ("old", "long", "tall", "high", "wide"):
        return False
    if number.text[0].isdigit():
        digits = number.text.replace(",", "")
        if not digits.isdigit() or len(number.text) == 4 or int(digits) < 2 or before is None:
            return False
        if before.word.kind in ("PUNC", "SIGN") or digits[0] == "0":
            return False
        if noun.lower not in TIME and not (noun.index == number.index + 1 and is_counted(noun)):
            return False
    if before is None:
        return True
    after = neighbour(noun, 1)
    if before.pos == "DET" and (number.text[0].isdigit() or after and may_be(after, "po:noun")):
        return False  # "the 49 bus", "the ten member cast"
    if before.pos in _LABEL_CLASSES or in_name(before) or in_name(number) or before.clitic:
        return False
    earlier = number.sentence.tokens[max(0, number.index - 3) : number.index]
    return not any(word.lower in _ONE and word.pos != "SCONJ" for word in earlier)


def _is_person(noun: Token) -> bool:
    return has(noun, "is:person") and not has(noun, "is:mass") and not has(noun, "po:adj")


def is_determiner(word: Token, noun: Token) -> bool:
    """Whether "one", "each" or "both" belongs to the noun, and not to what comes before."""
    before = neighbour(word, -1)
    if word.lower == "both":
        return before is None or before.pos == "ADP" or (before.pos == "VERB" and not noun.clitic)
    if word_at(word, 1).startswith("other") or (word.lower == "one" and noun.lower == "people"):
        return False
    if has(noun, "is:3sg") and (before is None or before.pos != "ADP" or noun.pos_margin < 4):
        return word_at(word, -1) == "than" and noun.pos_margin >= 4
    if before is None:
        return True
    if before.pos not in ("ADP", "VERB", "ADV", "SCONJ") or is_first_object(word):
        return False
    return word_at(word, -1) != "to" or word.lower == "each"


def picks_from_group(determiner: Token) -> bool:
    """For the "the" of "one of the": not so in "part one of the book" or "is one of the mind"."""
    before = neighbour(determiner, -3)
    if before is None:
        return True
    if before.pos in ("NOUN", "PROPN", "ADJ") and not has(before, "is:plural") or in_name(before):
        return False
    if word_at(determiner, -2) in ("both", "either", "neither"):
        rest = determiner.sentence.tokens[determiner.index :]
        return not any(word.lower in ("and", "or", "nor") for word in rest)
    return before.lower not in ("the", "that", "this", "a")


def is_counted_in_bulk(noun: Token) -> bool:
    """Whether "a lot of" needs the plural of this noun: "friends", but "room" and "experience"."""
    earlier = noun.sentence.tokens[max(0, noun.index - 5) : noun.index]
    if verb_number(noun) == "plural" or any(word.lower in PLURAL_BE for word in earlier[:2]):
        return is_counted(noun) and noun.lower not in GROUPS and noun.lower not in _OFTEN_WHOLE
    return is_counted(noun) and noun.lower not in _ALSO_IN_BULK and noun.lower not in GROUPS


def means_several(word: Token, noun: Token) -> bool:
    """Whether a word such as "some", "all" or "other" opens a plural phrase."""
    before = neighbour(word, -1)
    if noun.lower in TIME or (word.lower == "most" and word_at(word, 1) != noun.lower):
        return False
    if noun.lower == "place" and word.lower == "some":
        return False
    if word.lower == "more":
        is_plain = noun.index == word.index + 1 and (noun.lower in GENERAL or _is_person(noun))
        return (
            is_plain and word_at(noun, 1) != "than" and before is not None and before.pos == "VERB"
        )
    if word.lower == "some":
        if before is not None and before.pos == "VERB":
            is_vague = word_at(noun, 1) in ("as", "of", "whether") or "be" in before.word.lemmas
            return noun.lower in _SOME_ARE_SEVERAL and not is_vague and not starts_clause(noun)
        return word_at(word, -1) in PLURAL_BE or (
            verb_number(noun) == "plural" and opens_clause(word)
        )
    if before is None or (before.lower in ("many", "all", "and") and word.lower == "other"):
        return word.lower != "all" or verb_number(noun) == "plural" or noun.dep == "nsubj"
    if word.lower == "all" and (noun.dep != "nsubj" and before.pos != "ADP"):
        return False
    if word.lower in ("different", "certain"):
        return before.pos == "ADP" and before.lower != "of" and word_at(noun, 1) != "of"
    return before.pos in ("ADP", "VERB", "SCONJ") or before.text == ","


def is_counted_plural(quantifier: Token, noun: Token) -> bool:
    """Whether "much" or "less" measures the plural, unlike in "how much children love sweets"."""
    if not is_phrase(quantifier, noun) or not (singular_of(noun) or noun.lower == "people"):
        return False
    if word_at(noun, 1) in _SPANS_OF_TIME:
        return False
    if noun.lower in _PLURAL_AMOUNTS or has(noun, "is:3sg") and noun.pos_margin < 4:
        return False
    if word_at(quantifier, -1) == "how" and quantifier.index > 1:
        return not starts_clause(noun)
    return opens_clause(quantifier) or quantifier.index < 2 or not starts_clause(noun)


def is_one_of_many(noun: Token) -> bool:
    """Whether "most of the" picks from several, and not from one whole: "most of the book"."""
    if has(noun, "is:collective") or not is_counted(noun):
        return False
    verb = next_verb(noun)
    if verb and verb_number(noun) == "plural" and (verb.pos == "AUX" or verb.dep == "root"):
        return noun.lower not in TIME and noun.lower not in _ALSO_IN_BULK
    return noun.lower in GENERAL and has(noun, "is:person") or noun.lower in ("friend", "thing")
