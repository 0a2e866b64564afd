"""Tells direct from indirect questions, and builds question tags."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import in_heading, neighbour, word_set
from .fixes import do_agreeing_with
from .groups import ends_in_question_mark, kind_of
from .words import SUBJECTS, forms_of, is_finite, verb_lemma, word_after

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "is_direct_question",
    "is_indirect_question",
    "words_moved_behind",
    "fitting_question_tag",
]

_NEGATIVES = word_set(
    "not never no nothing nobody none hardly scarcely seldom rarely neither nowhere"
)
_FULL_FORMS = {"can't": "can", "won't": "will", "cannot": "can", "shan't": "shall"}
_CLITICS = {"m": "am", "re": "are", "ll": "will", "ve": "have"}
_NEGATIVE_TAGS = {"am": "aren't", "can": "can't", "will": "won't", "shall": "shan't"}


def is_direct_question(verb: Token) -> bool:
    """Whether the opening "wh" clause is the question, and not a part of a longer one."""
    if not ends_in_question_mark(verb) or in_heading(verb):
        return False
    for word in verb.sentence.tokens[verb.index + 1 :]:
        if word.lower in ("when", "if", "that", "because", "before", "after", "while"):
            break
        if word.text in (",", ":", ";", "—", "–") or (word.pos == "AUX" and is_finite(word)):
            return False
    return True


def is_indirect_question(wh: Token) -> bool:
    before = neighbour(wh, -1)
    if before is None or wh.text[0].isupper():
        return False
    if before.lower in ("me", "us", "him", "them"):
        verb = neighbour(before, -1)
        return verb is not None and verb_lemma(verb) in ("tell", "ask", "show")
    asks_directly = verb_lemma(before) in ("ask", "see") and ends_in_question_mark(wh)
    return not asks_directly


def words_moved_behind(first: Token, last: Token, count: int = 1) -> str:
    """The words from `first` to `last`, with the leading ones moved to the end."""
    texts = [word.text for word in first.sentence.tokens[first.index : last.index + 1]]
    return " ".join(texts[count:] + texts[:count])


def _positive(auxiliary: str) -> str:
    return _FULL_FORMS.get(auxiliary) or auxiliary.removesuffix("n't")


def _auxiliary_for_tag(first: Token) -> str:
    if "'" in first.lower:
        following = word_after(first)
        if first.lower.endswith("'s"):
            return "is" if following and "participle" not in forms_of(following) else ""
        return _CLITICS.get(first.lower.partition("'")[2], "")
    verb = word_after(first)
    if verb is None or not (is_finite(verb) or verb.lower == "like"):
        return ""
    following = word_after(verb)
    is_negative = verb.lower.endswith("n't")
    if kind_of(verb) == "have" and not is_negative:
        return verb.lower if following and "participle" in forms_of(following) else ""
    if kind_of(verb):
        return _positive(verb.lower)
    return "" if {"base", "past"} <= forms_of(verb) else do_agreeing_with(first, verb)


def fitting_question_tag(auxiliary: Token, pronoun: Token) -> str:
    """The right tag for a simple sentence that opens with a pronoun, or "" if it has it."""
    clause = auxiliary.sentence.tokens[: auxiliary.index - 1]
    if not clause or sum(map(is_finite, clause)) > 1 or any(w.text == "," for w in clause):
        return ""
    subject = clause[0].lower.partition("'")[0]
    wanted = _auxiliary_for_tag(clause[0]) if subject in SUBJECTS else ""
    if not wanted or not auxiliary.lower.endswith("n't") and subject != pronoun.lower:
        return ""
    is_negative = any(w.lower in _NEGATIVES or w.lower.endswith(("n't", "nnot")) for w in clause)
    if not is_negative and not auxiliary.lower.endswith("n't"):
        return ""  # "So you like it, do you?"
    if subject != pronoun.lower and pronoun.lower != "it":
        return ""  # "I like it, don't you?"
    tag = wanted if is_negative else _NEGATIVE_TAGS.get(wanted, wanted + "n't")
    if (tag, subject) == (auxiliary.lower, pronoun.lower):
        return ""
    return f"{tag} {'I' if subject == 'i' else subject}"
