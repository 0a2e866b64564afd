"""Decides between the infinitive, the bare verb and the -ing form."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import child_of, has, in_name, is_finished, neighbour, word_at, word_set
from .fixes import reads_as_passive
from .groups import (
    SUBORDINATORS,
    before_subject,
    follows_gap,
    kind_of,
)
from .words import (
    SUBJECTS,
    WH_WORDS,
    forms_of,
    is_common_verb,
    is_finite,
    is_only_verb,
    is_plainly_verb,
    is_verb,
    opens_object,
    other_classes,
    verb_lemma,
    word_before,
)

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    *("is_misinflected_infinitive", "forms_after_to", "is_finite_after_to", "is_active_verb"),
    *("is_verbal_gerund", "lacks_to", "lacks_to_after_adjective", "lacks_to_after_object"),
    "is_bare_subject",
]

# After these words "to" may be a preposition: "important to farming".
_ALSO_WITH_PREPOSITION = word_set(
    """important necessary possible difficult easy hard enough happy ready agree prefer order easier
    harder impossible allowed nice good better comfortable convenient useful interesting dangerous
    appear struggle aim"""
)
_AFTER_VERBS = word_set("that if whether how what with about from up out to sure")
_CLAUSE_LINKS = SUBORDINATORS | WH_WORDS | word_set("that and but or so , : ; ( as")


def _is_passive(verb: Token) -> bool:
    if "participle" not in forms_of(verb) or "base" in forms_of(verb):
        before = word_before(verb)
        return before is not None and kind_of(before) == "be" and "gerund" not in forms_of(verb)
    before = word_before(verb)
    if before is None or kind_of(before) == "be":
        return True
    if kind_of(before) or before.lower in SUBJECTS:
        return False
    return verb.dep != "root" or child_of(verb, "aux:pass") is not None


def is_active_verb(verb: Token) -> bool:
    """A verb in the active voice whose object, if it has one, is still to come."""
    before = neighbour(verb, -1)
    if before is not None and (before.pos in ("DET", "ADJ") or before.dep == "nmod:poss"):
        return False
    is_after_subject = before is not None and (
        before.lower in SUBJECTS - {"it", "you"} or "under_modal" in verb.tags
    )
    if not (is_after_subject or is_verb(verb, 1.0)) or in_name(verb):
        return False
    return not (_is_passive(verb) or follows_gap(verb) or follows_wh(verb))


def follows_wh(verb: Token) -> bool:
    earlier = verb.sentence.tokens[max(0, verb.index - 6) : verb.index]
    return any(word.lower in ("what", "whatever", "whichever", "how") for word in earlier)


def is_verbal_gerund(word: Token) -> bool:
    """An -ing form that is neither a noun ("training") nor an adjective ("running water")."""
    following = neighbour(word, 1)
    if in_name(word) or word.lower in ("including", "regarding", "following", "concerning"):
        return False
    if opens_object(following):
        return is_verb(word, 0.0)
    if following is not None and following.pos in ("NOUN", "PROPN", "ADJ", "CCONJ"):
        return word_at(word, 1) == "home" or word.lower == "being"
    return is_only_verb(word) or word.lower in ("going", "being", "doing", "coming")


def is_misinflected_infinitive(governor: Token, verb: Token) -> bool:
    forms = forms_of(verb)
    if "base" in forms or not forms or in_name(verb) or "-" in verb.text:
        return False
    is_doubtful = not _ALSO_WITH_PREPOSITION.isdisjoint((governor.lower, verb_lemma(governor)))
    if governor.lower == "order" and word_at(governor, -1) == "in":
        is_doubtful = False
    elif governor.lower == "going":
        is_doubtful = not opens_object(neighbour(verb, 1)) and not is_only_verb(verb)
    elif governor.lower not in ("chance", "opportunity", "ability") and governor.pos == "NOUN":
        is_doubtful = True
    elif forms_of(governor) and _may_strand_to(governor) and "gerund" not in forms:
        is_doubtful = "participle" not in forms or verb_lemma(governor) == "have"
    if "gerund" in forms:
        if "gerund" in forms_of(governor) and governor.lower not in ("going", "trying", "hoping"):
            return False
        following = neighbour(verb, 1)
        before_noun = following is not None and following.pos in ("NOUN", "PROPN")
        if is_doubtful and (before_noun or not _has_dummy_subject(governor)):
            return False
        return is_verbal_gerund(verb) or is_verb(verb, 1.0) or not (is_doubtful or before_noun)
    if verb_lemma(verb) == "be" or verb.lower in ("has", "does"):
        return not is_doubtful and not has_earlier_link(governor)
    if is_doubtful or "3sg" in forms:
        return is_finite_after_to(verb) or (not is_doubtful and is_verb(verb, 0.5))
    following = neighbour(verb, 1)
    is_attributive = following is not None and following.pos == "NOUN" and verb.dep == "amod"
    if verb_lemma(governor) == "have":
        return True
    return not is_attributive or not other_classes(verb)


def _has_dummy_subject(adjective: Token) -> bool:
    earlier = adjective.sentence.tokens[max(0, adjective.index - 4) : adjective.index]
    return adjective.pos == "ADJ" and any(word.lower in ("it", "it's") for word in earlier)


def has_earlier_link(word: Token) -> bool:
    earlier = word.sentence.tokens[: word.index]
    return any(other.lower in WH_WORDS or other.lower in ("that", "if") for other in earlier)


def _may_strand_to(governor: Token) -> bool:
    before = word_before(governor)
    return follows_gap(governor) or (before is not None and before.lower == "who")


def forms_after_to(verb: Token) -> list[str]:
    base = verb_lemma(verb)
    if "participle" not in forms_of(verb) or not reads_as_passive(verb):
        return [base]
    is_duty = word_at(verb, -2).startswith(("need", "ha"))
    is_passive = word_at(verb, 1) == "by" or (
        is_duty and word_at(verb, -3) not in SUBJECTS - {"it"}
    )
    return [f"be {verb.lower}", base] if is_passive else [base, f"be {verb.lower}"]


def is_finite_after_to(verb: Token) -> bool:
    """Whether a past or "-s" form follows "to" and is not the verb of an outer clause."""
    forms, following = forms_of(verb), neighbour(verb, 1)
    if "base" in forms or following is None or in_name(verb) or "-" in verb.text:
        return False
    if "participle" in forms and not opens_object(following):
        if other_classes(verb) or following.lower not in _AFTER_VERBS:
            return False
        if any(word.lower == "from" for word in verb.sentence.tokens[: verb.index]):
            return False
    elif not (is_plainly_verb(verb) or ("past" in forms and opens_object(following))):
        return False
    before = neighbour(verb, -2)
    if before is None or before.pos not in ("VERB", "ADJ", "ADV", "AUX"):
        has_gap = before is not None and before.pos == "NOUN" and has_earlier_link(verb)
        return not (has_gap and ("3sg" in forms or word_at(verb, -2) in ("access", "attention")))
    if has_earlier_link(before) or _has_contact_clause(before):
        return False
    return before.dep not in ("acl", "acl:relcl", "amod")


def _has_contact_clause(verb: Token) -> bool:
    """As in "everyone I spoke to"."""
    opener = before_subject(verb)
    return follows_gap(verb) or (opener is not None and opener.pos == "PRON")


def modifies_noun(verb: Token) -> bool:
    """As a rare noun does in "of build quality"."""
    following = neighbour(verb, 1)
    has_other_use = any("po:verb" not in r and "po:aux" not in r for r in verb.readings)
    return (
        has_other_use and following is not None and following.pos == "NOUN" and verb.pos != "VERB"
    )


def starts_clause(word: Token | None) -> bool:
    if word is None:
        return False
    if word.pos == "PRON" and word.dep != "nmod:poss":
        following = neighbour(word, 1)
        return following is not None and following.pos in ("VERB", "AUX")
    return word.head is not None and word.head.dep.startswith("nsubj")


def _is_negative(word: Token) -> bool:
    return has(word, "is:negative")


def lacks_to(governor: Token, verb: Token) -> bool:
    if "base" not in forms_of(verb) or governor.lower == "wanna" or not is_active_verb(governor):
        return False
    if verb_lemma(governor) == "need" and word_at(governor, -1) in ("only", "not", "hardly", "one"):
        return False
    before = word_before(governor)
    if before is not None and before.lower in ("who", "that", "which"):
        return verb_lemma(governor) in ("want", "decide", "tend") and is_plainly_verb(verb)
    if "participle" in forms_of(verb) and not opens_object(neighbour(verb, 1)):
        return verb.lower in ("come", "become")
    if verb_lemma(governor) == "need" and any(map(_is_negative, verb.sentence.tokens)):
        return governor.lower != "need" and is_plainly_verb(verb)  # "You need make no reply."
    if is_plainly_verb(verb):
        return not modifies_noun(verb) and not starts_clause(neighbour(verb, 1))
    if is_common_verb(verb) and word_at(verb, 1) in ("abroad", "hard", "together", "here"):
        return True
    always_verbal = verb_lemma(governor) in ("want", "decide", "tend", "hope", "refuse", "manage")
    return always_verbal and is_verb(verb, 1.0)


def lacks_to_after_object(governor: Token, verb: Token) -> bool:
    if "base" not in forms_of(verb) or not is_verb(governor, 1.0):
        return False
    if word_at(verb, -1) in ("you", "people", "students", "children", "users", "everyone"):
        takes_clause = (
            "tell",
            "expect",
            "remind",
            "warn",
            "convince",
            "teach",
            "advise",
            "require",
        )
        if verb_lemma(governor) in takes_clause or not is_active_verb(governor):
            return False
    if word_at(verb, 1) in SUBJECTS - {"it"} or "participle" in forms_of(verb):
        is_urging = verb_lemma(governor) in ("encourage", "allow", "advise", "persuade", "force")
        return verb.lower in ("come", "become") or (is_urging and verb.lower == "read")
    before = word_before(governor)
    if before is not None and before.lower in ("who", "that", "which") and verb.dep == "root":
        return False
    return is_plainly_verb(verb)


def lacks_to_after_adjective(adjective: Token, verb: Token) -> bool:
    """As in "it is easy forget"."""
    following = neighbour(verb, 1)
    if not _has_dummy_subject(adjective) or following is None or following.pos == "AUX":
        return False
    before = word_before(adjective)
    if before is None or not (kind_of(before) == "be" or before.lower in ("it", "much")):
        return False
    if any(word.lower in WH_WORDS for word in verb.sentence.tokens[: verb.index]):
        return False
    if "participle" in forms_of(verb):
        return verb.lower in ("come", "become")
    if verb.lower == "use" and following.pos == "PUNCT":
        return adjective.lower in ("easy", "hard", "difficult")
    return is_plainly_verb(verb) and (verb.pos == "VERB" or is_only_verb(verb))


def is_bare_subject(verb: Token, main: Token) -> bool:
    """Whether the words from an opening verb up to the main verb make its subject."""
    between = verb.sentence.tokens[verb.index + 1 : main.index]
    if len(between) > 8 or main.pos not in ("AUX", "VERB") or not is_finished(verb):
        return False
    if not between:
        is_activity = verb.lower in ("swim", "read", "learn", "eat", "teach", "write", "sing")
        return is_activity or (not other_classes(verb) and verb.pos == "VERB" and verb.index > 0)
    if not is_plainly_verb(verb) or any(word.pos == "PRON" for word in between[1:]):
        return False
    for word in between:
        if word.lower in _CLAUSE_LINKS or word.pos == "PUNCT" or word.lower == "sure":
            return False
        if is_finite(word) or (word.lower in SUBJECTS and word is between[-1]):
            return False
    if main.lower != "is" and between[-1].pos == "PROPN" or word_at(main, 1) == "what":
        return False
    if any(word.lower in ("whatever", "whichever", "whoever") for word in between):
        return False
    takes_clause = (
        "decide",
        "show",
        "prove",
        "verify",
        "check",
        "find",
        "explain",
        "tell",
        "pretend",
        "bet",
    )
    return verb_lemma(verb) not in takes_clause
