"""Finds a bare verb where a preposition asks for the -ing form."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, in_heading, neighbour, word_at, word_set
from .complements import follows_wh, has_earlier_link, modifies_noun, starts_clause
from .groups import follows_gap
from .words import (
    forms_of,
    is_common_verb,
    is_plainly_verb,
    is_verb,
    opens_object,
    other_classes,
    verb_as,
    verb_lemma,
)

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["takes_gerund_here", "is_bare_after_preposition", "forms_after_for"]

_PARTICLES = word_set("in on about before after through by with at from upon against into")
_BEFORE_GERUND = {
    "in": "interested succeed believe difficulty trouble point role help result helpful useful",
    "on": "focus insist keep concentrate depend rely plan spend based keen",
    "at": "expert good bad better best aim",
    "about": "feel serious think worry talk excited worried dream care",
    "from": "prevent stop keep apart far benefit refrain",
    "of": "process instead capable afraid tired way think fond chance idea purpose importance",
}
_TAKE_FOR = word_set(
    """thank thanks responsible sorry reason reasons apologize apologise famous known blame pay
    congratulate praise criticize arrest punish forgive grateful excuse method methods
    responsibility passion"""
)
_NOUNS_IN_PHRASES = {
    "at": word_set("present play work rest risk"),
    "for": word_set("want"),
    "on": word_set("offer call watch show leave hold record"),
    "in": word_set(
        "reply return turn check use reach love order practice need fear control contact focus wait"
    ),
    "by": word_set("return design"),
    "after": word_set("work"),
    "before": word_set("work"),
    "from": word_set("work"),
    "with": word_set("care respect"),
    "without": word_set("doubt fail care reply answer mention leave"),
}


def takes_gerund_here(preposition: Token) -> bool:
    """Whether the preposition is neither stranded nor a particle, as in "came in"."""
    before = neighbour(preposition, -1)
    if before is None or before.text == ",":
        return preposition.lower not in ("about", "at", "in", "of")
    fixed = _BEFORE_GERUND.get(preposition.lower, "").split()
    if before.lower in fixed or verb_lemma(before) in fixed:
        return not (follows_gap(before) or follows_wh(before))
    if preposition.lower in ("without", "despite", "besides"):
        return verb_lemma(before) not in ("do", "go", "live") and before.lower != "nothing"
    return False


def is_bare_after_preposition(preposition: Token, verb: Token) -> bool:
    if verb.pos != "VERB" and other_classes(verb) and not is_common_verb(verb):
        return False
    if "base" not in forms_of(verb) or word_at(verb, 1) == "of" or in_heading(verb):
        return False
    if verb.lower in _NOUNS_IN_PHRASES.get(preposition.lower, ()):
        return False
    if word_at(preposition, -1) in ("sort", "kind"):
        return False  # "They sort of like it."
    if "participle" in forms_of(verb) and not opens_object(neighbour(verb, 1)):
        return False
    before = neighbour(preposition, -1)
    if other_classes(verb) and starts_clause(neighbour(verb, 1)):
        return False
    if before is None and not is_verb(verb) and "," not in verb.sentence.text:
        return False
    if before is not None and before.text != "," and takes_gerund_here(preposition):
        return is_plainly_verb(verb) or (is_verb(verb, 1.0) and not modifies_noun(verb))
    if not is_plainly_verb(verb) or (modifies_noun(verb) and not is_common_verb(verb)):
        return False
    return _is_sure_after(preposition, verb)


def _is_sure_after(preposition: Token, verb: Token) -> bool:
    """For a preposition that may also be stranded, or be a particle of the verb before it."""
    before = neighbour(preposition, -1)
    if preposition.lower == "for" and other_classes(verb) and verb.pos_margin < 2:
        return opens_object(neighbour(verb, 1))
    if other_classes(verb) and verb.pos != "VERB" and not opens_object(neighbour(verb, 1)):
        return preposition.lower in ("by", "without", "after") and word_at(verb, 1).isalpha()
    if preposition.lower in ("before", "after") and verb.lower in ("have", "be", "do"):
        return before is None or before.pos != "NOUN"
    if "under_modal" in preposition.tags:
        return False
    is_rare_noun = verb.pos != "VERB" and has(verb, "po:noun") and not is_common_verb(verb)
    if is_rare_noun and not opens_object(neighbour(verb, 1)):
        return False
    if before is None:
        return True
    if preposition.lower == "while":
        return before.lower != "a"
    if before.pos in ("VERB", "ADJ", "AUX", "ADV"):
        if follows_gap(before) or follows_wh(before) or has_earlier_link(before):
            return preposition.lower == "by" and verb_lemma(before) not in ("go", "pass", "stand")
        return preposition.lower not in ("in", "on", "through") or before.pos == "ADJ"
    return not (preposition.lower in _PARTICLES and before.pos == "PRON" and verb.dep == "root")


def forms_after_for(preposition: Token, verb: Token) -> list[str]:
    fixes = [f"to {verb.lower}", f"for {verb_as(verb, 'gerund')}"]
    earlier = preposition.sentence.tokens[max(0, preposition.index - 8) : preposition.index]
    wants_for = any(word.lower in _TAKE_FOR or verb_lemma(word) in _TAKE_FOR for word in earlier)
    return fixes[::-1] if wants_for else fixes
