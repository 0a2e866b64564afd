"""Clause boundaries so plain that they need no model: the tags and the parser both show them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import child_of, has, in_heading, is_finished, neighbour, word_at, word_set
from .outline import SUBJECTS, Outline, outline, phrases_at_edge, subject_opened_by

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["links_two_clauses", "mark_opening_end", "reads_without_comma"]

_NOMINATIVES = word_set("i we he she they i'm i'll i'd i've we're we'll we've they're they'll")
_LEADS = word_set("SCONJ ADV:wh PRON:wh")
_UNFINISHED = word_set("SCONJ ADV:wh PRON:wh CCONJ DET PRON:possessive PUNCT")
_PHRASE_OPENERS = word_set("to in despite unlike according due having instead by without upon")
_LONGEST_OPENING = 30
_SHORT_OPENING = 4
_OF_TIME = word_set("when whenever while as after before once until even")
_TAKES_CLAUSE = word_set(
    """think know say believe feel hope mean realize realise guess suppose notice claim find see
    hear sure wish decide assume suspect agree show tell pretend admit forget remember"""
)


def mark_opening_end(first: Token) -> bool:
    """Tag the last word of an opening clause or phrase that runs straight into the main clause."""
    lines, tokens = outline(first.sentence), first.sentence.tokens
    end = lines.next_comma(first.index) or len(tokens)
    second = neighbour(first, 1)
    if second is None or lines.tags[second.index] == "AUX:finite":
        return True  # "When did you say he left?"
    has_verb = first.lower not in _PHRASE_OPENERS and not any(
        lines.tags[place] == "VERB:gerund" for place in (first.index, second.index)
    )
    has_verb = has_verb and (first.lower, second.lower) != ("because", "of")
    for token in tokens[first.index + 2 : min(end, first.index + _LONGEST_OPENING)]:
        if token.pos == "PUNCT":
            break
        if lines.finite_between(first.index, token.index) < has_verb:
            continue
        if _opens_main_clause(token, lines) and _is_complete(first, token, lines, has_verb):
            if is_finished(first) and not in_heading(first) and not _goes_on(end, tokens, lines):
                kind = "clause" if has_verb else "phrase"
                tokens[token.index - 1].add_tag(f"opening_{kind}_end")
            break
    return True


def reads_without_comma(last: Token) -> bool:
    """Whether the opening clause is brief or only gives the time, and cannot be misread.

    A pronoun shows where the main clause begins; a noun may pass for the first verb's object.
    """
    tokens = last.sentence.tokens
    first = tokens[tokens[0].pos == "CCONJ"]
    if tokens[last.index + 1].pos != "PRON" and last.pos in ("VERB", "ADP"):
        return False
    if first.lower in _OF_TIME:
        return tokens[last.index + 1].lower != "please"
    return tokens[last.index + 1].pos == "PRON" and last.index - first.index < _SHORT_OPENING


def _opens_main_clause(token: Token, lines: Outline) -> bool:
    if token.lower == "please" or (token.lower == "let" and word_at(token, 1) in ("me", "us")):
        return True
    if token.dep == "root" and token.pos == "VERB" and has(token, "is:base"):
        is_command = not lines.finite_between(token.index + 1) and not child_of(token, *SUBJECTS)
        return is_command and word_at(token, -1) not in ("to", "not")
    subject = subject_opened_by(token)
    if subject is None or subject.head is None or lines.tags[token.index] in _LEADS:
        return False
    if subject.head.dep == "root":
        return subject.dep_margin > 1 and lines.finite_between(token.index) > 0
    # Without the comma, the parser may take the main clause for a part of the opening one.
    return token.lower in _NOMINATIVES and lines.finite_between(token.index) == 1


def _is_complete(first: Token, following: Token, lines: Outline, has_verb: bool) -> bool:
    """Whether the words before `following` can end there."""
    tokens, place = first.sentence.tokens, following.index
    last = tokens[place - 1]
    if lines.tags[place - 1] in _UNFINISHED or last.lower in ("then", "so", "maybe", "not"):
        return False
    if last.pos in ("ADP", "AUX") and (last.dep != "compound:prt" or lines.tags[place] != "PRON"):
        return False
    if "be" in last.word.lemmas or word_at(last, -1) == "to" and last.pos == "ADV":
        return False
    # "If you think we are late" goes on, but "If I had known I would have come" has no other end.
    is_last_chance = has_verb and not lines.next_comma(place) and lines.finite_between(place) <= 1
    if not is_last_chance and not _TAKES_CLAUSE.isdisjoint(last.word.lemmas):
        return False
    leads = sum(tag in _LEADS for tag in lines.tags[first.index + 1 : place])
    verbs = lines.finite_between(first.index, place)
    if verbs < max(leads, has_verb) or (verbs > leads and not has_verb):
        return False
    if following.pos in ("NOUN", "PROPN") and last.pos in ("ADJ", following.pos):
        return False
    if following.lower in _NOMINATIVES and last.pos == "NOUN":
        # "In the town we visited there was …": the first pronoun opens a relative clause.
        return (
            lines.finite_between(place) == 1 or phrases_at_edge(following, 1)[-1].dep != "acl:relcl"
        )
    return not has(last, "is:nominative") or has(last, "is:objective")


def _goes_on(comma: int, tokens: list[Token], lines: Outline) -> bool:
    """Whether a clause follows the first comma with no conjunction, and so may be the main one."""
    if comma + 1 >= len(tokens) or not lines.finite_between(comma):
        return False
    following = tokens[comma + 1]
    return following.pos not in ("CCONJ", "SCONJ") and following.lower not in ("which", "who")


def links_two_clauses(conjunction: Token) -> bool:
    """Whether the word has a main clause on each side, each with a subject of its own."""
    lines, tokens = outline(conjunction.sentence), conjunction.sentence.tokens
    place = conjunction.index
    if place < 3 or place + 3 >= len(tokens) or not is_finished(conjunction):
        return False
    if not lines.finite_between(0, place) or not lines.finite_between(place + 1):
        return False
    if subject_opened_by(tokens[0]) is None or subject_opened_by(tokens[place + 1]) is None:
        return False
    if any(tag in _LEADS or tag == "PUNCT" for tag in lines.tags[:place]):
        return False
    before = tokens[place - 1]
    if before.pos in ("CCONJ", "AUX") or any(word.lower == "only" for word in tokens[:place]):
        return False
    if conjunction.lower == "so":
        # A purpose takes no comma: "He stood up so he could see."
        verb = tokens[lines.verbs[lines.finite_between(0, place + 1)]]
        is_purpose = (
            has(verb, "po:modal")
            or verb.lower in ("don't", "doesn't")
            or verb.lower.endswith("'ll")
        )
        return not is_purpose and before.lower not in ("do", "did", "think", "said", "say")
    return True
