"""Whether a comma parts words that belong together."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import child_of, has, word_at, word_set
from .openings import BREAKS, SUBORDINATORS, is_reporting
from .outline import outline, subject_opened_by

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "closes_aside",
    "opens_with_subject",
    "parts_subject_from_verb",
    "parts_verb_from_object",
]

_LONGEST_ASIDE = 14
_SUBJECT_OPENERS = word_set("DET PRON NOUN ADJ NUM PROPN")
_ASIDE_OPENERS = word_set("which especially including however example")
_TRANSITIVE = word_set(
    """be bring buy carry contain create enjoy find get give have like love make need offer own
    prefer produce provide receive require send take use visit want wear"""
)


def closes_aside(comma: Token) -> bool:
    """Whether a comma here may be the second of a pair, or end the sentence's opening words."""
    tokens = comma.sentence.tokens
    opening = tokens[max(0, comma.index - _LONGEST_ASIDE) : comma.index]
    if any(token.text in (",", "—", "–") for token in opening):
        return True
    return tokens[0].lower in SUBORDINATORS or tokens[0].lower in ("to", "for")


def opens_with_subject(token: Token) -> bool:
    return subject_opened_by(token.sentence.tokens[0]) is not None


def parts_subject_from_verb(comma: Token) -> bool:
    """Whether the sentence's first comma has a whole subject before it and the verb after it."""
    tokens, lines = comma.sentence.tokens, outline(comma.sentence)
    verb = tokens[comma.index + 1]
    if lines.commas[0] != comma.index or not lines.is_finite(verb.index) or tokens[-1].text != ".":
        return False
    # "The house, built in 1900, …" has a participle, but "The dog, barked." has no other verb.
    # A caption or a definition opens with "a" and needs none: "A fern, pressed flat."
    may_describe = has(verb, "is:participle") and (
        len(lines.commas) > 1 or len(tokens) > 8 or tokens[0].lower in ("a", "an")
    )
    if verb.pos == "VERB" and (may_describe or is_reporting(verb)):
        return False
    if tokens[comma.index - 1].pos in ("VERB", "AUX"):  # it keeps two verbs apart
        return False
    if word_at(verb, 1) in ("i", "you", "we", "he", "she", "they", ","):
        return False
    following = lines.next_comma(verb.index)
    if following and lines.is_finite(following + 1):
        return False
    return _is_bare_subject(tokens[: comma.index]) and not _is_command(verb)


def _is_bare_subject(words: list[Token]) -> bool:
    """A noun phrase with no aside in it, whose first comma might be the one that is missing."""
    if len(words) < 2 or words[0].lower == "that":
        return False
    if words[0].pos not in _SUBJECT_OPENERS and words[0].dep != "csubj":
        return False
    if any(word.text in BREAKS or word.lower in _ASIDE_OPENERS for word in words):
        return False
    for first, second in zip(words, words[1:]):
        if first.pos == "PROPN" and second.pos in ("DET", "PRON"):
            return False
        if first.pos == "NOUN" and second.pos == "PROPN":
            return False
        if second.lower == "who" and words[0].lower in ("my", "our"):
            return False
    relatives = sum(word.lower in ("who", "that", "what") for word in words)
    relatives = relatives or sum(word.dep == "acl:relcl" for word in words)
    return outline(words[0].sentence).finite_between(0, len(words)) == relatives


def _is_command(verb: Token) -> bool:
    """As in "Halfway through the wash, add the powder"."""
    if verb.pos != "VERB" or not has(verb, "is:base"):
        return False
    words = verb.sentence.tokens[: verb.index]
    return any(word.pos == "ADP" for word in words) or not any(has(w, "is:plural") for w in words)


def parts_verb_from_object(comma: Token) -> bool:
    """Whether the sentence's only comma follows its only verb, which cannot do without more."""
    tokens, lines = comma.sentence.tokens, outline(comma.sentence)
    verb = tokens[comma.index - 1]
    if len(lines.verbs) != 1 or lines.verbs[0] > verb.index or tokens[-1].text != ".":
        return False
    if _TRANSITIVE.isdisjoint(verb.word.lemmas) or child_of(verb, "aux:pass"):
        return False
    if lines.tags.count("PUNCT") > 2 or any(tag.endswith(":wh") for tag in lines.tags):
        return False
    if word_at(comma, 1) == "the" and has(tokens[comma.index + 2], "is:comparative"):
        return False  # "The more we have, the better."
    is_main = verb.dep in ("root", "cop")
    return is_main and opens_with_subject(comma) and tokens[0].lower not in ("here", "there")
