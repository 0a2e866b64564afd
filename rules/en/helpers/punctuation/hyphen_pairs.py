"""Tells a compound from the same two words in ordinary syntax, one kind of compound at a time."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, in_name, neighbour, word_at, word_set
from .hyphens import (
    ARTICLES,
    NOT_HEADS,
    as_modifier,
    follows_determiner,
    hyphenated,
    is_listed,
    noun_after,
    opens_phrase,
)

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "after_self",
    "is_likely_compound",
    "is_noun_compound",
    "is_participle_compound",
    "is_phrasal_noun",
    "is_subject_and_verb",
    "joins_participle",
    "with_prefix",
]

_ALWAYS_JOINED = word_set("""
    based related oriented orientated driven themed shaped induced centric friendly specific
    intensive sensitive compliant certified enhancing resistant conscious savvy prone laden ridden
    stricken borne infused centered
""")
_ALSO_NOUNS = word_set("making building playing solving sharing cutting raising selling eating")
_DESCRIBING = word_set("winning saving changing breaking boosting defining watering")
_NAMING = word_set("called named termed dubbed titled entitled labeled labelled marked turned")
_JUDGING = word_set("find finds found consider considers considered thought")
_EASILY_APART = word_set("free rich wide ready heavy hungry effective appropriate proof run")


_PARTICLES = word_set("in up on off out down back through")


def is_subject_and_verb(first: Token) -> bool:
    """As in "the family owned shops"."""
    second = first.sentence.tokens[first.index + 1]
    is_plural = word_at(first, 2).endswith("s") and word_at(first, 2) != "business"
    return is_plural and second.lower.endswith("ed") and word_at(first, -1) in ("the", "my", "his")


def joins_participle(adverb: Token, participle: Token) -> bool:
    """Tells "a long awaited reply" from "have long resisted change" and "a long waiting list"."""
    if not opens_phrase(adverb) or participle.lower == "acting":
        return False
    if not participle.lower.endswith("ing") and adverb.lower in ("well", "ill"):
        before = neighbour(adverb, -1)
        if before is not None and before.pos == "ADP":
            return before.lower != "as"
        return follows_determiner(adverb)
    if not follows_determiner(adverb):
        return False
    if is_listed(adverb, f"{adverb.lower}-{participle.lower}"):
        return True
    if participle.lower.endswith("ing"):
        return adverb.lower in ("ever", "never", "fastest", "well")
    is_adverb = adverb.lower in ("much", "oft", "half", "lesser", "hard")
    return is_adverb and participle.lower.endswith(("ed", "en", "wn"))


def is_noun_compound(noun: Token, second: Token) -> bool:
    """Tells "a family owned shop" from "the family owned shops", where the second is a verb."""
    if len(noun.text) < 2 or not noun.text.isalnum() or noun.lower in NOT_HEADS:
        return False
    if noun.lower == "daylight":  # "daylight saving time"
        return False
    if noun.text.islower() and not has(noun, "po:noun", "is:singular"):
        return False
    if has(noun, "po:verb") and word_at(noun, -1) in ("some", "others", "they", "to"):
        return False
    if word_at(noun, -1) in ("what", "which"):  # "at what age specific skills appear"
        return False
    if word_at(noun, -1) == "the" and word_at(noun, -2) in _JUDGING and second.pos == "ADJ":
        return False
    if noun.lower.endswith("ing") and second.lower not in _ALWAYS_JOINED:
        return False
    if is_listed(noun, f"{noun.lower}-{second.lower}") and second.lower not in _ALSO_NOUNS:
        return opens_phrase(noun) and (second.dep != "root" or word_at(noun, -1) in ("a", "an"))
    if second.lower in _ALWAYS_JOINED:
        return second.dep != "root" or _has_other_verb(second)
    if second.lower in _ALSO_NOUNS:
        return False
    head = noun_after(second)
    if head is None or not _has_other_verb(second):
        return False
    # "A" cannot leave a singular count noun bare, so that noun is no object.
    is_count = has(head, "is:singular", "is:count") and not has(head, "is:mass")
    if word_at(noun, -1) in ("a", "an") and is_count and word_at(head, 1) != "of":
        return neighbour(head, 1) is None or noun_after(head) is None
    if second.lower in _EASILY_APART or noun.pos == "PROPN":
        return False
    if second.lower.endswith("ing"):  # "a company producing steel" has a determiner
        is_bare = not follows_determiner(noun) and not has(noun, "is:plural")
        return is_bare and not has(noun, "is:person") and second.lower in _DESCRIBING
    return second.dep == "amod" and noun.head is second and opens_phrase(noun)


def is_participle_compound(noun: Token, participle: Token) -> bool:
    """In "a court appointed lawyer", a count noun with no determiner cannot be an object."""
    head = noun_after(participle)
    if head is None or not participle.lower.endswith("ed") or participle.lower in _NAMING:
        return False
    if not noun.text.isalpha():
        return False
    if has(head, "is:plural") or not head.text.islower() or noun_after(head) is not None:
        return False
    if has(head, "is:mass") and not has(head, "is:person") and participle.dep != "amod":
        return False
    is_noun = noun.text.isupper() or (has(noun, "po:noun") and not has(noun, "po:adj"))
    return is_noun and not has(noun, "is:person") and _has_other_verb(participle)


def _has_other_verb(token: Token) -> bool:
    return any(
        other.pos in ("AUX", "VERB") and other is not token for other in token.sentence.tokens
    )


def is_likely_compound(first: Token, second: Token) -> bool:
    """Rules out the pairs of a list that are ordinary syntax in this place."""
    if second.lower in _PARTICLES or first.lower in ("must", "money", "year", "hands"):
        is_known = first.lower in ("must", "screw", "clip") or is_listed(
            first, f"{first.lower}-{second.lower}"
        )
        if first.lower == "built" and second.lower == "in" and word_at(first, -1) == "with":
            return True
        if first.lower in ("walk", "drop", "run", "check") and word_at(second, 1).endswith("s"):
            return False
        if has(first, "po:noun") and word_at(first, -1) not in ("a", "an"):
            return (
                is_known and first.lower in ("follow", "pop", "hands") and follows_determiner(first)
            )
        return (is_known or first.lower == "money") and follows_determiner(first)
    if first.lower in ("one", "all", "next", "present"):
        return word_at(first, -1) in ("a", "an", "your") or second.lower in ("stop", "wheel")
    return True


def after_self(prefix: Token, word: Token) -> str:
    """The noun "self" is followed by a verb or a particle, and the prefix by a content word."""
    if is_listed(prefix, f"self-{word.lower}"):
        is_subject = word_at(prefix, -1) in ("the", "true", "inner", "own") and word.pos == "VERB"
        return "" if is_subject and not as_modifier(prefix, word) else hyphenated(prefix, word)
    if word.pos not in ("NOUN", "ADJ", "VERB") or has(word, "is:3sg") or word.lower in NOT_HEADS:
        return ""
    before = neighbour(prefix, -1)
    if before is not None and (before.pos == "ADJ" or before.lower in ("the", "of", "one's")):
        return as_modifier(prefix, word)
    return hyphenated(prefix, word)


def with_prefix(prefix: Token, word: Token) -> list[str]:
    """The hyphenated spelling, and the closed one if the dictionary has it."""
    before = neighbour(prefix, -1)
    if in_name(prefix) or word.start != prefix.end + 1 or word.pos in ("ADP", "CCONJ", "AUX"):
        return []
    if before is not None and (before.end == prefix.start or before.lower in ("qua", "&")):
        return []
    if word.pos in ("DET", "PRON", "SCONJ", "PART") or len(word.text) < 3:
        return []
    if prefix.lower == "semi" and word.pos == "VERB" and not noun_after(word):  # the truck
        return []
    if prefix.lower in ("post", "cross") and prefix.pos == "VERB":
        return []
    joined, closed = f"{prefix.text}-{word.text}", prefix.text + word.text
    is_closed = word.text.islower() and is_listed(prefix, closed.lower())
    if prefix.lower in ("re", "co", "inter", "semi") and not (is_closed or word.text.islower()):
        return []
    if not is_closed:
        return [joined]
    if (
        prefix.lower in ("multi", "inter", "intra", "re", "mid")
        and prefix.lower[-1] != word.lower[0]
    ):
        return [closed, joined]
    return [joined, closed]


def is_phrasal_noun(verb: Token, particle: Token) -> bool:
    """Tells "a check in at noon" from "a check in the mail" and "will check in"."""
    if particle.lower.endswith("s") or verb.lower in ("passer", "passers"):
        return True
    after = neighbour(particle, 1)
    if not follows_determiner(verb) or word_at(verb, -1) in ("this", "these", "her", ","):
        return False
    if verb.lower in ("follow", "know", "get", "add", "grown", "opt", "runner", "warm"):
        return word_at(verb, -1) in ARTICLES or verb.lower != "get"
    if verb.lower in ("one", "top", "show", "face", "run", "walk", "drive", "tip", "stand"):
        return word_at(verb, -1) == "a" and verb.lower == "one"
    if after is None or after.pos in ("PUNCT", "AUX", "CCONJ"):
        return after is None or after.text not in "\"“'("
    return after.lower in ("between", "of", "with", "for", "at") or (
        verb.lower == "check" and after.lower in ("time", "desk", "counter", "process")
    )
