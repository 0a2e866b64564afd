"""Finds clauses that lack a verb or a subject, or have one too many."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, in_heading, is_finished, near_unknown, neighbour, word_at, word_set
from .fixes import be_agreeing_with
from .groups import (
    SUBORDINATORS,
    auxiliary_of,
    ends_in_question_mark,
    follows_gap,
    opens_finite_clause,
)
from .words import WH_WORDS, forms_of, is_finite, verb_lemma, word_after

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    *(
        "is_lone_predicate",
        "with_be",
        "is_said_twice",
        "lacks_be_after_modal",
        "is_verbless_clause",
        "is_verbless_sentence",
    ),
    *(
        "is_needless_be",
        "lacks_dummy_subject",
        "repeats_subject",
        "be_for_there",
        "has_no_gap",
        "repeats_object",
    ),
]

_CLAUSE_ENDS = SUBORDINATORS | WH_WORDS | word_set(", ; : . ! ? that but so and")
_TIME_AND_MANNER = word_set(
    """time day days night morning evening afternoon year years week weeks month months moment
    minute hour way ways reason summer winter spring autumn fall weekend century season times
    instant second place case thing things"""
)
_TAKE_CLAUSES = word_set(
    """fact idea news hope chance sign proof evidence claim belief feeling rumor rumour story
    possibility shame pity miracle wonder surprise impression suggestion condition"""
)
_COMPARING = word_set("as than so nor neither")
_SHORT_OPENERS = word_set(
    """opinion example instance fact however therefore also sometimes nowadays usually often me us
    them"""
)
_HANDLING = word_set("buy read write watch make see use find lose choose visit like love want need")
_NOUN_PHRASE_OPENERS = word_set("the my our his her their your these those some many most this")


def rest_of_clause(token: Token) -> list[Token]:
    rest = []
    for word in token.sentence.tokens[token.index + 1 :]:
        if word.lower in _CLAUSE_ENDS and not (word.lower == "so" and word.pos == "ADV"):
            break
        rest.append(word)
    return rest


def is_verbless_clause(first: Token) -> bool:
    return is_finished(first) and not any(map(is_finite, rest_of_clause(first)))


def is_lone_predicate(subject: Token, predicate: Token) -> bool:
    """Whether nothing but a missing "be" can join the pronoun to this word."""
    before = word_at(subject, -1)
    if before in ("and", "or", ",") and not opens_finite_clause(subject):
        return False
    if subject.index > 0 and not opens_finite_clause(subject) and before not in WH_WORDS:
        return False
    if before == "think" and word_at(predicate, 1) in ("to", "that"):
        return False
    if predicate.pos == "ADJ" and "past" in forms_of(predicate):
        return predicate.lower in ("interested", "tired", "excited", "bored")
    if predicate.lower == "supposed":
        return word_at(predicate, 1) == "to"
    following = neighbour(predicate, 1)
    if predicate.pos == "ADJ" and following is not None and following.pos in ("NOUN", "VERB"):
        return following.lower in ("today", "tonight")
    return not any(map(is_finite, rest_of_clause(predicate)[:6])) and is_finished(subject)


def lacks_be_after_modal(word: Token) -> bool:
    """Whether no verb follows the modal, nor comes before it to be understood again."""
    modal = auxiliary_of(word)
    if modal is None or modal.index == 0 or ends_in_question_mark(word) or not is_finished(word):
        return False
    if forms_of(word) and word.pos != "ADP" or modal.lower.startswith("can") and word.pos != "ADJ":
        return False
    tokens = word.sentence.tokens
    earlier = [other for other in tokens[: modal.index] if other.lower not in ("think", "hope")]
    if any(other.pos in ("VERB", "AUX") or other.lower in _COMPARING for other in earlier):
        return False
    later = tokens[word.index :]
    if word.lower in ("as", "like", "if", "for", "by") or near_unknown(word, 2):
        return False
    return not any(map(_may_be_base_verb, later))


def _may_be_base_verb(word: Token) -> bool:
    if "base" not in forms_of(word) or word_at(word, -1) == "to":
        return False
    before = neighbour(word, -1)
    return word.pos != "NOUN" or (before is not None and before.pos == "NOUN")


def with_be(subject: Token) -> str:
    is_past = any(
        word.lower == "could" or is_finite(word) and forms_of(word) & {"past", "base"} == {"past"}
        for word in subject.sentence.tokens
    )
    return f"{subject.text} {be_agreeing_with(subject, 'past' if is_past else 'present')}"


def is_verbless_sentence(noun: Token) -> bool:
    tokens = noun.sentence.tokens
    if "'" in noun.text:
        return False
    if noun.index > 3 or tokens[0].lower not in _NOUN_PHRASE_OPENERS or not is_finished(noun):
        return False
    return not any(word.pos in ("VERB", "AUX") for word in tokens[: noun.index]) and (
        not any(map(is_finite, rest_of_clause(noun)))
    )


def is_needless_be(first: Token, second: Token) -> bool:
    """Whether the first "be" does not close a clause, as it does in "what it was is unclear"."""
    earlier = first.sentence.tokens[: first.index]
    closers = WH_WORDS | word_set("all whatever whoever as than whether")
    if second.text[0].isupper() or any(word.lower in closers for word in earlier[-6:]):
        return False
    return not follows_gap(first) and (second.lower != "be" or word_at(first, -2) != "to")


def is_said_twice(first: Token, second: Token) -> bool:
    if first.lower != second.lower or word_at(first, 1) in ("there", "here", "so", "as"):
        return False
    if word_at(first, 1) in WH_WORDS or word_at(first, 1) in ("today", "then") and first.index > 3:
        return False
    if first.lower == "had":  # "She had never had one."
        following = neighbour(second, 1)
        return following is not None and following.lower == "been"
    return is_needless_be(first, second) if verb_lemma(first) == "be" else not follows_gap(first)


def lacks_dummy_subject(be: Token) -> bool:
    if ends_in_question_mark(be) or not is_finished(be) or in_heading(be):
        return False
    before = neighbour(be, -1)
    if before is None:
        return not any(map(is_finite, rest_of_clause(be))) and be.text[0].isupper()
    earlier = be.sentence.tokens[: before.index]
    if before.lower in ("think", "believe"):
        return word_at(before, -1) == "i" and opens_finite_clause(earlier[-1])
    if before.lower in ("but", "and", "so"):
        return not earlier
    if before.lower == ",":
        is_short_opener = len(earlier) <= 4 and earlier[0].pos in ("ADV", "ADP")
        return is_short_opener and not any(word.text == "," for word in earlier)
    if before.lower == "that":
        return word_at(before, -1) in ("think", "believe") and word_at(be, 2) == "to"
    if before.lower in _SHORT_OPENERS:
        return len(earlier) <= 2 and (not earlier or earlier[0].pos == "ADP")
    if before.lower in ("since", "though", "when"):
        return not earlier or (before.lower == "when" and earlier[-1].pos != "CCONJ")
    return word_at(before, -1) not in ('"', "“", "word")


def repeats_subject(noun: Token, pronoun: Token) -> bool:
    """Whether a pronoun follows the opening noun phrase in a sentence with one verb for the two."""
    tokens = noun.sentence.tokens
    start = noun.index
    while start > 0 and tokens[start - 1].pos in ("ADJ", "NOUN") and noun.index - start < 3:
        start -= 1
    if start > 0 and tokens[start - 1].lower in _NOUN_PHRASE_OPENERS:
        start -= 1
    if not opens_finite_clause(tokens[start]) or word_at(tokens[start], -1) not in ("", "because"):
        return False
    if noun.lower in _TIME_AND_MANNER or noun.lower in (
        "today",
        "yesterday",
        "tomorrow",
        "tonight",
    ):
        return False
    if not _could_stand_for(pronoun, noun) or not is_finished(noun):
        return False
    verb = word_after(pronoun)
    if verb is None or sum(map(is_finite, tokens[pronoun.index :])) != 1:
        return False
    return neighbour(verb, 2) is not None and "," not in noun.sentence.text


def _could_stand_for(pronoun: Token, noun: Token) -> bool:
    if pronoun.lower in ("they", "them"):
        return has(noun, "is:plural")
    return not has(noun, "is:plural") and has(noun, "is:person") == (pronoun.lower[:2] != "it")


def has_no_gap(verb: Token) -> bool:
    """Whether a relative clause is complete, so that "who" can only be its subject."""
    while (following := word_after(verb)) is not None and auxiliary_of(following) is verb:
        if following.pos != "VERB":
            break
        verb = following
    rest = rest_of_clause(verb)
    for word, after in zip(rest, rest[1:]):
        if word.pos == "ADP" and after.pos in ("AUX", "VERB") and "gerund" not in forms_of(after):
            return False
    if not rest or rest[-1].pos == "ADP":
        return False
    if verb_lemma(verb) in ("be", "live", "work"):
        return not any(word.lower == "to" and word.pos == "PART" for word in rest[:4])
    return rest[0].pos in ("DET", "ADJ", "NOUN") and verb_lemma(verb) not in ("call", "consider")


def repeats_object(noun: Token, verb: Token, pronoun: Token) -> bool:
    if noun.lower in _TIME_AND_MANNER - {"thing", "things"} or noun.lower in _TAKE_CLAUSES:
        return False
    if word_at(noun, 1) == "that" and verb_lemma(verb) not in _HANDLING:
        return False
    earlier = noun.sentence.tokens[: noun.index]
    if any(word.lower in ("so", "such") or word.pos == "VERB" for word in earlier):
        return False
    return verb_lemma(verb) not in ("think", "say", "give") and _could_stand_for(pronoun, noun)


def be_for_there(have: Token, quantifier: Token) -> str:
    nouns = (word for word in rest_of_clause(have) if word.pos == "NOUN" and word.lower != "lot")
    noun = next((word for word in nouns if word.dep != "compound" and word.lower != "lots"), None)
    is_plural = quantifier.lower in ("many", "several") or bool(noun and has(noun, "is:plural"))
    if have.lower == "had":
        return "were" if is_plural else "was"
    return "are" if is_plural else "is"
