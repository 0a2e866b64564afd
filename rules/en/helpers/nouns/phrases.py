"""Where a simple noun phrase begins and ends.

The parser is least reliable on just the phrases that are faulty, so these tests read the
neighbouring words instead, and say no whenever the words could be grouped in another way.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, in_name, is_unknown, neighbour, word_at, word_set
from .classes import QUANTITY, TIME, is_plural, may_be

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["ends_phrase", "is_phrase", "rephrased", "starts_clause", "tokens_before", "verb_number"]

SURE = 2.0
PLURAL_BE = word_set("are were aren't weren't they're we're")
_JOINERS = word_set("and or but nor & / , versus vs")
_GOES_ON = word_set("- – / ( [ \" “ ' ’ \ufffc + = *")
_NOMINAL = word_set("NOUN PROPN ADJ NUM")
_COUNTING = word_set("few many several more most less least much such enough half")
_SINGULAR_VERBS = word_set("is was has does isn't wasn't hasn't doesn't")
_PLURAL_VERBS = word_set("are were have do aren't weren't haven't don't")
_LONGEST_LIST = 9


def between(first: Token, last: Token) -> list[Token]:
    return first.sentence.tokens[first.index + 1 : last.index]


def rephrased(first: Token, last: Token, new_first: str, new_last: str) -> str:
    """The text from one token to another with both ends replaced. An empty start is dropped."""
    inside = first.sentence.text[first.end : last.start]
    return (new_first + inside + new_last).lstrip()


def is_modifier(token: Token) -> bool:
    """An adjective, or a participle that serves as one."""
    if token.pos == "VERB":
        return token.dep == "amod" and (has(token, "is:participle") or has(token, "is:gerund"))
    return token.pos == "ADJ"


def is_phrase(opener: Token, noun: Token) -> bool:
    """Whether the noun is the head of a phrase that has only modifiers after its first word."""
    if in_name(noun) or len(noun.text) < 3 or not may_be(noun, "po:noun"):
        return False
    if has(noun, "is:abbreviation") or not ends_phrase(noun):
        return False
    inside = between(opener, noun)
    for word, following in zip(inside, [*inside[1:], noun]):
        if word.lower in _COUNTING or word.lower in QUANTITY or has(word, "po:num"):
            return False
        if word.pos == "ADV":
            if following is noun or following.pos in ("NOUN", "PROPN"):
                return False
        elif word.pos in ("NOUN", "PROPN"):
            if following.pos not in ("NOUN", "PROPN") or not _is_attribute(word, noun):
                return False
        elif not is_modifier(word):
            return False
    return True


def _is_attribute(word: Token, noun: Token) -> bool:
    """Whether a noun modifies a later one, and is not the subject of a verb that looks like it."""
    if word.lower in TIME or is_plural(word) or is_unknown(word) or word.clitic:
        return False
    if word.lower in ("case", "way") or word.text.isupper():
        return False
    after = neighbour(noun, 1)
    if not has(word, "is:person") and noun.pos_margin >= 2.5 * SURE and not is_plural(noun):
        return True
    return not may_be(noun, "po:verb") or (after is not None and after.pos == "AUX")


def ends_phrase(noun: Token) -> bool:
    """Whether no later noun can be the head, as in "car doors" and "car and truck makers"."""
    after = neighbour(noun, 1)
    if after is None:
        return True
    if after.lower in _GOES_ON:
        return False
    if after.lower in _JOINERS:
        return not _shares_head(after)
    if after.pos in ("NOUN", "PROPN"):
        return after.lower in ("today", "tomorrow", "yesterday", "tonight", "everyday")
    if after.pos in ("NUM", "X", "SYM") or is_unknown(after) or in_name(after):
        return False
    if after.lower == "can" and word_at(after, 1) in ("and", "or", "with", "of", "in", "on"):
        return False  # "a garbage can and a broom"
    if after.pos == "AUX" or after.word.kind == "PUNC":
        return True
    beyond = neighbour(after, 1)
    if after.lower in ("last", "next") and word_at(after, 1) in TIME:
        return True
    if after.pos == "ADJ" or has(after, "is:participle") or has(after, "is:gerund"):
        if beyond is not None and beyond.pos in _NOMINAL and after.dep_margin < 2 * SURE:
            return False  # "these oil producing states"
        if after.pos == "ADJ" and beyond is not None and beyond.pos in _NOMINAL:
            return False
    if after.pos == "VERB" and after.pos_margin >= SURE and not has(after, "is:plural"):
        return not is_plural(noun) or after.pos_margin >= 2 * SURE or not has(after, "po:noun")
    return after.pos_margin >= 2 * SURE or has(after, "po:prep") or not may_be(after, "po:noun")


def _shares_head(joiner: Token) -> bool:
    """Whether a list of bare words follows, and ends in a noun that has a modifier."""
    run = 0
    for token in joiner.sentence.tokens[joiner.index + 1 : joiner.index + _LONGEST_LIST]:
        if token.lower in _JOINERS:
            run = 0
        elif token.pos == "NUM" and not run:
            break
        elif token.pos in _NOMINAL or is_modifier(token) or (run and may_be(token, "is:plural")):
            run += 1
            if run > 1 and token.pos != "ADJ":
                return True
        else:
            break
    return False


def next_verb(noun: Token) -> Token | None:
    """The verb or auxiliary directly after a noun, adverbs aside."""
    after = neighbour(noun, 1)
    while after is not None and after.pos == "ADV":
        after = neighbour(after, 1)
    return after if after is not None and after.pos in ("VERB", "AUX") else None


def starts_clause(noun: Token) -> bool:
    """Whether a finite verb follows, so that the noun may be its subject."""
    verb = next_verb(noun)
    return verb is not None and not has(verb, "is:gerund") and verb.dep not in ("acl", "amod")


def verb_number(noun: Token) -> str:
    """What the verb after a noun, or after its relative pronoun, says: "singular" or "plural"."""
    relative = neighbour(noun, 1) if word_at(noun, 1) in ("who", "which", "that") else None
    verb = next_verb(relative or noun)
    if verb is None or has(verb, "po:modal"):
        return ""
    if verb.lower in _SINGULAR_VERBS or has(verb, "is:3sg"):
        return "singular"
    plain = has(verb, "is:base") and not has(verb, "is:past") and not has(verb, "is:participle")
    return "plural" if plain or verb.lower in _PLURAL_VERBS else ""


def opens_clause(token: Token) -> bool:
    before = neighbour(token, -1)
    if before is None or before.pos in ("SCONJ", "CCONJ") or before.word.kind == "PUNC":
        return True
    return before.lower in ("when", "where", "why", "so", "then")


def tokens_before(token: Token) -> int:
    return token.index
