"""Other readings under which a verb need not agree with the noun before it."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from ..words import child_of, has, is_finished, is_quoted, word_at, word_set
from .number import TIMES
from .subjects import outline, phrase_start, predicate_of

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

UNREAL = frozenset("if wish wished wishes though unless suppose imagine whether rather as".split())
_DEMANDS = re.compile(
    r"(?:suggest|recommend|demand|insist|requir|request|propos|ask|urg|advis|mandat|stipulat|order"
    r"|essential|important|necessary|vital|crucial|imperative|critical|prefer|desir|condition"
    r"|direct|dictat|command|decree|move[ds]?$|specif|intend|appropriate|fitting|better|best"
    r"|rul(?:e|ing)|provision|resol[uv]|motion|plea)"
)
_TAKE_BARE_INFINITIVE = frozenset(
    "let make help see hear watch have feel notice observe bid".split()
)
INVERTING = frozenset(
    "do does did don't doesn't didn't can could may might must shall should will would cannot "
    "can't couldn't won't wouldn't shouldn't lest".split()
)
PERSONAL = frozenset(("i", "you", "he", "she", "it", "we", "they"))
_FRONTED = word_set("home key top chief centre center")
_DISTANT = word_set("away nearby outside inside opposite further farther beyond")
# What a title or the name of a field is said to be.
_WORKS = word_set(
    "novel book poem play musical opera film movie song single album series sitcom show game band "
    "magazine term phrase concept idea principle theory subject major field discipline department "
    "company name title"
)
_NOUN_THEN_VERB = re.compile(r'N+(?:,|[XV])|"N+"[XV]|AV')
_NOUN_THEN_THERE = re.compile(r"DJ{0,2}N{1,2}[AR]")
NEXT_PHRASE = re.compile(r"A{0,2}(D{0,2}(?:A?[JE],?){0,3}N{0,2})([NR])(?![NJ'])")


def may_precede_subject(noun: Token, verb: Token) -> bool:
    """In a question, or after a place as in "a mile away are two lakes", the subject follows."""
    if "?" in verb.sentence.text[-3:]:
        is_before_pronoun = verb.pos == "AUX" and word_at(verb, 1) in PERSONAL
        return is_before_pronoun or verb.lower in ("do", "does", "did")
    if verb.lower not in ("are", "were"):
        return False
    later = NEXT_PHRASE.match(outline(verb.sentence), verb.index + 1)
    if not later or not has(verb.sentence.tokens[later.start(2)], "is:plural"):
        return False
    is_place = noun.index == 0 and noun.lower in _FRONTED
    return is_place or word_at(verb, -1) in _DISTANT or word_at(noun, -1) in _DISTANT


def may_be_object(word: Token) -> bool:
    """Whether the word before may be the verb instead, as in "the council faces calls"."""
    before = word.sentence.tokens[word.index - 1]
    if word.index < 2 or before.pos != "NOUN" or not has(word, "po:noun", "is:plural"):
        return False
    noun = word.sentence.tokens[word.index - 2]
    return has(before, "is:3sg") and noun.pos in ("NOUN", "PROPN") and not noun.clitic


def is_compound_end(verb: Token) -> bool:
    """Whether a noun follows, and then another verb, as in "the gender pay gap is"."""
    rest = outline(verb.sentence)[verb.index + 1 :]
    follows_noun = has(verb.sentence.tokens[verb.index - 1], "po:noun", "is:singular")
    if not (has(verb, "po:noun") and follows_noun):
        return False
    if rest.startswith("ND"):  # "the sort command sorts a file"
        return has(verb.sentence.tokens[verb.index + 1], "is:3sg")
    return bool(_NOUN_THEN_VERB.match(rest))


def may_be_tenseless(subject: Token, verb: Token) -> bool:
    """Whether the verb may be a subjunctive or an infinitive, which do not agree."""
    earlier = verb.sentence.tokens[: phrase_start(subject)]
    if verb.lower in ("were", "weren't"):
        return any(token.lower in UNREAL for token in earlier) or word_at(verb, -1) == "together"
    if not has(verb, "is:base") or verb.lower in ("don't", "haven't"):
        return False
    if has(verb, "is:participle") and word_at(verb, 1) == "by":
        return True
    if verb.lower in ("need", "dare") and word_at(verb, 1) in ("not", "only", "never", "hardly"):
        return True
    if not is_finished(verb) and (subject.pos == "PROPN" or not word_at(verb, 2)):
        return True  # a headline, or a phrase that is still being typed
    if earlier and earlier[-1].lower in ("not", "that", "n't"):
        if any(_DEMANDS.match(token.lower) for token in earlier[-9:]):
            return True
        earlier = earlier[:-1] if earlier[-1].lower == "not" else earlier
    if not earlier:
        return subject.lower in ("god", "heaven", "lord") or _may_be_addressed(subject, verb)
    last = earlier[-1]
    if last.lower in INVERTING or not _TAKE_BARE_INFINITIVE.isdisjoint(last.word.lemmas):
        return True
    return last.pos in ("VERB", "ADJ") and bool(_DEMANDS.match(last.lower))


def _may_be_addressed(subject: Token, verb: Token) -> bool:
    """ "Somebody call a doctor!" and "every week check the oil" are orders."""
    if subject.lower in TIMES and word_at(subject, -1) in ("every", "each", "this", "next"):
        return verb.pos == "VERB" and verb.lower != "have" and verb.index == subject.index + 1
    is_indefinite = subject.lower in ("somebody", "someone", "everybody", "everyone", "nobody")
    return is_indefinite and verb.sentence.text.endswith("!")


def names_one_thing(subject: Token, verb: Token) -> bool:
    """Whether a plural is a title, a word under discussion, or the object of an -ing form."""
    start = phrase_start(subject)
    tokens = verb.sentence.tokens
    if is_quoted(subject) or any(has(t, "is:gerund") for t in tokens[start : subject.index]):
        return True
    if word_at(subject, -1) == "what" or _is_one_idea(subject, verb):
        return True  # "what matters is"
    return start > 0 and tokens[start - 1].text in ("“", '"') and word_at(verb, -1) in ("”", '"')


def _is_one_idea(subject: Token, verb: Token) -> bool:
    """Whether the predicate sums a plural up: "two is enough", "Cats is a musical"."""
    if child_of(subject, "det", "nmod:poss"):
        return False
    is_amount = child_of(subject, "nummod") is not None
    if verb.lower in ("refers", "means", "equals"):
        return is_amount or verb.lower == "refers"
    if verb.lower not in ("is", "was", "isn't", "wasn't"):
        return False
    if is_amount and word_at(verb, 1) in ("a", "an", "enough", "too", "all", "plenty", "the"):
        return True
    if subject.pos == "PROPN" and child_of(subject, "conj") and word_at(verb, 1) in ("a", "an"):
        return True  # two names that make one title
    return predicate_of(verb).lower in _WORKS


def is_place_of_subject(verb: Token) -> bool:
    """In "the roads there are a disgrace", the subject has come already."""
    tokens = verb.sentence.tokens
    if not _NOUN_THEN_THERE.fullmatch(outline(verb.sentence), 0, verb.index):
        return False
    is_time = tokens[1].lower in ("next", "following", "first", "last", "other", "same")
    return tokens[0].lower == "the" and not is_time and word_at(verb, -2) != "reason"
