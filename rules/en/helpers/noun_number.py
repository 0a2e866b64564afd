"""Fixes for a determiner and a noun that differ in number.

Each function gets the two ends of the phrase and gives replacements for all of it, the likeliest
first, or none if the words can be read in a way that is correct.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .article_nouns import GENERAL, RATINGS
from .noun_classes import (
    GROUPS,
    PAIRS,
    QUANTITY,
    TIME,
    is_counted,
    is_mass,
    may_be,
    plural_of,
    singular_of,
)
from .noun_phrases import (
    between,
    is_phrase,
    next_verb,
    opens_clause,
    rephrased,
    starts_clause,
    verb_number,
)
from .words import has, in_name, inflected, neighbour, word_at, word_set

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "a_with_plural",
    "counts_noun",
    "is_counted_in_bulk",
    "is_counted_plural",
    "is_determiner",
    "is_first_object",
    "is_one_of_many",
    "means_several",
    "one_thing",
    "picks_from_group",
    "plural_after",
    "plural_among",
    "that_is_determiner",
    "these_with_singular",
    "this_with_plural",
]

_TWO_OBJECTS = word_set("""
    give offer show tell teach send bring buy ask cost save pay lend owe grant allow deny call make
    hand feed sell take leave charge award assign consider wish earn cause spare get find""")
_THINKING = word_set("think hope believe know guess say mean suppose feel see hear bet doubt note")
_PLAIN_PREPOSITIONS = word_set("of for with from about at on to by during into off all")
_SHOPS = word_set("bakers butchers chemists grocers barbers hairdressers newsagents")
_SPANS_OF_TIME = word_set("ago before earlier later after back prior")
_SINGULAR_BE = word_set("is was am isn't wasn't it's that's he's she's i'm there's")
_PLURAL_BE = word_set("are were aren't weren't they're we're")
_ONE = word_set("a an one each every per this that another")
_LABEL_CLASSES = word_set("NOUN PROPN NUM SYM X")
# Stay singular after a number, at least in some regions and trades.
_MEASURES = word_set("""
    foot stone pound quid head ton tonne cent euro grand percent degree fold star speed point bit
    volt watt amp horsepower gauge caliber calibre carat karat proof square cubic plus minus sec min
    inch ounce gallon mile meter metre liter litre gram yard acre fathom round par love""")
_SOME_ARE_SEVERAL = word_set("""
    question suggestion example friend mistake tip photo picture apple egg flower vegetable book
    problem student word sentence""")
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


def is_first_object(opener: Token) -> bool:
    verb = neighbour(opener, -1)
    return verb is not None and not _TWO_OBJECTS.isdisjoint(verb.word.lemmas)


def _hides_boundary(opener: Token, noun: Token) -> bool:
    """Whether the word before a plural may end the phrase, as in "as a rule prices rise"."""
    inside = between(opener, noun)
    if not inside or not (inside[-1].pos in ("NOUN", "PROPN") or may_be(inside[-1], "po:noun")):
        return False
    if inside[-1].pos == "ADJ" and not has(noun, "is:3sg") and not starts_clause(noun):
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
    if word_at(article, -1) in ("(", "-", "/") or word_at(article, 1).endswith("illion"):
        return []
    if not is_phrase(article, noun) or _hides_boundary(article, noun):
        return []
    bare = rephrased(article, noun, "", noun.text)
    singular = one_thing(article, noun)
    if not singular:
        is_people = noun.lower == "people" and word_at(article, 1) in RATINGS
        is_people = is_people and word_at(article, -1) in _PLURAL_BE
        return [bare] if is_people or noun.lower in PAIRS else []
    if noun.lower in _SHOPS or (noun.lower, word_at(noun, 1)) in (
        ("heads", "up"),
        ("thumbs", "up"),
        ("thumbs", "down"),
    ):
        return []
    if word_at(noun, 1) == "worth" or word_at(noun, 1) == "of" and "-" in word_at(noun, -1):
        return []
    one = rephrased(article, noun, article.text, singular)
    return [bare, one] if _is_plural_context(article, noun) else [one, bare]


def _is_plural_context(article: Token, noun: Token) -> bool:
    before, number = word_at(article, -1), verb_number(noun)
    if before in ("such", "not", "also", "really", "still"):
        before = word_at(article, -2)
    if before in _SINGULAR_BE or before in _PLURAL_BE:
        return before in _PLURAL_BE
    if number:
        return number == "plural"
    is_described = noun.index > article.index + 1
    return is_described and (noun.lower in PAIRS or singular_of(noun) in GENERAL)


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
    if noun.lower in ("data", "media") or is_first_object(this):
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
    return has(noun, "is:3sg") and (noun.pos_margin < 3 or before.pos != "ADP")


def these_with_singular(these: Token, noun: Token) -> list[str]:
    if not is_phrase(these, noun) or noun.lower in QUANTITY or _may_be_predicate(these, noun):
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


def _may_be_predicate(opener: Token, noun: Token) -> bool:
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
    if before is not None and before.lower in _PLURAL_BE:
        return False
    return may_be(noun, "po:verb") and (opens_clause(opener) or noun.pos_margin < 3)


def plural_after(opener: Token, noun: Token) -> str:
    """The plural of a singular that follows a word such as "many"."""
    if noun.lower == "head" and word_at(noun, 1) == "of":
        return ""
    if noun.lower in QUANTITY or not is_phrase(opener, noun) or _may_be_predicate(opener, noun):
        return ""
    return plural_of(noun)


def plural_among(determiner: Token, noun: Token) -> str:
    """The plural of a singular that something is one of."""
    if noun.lower in GROUPS or noun.lower in QUANTITY:
        is_kind = noun.lower in ("kind", "type") and word_at(noun, -1) not in ("its", "their")
        return plural_of(noun) if is_kind else ""
    inside = between(determiner, noun)
    if has(noun, "is:collective") and not any(word.pos == "ADJ" for word in inside):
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
    if verb_number(noun) == "plural" or any(word.lower in _PLURAL_BE for word in earlier[:2]):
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
            return noun.lower in _SOME_ARE_SEVERAL and not starts_clause(noun)
        return word_at(word, -1) in _PLURAL_BE or (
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


def that_is_determiner(that: Token, noun: Token) -> bool:
    """Whether "that" cannot open a clause with the plural as its subject."""
    if that.index == 0:
        verbs = [word for word in that.sentence.tokens if word.pos in ("VERB", "AUX")]
        return that.pos == "DET" and len(verbs) == 1
    if word_at(noun, 1) in (".", "!", "?"):
        return that.pos == "DET" and noun.pos_margin > 4
    return word_at(that, -1) in _PLAIN_PREPOSITIONS


def is_one_of_many(noun: Token) -> bool:
    """Whether "most of the" picks from several, and not from one whole: "most of the book"."""
    if has(noun, "is:collective") or not is_counted(noun):
        return False
    verb = next_verb(noun)
    if (
        verb_number(noun) == "plural"
        and verb is not None
        and (verb.pos == "AUX" or verb.dep == "root")
    ):
        return noun.lower not in TIME and noun.lower not in _ALSO_IN_BULK
    return noun.lower in GENERAL and has(noun, "is:person") or noun.lower in ("friend", "thing")
