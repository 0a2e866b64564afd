"""Helpers for capitals: where a sentence starts, what is a name, and what only looks like one."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .words import has, neighbour, word_at

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["is_pronoun_i", "opens_without_capital"]


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# A paragraph that starts so goes on from a formula or a quotation set above it.
_CONTINUES = _words("where which whose whom or nor with whereas")
_NAMES_A_LETTER = _words("""
    a an the each every any of by per letter letters vowel variable index item row column node
    element number unit vector step point part section type class state level period year country
    term subscript current rate lowercase dotted short long
""")


def opens_without_capital(first: Token) -> bool:
    """Whether a paragraph starts with a whole sentence, unlike a list item, in lower case."""
    sentence = first.sentence
    if not sentence.opens_paragraph or not first.text.islower() or first.lower in _CONTINUES:
        return False
    if not first.readings or has(first, "is:abbreviation") or word_at(first, 1) in ".):=(":
        return False
    if len(first.text) == 1 and first.text != "a":
        return False
    stop = sentence.text.rstrip("\"'”)")[-1:]
    if stop not in (".", "?", "!") or len(sentence.tokens) < 4:
        return False
    return stop != "." or not sentence.closes_paragraph or _is_statement(first)


def _is_statement(first: Token) -> bool:
    """The last item of a list ends with a stop too, but is seldom a clause with a subject."""
    if first.lower in ("please", "thank", "thanks", "let's"):
        return True
    if first.lower in ("how", "what", "whether", "why", "who", "that", "to"):
        return False
    return any(
        token is first or (token.head is not None and token.head.dep == "root")
        for token in first.sentence.tokens
        if token.dep in ("nsubj", "nsubj:pass", "expl")
    )


def is_pronoun_i(letter: Token) -> bool:
    """As opposed to a variable, a numeral or the letter itself."""
    before, after = word_at(letter, -1), neighbour(letter, 1)
    if after is None or before in _NAMES_A_LETTER or before[-1:].isdigit():
        return False
    if before and not before[0].isalpha() and before not in ',.;:!?("“—–-':
        return False
    text = letter.sentence.text
    if after.text in ",.?!":
        ends_clause = before in ("and", "than", "am", "do", "did", "was", "can", "will")
        return ends_clause and len(word_at(letter, -2)) > 1 and "=" not in text
    if after.start == letter.end or not after.text[0].isalpha() or len(after.text) < 2:
        return False
    if after.lower in ("and", "or", "in", "to", "of", "for", "th", "at", "on", "from", "with"):
        return before in ("am", "was")
    if has(after, "is:3sg") and ("=" in text or after.lower in ("is", "denotes", "equals")):
        return False
    return before != "for" or not has(after, "is:3sg")
