"""Helpers for the style rules: the active voice, long sentences, spelling and dashes."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from .words import child_of, has, in_heading, in_name, is_quoted, neighbour

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "active_clause",
    "is_long_sentence",
    "is_sure_passive",
    "local_spelling",
    "number_range",
    "splits_long_sentence",
]

MAX_WORDS = 40
_SHORTEST_HALF = 8
_SURE = 1.5
_NOT_WORDS = ("PUNC", "SIGN")
_AMERICAN_LOCALES = ("en-US", "en-PH")
_MIXED_LOCALES = ("en-CA",)  # "colour", but "analyze" and "tire"
_SIMPLE_PHRASE = frozenset(("DET", "ADJ", "NOUN", "PROPN", "PRON", "NUM"))
_RANGE = re.compile(r"([1-9][0-9]{0,3})-([1-9][0-9]{0,3})")
_SUBJECT_OF = {"me": "I", "him": "he", "her": "she", "us": "we", "them": "they"}
_OBJECT_OF = {subject.lower(): word for word, subject in _SUBJECT_OF.items()}


def is_sure_passive(auxiliary: Token, participle: Token) -> bool:
    return auxiliary.head is participle and auxiliary.dep_margin >= _SURE


def active_clause(auxiliary: Token) -> str:
    """Turn a whole sentence such as "The door was opened by a guard" round, or give ""."""
    tokens = auxiliary.sentence.tokens
    receiver, doer = tokens[: auxiliary.index], tokens[auxiliary.index + 3 : -1]
    if not (_is_simple_phrase(receiver) and _is_simple_phrase(doer) and _can_act(doer[-1])):
        return ""
    verb = _active_verb(auxiliary, tokens[auxiliary.index + 1], doer[-1])
    subject = _in_case(doer, _SUBJECT_OF)
    if not verb:
        return ""
    target = _in_case(receiver, _OBJECT_OF)
    if receiver[0].pos != "PROPN" and not has(receiver[0], "is:proper"):
        target = target[0].lower() + target[1:]
    return f"{subject[0].upper()}{subject[1:]} {verb} {target}"


def _is_simple_phrase(tokens: list[Token]) -> bool:
    """One noun phrase with no clause or preposition inside it."""
    heads = [token for token in tokens if token.head not in tokens]
    return len(heads) == 1 and all(token.pos in _SIMPLE_PHRASE for token in tokens)


def _can_act(noun: Token) -> bool:
    """Tells "by the mayor" from "by noon", "by train" and "by the river"."""
    if noun.pos == "PROPN":
        return not (has(noun, "is:month") or has(noun, "is:weekday"))
    return noun.lower in _SUBJECT_OF or has(noun, "is:person") or has(noun, "is:collective")


def _active_verb(auxiliary: Token, participle: Token, doer: Token) -> str:
    if auxiliary.lower in ("was", "were"):
        form = "past"
    elif doer.lower == "me" or (has(doer, "is:plural") and not has(doer, "is:singular")):
        form = "base"
    else:
        form = "3sg"
    sentence = participle.sentence
    lemmas = [one.split()[0][3:] for one in participle.readings if "is:participle" in one]
    if not lemmas:
        return ""
    if form == "base":
        return lemmas[0]
    return sentence.lexicon.inflect(lemmas[0], form, pos="verb", locale=sentence.locale)


def _in_case(phrase: list[Token], pronouns: dict[str, str]) -> str:
    written = phrase[0].sentence.text[phrase[0].start : phrase[-1].end]
    return pronouns.get(written.lower(), written)


def _words(tokens: list[Token]) -> int:
    return sum(token.word.kind not in _NOT_WORDS for token in tokens)


def _is_long(token: Token) -> bool:
    tokens = token.sentence.tokens
    return len(tokens) > MAX_WORDS and _words(tokens) > MAX_WORDS


def is_long_sentence(token: Token) -> bool:
    """Whether the sentence is long and has no obvious place at which to split it."""
    return _is_long(token) and _best_split(token) is None


def splits_long_sentence(sign: Token) -> bool:
    return _is_long(sign) and _best_split(sign) is sign


def _best_split(token: Token) -> Token | None:
    """The comma or semicolon between two main clauses that is nearest to the middle."""
    sentence = token.sentence
    if "long sentence split" not in sentence.notes:
        tokens = sentence.tokens
        inner = tokens[_SHORTEST_HALF:-_SHORTEST_HALF]
        signs = [sign for sign in inner if sign.text in (",", ";") and _precedes_clause(sign)]
        best = min(signs, key=lambda sign: abs(2 * sign.index - len(tokens)), default=None)
        sentence.notes["long sentence split"] = best
    split: Token | None = sentence.notes["long sentence split"]
    return split


def _precedes_clause(sign: Token) -> bool:
    following = neighbour(sign, 1)
    if following is None or following.word.kind != "WORD":
        return False
    if sign.text == "," and following.lower not in ("and", "but", "yet", "so"):
        return False
    for token in sign.sentence.tokens[sign.index + 1 :]:
        joined = token.dep in ("conj", "parataxis") and token.head and token.head.dep == "root"
        if joined and token.head and token.head.index < sign.index:
            subject = child_of(token, "nsubj", "nsubj:pass", "expl")
            return subject is not None and 0 < subject.index - sign.index <= 5
    return False


def local_spelling(token: Token) -> str:
    """The locale's spelling of a word that is only spelled so elsewhere, or ""."""
    locale = token.sentence.locale
    foreign = "is:gb" if locale in _AMERICAN_LOCALES else "is:us"
    if locale in _MIXED_LOCALES or not all(foreign in one for one in token.readings):
        return ""
    following = neighbour(token, 1)
    opens_name = token.text[0].isupper() and following is not None and in_name(following)
    if in_name(token) or opens_name or in_heading(token) or is_quoted(token):
        return ""
    spelling = token.sentence.lexicon.variant(token.text)
    # Oxford spelling has "organize" beside "colour".
    if foreign == "is:us" and token.lower.replace("iz", "is") == spelling.lower():
        return ""
    return spelling


def number_range(token: Token) -> str:
    """A rising range such as 12-19 with an en dash, or ""."""
    ends = _RANGE.fullmatch(token.text)
    if not ends or len(ends[2]) > len(ends[1]) + 1 or int(ends[1]) >= int(ends[2]):
        return ""
    return "–".join(ends.groups())
