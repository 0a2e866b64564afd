"""Finds a finite verb's subject, and only where there is good reason to believe it.

The parser's answer is checked against the sentence's outline, a string with one letter for each
token. Where the outline shows a clause that opens with the subject and has nothing but the
subject's modifiers before the verb, the two agree, and a lower margin will do.
"""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from ..words import child_of, has, in_name, is_finished, is_unknown, word_at

if TYPE_CHECKING:
    from gc_core.text.tokens import Sentence, Token

_LETTERS = {
    **{"DET": "D", "ADJ": "J", "NUM": "J", "NOUN": "N", "PROPN": "N", "PRON": "R", "ADP": "P"},
    **{"ADV": "A", "VERB": "V", "AUX": "X", "CCONJ": "C", "SCONJ": "S", "PART": "A"},
}
_RELATIVES = ("that", "which", "who")
_NOUN_PHRASE = r"(?:D{0,2}(?:A?[JE](?:[,C]?A?[JE]){0,3})?[NJ]{0,3}N|R)"
_POSSESSED = rf"(?:(?:D?J?N?'){{0,2}}{_NOUN_PHRASE})"
_PHRASES = rf"(?:[AJ]?(?:P{{1,2}}|PNP){_POSSESSED}){{0,4}}"
_VERBS = r"(?:(?:A?X){1,3}A?[VEG]?|A?[VE])(?:TA?V)?"
_RELATIVE = (
    rf"W{_VERBS}(?:{_POSSESSED}|A?J)?A?{_PHRASES}|(?:[WS]|(?=[DR])){_POSSESSED}{_VERBS}P?{_PHRASES}"
    rf"|A?[EG]{_POSSESSED}?{_PHRASES}|,(?:W|A{{0,2}}J?P)[^,]*,"
)
_ADJACENT = re.compile(r"A{0,2}")
_MODIFIERS = re.compile(rf"{_PHRASES}(?:\([^()]*\))?A{{0,2}}")
_CLAUSE = re.compile(rf"{_PHRASES}(?:{_RELATIVE})A{{0,2}}")
_SECOND_PART = re.compile(rf"C{_POSSESSED}{_PHRASES}A{{0,2}}")
_BEFORE_NOUN = r"(?:D?J?N?'){0,2}D{0,2}(?:A?[JE](?:[,C]?A?[JE]){0,3})?[NJ]{0,3}"
_PREMODIFIERS = re.compile(_BEFORE_NOUN + "$")
_OPENING_NOUN = re.compile(rf"(?:A,|P[^,VX]*,)?{_BEFORE_NOUN}N(?![NJ'])")
_NO_OTHER_VERB = re.compile(r"(?:A?[XVEG]){0,3}(?:TA?[VX][VE]?|[^VX])*")
_OPENS_CLAUSE = re.compile(r"(?:^[CA\"]{0,2}|[S;]A?|,C|^[^C]*,A?)$")
_SECOND_SUBJECT = re.compile(r"(?:^|[S,;])[^VX]*[NR]C$|[VX]RC$")
_LIST_SO_FAR = re.compile(r"[^VX]*N,C")
_PHRASE_AND_COMMA = re.compile(r"[DJN][^VX]*N,")
_VERBLESS = re.compile(r"[^VX]*")
_REPORTING = frozenset(("say", "think", "believe", "hope", "guess", "suppose", "realize", "claim"))
_LONGEST_GAP = 24
_SUBJECTS = ("nsubj", "nsubj:pass")
_HELPERS = ("aux", "aux:pass", "cop")
_NOMINATIVE = ("i", "he", "she", "we", "they")


def outline(sentence: Sentence) -> str:
    if "outline" not in sentence.notes:
        sentence.notes["outline"] = "".join(map(_letter, sentence.tokens))
    letters: str = sentence.notes["outline"]
    return letters


def _letter(token: Token) -> str:
    if token.clitic is not None and token.clitic.dep == "case":
        return "'"
    if token.pos == "PUNCT" or token.word.kind == "PUNC":
        return {":": ";", "“": '"', "”": '"', "—": "-", "–": "-"}.get(token.text, token.text[0])
    if token.lower in _RELATIVES and token.pos == "PRON" and token.index:
        return "W"
    if token.pos == "PRON" and has(token, "po:det", "is:possessive") and token.dep != "obj":
        return "D"
    if token.pos == "VERB" and has(token, "is:gerund"):
        return "G"
    is_participle = token.pos == "VERB" and has(token, "is:participle")
    if is_participle and (token.dep in ("amod", "acl") or word_at(token, 1) == "by"):
        return "E"
    if token.lower in ("what", "whatever", "whoever", "whom"):
        return "Q"
    if token.lower == "to" and token.pos == "PART":
        return "T"
    if token.lower in ("when", "where", "why", "how", "whenever"):
        return "S"
    return _LETTERS.get(token.pos, "?")


def predicate_of(verb: Token) -> Token:
    return verb.head if verb.dep in _HELPERS and verb.head else verb


def parsed_subject(verb: Token) -> Token | None:
    """The parser's subject, if this verb is the first of its group and so the one to agree."""
    predicate = predicate_of(verb)
    subject = None
    for child in predicate.children:
        if child.dep in _HELPERS and child.start < verb.start:
            if subject is None or subject.start < child.start or child.dep != "cop":
                return None
        elif child.dep == "mark" and child.lower == "to" and child.start < verb.start:
            return None
        elif child.dep in _SUBJECTS and (subject is None or child.start < verb.start):
            subject = child
    return subject


