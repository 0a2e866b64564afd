"""Chooses among the ways to mend a verb group, the likeliest first."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, neighbour, word_at, word_set
from .groups import auxiliary_of, is_inverted_group, is_negated_group, kind_of
from .lists import ACTIVITIES, SELDOM_CONTINUOUS, TWO_OBJECTS, WITHOUT_PASSIVE
from .words import (
    SUBJECTS,
    form_of_lemma,
    forms_of,
    opens_object,
    verb_as,
    verb_lemma,
    word_after,
    word_before,
)

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    *("forms_after_modal", "forms_after_be", "group_without_be", "may_be_bare_complement"),
    *("is_intransitive_verb", "be_agreeing_with", "do_agreeing_with", "verb_agreeing_with"),
]

_HABITUAL = word_set("always usually often never sometimes also really only")
_CLEFT_WORDS = word_set("do does did done doing all what thing")
_OBJECTS = word_set("me you him her us them up")
_CHANGES = word_set("increase decrease change grow improve begin start stop end continue")
_PEOPLE = word_set("i you he she we they who people")


def is_intransitive_verb(verb: Token) -> bool:
    return verb_lemma(verb) in WITHOUT_PASSIVE


def _has_complement(verb: Token) -> bool:
    following = neighbour(verb, 1)
    if following is None:
        return False
    if following.lower == "that":
        subject = subject_of_group(verb)
        return subject is None or subject.lower.partition("'")[0] != "it"
    if following.lower in ("next", "last", "today", "yesterday", "tomorrow"):
        return False
    is_nominal = following.pos in ("NOUN", "PROPN", "ADJ", "NUM") and following.dep != "obl"
    return opens_object(following) or is_nominal or following.lower in ("what", "how", "more")


def reads_as_passive(verb: Token) -> bool:
    if is_intransitive_verb(verb) or verb_lemma(verb) in ("be", "have", "get"):
        return False
    return not _has_complement(verb)


def forms_after_modal(verb: Token) -> list[str]:
    base, forms, auxiliary = verb_lemma(verb), forms_of(verb), auxiliary_of(verb)
    if auxiliary is None or "participle" not in forms:
        if auxiliary is None or "gerund" not in forms or base == "be":
            return [base]
        fixes = [base, f"be {verb.lower}"]
        is_ability = (
            auxiliary.lower.startswith(("can", "could", "must")) or base in SELDOM_CONTINUOUS
        )
        return fixes if is_ability else fixes[::-1]
    perfect, passive = f"have {verb.lower}", f"be {verb.lower}"
    if _is_meant_as_passive(verb) and (base not in _CHANGES or "past" not in forms):
        return [passive, base]
    if "past" not in forms and "ould" in auxiliary.lower:
        return [perfect, base]
    return [base, passive if reads_as_passive(verb) else perfect]


def may_be_bare_complement(verb: Token) -> bool:
    """Whether a clause or a bare verb may follow "be" here, as in "all I did was ask"."""
    auxiliary = auxiliary_of(verb)
    if auxiliary is None or is_inverted_group(verb):
        return False
    if auxiliary.lower not in ("is", "was", "be"):
        return False
    if word_at(auxiliary, -1) in SUBJECTS or auxiliary.index < 2:
        return False
    for word in reversed(verb.sentence.tokens[max(0, auxiliary.index - 14) : auxiliary.index]):
        if word.lower in _CLEFT_WORDS and word_at(word, 1) != "not":
            return word.lower != "all" or word_at(word, 1) != "of"
    return False


def subject_of_group(verb: Token) -> Token | None:
    """The last word of the subject of the verb's auxiliaries."""
    if is_inverted_group(verb):
        return word_before(verb)
    while (auxiliary := auxiliary_of(verb)) is not None:
        verb = auxiliary
    return verb if verb.pos == "PRON" else word_before(verb)


def has_personal_subject(verb: Token) -> bool:
    subject = subject_of_group(verb)
    if subject is None:
        return False
    return subject.lower.partition("'")[0] in _PEOPLE or has(subject, "is:person")


def _is_meant_as_passive(verb: Token) -> bool:
    if word_at(verb, 1) == "by" and not is_intransitive_verb(verb):
        return True
    auxiliary = auxiliary_of(verb)
    if verb_lemma(verb) in TWO_OBJECTS and auxiliary is not None and has_personal_subject(verb):
        return auxiliary.lower in ("was", "were", "been") and word_at(verb, 1) not in _OBJECTS
    if verb_lemma(verb) == "try" or (verb_lemma(verb) in ACTIVITIES and has_personal_subject(verb)):
        return word_at(verb, 1) == "as"
    return reads_as_passive(verb)


