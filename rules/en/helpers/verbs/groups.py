"""Links each auxiliary to the word that it governs, across adverbs and an inverted subject.

The link is found by walking the sentence and not from the tree, which is least reliable just
where a verb has the wrong form. The governed word gets a tag such as `under_modal`.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import in_name, neighbour, word_at, word_set
from .lists import SELDOM_BARE_NOUNS
from .words import (
    SUBJECTS,
    WH_WORDS,
    forms_of,
    is_finite,
    is_only_verb,
    verb_lemma,
    word_before,
)

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    *("mark_governed_verb", "auxiliary_of", "is_inverted_group", "is_negated_group"),
    *("may_end_clause", "follows_gap", "opens_finite_clause", "ends_in_question_mark"),
    *("verb_after_subject",),
]

_NOTE = "auxiliaries"
_KINDS = {
    word: kind
    for kind, members in {
        "modal": """can could may might must shall should will would cannot can't couldn't mightn't
            mustn't shan't shouldn't won't wouldn't needn't 'll""",
        "do": "do does did don't doesn't didn't",
        "have": "have has had having haven't hasn't hadn't 've",
        "be": "be am is are was were been being isn't aren't wasn't weren't 'm 're 's",
        "would_or_had": "'d",
    }.items()
    for word in members.split()
}
_NOUN_MODALS = word_set("can will might must may")
_BEFORE_NOUNS = word_set(
    """a an the my your his her its our their of at own free good ill political no with by
    tin trash garbage watering military living last"""
)
_ADVERBS = word_set(
    """not never also always already just still even ever often sometimes seldom all both
    therefore thus again somehow then now soon perhaps maybe rather almost"""
)
_ASIDES = word_set("however therefore though then too nevertheless perhaps")
_QUESTION_SUBJECTS = SUBJECTS | word_set(
    "there anyone anybody someone somebody everyone everybody anything something everything"
)
_GAP_OPENERS = word_set(
    """what whatever all everything anything something nothing everyone anyone which whom best most
    least as than"""
)
_NEVER_VERBS = frozenset(("DET", "ADP", "PRON", "NUM", "PUNCT", "PART", "SCONJ", "ADJ"))
_NOMINALS = ("NOUN", "PROPN")
_IN_NOUN_PHRASE = ("DET", "ADJ", "NUM", *_NOMINALS)
SUBORDINATORS = word_set(
    "because although though if when whenever unless while whereas since until before after once"
)
CLAUSE_EDGES = word_set(', ; : " “ ( — –')


def kind_of(auxiliary: Token) -> str:
    """ "modal", "do", "have", "be", "would_or_had" or "", also for the ending of "she'll"."""
    word = auxiliary.lower
    return _KINDS.get(word) or _KINDS.get(word[max(0, word.rfind("'")) :], "")


def mark_governed_verb(auxiliary: Token) -> None:
    kind, word = kind_of(auxiliary), _past_adverbs(auxiliary)
    if not kind or word is None:
        return
    is_question = ends_in_question_mark(auxiliary)
    if word.pos in _NEVER_VERBS and kind in ("be", "have") and not (is_question or forms_of(word)):
        return
    if _is_noun(auxiliary):
        return
    inverted = False
    if auxiliary.lower == "should" and word.pos == "NOUN":
        return  # "Should costs rise, …"
    if is_question and _may_invert(auxiliary):
        after_subject = verb_after_subject(word)
        if kind != "be" and _has_later_base_verb(after_subject or word):
            return  # The subject goes on, as in "Will knowing this help?"
        inverted = after_subject is not None
        word = after_subject or word
    if word.readings:
        word.add_tag(f"under_{kind}")
        word.sentence.notes.setdefault(_NOTE, {})[word.index] = auxiliary, inverted


def _has_later_base_verb(word: Token) -> bool:
    if word_at(word, -1) in SUBJECTS:
        return False
    later = word.sentence.tokens[word.index + 1 :]
    verbs = (other for other in later if other.pos in ("VERB", "AUX"))
    return any("base" in forms_of(verb) and word_at(verb, -1) != "to" for verb in verbs)


def _is_noun(auxiliary: Token) -> bool:
    word = auxiliary.lower
    if word in _NOUN_MODALS:
        before = word_at(auxiliary, -1)
        if auxiliary.text[0].isupper():
            return in_name(auxiliary) or not ends_in_question_mark(auxiliary)
        is_tagged_noun = auxiliary.pos == "NOUN" and before not in SUBJECTS
        return is_tagged_noun or before in _BEFORE_NOUNS or before.endswith("'s")
    if word.endswith("'s"):
        return word[:-2] not in ("it", "he", "she", "that", "who")
    return word == "being" and auxiliary.pos == "NOUN"


def _past_adverbs(token: Token) -> Token | None:
    tokens, index = token.sentence.tokens, token.index + 1
    while index < len(tokens):
        word = tokens[index]
        if word.lower in _ADVERBS or (word.pos == "ADV" and word.lower.endswith("ly")):
            index += 1
        elif word.text == "," and word_at(word, 1) in _ASIDES and word_at(word, 2) == ",":
            index += 3
        elif word.lower == "since" and word.pos == "ADV":
            index += 1
        elif word.lower == "no" and word_at(word, 1) == "longer":
            index += 2
        else:
            return word
    return None


def ends_in_question_mark(token: Token) -> bool:
    return "?" in token.sentence.text[-4:]


