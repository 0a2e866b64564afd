"""The place of a pronoun in its clause, which decides its case and its reflexive form."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import child_of, has, neighbour, word_at, word_set
from .classes import QUANTITY, TIME, may_be
from .phrases import SURE, is_phrase, next_verb

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "agreeing_reflexive",
    "as_object",
    "as_subject",
    "ends_clause",
    "has_finite_verb",
    "has_no_antecedent",
    "is_owned_noun",
    "is_sole_antecedent",
    "is_thing_described",
    "opens_main_clause",
    "subject_pair",
]

_SUBJECT_FORMS = {"me": "I", "myself": "I", "him": "he", "her": "she", "us": "we", "them": "they"}
_OBJECT_FORMS = {"i": "me", "he": "him", "she": "her", "we": "us", "they": "them"}
_REFLEXIVES = {
    "i": "myself",
    "he": "himself",
    "she": "herself",
    "it": "itself",
    "we": "ourselves",
    "they": "themselves",
}
_CLAUSE_OPENERS = word_set("""
    because when while if although though whenever unless so then yesterday today tomorrow now where
    whether think thought hope guess""")
_FIRST_PERSON = word_set("i i'm i've i'd i'll we we're we've we'd we'll my me")
_MEN = word_set("boy father brother son husband uncle grandfather king gentleman nephew dad")
_WOMEN = word_set("""
    woman girl mother sister daughter wife aunt grandmother queen lady niece actress waitress""")
_REQUESTS = word_set("please send contact forward")
_TELLING = word_set("tell ask show teach give make call offer remind inform advise pay charge deny")
_QUESTIONS = word_set("idea clue question damn notion matter difference hint sense wonder guess")


def as_subject(pronoun: Token) -> str:
    return _SUBJECT_FORMS.get(pronoun.lower, pronoun.text)


def as_object(pronoun: Token) -> str:
    return _OBJECT_FORMS.get(pronoun.lower, pronoun.text)


def opens_main_clause(token: Token) -> bool:
    """Whether only a subject can stand here."""
    before = neighbour(token, -1)
    if token.text == "US":
        return False
    if before is None or before.lower in _CLAUSE_OPENERS or before.text in ('"', "“", ";"):
        return True
    if before.index == 0 and before.pos == "AUX" and token.sentence.text.endswith("?"):
        return True
    earlier = token.sentence.tokens[: token.index]
    if before.lower in ("but", "and") or before.text == ",":
        return len(earlier) < 5 and not any(word.pos in ("VERB", "PROPN") for word in earlier)
    return (
        before.lower == "that"
        and before.pos == "SCONJ"
        or (len(earlier) == 2 and earlier[0].lower in ("last", "next", "every", "this"))
    )


def has_finite_verb(token: Token) -> bool:
    """Whether a verb that needs a subject comes next."""
    verb = neighbour(token, 2) if word_at(token, 1) in ("both", "all") else next_verb(token)
    if word_at(token, 1) == "like" and not any(
        w.pos in ("VERB", "AUX") for w in token.sentence.tokens
    ):
        return True
    if verb is None or verb.pos not in ("VERB", "AUX") or has(verb, "is:gerund"):
        return False
    if verb.lower in ("be", "been", "included", "excluded"):
        return False
    return has(verb, "is:past") or has(verb, "is:base") or not has(verb, "is:participle")


def subject_pair(first: Token, last: Token) -> str:
    """ "Me and my sister" as a subject, with the writer named last."""
    tokens = first.sentence.tokens
    joiner, start = tokens[first.index + 1], tokens[first.index + 2]
    one = as_subject(first).lower() if as_subject(first) != "I" else "I"
    other = as_subject(last) if start is last else first.sentence.text[start.start : last.end]
    pair = f"{other} {joiner.text} I" if one == "I" else f"{one} {joiner.text} {other}"
    return pair[0].upper() + pair[1:] if first.text[0].isupper() else pair


def agreeing_reflexive(reflexive: Token) -> str:
    """The reflexive that matches the subject of the verb before it, if this one does not."""
    verb = reflexive.head
    if verb is None or verb.pos != "VERB" or verb.index > reflexive.index:
        return ""
    while verb.dep == "xcomp" and verb.head is not None and not child_of(verb.head, "obj", "iobj"):
        verb = verb.head
    subject = child_of(verb, "nsubj")
    if subject is None or child_of(subject, "conj") or child_of(reflexive, "conj", "cc"):
        return ""
    # An object must match the subject however far away it is, but "the king himself" need not.
    is_object = reflexive.dep == "obj" and reflexive.index == verb.index + 1
    is_sure = is_object and verb.dep == "root" and subject.dep_margin >= SURE
    inside = reflexive.sentence.tokens[(verb if is_sure else subject).index + 1 : reflexive.index]
    if any(word.pos in ("NOUN", "PROPN", "PRON", "PUNCT", "CCONJ") for word in inside):
        return ""
    if word_at(reflexive, -1) in ("like", "as", "than") or word_at(subject, -1) in ("and", "or"):
        return ""
    wanted = _wanted_reflexive(subject, reflexive)
    return "" if wanted == reflexive.lower else wanted


def _wanted_reflexive(subject: Token, reflexive: Token) -> str:
    word = subject.lower.partition("'")[0]
    if word == "you":
        return "" if reflexive.lower.startswith("your") else "yourself"
    if reflexive.lower in ("myself", "yourself") and word not in ("i", "we"):
        return ""  # misused for "me" or "you"
    if word in _REFLEXIVES:
        return "" if word == "it" else _REFLEXIVES[word]
    if subject.pos != "NOUN" or subject.dep_margin < SURE or word in QUANTITY:
        return ""
    if word in _MEN or word in _WOMEN:
        return "himself" if word in _MEN else "herself"
    if has(subject, "is:singular") or subject.lower.endswith("ics"):
        return ""
    is_singular = reflexive.lower in ("himself", "herself", "itself", "oneself")
    return "themselves" if is_singular and has(subject, "is:plural") else ""


def has_no_antecedent(myself: Token) -> bool:
    """Whether nothing in the sentence is "I", as in "please contact myself"."""
    tokens = myself.sentence.tokens
    if any(word.lower in _FIRST_PERSON for word in tokens):
        return False
    earlier = tokens[: myself.index]
    return any(word.lower in _REQUESTS or word.dep == "nsubj" for word in earlier)


def ends_clause(pronoun: Token) -> bool:
    """Whether no later verb can have the pronoun as its subject."""
    rest = pronoun.sentence.tokens[pronoun.index :]
    for before, word in zip(rest, rest[1:]):
        if word.pos in ("VERB", "AUX") and before.lower != "to":
            return False
    return True


def is_owned_noun(pronoun: Token, noun: Token) -> bool:
    if noun.lower in TIME and noun.lower != "days" or not is_phrase(pronoun, noun):
        return False
    if (
        may_be(noun, "po:adv")
        or (may_be(noun, "po:adj") and noun.pos_margin < SURE)
        or has(noun, "is:gerund")
    ):
        return False
    verb = next_verb(noun)
    if verb is not None and verb.pos == "AUX" and pronoun.index == 0:
        return True
    return not has(noun, "po:verb") or noun.pos_margin >= 2 * SURE


def is_sole_antecedent(noun: Token) -> bool:
    """Whether a relative pronoun can refer to no earlier noun, as it may in "a book for girls"."""
    before = neighbour(noun, -1)
    while before is not None and before.pos in ("DET", "ADJ", "NUM", "ADV", "PRON", "NOUN"):
        before = neighbour(before, -1)
    if before is None or before.pos in ("AUX", "SCONJ"):
        return True
    if before.pos == "VERB":
        return _TELLING.isdisjoint(before.word.lemmas) and before.dep != "acl"
    earlier = noun.sentence.tokens[: before.index]
    return before.pos == "ADP" and not any(
        word.pos in ("NOUN", "PROPN", "PRON") and word.dep != "nsubj" for word in earlier
    )


def is_thing_described(noun: Token) -> bool:
    """Whether "what" after a noun opens a relative clause, and not a question or second object."""
    if has(noun, "is:person") or has(noun, "is:collective") or noun.lower in _QUESTIONS:
        return False
    earlier = noun.sentence.tokens[: noun.index]
    if any(word.pos == "ADP" or not _TELLING.isdisjoint(word.word.lemmas) for word in earlier):
        return False
    return noun.lower not in TIME