def opening_subject(verb: Token) -> Token | None:
    """The noun that opens the sentence, if no other word could be its verb."""
    letters = outline(verb.sentence)
    noun = _OPENING_NOUN.match(letters)
    if not noun or not noun.end() <= verb.index <= noun.end() + _LONGEST_GAP:
        return None
    between = letters[noun.end() : verb.index]
    if not (_MODIFIERS.fullmatch(between) or _CLAUSE.fullmatch(between)):
        return None
    # "The men who saw the dog run" may be a caption, and in "who can swim" the verb is not finite.
    if (
        between.rstrip("A").endswith("X")
        and verb.pos != "AUX"
        or not _NO_OTHER_VERB.fullmatch(letters, verb.index + 1)
    ):
        return None
    if verb.sentence.text.endswith("?") or between.rstrip("A").endswith("V") and _leads_on(verb):
        return None
    if verb.pos_margin < 1 and _may_continue_noun(verb):
        return None
    return verb.sentence.tokens[noun.end() - 1] if is_finished(verb) else None


def _leads_on(verb: Token) -> bool:
    """Whether the word before takes a bare infinitive, as in "helped build"."""
    before = verb.sentence.tokens[verb.index - 1]
    return not {"help", "let", "make", "dare", "go"}.isdisjoint(before.word.lemmas)


def _may_continue_noun(verb: Token) -> bool:
    """Whether it could be a compound's last noun, as in "the bus stop"."""
    before = verb.sentence.tokens[verb.index - 1]
    return has(verb, "po:noun") and before.pos != "VERB" and has(before, "is:singular")


def is_believable(subject: Token, verb: Token) -> bool:
    """For a subject that stands before its verb."""
    tokens, letters = verb.sentence.tokens, outline(verb.sentence)
    between = letters[subject.index + 1 : verb.index]
    if len(between) > _LONGEST_GAP or is_unknown(tokens[verb.index - 1]):
        return False
    before = letters[: phrase_start(subject)]
    is_adjacent = bool(_ADJACENT.fullmatch(between))
    if subject.lower in _NOMINATIVE and is_adjacent:
        is_inverted = bool(before) and tokens[len(before) - 1].clitic is not None
        return not (is_inverted or _SECOND_SUBJECT.search(before))
    if in_name(tokens[verb.index - 1]) and in_name(tokens[min(verb.index + 1, len(tokens) - 1)]):
        return False  # a foreign word inside a name
    if before.endswith(("P", "G", "T")) or (before and tokens[len(before) - 1].lower == "than"):
        return False
    if _may_end_longer_subject(before, verb) or _may_be_listed(subject, before):
        return False
    is_reported = bool(before) and not _REPORTING.isdisjoint(tokens[len(before) - 1].word.lemmas)
    opens = is_reported or before.endswith("NW") or bool(_OPENS_CLAUSE.search(before[-40:]))
    is_ambiguous = verb.pos == "VERB" and has(verb, "po:noun")
    if is_ambiguous and verb.pos_margin < (2 if _may_continue_noun(verb) else 0.5):
        return False
    if (
        letters[verb.index + 1 :][:1] in ("X", "V")
        and verb.pos == "VERB"
        and not before.endswith("W")
    ):
        return False
    margin = subject.dep_margin
    if not between and has(subject, "po:det") and has(verb, "po:noun") and verb.pos == "VERB":
        return verb.pos_margin > 5  # "these plays", "this need"
    if is_adjacent and opens:
        return margin > 1.5 or not is_ambiguous or letters[subject.index - 1] != "J"
    if is_adjacent:
        return margin > 2.5 and not before.endswith(("NC", "N,", "N"))
    if child_of(subject, "conj"):
        if has(subject, "is:3sg") and letters[subject.index - 1] == "N":
            return False  # "the road ends and the path begins"
        return opens and bool(_SECOND_PART.fullmatch(between))
    if _MODIFIERS.fullmatch(between):
        return margin > (0.5 if opens else 3.5) and not before.endswith("N,")
    return opens and margin > 1.5 and bool(_CLAUSE.fullmatch(between))


def _may_be_listed(subject: Token, before: str) -> bool:
    """Whether it goes on from the phrase before a comma, as in "shops in Dover, Kent are"."""
    if not _PHRASE_AND_COMMA.fullmatch(before):
        return False
    is_name_after_name = subject.pos == "PROPN" and in_name(
        subject.sentence.tokens[len(before) - 2]
    )
    return is_name_after_name or child_of(subject, "conj") is not None


def _may_end_longer_subject(before: str, verb: Token) -> bool:
    """Whether the phrase after this outline may close a list, or follow a preposition."""
    tokens, letters = verb.sentence.tokens, outline(verb.sentence)
    if not before or has(verb, "is:3sg") or verb.lower == "was":
        return False
    if (
        _LIST_SO_FAR.fullmatch(before)
        or before.endswith("NCA")
        and word_at(tokens[len(before)], -1) == "not"
    ):
        return True
    if tokens[len(before) - 1].lower not in ("since", "after", "before", "until"):
        return False
    # As a conjunction, the word would need a main clause to hang from.
    if _VERBLESS.fullmatch(before):
        return before[-2:-1] == "N" or bool(_NO_OTHER_VERB.fullmatch(letters, verb.index + 1))
    return False


def phrase_start(head: Token) -> int:
    """The index of the first determiner or modifier before a noun."""
    letters = outline(head.sentence)
    if letters[head.index] == "R":
        return head.index
    found = _PREMODIFIERS.search(letters, max(0, head.index - 12), head.index)
    return found.start() if found else head.index
