"""Decides which proposed edits to report, and hands them to the rules as tags and fixes.

The network judges an edit by the words around it. How sure it must be depends on the whole
sentence: slips come in company, while rare words and elaborate punctuation show a practised
writer, on a subject that the n-grams know little about.
"""

from __future__ import annotations

import math
import re
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from ..words import has, is_quoted, is_unknown, neighbour
from .edits import Edit, Passage, Proposer, is_running_text
from .features import Describer
from .network import Network
from .ngrams import Ngrams
from .tables import NETWORK, NGRAMS, WORDS
from .vocabulary import UNKNOWN, Vocabulary
from .words import WordFacts

if TYPE_CHECKING:
    from gc_core.text.tokens import Sentence, Token

__all__ = ["mark_usage", "usage_fix"]

# All of these are log odds. First, what each kind needs in a plain sentence.
THRESHOLDS = {
    "missing_article": 1.7,
    "needless_article": 2.0,
    "noun_number": 2.4,
    "wrong_preposition": 2.7,
    "missing_preposition": 2.4,
    "needless_preposition": 2.8,
    "verb_form": 2.2,
    "word_form": 3.0,
    "typo": 2.7,
}
MOST_ALLOWANCE = 1.5  # taken off a threshold, whatever else is wrong with the sentence
FOR_MISSPELLING = -1.75
FOR_MISSING_CAPITAL = -0.7
FOR_RARE_WORD = 0.5
FOR_ELABORATE_MARKS = 1.0
FOR_COMMA = 0.25
FOR_OTHER_SLIPS = -1.0
POLISHED = 0.75  # with this much caution, finds are too few to be worth the time
GATE_STEPS = 4  # how far the gates close for each unit of caution

_MOST_COUNTED = 4  # rare words, or commas
_ELABORATE_MARK = re.compile(r'["“”(\[:;—–/]|- ')
_REACH = 2  # edits this near each other are rival explanations of one fault
_FIXES = "usage_fixes"


class Judged(NamedTuple):
    log_odds: float
    edit: Edit


class Judge:
    def __init__(self) -> None:
        self.ngrams, facts = Ngrams(NGRAMS), WordFacts(WORDS)
        self._proposer = Proposer(self.ngrams, facts)
        self._describer = Describer(self.ngrams, facts)
        self._network = Network(NETWORK)

    def findings(self, sentence: Sentence) -> list[Edit]:
        caution = _caution(sentence, self.ngrams.vocabulary)
        if caution >= POLISHED or not is_running_text(sentence):
            return []
        passage = Passage(sentence.tokens, self.ngrams)
        strictness = max(0, round(caution * GATE_STEPS))
        judged = [
            Judged(
                self._network.log_odds(edit.kind, *self._describer.describe(passage, edit)), edit
            )
            for edit in self._proposer.edits(passage, strictness)
        ]
        if not judged:
            return []
        faults = _best_at_each_place(judged)
        evidence = [math.exp(min(fault.log_odds, 2)) for fault in faults]
        all_evidence = sum(evidence)
        found = []
        for (log_odds, edit), own in zip(faults, evidence):
            company = FOR_OTHER_SLIPS * math.log1p(all_evidence - own)
            if log_odds >= THRESHOLDS[edit.kind] + max(-MOST_ALLOWANCE, caution + company):
                found.append(edit)
        return found


@cache
def _judge() -> Judge:
    return Judge()


def mark_usage(start: Token) -> bool:
    """Tag each token that needs an edit, as "usage_typo", "usage_noun_number" and so on."""
    sentence, judge = start.sentence, _judge()
    for edit in judge.findings(sentence):
        token = sentence.tokens[edit.position]
        if not is_quoted(token) and not _is_question_of_agreement(token, edit):
            token.add_tag(f"usage_{edit.kind}")
            fix = _fix(token, edit, judge.ngrams.vocabulary.word(edit.new))
            sentence.notes.setdefault(_FIXES, {})[token.index] = fix
    return True


def usage_fix(token: Token) -> str:
    """What to write in place of a tagged token; "" if it should go."""
    fix: str = token.sentence.notes[_FIXES][token.index]
    return fix


def _is_question_of_agreement(token: Token, edit: Edit) -> bool:
    """In "the man who sold the cars has left", n-grams take "cars" for the subject."""
    if edit.kind != "noun_number":
        return False
    following = neighbour(token, 1)
    if following is None or following.pos not in ("AUX", "VERB") or following.dep == "acl":
        return False
    earlier = token.sentence.tokens[max(0, token.index - 6) : token.index]
    return any(other.pos == "NOUN" and other.dep != "compound" for other in earlier)


def _fix(token: Token, edit: Edit, new: str) -> str:
    if edit.new == UNKNOWN:
        return ""
    opens = token.index == 0 and token.text != token.lower
    if opens:
        new = new.capitalize()
    if edit.old:
        return new
    keeps_capital = not opens or has(token, "is:proper") or not token.text[1:].islower()
    return f"{new} {token.text if keeps_capital else token.lower}"


def _caution(sentence: Sentence, vocabulary: Vocabulary) -> float:
    """What the sentence as a whole adds to every threshold."""
    common, tokens = vocabulary.common, sentence.tokens
    rare = [token for token in tokens if token.lower not in common and token.text.islower()]
    misspelt = [
        t for t in rare if not t.readings and is_unknown(t) and not vocabulary.number(t.text)
    ]
    return (
        FOR_RARE_WORD * min(len(rare) - len(misspelt), _MOST_COUNTED)
        + FOR_COMMA * min(sentence.text.count(", "), _MOST_COUNTED)
        + FOR_ELABORATE_MARKS * bool(_ELABORATE_MARK.search(sentence.text))
        + FOR_MISSPELLING * bool(misspelt)
        + FOR_MISSING_CAPITAL * (" i " in sentence.text or sentence.text[:1].islower())
    )


def _best_at_each_place(judged: list[Judged]) -> list[Judged]:
    best, taken = [], set[int]()
    for candidate in sorted(judged, reverse=True):
        position = candidate.edit.position
        if position not in taken:
            best.append(candidate)
            taken.update(range(position - _REACH, position + _REACH + 1))
    return best
