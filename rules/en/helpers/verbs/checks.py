"""Tells a verb in the wrong form from the nouns and clauses that may stand in the same place."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, in_heading, in_name, neighbour, word_at, word_set
from .fixes import (
    be_agreeing_with,
    has_personal_subject,
    may_be_bare_complement,
    subject_of_group,
    verb_agreeing_with,
)
from .groups import (
    auxiliary_of,
    before_subject,
    ends_in_question_mark,
    follows_gap,
    is_inverted_group,
    kind_of,
    opens_finite_clause,
)
from .lists import NEEDING_OBJECT, OFTEN_PASSIVE
from .words import (
    SUBJECTS,
    WH_WORDS,
    forms_of,
    is_common_verb,
    is_only_verb,
    is_plainly_verb,
    is_verb,
    opens_object,
    other_classes,
    verb_as,
    verb_lemma,
    word_before,
)

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    *("is_bare_after_be", "is_bare_after_have", "forms_after_have", "be_in_place_of"),
    *("lacks_auxiliary", "lacks_object", "with_passive_be", "forms_for_lone_participle"),
]

# Nouns and adjectives too, but not after a bare "be" and before these words.
_VERBS_BEFORE = {
    verb: word_set(followers)
    for verbs, followers in {
        "base focus center": "on upon",
        "concern worry": "about with that",
        "interest": "in",
        "use design": "for in by as with to",
        "call name": "after by a the",
        "surprise shock": "at by that when to",
        "force schedule limit link": "to",
        "fill cover pack crowd": "with",
        "finish stress bias prejudice": ". , with against by",
        "cause influence damage support control release produce replace change cover attack": "by",
        "place store record report list print release publish form play offer": "in on at by",
        "look": "at for like forward",
        "talk": "to with",
        "wait": "for",
        "live": "with here there alone",
        "try plan want need start hope": "to",
        "mean": "that",
        "regard view": "as",
        "face": "with",
        "rain snow": "outside now heavily hard again",
        "repair paint test review release": "yesterday last by",
        "close": "on at until today now",
        "broke": "by into yesterday",
        "rose": "quickly sharply slowly by",
        "direct correct": "by",
        "elect": "to as in by president mayor",
        "means shows": "that we you they it",
        "result": "in from",
    }.items()
    for verb in verbs.split()
}
_CLAUSE_NOUNS = word_set(
    """one dream hobby aim purpose ambition question answer point thing problem advice rule message
    motto idea key trick tip word step goal option solution plan job task way verb name command
    truth fact issue reason"""
)
_PREDICATE_NOUNS = word_set(
    """time part reason cause room home fun trouble work proof evidence help love hope doubt need
    support water power matter practice progress research experience change talk risk demand respect
    control pressure damage stuff waste fuel light credit cash key prey party murder mention
    notice"""
)
_PREDICATE_PHRASES = {("cause", "for"), ("case", "sensitive"), ("case", "insensitive")}
_PRONOUNS_AFTER_VERBS = word_set("me him us them my your his our their its")
_CHANGES = word_set("increase decrease drop rise change")
_MASS_OBJECTS = word_set("access contact rain snow sleep")
_GAP_SIGNS = word_set("what which that whom as than")
_TIME_ADVERBS = word_set("already never ever just recently always not")


def _fits_verb_frame(verb: Token) -> bool:
    if verb.lower == "live" and word_at(verb, 1) == "in":  # Not "live in five minutes".
        return word_at(verb, -2) in ("who", "people", "i", "they") or word_at(verb, -1) == "i'm"
    return word_at(verb, 1) in _VERBS_BEFORE.get(verb.lower, ()) and not in_name(verb)


def _has_plain_object(verb: Token) -> bool:
    following = neighbour(verb, 1)
    if following is None or other_classes(verb) != {"noun"} or "base" not in forms_of(verb):
        return False
    if verb.lower in _PREDICATE_NOUNS or has(verb, "po:verb", "is:rare") or in_name(verb):
        return False
    return following.lower in _PRONOUNS_AFTER_VERBS


def _is_verb_after_be(verb: Token) -> bool:
    if is_plainly_verb(verb) or _fits_verb_frame(verb) or _has_plain_object(verb):
        return True
    following = neighbour(verb, 1)
    if other_classes(verb) != {"noun"} or "base" not in forms_of(verb) or word_at(verb, 1) == "of":
        return False
    before_noun = following is not None and following.pos in ("NOUN", "PROPN")
    if is_common_verb(verb) and has_personal_subject(verb) and not has(verb, "is:person"):
        if before_noun and "they" in (word_at(verb, -2), word_at(verb, -1)[:4]):
            return following is not None and not has(following, "is:plural")
        return not (following is not None and before_noun and has(following, "is:person"))
    if before_noun:
        return False
    if verb.lower in OFTEN_PASSIVE and word_at(verb, -1) in ("been", "being"):
        return True
    if verb.lower in OFTEN_PASSIVE and following is not None and following.pos in ("ADP", "ADV"):
        return following.lower not in ("for", "to") or verb.pos == "VERB"
    return is_verb(verb, 2.0 if has(verb, "is:mass") else 0.5) or _is_odd_predicate_noun(verb)


def _is_odd_predicate_noun(word: Token) -> bool:
    """A singular noun with no determiner, as "report" would be in "they are report to us"."""
    auxiliary, following = auxiliary_of(word), neighbour(word, 1)
    if auxiliary is None or following is None or in_name(word) or "-" in word.text:
        return False
    if word.lower in _PREDICATE_NOUNS or has(word, "is:person") or has(word, "is:plural"):
        return False
    if not has(word, "is:count") or has(word, "po:verb", "is:rare"):
        return False
    if following.lower in ("by", "into"):
        return word_at(word, 2) != word.lower
    is_singular = auxiliary.lower in ("is", "was", "isn't", "wasn't") or "'s" in auxiliary.lower
    subject = subject_of_group(word)
    is_singular = is_singular or (subject is not None and subject.lower in ("it", "this", "that"))
    if is_singular and has(word, "is:mass") and not has_personal_subject(word):
        return False
    return following.pos == "ADP" or following.lower in ("to", "that", "if", "up", "out")


def is_bare_after_be(verb: Token) -> bool:
    forms = forms_of(verb)
    if verb.pos == "ADJ" and verb.lower not in _VERBS_BEFORE and other_classes(verb):
        return False
    auxiliary = auxiliary_of(verb)
    if auxiliary is None or verb_lemma(verb) == "be" or verb.lower in ("like", "please", "let"):
        return False
    if forms.isdisjoint(("base", "3sg", "past")) or "participle" in forms:
        return False
    if word_at(verb, 1) == "to" and verb.lower in ("host", "witness", "torture"):
        return False
    if (verb.lower, word_at(verb, 1)) in _PREDICATE_PHRASES or (verb.lower, word_at(verb, 2)) == (
        "close",
        "hand",
    ):
        return False
    if word_at(verb, -1) == "not" and word_at(verb, 1) == "but" and other_classes(verb):
        return False  # "it is not work but worry"
    if not _is_verb_after_be(verb):
        return False
    before = word_at(auxiliary, -1)
    if "there" in (before, word_at(auxiliary, -2), word_at(verb, -1)):
        return False
    if may_be_bare_complement(verb):
        return False
    if before in _CLAUSE_NOUNS and auxiliary.lower in ("is", "was"):
        return _fits_verb_frame(verb) or verb_lemma(verb) in ("depend", "seem", "happen")
    if verb_lemma(verb) in ("do", "have") and word_at(verb, 1) in SUBJECTS - {"it"}:
        return False
    if word_at(verb, -1) == "it" and other_classes(verb):
        return False
    if is_inverted_group(verb):
        return True
    return ("base" in forms and auxiliary.lower != "are") or not _may_close_clause(auxiliary)


def _may_close_clause(auxiliary: Token) -> bool:
    """As "is" does in "how big it is depends on us"."""
    if auxiliary.lower in ("be", "being", "been"):
        return any(word.lower in WH_WORDS for word in auxiliary.sentence.tokens[: auxiliary.index])
    opener = before_subject(auxiliary)
    if opener is not None and (opener.lower in ("what", "how", "where") or opener.pos == "ADJ"):
        return True
    earlier = auxiliary.sentence.tokens[max(0, auxiliary.index - 8) : auxiliary.index]
    return follows_gap(auxiliary) or any(w.lower in ("how", "what", "whether") for w in earlier)


def _lacks_determiner(word: Token) -> bool:
    following = neighbour(word, 1)
    if has(word, "is:mass") or has(word, "is:plural") or other_classes(word) != {"noun"}:
        return False
    return following is not None and following.pos in ("ADP", "DET", "PART", "SCONJ")


def is_bare_after_have(verb: Token) -> bool:
    auxiliary = auxiliary_of(verb)
    if auxiliary is None or forms_of(verb).isdisjoint(("base", "3sg")):
        return False
    if is_inverted_group(verb) and word_at(verb, -1) not in SUBJECTS | _TIME_ADVERBS:
        return is_only_verb(verb) and auxiliary.index == 0
    if "base" not in forms_of(verb):
        return is_only_verb(verb) and opens_object(neighbour(verb, 1))
    if word_at(verb, 1) in ("available", "ready") or word_at(verb, 2) in ("available", "ready"):
        return False
    following = neighbour(verb, 1)
    if following is not None and following.pos == "NOUN" and other_classes(verb):
        return word_at(verb, -1) in _TIME_ADVERBS and is_verb(verb, 0.0)
    if is_plainly_verb(verb) or _has_plain_object(verb):
        return True
    if word_at(verb, -1) not in ("have", "has", "had", "having", "not", "just", "all", "both"):
        is_after_clitic = auxiliary.lower.endswith("'ve")
        if is_after_clitic or word_at(verb, -1) in _TIME_ADVERBS | {"since", "also", "now"}:
            return is_verb(verb, 0.5) or is_common_verb(verb) or _lacks_determiner(verb)
    if _lacks_determiner(verb) and is_verb(verb, 0.0):
        return True
    return _fits_perfect_frame(verb)


def _fits_perfect_frame(verb: Token) -> bool:
    """Whether the words after a likely noun show it to be a verb: "have work here since May"."""
    following = neighbour(verb, 1)
    if following is None or not is_common_verb(verb):
        return False
    if verb.lower in _CHANGES and following.lower in ("by", "dramatically", "significantly"):
        return True
    if verb.lower == "like":
        return following.lower == "to"
    if verb.lower == "play" and following.lower in ("for", "in", "with"):
        return True
    if following.pos == "NUM":
        return verb.lower in OFTEN_PASSIVE
    if verb.lower in _PREDICATE_NOUNS - {"work", "change"} or verb.lower in _MASS_OBJECTS:
        return False
    later = [word.lower for word in verb.sentence.tokens[verb.index + 1 : verb.index + 4]]
    return "since" in later or later[0] == "yet" or later[:2] in (["here", "for"], ["there", "for"])


def forms_after_have(verb: Token) -> list[str]:
    participle = verb_as(verb, "participle")
    if word_at(verb, -1) not in ("have", "has", "had") or "base" not in forms_of(verb):
        return [participle]
    fixes = [participle, f"to {verb.lower}"]
    helper = word_at(verb, -3 if word_at(verb, -2) == "not" else -2)
    if helper.startswith(("could", "would", "should", "might", "must")):
        return fixes
    after_do_or_modal = helper.startswith(("do", "did", "will", "won't"))
    is_due = verb.lower == "go" or (verb.lower == "be" and word_at(verb, -2) in ("we", "you"))
    is_due = is_due or word_at(verb, 1) in ("now", "tomorrow")
    return fixes[::-1] if is_due or after_do_or_modal else fixes


def be_in_place_of(do: Token) -> str:
    subject = word_before(do)
    if subject is None or subject.pos not in ("PRON", "NOUN", "PROPN"):
        return ""
    be = be_agreeing_with(subject, "past" if do.lower.startswith("did") else "present")
    if not do.lower.endswith("n't"):
        return be
    return "am not" if be == "am" else f"{be}n't"


def lacks_auxiliary(pronoun: Token) -> bool:
    """Whether the pronoun is a subject, with no auxiliary before it as there is in a question."""
    if in_heading(pronoun) or in_name(pronoun):
        return False
    before = word_before(pronoun)
    if before is not None and (kind_of(before) or before.lower in ("than", "as", "with", "like")):
        return False
    if pronoun.lower in ("it", "you"):
        return opens_finite_clause(pronoun) and not ends_in_question_mark(pronoun)
    if before is not None and before.lower in ("and", "or", ","):
        earlier = pronoun.sentence.tokens[: before.index]
        is_pair = before.lower != "," and pronoun.lower == "i" and before.index <= 4
        return not (is_pair and any(map(kind_of, earlier))) and not ends_in_question_mark(pronoun)
    return True


def lacks_object(verb: Token) -> bool:
    """Whether a verb that needs an object has only a phrase of agent, place or time."""
    if verb_lemma(verb) not in NEEDING_OBJECT or (first := neighbour(verb, 2)) is None:
        return False
    if any(word.lower in _GAP_SIGNS for word in verb.sentence.tokens[: max(0, verb.index - 2)]):
        return False
    if word_at(verb, 1) == "by":
        return first.pos in ("DET", "PROPN", "PRON") and word_at(first, 1) != "way"
    if verb_lemma(verb) in ("locate", "situate", "elect", "bury", "educate", "appoint", "induct"):
        return first.pos in ("DET", "PROPN", "NUM")
    is_year = len(first.text) == 4 and first.text.isdigit()
    may_stand_alone = verb_lemma(verb) in ("write", "publish", "sign", "direct", "produce")
    return is_year and not may_stand_alone and word_at(first, 1) in (".", "by", "and")


def with_passive_be(subject: Token, verb: Token) -> str:
    is_state = verb_lemma(verb) in ("locate", "situate", "own", "surround", "cause", "use")
    return f"{subject.text} {be_agreeing_with(subject, 'present' if is_state else 'past')}"


def forms_for_lone_participle(subject: Token, verb: Token) -> list[str]:
    perfect = f"{verb_agreeing_with(subject, 'have')} {verb.lower}"
    if verb.lower == "been":
        return [perfect, be_agreeing_with(subject, "past")]
    if word_at(verb, 1) in ("by", "as") or (subject.lower == "it" and word_at(verb, 1) == "that"):
        return [f"{be_agreeing_with(subject, tense)} {verb.lower}" for tense in ("present", "past")]
    return [verb_as(verb, "past"), perfect]