def _prefers_simple_tense(verb: Token, auxiliary: Token) -> bool:
    if word_at(verb, 1) == "by" or auxiliary.lower in ("been", "being"):
        return False
    if "3sg" in forms_of(verb):
        return True
    if verb_lemma(verb) in SELDOM_CONTINUOUS:
        may_be_passive = verb_lemma(verb) in ("know", "need", "love", "own", "believe", "mean")
        return not (may_be_passive and _is_meant_as_passive(verb))
    if _is_meant_as_passive(verb):
        return False
    if "past" in forms_of(verb):
        return auxiliary.lower != "be" and (
            has_personal_subject(verb) or is_intransitive_verb(verb)
        )
    if auxiliary.lower == "be":
        return not has_personal_subject(verb) or not is_intransitive_verb(verb)
    if word_at(verb, -1) in _HABITUAL or verb_lemma(verb) in ("think", "feel", "hope", "succeed"):
        return True
    return not has_personal_subject(verb) and not is_intransitive_verb(verb)


def forms_after_be(verb: Token) -> list[str]:
    auxiliary = auxiliary_of(verb)
    if auxiliary is None:
        return []
    participle, gerund = verb_as(verb, "participle"), verb_as(verb, "gerund")
    if "past" in forms_of(verb) or auxiliary.lower == "being":
        return [participle]
    if is_intransitive_verb(verb):
        return [gerund]
    if word_at(verb, 1) in ("by", "on"):
        return [participle] if _is_meant_as_passive(verb) else [gerund]
    return [participle, gerund] if _is_meant_as_passive(verb) else [gerund, participle]


def _tense_of_be(auxiliary: Token) -> str:
    word = auxiliary.lower
    if word.startswith(("was", "were")):
        return "past"
    if word in ("been", "being"):
        return "participle" if word == "been" else "gerund"
    return "3sg" if word.startswith("is") or word.endswith("'s") else "base"


def _is_past_event(verb: Token) -> bool:
    is_state = verb_lemma(verb) in SELDOM_CONTINUOUS - {"appear", "become", "happen", "occur"}
    return "past" in forms_of(verb) and not is_state


def group_without_be(auxiliary: Token, verb: Token, always: bool = False) -> list[str]:
    """The words from "be" to the verb in a simple tense: "is not depend", "does not depend"."""
    if auxiliary_of(verb) is not auxiliary or kind_of(auxiliary) != "be":
        return []
    if not (always or _prefers_simple_tense(verb, auxiliary)):
        return []
    tense = _tense_of_be(auxiliary)
    if auxiliary.lower not in ("be", "been", "being") and _is_past_event(verb):
        tense = "past"
    between = [word.text for word in verb.sentence.tokens[auxiliary.index + 1 : verb.index]]
    is_short_negative = auxiliary.lower.endswith("n't")
    host = [] if is_short_negative else auxiliary.text.split("'")[:-1]
    if is_negated_group(verb) or is_inverted_group(verb):
        do = form_of_lemma(verb, "do", tense) + ("n't" if is_short_negative else "")
        simple = [*host, do, *between, verb_lemma(verb)]
    else:
        simple = [*host, *between, verb_as(verb, tense)]
    kept = [] if always or verb_lemma(verb) in SELDOM_CONTINUOUS else forms_after_be(verb)[:1]
    return [" ".join(simple), *(" ".join([auxiliary.text, *between, form]) for form in kept)]


def _is_third_singular(subject: Token) -> bool:
    if subject.lower in ("i", "you", "we", "they"):
        return False
    if subject.lower in ("who", "which", "that", "there"):
        is_relative = subject.lower != "there"
        noun = word_before(subject) if is_relative else word_after(subject)
        return noun is None or not has(noun, "is:plural") or noun.lower == "you"
    if any(word.dep == "conj" for word in subject.children):
        return False
    return subject.lower != "people" and (
        has(subject, "is:singular") or not has(subject, "is:plural")
    )


def be_agreeing_with(subject: Token, tense: str = "present") -> str:
    if tense == "past":
        return "was" if subject.lower == "i" or _is_third_singular(subject) else "were"
    return "am" if subject.lower == "i" else "is" if _is_third_singular(subject) else "are"


def do_agreeing_with(subject: Token, verb: Token) -> str:
    if "past" in forms_of(verb) and "base" not in forms_of(verb):
        return "did"
    return "does" if _is_third_singular(subject) else "do"


def verb_agreeing_with(subject: Token, lemma: str) -> str:
    """The simple present."""
    if lemma == "be":
        return be_agreeing_with(subject)
    return form_of_lemma(subject, lemma, "3sg" if _is_third_singular(subject) else "base")
