"""Tells a preposition that completes the word before it from one that is there for itself."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .words import child_of, has, in_name, neighbour, word_at

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["completes", "awaits_object", "names_a_day", "opens_complement", "takes_up_later"]

# A phrase that is about one of these says when, how or how much, and can follow any word.
_CIRCUMSTANCES = frozenset(
    """
    accident addition advance afternoon all autumn average background basis beginning behalf best
    birth case century chance circumstance common contrast course date day decade default degree
    depth detail earnest effect end eternity evening example extent fact fall favor favour first
    front full future general generation good half hour instance large last least length level life
    lifetime light manner meantime middle minute moment month morning most name night occasion once
    order outset part particular past percent period person place point practice present principle
    private public purpose rate reason regard respect rest result return sake scale season second
    secret sense short spite spring stage start summer sure term theory time turn way week weekend
    while whole winter writing year
    """.split()
)
_IN_PHRASE = frozenset(("DET", "ADJ", "NUM", "NOUN", "PROPN", "ADV"))
_QUESTION_WORDS = frozenset(("what", "which", "who", "whom", "how", "whatever", "that", "where"))


def _phrase_from(first: Token | None) -> list[Token]:
    """The words of the noun phrase that starts here, up to its head."""
    phrase: list[Token] = []
    for token in first.sentence.tokens[first.index : first.index + 6] if first else ():
        has_noun = bool(phrase) and phrase[-1].pos in ("NOUN", "PROPN") and not phrase[-1].clitic
        if has_noun and token.pos not in ("NOUN", "PROPN"):
            break
        if token.pos not in _IN_PHRASE and (phrase or token.pos != "PRON"):
            break
        phrase.append(token)
        if token.pos == "PRON" and token.dep != "nmod:poss":
            break
    return phrase


def _is_circumstance(phrase: list[Token]) -> bool:
    head = phrase[-1]
    if head.pos in ("NUM", "ADV", "ADJ") or has(head, "is:month") or has(head, "is:weekday"):
        return True
    return head.lower in _CIRCUMSTANCES or not _CIRCUMSTANCES.isdisjoint(head.word.lemmas)


def completes(preposition: Token) -> bool:
    """Whether its phrase may be the complement of the word before."""
    following = neighbour(preposition, 1)
    if following is None or in_name(preposition) or preposition.pos == "PART":
        return False
    if following.pos == "VERB":
        return has(following, "is:gerund")
    if following.lower in ("how", "whether", "what"):
        return True
    phrase = _phrase_from(following)
    return (
        bool(phrase) and not _is_circumstance(phrase) and following.lower not in ("which", "whom")
    )


def takes_up_later(preposition: Token, wanted: str) -> bool:
    """Whether the right preposition comes after all, as in "depends for its food on"."""
    tokens = preposition.sentence.tokens
    near = tokens[max(0, preposition.index - 8) : preposition.index + 9]
    words = {"on": ("on", "upon")}.get(wanted, (wanted,))
    return any(
        token.lower in words and (token.index > preposition.index or word_at(token, 1) == "which")
        for token in near
    )


def opens_complement(first: Token) -> bool:
    """Whether a noun phrase starts here that is neither a time nor the next clause's subject."""
    phrase = _phrase_from(first)
    if not phrase or _is_circumstance(phrase) or first.lower in _QUESTION_WORDS:
        return False
    head, after = phrase[-1], neighbour(phrase[-1], 1)
    if head.dep in ("nsubj", "nsubj:pass", "expl") or head.clitic or has(head, "is:reflexive"):
        return False
    if head.pos == "PRON" and not (has(head, "is:objective") or head.lower in ("it", "you")):
        return False
    return head.pos != "DET" and not (after and after.pos in ("AUX", "VERB"))


def awaits_object(verb: Token) -> bool:
    """Surely a verb, with no object that stands before it, as in a passive or a relative clause."""
    if verb.pos != "VERB" or verb.pos_margin < 1.5 or in_name(verb):
        return False
    if verb.dep in ("amod", "compound") or child_of(verb, "aux:pass", "det"):
        return False
    if verb.dep == "acl" and not has(verb, "is:gerund") and word_at(verb, -1) != "to":
        return False
    if word_at(verb, -1) in ("”", '"'):
        return False  # after speech, what follows is the speaker
    subject = child_of(verb, "nsubj")
    return verb.dep != "acl:relcl" or (subject is not None and subject.lower in _QUESTION_WORDS)


def names_a_day(day: Token) -> bool:
    """Whether a number beside a month is a day of it, with no range or noun after it."""
    digits = day.text.rstrip("stndrh")
    if not (digits.isascii() and digits.isdigit() and len(digits) < 3 and 0 < int(digits) <= 31):
        return False
    after = neighbour(day, 1)
    return after is None or not (after.pos == "NOUN" or after.text in ("-", "–", "%", "/"))
