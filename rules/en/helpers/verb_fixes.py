"""Chooses among the ways to mend a verb group, the likeliest first."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .verb_groups import auxiliary_of, is_inverted_group, is_negated_group, kind_of
from .verb_words import (
    SUBJECTS,
    form_of_lemma,
    forms_of,
    opens_object,
    verb_as,
    verb_lemma,
    word_after,
    word_before,
    words,
)
from .words import has, neighbour, word_at

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    *("forms_after_modal", "forms_after_be", "group_without_be", "may_be_bare_complement"),
    *("is_intransitive_verb", "be_agreeing_with", "do_agreeing_with", "verb_agreeing_with"),
]

# Verbs that have no passive.
_INTRANSITIVE = words(
    """appear arise arrive become belong come consist depend die differ disagree disappear emerge
    exist fall flourish go happen laugh listen live look occur participate remain result rise seem
    sit sleep smile stay succeed suffer swim talk tend thrive travel vanish wait work cry agree
    arrive rain snow walk speak stand run lie compete behave struggle complain"""
)
# Verbs that are seldom continuous.
_STATIVE = words(
    """agree disagree belong consist contain depend deserve differ exist have know like love hate
    mean need own prefer seem tend want believe understand think remember appear become happen
    occur lack sound feel hope"""
)
_HABITUAL = words("always usually often never sometimes also really only")
_CLEFT_WORDS = words("do does did done doing all what")
_PEOPLE = words("i you he she we they who people")


def is_intransitive_verb(verb: Token) -> bool:
    return verb_lemma(verb) in _INTRANSITIVE


def _has_complement(verb: Token) -> bool:
    following = neighbour(verb, 1)
    if following is None:
        return False
    if following.lower == "that":
        auxiliary = auxiliary_of(verb)
        return auxiliary is None or "it" not in (auxiliary.lower[:2], word_at(auxiliary, -1))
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
        return [base, f"be {verb.lower}"] if "gerund" in forms and base != "be" else [base]
    perfect, passive = f"have {verb.lower}", f"be {verb.lower}"
    subject = word_before(auxiliary)
    is_person = auxiliary.lower.partition("'")[0] in _PEOPLE or (
        subject is not None and subject.lower in _PEOPLE
    )
    if reads_as_passive(verb) and (word_at(verb, 1) == "by" or not is_person):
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
    for word in reversed(verb.sentence.tokens[: auxiliary.index]):
        if word.lower in _CLEFT_WORDS and word_at(word, 1) != "not":
            return word.lower != "all" or word_at(word, 1) != "of"
    return False


def _prefers_simple_tense(verb: Token, auxiliary: Token) -> bool:
    if word_at(verb, 1) == "by" or auxiliary.lower in ("been", "being"):
        return False
    if "3sg" in forms_of(verb):
        return True
    if verb_lemma(verb) in _STATIVE:
        is_known_as = word_at(verb, 1) in ("as", "for") and not is_intransitive_verb(verb)
        return not is_known_as and (verb_lemma(verb) != "need" or not reads_as_passive(verb))
    if reads_as_passive(verb):
        return False
    if "past" in forms_of(verb) or auxiliary.lower == "be":
        return True
    is_progressive_subject = word_at(auxiliary, -1) in SUBJECTS - {"it"} or "'" in auxiliary.lower
    return word_at(verb, -1) in _HABITUAL or not is_progressive_subject


def forms_after_be(verb: Token) -> list[str]:
    """The participle and the -ing form, or nothing where "be" itself is the fault."""
    auxiliary = auxiliary_of(verb)
    if auxiliary is None:
        return []
    participle, gerund = verb_as(verb, "participle"), verb_as(verb, "gerund")
    if auxiliary.lower.endswith("'s") and "past" in forms_of(verb):
        return [participle]
    if is_intransitive_verb(verb):
        return [gerund]
    if reads_as_passive(verb) or auxiliary.lower == "being" or "past" in forms_of(verb):
        return [participle, gerund]
    return [gerund, participle]


def _tense_of_be(auxiliary: Token) -> str:
    word = auxiliary.lower
    if word.startswith(("was", "were")):
        return "past"
    if word in ("been", "being"):
        return "participle" if word == "been" else "gerund"
    return "3sg" if word.startswith("is") or word.endswith("'s") else "base"


def _is_past_event(verb: Token) -> bool:
    is_state = verb_lemma(verb) in _STATIVE - {"appear", "become", "happen", "occur"}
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
    kept = [] if always or verb_lemma(verb) in _STATIVE else forms_after_be(verb)[:1]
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
