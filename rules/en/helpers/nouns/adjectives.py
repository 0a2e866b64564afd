"""Turns adjectives into their comparatives, adverbs and nouns, and back."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import child_of, has, in_name, inflected, neighbour, word_at, word_set
from .classes import may_be
from .phrases import SURE

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "adjective_of_adverb",
    "adjective_of_noun",
    "adverb_of",
    "compared",
    "ends_predicate",
    "grades_adjective",
    "is_about_person",
    "is_action",
    "is_described",
    "is_manner",
    "is_sure_noun",
    "nationality_of",
    "noun_of_adjective",
    "short_form",
    "spelled_out_comparison",
    "takes_ending",
]


def _pairs(text: str) -> dict[str, str]:
    words = text.split()
    return dict(zip(words[::2], words[1::2]))


_ADJECTIVES = _pairs("""
    importance important difference different danger dangerous safety safe difficulty difficult
    success successful health healthy beauty beautiful happiness happy confidence confident
    convenience convenient intelligence intelligent independence independent patience patient
    silence silent violence violent significance significant efficiency efficient honesty honest
    popularity popular responsibility responsible possibility possible necessity necessary
    availability available anger angry hunger hungry pride proud fame famous comfort comfortable
    luck lucky noise noisy strength strong wealth wealthy absence absent relevance relevant
    innocence innocent curiosity curious anxiety anxious creativity creative reliability reliable
    stress stressful harm harmful expense expensive truth true sadness sad laziness lazy
    tradition traditional freedom free poverty poor excellence excellent awareness aware
    usefulness useful ability able flexibility flexible accuracy accurate similarity similar
    kindness kind loneliness lonely weakness weak illness ill thirst thirsty pain painful
    death dead economy economic nature natural culture cultural peace peaceful
    benefit beneficial effectiveness effective distance distant presence present""")
_NATIONALITIES = _pairs("""
    america American england English france French germany German spain Spanish italy Italian
    china Chinese japan Japanese korea Korean russia Russian brazil Brazilian mexico Mexican
    india Indian vietnam Vietnamese thailand Thai greece Greek poland Polish europe European
    asia Asian africa African portugal Portuguese sweden Swedish""")
_NOUNS = {adjective: noun for noun, adjective in _ADJECTIVES.items()}
_IRREGULAR_ADVERBS = _pairs("good well true truly whole wholly full fully public publicly due duly")
# Compared with "more" at least as often as with an ending.
_EITHER_WAY = word_set("""
    able apt common clever crisp cruel dense fair fit fond frank free friendly gentle grave handsome
    clear simple feeble noble tender bitter
    just keen like likely unlikely lively lonely lovely mature narrow obscure pleasant polite prone
    proud quiet rare real remote right wrong robust secure severe sincere stable stupid subtle sure
    true costly deadly timely sound tense vague worthy ready profound modest humble shallow sober
    solid blunt brief calm dead direct drunk ill mere odd plain pure risky sore strict stern still
    well acute diffuse intense serene minute open even live fun firm round square sparse scarce
    white black comfy""")
_LINKING = word_set("""
    be seem appear become get grow turn look sound smell taste feel remain stay keep prove come go
    fall stand sit lie run make find consider leave call hold set deem think""")
_GRADED_BY = {
    "total": ("different", "wrong"),
    "complete": ("different", "wrong"),
    "relative": ("easy", "cheap", "simple", "safe"),
}
_JUDGING = word_set("""
    have want like need believe judge render declare presume assume mark rate suppose act play
    regard see imagine label score count guess pronounce term name""")


def adjective_of_noun(noun: Token) -> str:
    return _ADJECTIVES.get(noun.lower, "")


def nationality_of(country: Token) -> str:
    return _NATIONALITIES.get(country.lower, "")


def noun_of_adjective(adjective: Token) -> str:
    return _NOUNS.get(adjective.lower, "")


def _is(token: Token, word: str, field: str) -> bool:
    readings = token.sentence.lexicon.readings(word)
    return any(field in reading and "is:rare" not in reading for reading in readings)


def adverb_of(adjective: Token) -> str:
    word = adjective.lower
    if word in _IRREGULAR_ADVERBS:
        return _IRREGULAR_ADVERBS[word]
    guesses = [word + "ly", word + "ally"]
    if word.endswith(("y", "le")):
        guesses.insert(0, word[:-1] + ("ily" if word[-1] == "y" else "y"))
    return next((guess for guess in guesses if _is(adjective, guess, "po:adv")), "")


def adjective_of_adverb(adverb: Token) -> str:
    word = adverb.lower
    if not word.endswith("ly") or has(adverb, "po:adj"):
        return ""
    guesses = [word[:-2], word[:-1] + "e", word[:-3] + "y", word[:-4], word[:-1], word[:-2] + "e"]
    return next((guess for guess in guesses if len(guess) > 2 and _is(adverb, guess, "po:adj")), "")


def short_form(adjective: Token, degree: str) -> str:
    """ "Easier" or "easiest", for an adjective that is seldom compared with "more" and "most"."""
    word = adjective.lower
    if word in _EITHER_WAY or in_name(adjective) or has(adjective, "is:participle"):
        return ""
    if (
        len(word) > 7
        or len(word) > 6
        and not word.endswith("y")
        or word in ("many", "much", "little", "few", "far")
    ):
        return ""
    return inflected(adjective, degree, pos="adj")


def compared(adjective: Token) -> str:
    return inflected(adjective, "comparative", pos="adj") or f"more {adjective.text}"


def spelled_out_comparison(word: Token) -> str:
    """ "More famous" for the unknown word "famouser"."""
    for ending, degree in (("er", "more"), ("est", "most")):
        stem = word.lower.removesuffix(ending)
        if stem != word.lower and len(stem) > 5:
            for guess in (stem, stem + "e", stem[:-1] if stem[-1] == stem[-2] else stem):
                if _is(word, guess, "po:adj") and not _is(word, guess, "po:verb"):
                    has_ending = word.sentence.lexicon.inflect(guess, "comparative", pos="adj")
                    return "" if has_ending else f"{degree} {guess}"
    return ""


def ends_predicate(adjective: Token) -> bool:
    """Whether no noun follows that the adjective may describe."""
    after = neighbour(adjective, 1)
    if after is not None and after.lower in ("and", "or", "but", ","):
        beyond = neighbour(after, 1)
        if beyond is not None and beyond.pos in ("ADJ", "ADV", "VERB"):
            return word_at(beyond, 1) in (".", "!", "?") and beyond.pos != "VERB"
        return beyond is None or beyond.pos != "NOUN"
    if after is None or after.text in (".", "!", "?", ";"):
        return True
    return after.pos in ("ADP", "SCONJ", "PART", "DET", "PRON") or after.lower in (
        "when",
        "today",
        "now",
        "yesterday",
    )


def is_manner(verb: Token, adjective: Token) -> bool:
    """Whether an adjective after a verb says how it is done, and not what its subject is like."""
    if verb.pos != "VERB" or in_name(adjective) or not ends_predicate(adjective):
        return False
    if verb.dep in ("amod", "acl", "csubj", "acl:relcl") and word_at(adjective, 1) != ".":
        return False
    earlier = verb.sentence.tokens[: verb.index]
    if any(not _LINKING.isdisjoint(word.word.lemmas) and word.pos == "VERB" for word in earlier):
        return False  # "makes driving easy"
    return not (has(verb, "is:gerund") and not child_of(verb, "aux"))


def is_sure_noun(token: Token) -> bool:
    return token.pos == "NOUN" and (token.pos_margin >= SURE and not may_be(token, "po:adj"))


def is_described(adjective: Token) -> bool:
    """Whether one noun follows and is not a mass that "most" could measure."""
    noun = neighbour(adjective, 1)
    return noun is not None and noun.pos == "NOUN" and noun.dep != "compound"


def takes_ending(more: Token, adjective: Token) -> bool:
    """Whether "more" compares it, unlike in "more good ideas" or "more sad than angry"."""
    before, after = word_at(more, -1), word_at(adjective, 1)
    if before in ("and", "the", "or", "no", "once", "any") or after == "-":
        return False
    if after == "than":
        other = neighbour(adjective, 2)
        return other is not None and other.pos != "ADJ" and adjective.lower != "good"
    if before in ("a", "an"):
        return is_described(adjective) and word_at(adjective, 2) != "-"
    if may_be(adjective, "po:noun") and more.index and not _follows_link(more):
        return False
    return ends_predicate(adjective)


def _follows_link(word: Token) -> bool:
    earlier = word.sentence.tokens[max(0, word.index - 3) : word.index]
    return any(not _LINKING.isdisjoint(token.word.lemmas) for token in earlier)


def grades_adjective(first: Token, second: Token) -> bool:
    """Whether the first of two adjectives says how far the second holds: "extreme important"."""
    if ends_predicate(second):
        return _follows_link(first) and word_at(first, -1) not in ("a", "an", "the", "of", "for")
    if first.lower in (
        "relative",
        "real",
        "true",
        "high",
        "total",
        "particular",
        "significant",
        "complete",
    ):
        return second.lower in _GRADED_BY.get(first.lower, ())
    return second.lower not in ("good", "bad", "hard", "lower", "safe", "clear", "higher")


def is_about_person(adjective: Token) -> bool:
    """Whether the nearest subject before the adjective is a person."""
    for word in reversed(adjective.sentence.tokens[: adjective.index]):
        if word.pos in ("PRON", "NOUN", "PROPN", "DET"):
            if word.lower.partition("'")[0] in ("i", "we", "you", "he", "she", "they", "who"):
                return word.lower != "they" or word_at(adjective, 1) in ("in", "about")
            return has(word, "is:person") and word.dep.startswith("nsubj")
    return False


def is_action(verb: Token) -> bool:
    """Whether the verb links no adjective to its subject or object, unlike "seem" and "find"."""
    lemmas = verb.word.lemmas
    return _LINKING.isdisjoint(lemmas) and _JUDGING.isdisjoint(lemmas) and verb.pos_margin >= SURE
