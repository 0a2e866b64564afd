"""Finds the edges of lists and of descriptions that stand between a subject and its verb."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, in_heading, is_finished, neighbour, word_set
from .outline import outline

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["ends_series", "is_bare_item", "is_bare_name", "mark_description_end"]

_LONGEST_ITEM = 4
_LONGEST_DESCRIPTION = 20
_NOT_JUST_A_NAME = word_set("ask tell show teach name call")  # "a boy named Tom who …"
_TIMES = word_set("day night morning afternoon evening week month year time summer winter way")
_RELATIVES = ("who", "which", "whose")
_SUBJECT_CLASSES = frozenset(("DET", "PRON", "ADJ", "NOUN", "PROPN"))
_PLAIN_CLASSES = _SUBJECT_CLASSES | {"ADP", "ADV", "NUM", "AUX", "VERB", "PART"}
_TWO_OBJECTS = frozenset(("give", "show", "teach", "offer", "send", "tell", "call", "make", "feed"))
_PLURAL_MODIFIERS = frozenset(
    ("sports", "sales", "arts", "arms", "systems", "savings", "communications", "weapons", "kids")
)


def is_bare_item(first: Token, second: Token) -> bool:
    """Whether two plural nouns in a row are the first two things that a verb lists."""
    before = neighbour(first, -1)
    if before is None or first.lower in _PLURAL_MODIFIERS or second.pos != "NOUN":
        return False
    if has(first, "is:person") or has(first, "is:possessive"):
        return False
    if before.pos == "VERB":
        return _TWO_OBJECTS.isdisjoint(before.word.lemmas)
    return before.lower in ("some", "like", "as", "including", "are", ",", ":") and before.index > 0


def is_bare_name(last: Token) -> bool:
    """Whether a name with no article ends here, and no earlier noun could own the next clause."""
    tokens, first = last.sentence.tokens, last.index
    while first and tokens[first - 1].pos == "PROPN":
        first -= 1
    if not first or has(last, "is:nationality") or tokens[0].lower in ("it", "it's"):
        return False
    before = tokens[first - 1]
    if before.pos == "ADP" and first > 1:
        before = tokens[first - 2]
    return before.pos == "VERB" and _NOT_JUST_A_NAME.isdisjoint(before.word.lemmas)


def ends_series(conjunction: Token) -> bool:
    """Whether "and" or "or" comes before the last of three or more short items."""
    tokens, lines = conjunction.sentence.tokens, outline(conjunction.sentence)
    near = range(conjunction.index - 1 - _LONGEST_ITEM, conjunction.index - 1)
    commas = [place for place in lines.commas if place in near]
    last = conjunction.head
    if not commas or last is None or last.dep != "conj" or last.head is None:
        return False
    item = tokens[commas[-1] + 1 : conjunction.index]
    if any(word.pos == "CCONJ" for word in item):
        return False
    return last.head.index < commas[-1] and any(
        word.dep == "conj" and word.head is last.head for word in item
    )


def mark_description_end(noun: Token, first: Token) -> bool:
    """Tag the words that lack a comma, if the noun is the subject and a description begins at
    `first`: the noun as "described", and the description's last word as "description_end".
    """
    tokens = noun.sentence.tokens
    if not _is_whole_subject(noun) or not is_finished(noun) or in_heading(noun):
        return True
    is_open = first.index == noun.index + 2
    # "Catherine the Great" is all one name.
    if not is_open and (not _is_unique(noun) or tokens[first.index + 1].text[0].isupper()):
        return True
    verb = _main_verb(first)
    if verb is None:
        return True
    last = tokens[verb.index - 1]
    while last.pos == "ADV" and last.lower in ("also", "never", "often", "still", "now", "always"):
        last = tokens[last.index - 1]
    is_closed = last.text == ","
    words = tokens[first.index : last.index + (not is_closed)]
    if len(words) < 2 or any(word.pos not in _PLAIN_CLASSES for word in words):
        return True
    if first.lower not in _RELATIVES and not _is_noun_phrase(words):
        return True
    if not is_open:
        noun.add_tag("described")
    if not is_closed and not outline(noun.sentence).next_comma(verb.index):
        last.add_tag("description_end")
    return True


def _is_whole_subject(noun: Token) -> bool:
    if noun.index > 3 or (noun.index == 0 and not noun.readings):
        return False
    words = noun.sentence.tokens[: noun.index + 1]
    if any(word.pos not in _SUBJECT_CLASSES or word.dep == "vocative" for word in words):
        return False
    # "Last night, the …" and "Monday, a …" open with a time.
    is_time = has(noun, "is:weekday") or has(noun, "is:month") or noun.lower in _TIMES
    return not is_time and (noun.pos == "PROPN" or words[0].pos in ("DET", "PRON"))


def _is_unique(noun: Token) -> bool:
    """A name with no article, or a relative of whom one has only one."""
    first = noun.sentence.tokens[0]
    return (
        first.pos != "DET"
        and bool(noun.readings)
        and not has(noun, "is:nationality")
        and not has(noun, "is:plural")
    )


def _main_verb(first: Token) -> Token | None:
    """The finite verb after the description, which has one of its own if it is a clause."""
    tokens, lines = first.sentence.tokens, outline(first.sentence)
    verbs = [place for place in lines.verbs if place >= first.index]
    own = int(first.lower in _RELATIVES)
    if len(verbs) <= own or verbs[own] > first.index + _LONGEST_DESCRIPTION:
        return None
    verb = tokens[verbs[own]]
    between = tokens[(verbs[0] if own else first.index) + 1 : verb.index]
    if any(
        word.lower in ("that", "who", "which", "what", "when", "where", "how") for word in between
    ):
        return None
    if verb.pos == "VERB" and verb.dep != "root":
        return None
    if verb.pos not in ("VERB", "AUX") or has(tokens[verb.index - 1], "is:nominative"):
        return None
    # In "Ann, who knew the shop was shut, stayed in", the main verb is a later one.
    later = [place for place in verbs[own + 1 :] if tokens[place - 1].text == ","]
    return None if later else verb


def _is_noun_phrase(words: list[Token]) -> bool:
    """Without its commas, "Ann, the door is open" would pass for one; it needs more than a noun."""
    if any(word.pos in ("VERB", "AUX") for word in words) or words[-1].pos not in ("NOUN", "PROPN"):
        return False
    return any(has(word, "is:person") or word.lower == "of" for word in words)