def _may_invert(auxiliary: Token) -> bool:
    if auxiliary.lower in ("be", "been", "being", "having"):
        return False
    if "'" in auxiliary.lower and not auxiliary.lower.endswith("n't"):
        return False
    before = word_at(auxiliary, -1)
    if not before or before in CLAUSE_EDGES or before in ("and", "but", "or", "so"):
        return True
    if before in ("where", "when", "why", "how", "else"):
        return True
    asks = auxiliary.sentence.tokens[0].lower in WH_WORDS and auxiliary.index <= 4
    if not asks or before in SUBJECTS:
        return False
    is_do = kind_of(auxiliary) in ("do", "modal")
    return word_at(auxiliary, 1) in SUBJECTS or (is_do and before != "who")


def verb_after_subject(first: Token) -> Token | None:
    """The word after a simple subject that starts here, and after any adverbs."""
    if first.lower in _QUESTION_SUBJECTS:
        return _past_adverbs(first)
    last = None
    for word in first.sentence.tokens[first.index : first.index + 5]:
        opens = word is first and (word.pos == "DET" or word.dep == "nmod:poss")
        if not opens and (word.pos not in _IN_NOUN_PHRASE[1:] or is_only_verb(word)):
            break
        if last is not None and last.pos in _NOMINALS and _is_verb_for_noun(word):
            break
        last = word
    if last is None or (last.pos not in _NOMINALS and last.lower not in ("this", "that")):
        return None
    return _past_adverbs(last)


def _is_verb_for_noun(word: Token) -> bool:
    """Whether the tagger took the only verb of a question for the end of its subject."""
    later = word.sentence.tokens[word.index + 1 :]
    if verb_lemma(word) not in SELDOM_BARE_NOUNS | {"work", "like", "need"}:
        return False
    return not any(forms_of(other) and other.pos != "NOUN" for other in later)


def auxiliary_of(verb: Token) -> Token | None:
    link = verb.sentence.notes.get(_NOTE, {}).get(verb.index)
    return link[0] if link else None


def is_inverted_group(verb: Token) -> bool:
    link = verb.sentence.notes.get(_NOTE, {}).get(verb.index)
    return bool(link and link[1])


def is_negated_group(verb: Token) -> bool:
    auxiliary = auxiliary_of(verb)
    if auxiliary is None:
        return False
    group = verb.sentence.tokens[auxiliary.index : verb.index]
    return any(word.lower.endswith(("n't", "not")) for word in group)


def before_subject(verb: Token) -> Token | None:
    """The token before the simple subject that precedes the verb."""
    if verb.clitic is not None and verb.pos == "PRON":
        return neighbour(verb, -1)
    word = word_before(verb)
    while word is not None and (word.pos == "AUX" or word.lower == "to"):
        word = word_before(word)
    if word is not None and word.pos == "PRON":
        return word if word.lower in ("who", "which", "that") else neighbour(word, -1)
    while word is not None and word.pos in _IN_NOUN_PHRASE[1:]:
        word = neighbour(word, -1)
    if word is not None and (word.pos == "DET" or word.dep == "nmod:poss"):
        return word if word.lower in ("what", "whatever", "which") else neighbour(word, -1)
    return word


def follows_gap(verb: Token | None) -> bool:
    """Whether the verb's object may have gone before it, as in "the tools that we have"."""
    opener = before_subject(verb) if verb is not None else None
    if verb is None or opener is None or opener is word_before(verb):
        return False
    if opener.lower == "that":
        opener = neighbour(opener, -1)
    return opener is not None and (opener.pos in _NOMINALS or opener.lower in _GAP_OPENERS)


def may_end_clause(verb: Token) -> bool:
    """Whether the auxiliary may stand alone before the next clause's verb: "those who can do"."""
    auxiliary = auxiliary_of(verb)
    if auxiliary is None or is_inverted_group(verb):
        return False
    opener = before_subject(auxiliary)
    if opener is None:
        return False
    if opener.lower in ("who", "which", "that") and opener is word_before(auxiliary):
        if verb.lower in ("is", "are", "was", "were") or word_at(opener, -1) == "those":
            return True
        others = (word for word in verb.sentence.tokens if word not in (auxiliary, verb))
        return not any(map(is_finite, others))
    if kind_of(auxiliary) == "modal" or is_negated_group(verb):
        return opener.lower in _GAP_OPENERS - {"which"}
    return follows_gap(auxiliary)


def opens_finite_clause(token: Token) -> bool:
    """Whether a subject is due here: at the start, or after a word such as "because"."""
    before = neighbour(token, -1)
    if before is None or before.lower in (";", "but", "because", "although", "if", "unless"):
        return True
    if before.lower in (",", "and", "so", "then", "now", "sometimes", "today"):
        return before.index == 0 or (before.lower == "," and _ends_introduction(before))
    if before.lower == "that":
        earlier = neighbour(before, -1)
        return earlier is not None and earlier.pos in ("VERB", "AUX", "ADJ")
    return before.lower in (
        "since",
        "when",
        "whenever",
        "while",
        "whereas",
        "think",
        "hope",
        "guess",
    )


def _ends_introduction(comma: Token) -> bool:
    earlier = comma.sentence.tokens[: comma.index]
    if any(word.text == "," for word in earlier):
        return False
    first = earlier[0]
    return first.lower in SUBORDINATORS or first.pos in ("ADP", "ADV", "INTJ")
