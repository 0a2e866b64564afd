"""Finds a verb whose form differs from that of the verb it is joined to."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import child_of, word_at, word_set
from .groups import (
    auxiliary_of,
    ends_in_question_mark,
    kind_of,
)
from .words import (
    SUBJECTS,
    forms_of,
    is_finite,
    is_plainly_verb,
    verb_as,
    verb_lemma,
    word_before,
)

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["parallel_verb_form"]

# A past event may be joined to a present state: "I tried it and love it".
_LASTING_STATES = word_set(
    """have be do want need think believe know love like hope remain continue agree recommend
    seem understand remember wish appreciate suggest include contain expect intend look"""
)


def parallel_verb_form(verb: Token) -> str:
    """The form that a coordinated verb should share with the verb before it, or ""."""
    if verb.dep != "conj" or not is_plainly_verb(verb) or word_at(verb, 1) in SUBJECTS - {"it"}:
        return ""
    earlier = verb.sentence.tokens[: verb.index]
    verbs = [word for word in earlier if word.pos in ("VERB", "AUX")]
    if not verbs or verb.head is None or child_of(verb, "nsubj") is not None:
        return ""
    first = verbs[-1]
    if first is not verb.head and not (first.head is verb.head and "3sg" in forms_of(verb.head)):
        return ""
    if any(word.pos == "PUNCT" for word in earlier[first.index : -2]):
        return ""
    if "gerund" in forms_of(verb):
        is_infinitive = word_at(first, -1) == "to" or "under_modal" in first.tags
        has_gerund = any(word.lower.endswith("ing") for word in earlier)
        has_preposition = any(word.pos == "ADP" for word in earlier[first.index :])
        is_open = is_infinitive and "base" in forms_of(first) and not has_gerund
        is_subject = any(map(is_finite, verb.sentence.tokens[verb.index + 1 :]))
        return verb_lemma(verb) if is_open and not (has_preposition or is_subject) else ""
    if forms_of(verb) != {"base"}:
        return ""
    return _form_like(first, verb, verbs[:-1])


def _form_like(first: Token, verb: Token, other_verbs: list[Token]) -> str:
    forms = forms_of(first)
    earlier = verb.sentence.tokens[: first.index]
    may_join_other = any(
        "base" in forms_of(word) or kind_of(word) == "modal" for word in other_verbs
    )
    if may_join_other or any(word.clitic for word in earlier) or ends_in_question_mark(verb):
        return ""
    if forms == {"gerund"}:
        before = word_before(first)
        is_plural_clause = any(word.lower in ("are", "were") for word in other_verbs)
        return verb_as(verb, "gerund") if before is not None and not is_plural_clause else ""
    if "under_have" in first.tags and "participle" in forms and "base" not in forms:
        is_singular = word_at(first, -1) in ("has", "had")
        return (
            verb_as(verb, "participle") if is_singular and verb.lower not in _LASTING_STATES else ""
        )
    auxiliary = auxiliary_of(first)
    if auxiliary is not None and auxiliary.lower == "was" and "gerund" not in forms:
        return verb_as(verb, "past") if verb.lower not in _LASTING_STATES else ""
    if "past" not in forms or "base" in forms or auxiliary is not None:
        return ""
    later = verb.sentence.tokens[verb.index - 1 :]
    if any(word.lower in ("now", "today", "still", "since") for word in later):
        return ""
    if child_of(first, "nsubj") is None or verb_lemma(verb) in _LASTING_STATES:
        return ""
    return verb_as(verb, "past")
