"""Whether two words make one, and where one that should be two comes apart."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, neighbour, word_at
from .slots import must_be_verb, usual_classes

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "is_one_noun",
    "joined_word",
    "phrasal_noun",
    "picks_from_set",
    "prefixed_verb",
    "separated",
    "split_phrasal",
]

_PHRASES = """
    a_lot a_little a_bit a_few as_well at_least at_all after_all each_other even_though
    even_if in_fact in_front in_spite in_case in_order in_between in_general in_love in_charge
    in_depth of_course on_top thank_you no_matter no_longer every_time high_school ice_cream
    living_room dining_room more_so up_to all_of as_if as_soon as_long at_first by_the_way
    first_of_all kind_of sort_of out_of so_that such_as each_one ever_since good_luck
    next_time last_night right_now too_much very_much how_much for_example going_to have_to
    want_to used_to instead_of because_of part_of in_the of_the to_the on_the and_the to_be
    it_is a_couple real_estate credit_card best_friend never_mind no_way other_than
    rather_than even_more post_office police_officer middle_school as_far in_turn per_se
    vice_versa
"""
_SEPARATED = {phrase.replace("_", ""): phrase.replace("_", " ") for phrase in _PHRASES.split()}
_PARTICLES = ("around", "away", "back", "down", "over", "off", "out", "up", "in", "on")
_DETERMINERS = frozenset("a an the my your his her its our their any some much".split())
_PASSIVE = frozenset("be is are was were been being has have had".split())
# Parts that are seldom a noun before a particle; "the work out" and "the line up" often are.
_SELDOM_NOUNS = frozenset("set break make feed come lay take get shut melt warm clean draw".split())


def separated(token: Token) -> str:
    return _SEPARATED.get(token.lower, "")


def split_phrasal(token: Token) -> str:
    """The verb and its particle: "setup" gives "set up"."""
    particle = next(ending for ending in _PARTICLES if token.lower.endswith(ending))
    return f"{token.lower[: -len(particle)]} {particle}"


def _readings_of_both(first: Token, second: Token) -> tuple[str, ...]:
    if not second.text.islower() or second.start != first.end + 1:
        return ()
    return first.sentence.lexicon.readings(first.lower + second.lower)


def joined_word(first: Token, second: Token) -> str:
    """The two as one word, if the dictionary has it."""
    return first.lower + second.lower if _readings_of_both(first, second) else ""


def is_one_noun(first: Token, second: Token) -> bool:
    """Whether a pair that can be a compound is not a noun and its verb, or parts of two phrases."""
    if not joined_word(first, second) or "-" in (word_at(first, -1), word_at(second, 1)):
        return False
    if second.pos == "VERB" and "verb" in usual_classes(second):
        return False
    if has(second, "is:3sg") and word_at(second, 1) in (".", "!") and first.index == 1:
        return False  # "My hand shakes."
    if first.pos == "VERB" and must_be_verb(first):
        return False
    # "Does the home work?", and "first class room", whose "class" goes with "first".
    return word_at(first, -1) not in ("first", "second") and not (
        has(second, "is:base") and first.sentence.tokens[0].lower in ("does", "did", "will", "can")
    )


def picks_from_set(determiner: Token) -> bool:
    """Whether "any one" or "every one" may mean one of some things that were just named."""
    if determiner.lower == "some" or word_at(determiner, 2) in ("else", "who"):
        return False
    if word_at(determiner, 3) in ("enough", "sufficient", "do", "suffice"):
        return True
    earlier = determiner.sentence.tokens[: determiner.index]
    return any(
        word.pos == "NOUN" and has(word, "is:plural") and not has(word, "is:person")
        for word in earlier
    ) and word_at(determiner, -1) in (",", ";", ":", "and", "but")


def prefixed_verb(prefix: Token, verb: Token) -> str:
    """The one verb that "over come" stands for, where only a verb can stand."""
    if not any("po:verb" in reading for reading in _readings_of_both(prefix, verb)):
        return ""
    before = word_at(prefix, -1)
    passive = before in _PASSIVE and has(verb, "is:participle") and not has(verb, "po:noun")
    passive = passive and not has(verb, "is:base") and verb.dep != "amod"
    infinitive = before == "to" and has(verb, "is:base") and "noun" not in usual_classes(verb)
    return joined_word(prefix, verb) if passive or infinitive or must_be_verb(prefix) else ""


def phrasal_noun(verb: Token, particle: Token) -> str:
    """The noun that "the break down" stands for, unless the particle has other work to do."""
    if not any("po:noun" in reading for reading in _readings_of_both(verb, particle)):
        return ""
    opener = neighbour(verb, -1)
    while opener is not None and opener.pos == "ADJ":
        opener = neighbour(opener, -1)
    if opener is None or opener.lower not in _DETERMINERS:
        return ""
    following = neighbour(particle, 1)
    if opener.index == 0 and following is not None and following.pos in ("NOUN", "VERB"):
        # With no verb before it, the particle belongs to the noun: "The check out line".
        return joined_word(verb, particle) if particle.lower in ("up", "out") else ""
    after, governor = word_at(particle, 1), neighbour(opener, -1)
    if opener.lower == "her" and governor is not None:  # "let her make up"
        return ""
    if after in ("is", "was", "has", "will", "were"):
        fits = governor is None or governor.pos != "VERB"
    elif after == "of":
        fits = particle.lower not in ("out", "off", "back")
    else:
        # "Turn the set off": the particle may belong to an earlier verb.
        free = governor is None or governor.pos in ("AUX", "ADP", "CCONJ", "ADV")
        free = free or (governor is not None and "have" in governor.word.lemmas)
        seldom = verb.lower in _SELDOM_NOUNS and verb.lower not in ("set", "break")
        closed = after in (".", ",", "!", "?", "for", "and", "that")
        fits = closed and (seldom or free and governor is not None and governor.pos == "AUX")
        fits = fits or closed and free and verb.lower in _SELDOM_NOUNS
        # "A work" is no phrase for the particle to leave behind.
        fits = fits or (opener.lower == "a" and verb.lower == "work" and after != "of")
    return joined_word(verb, particle) if fits else ""
