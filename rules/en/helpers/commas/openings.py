"""What the written comma rules ask: where a clause opens, and whether a stretch of words is one."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, in_name, is_finished, neighbour, word_at, word_set
from .outline import outline, subject_opened_by
from .slips import has_slips

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "clause_follows",
    "closes_place_name",
    "comma_comes_later",
    "ends_statement",
    "however_links",
    "interrupts_clause",
    "joins_clauses",
    "opens_statement",
    "precedes_main_verb",
    "quotes_sentence",
    "splices_clauses",
]

_OPENING_MARKS = frozenset("\"'“(")
_SUBJECT_PRONOUNS = frozenset(("i", "you", "he", "she", "it", "we", "they", "there"))
_COORDINATORS = frozenset(("and", "but", "or", "so", "yet", "nor"))
BREAKS = frozenset((";", ":", "—", "–", "-", "--", "(", ")", '"', "“", "”"))
SUBORDINATORS = word_set(
    """after although as because before however if once provided since though unless until whatever
    when whenever where whereas wherever whether while whilst whoever assuming given suppose
    supposing"""
)
# Unlike "surprisingly" in "surprisingly large", these do not go with an adjective.
_NEVER_OF_DEGREE = word_set(
    """firstly secondly thirdly fourthly lastly finally consequently accordingly additionally
    conversely alternatively unfortunately fortunately luckily hopefully thankfully"""
)
_REPORTING = word_set(
    """add admit agree appear argue ask assume bet believe claim conclude confess continue cry
    discover learn
    expect explain fear feel find gather guess hear hope imagine insist know mean note notice
    observe presume promise realize realise reason recall reckon reflect remember reply report say
    see seem suggest suppose suspect swear tell think trust turn understand warn whisper wonder
    write"""
)


def opens_statement(token: Token) -> bool:
    """Whether the word is the first of a sentence, of a quotation or after a semicolon."""
    if token.index == 0:
        return not token.sentence.cut
    before = word_at(token, -1)
    return before == ";" or (before in _OPENING_MARKS and token.text[0].isupper())


def clause_follows(token: Token) -> bool:
    """Whether a clause comes next, so that the word cannot be a modifier of the word after it."""
    first = neighbour(token, 1)
    if first is None or not first.text[0].isalnum() or first.start == token.end:
        return False
    lines = outline(token.sentence)
    tag = lines.tags[first.index]
    if tag == "VERB:base":
        return is_finished(token) and word_at(first, 1) != ","
    if lines.finite_between(first.index + 1) == 0 and not lines.is_finite(first.index):
        return False
    if tag == "ADJ" and token.lower.endswith("ly") and token.lower not in _NEVER_OF_DEGREE:
        return first.lower in ("many", "most", "several", "other")
    if tag == "ADJ":
        return subject_opened_by(first) is not None
    if first.pos == "ADV":
        return word_at(first, 1) != "," and token.head is not first and first.lower != "enough"
    return first.pos not in ("VERB", "AUX", "CCONJ") or (
        tag == "VERB:gerund" and subject_opened_by(first) is not None
    )


def however_links(token: Token) -> bool:
    """Whether an opening "however" means "but", unlike that of "however hard we try, …"."""
    first = neighbour(token, 1)
    if first is None or not first.text[0].isalnum():
        return False
    lines, tokens = outline(token.sentence), token.sentence.tokens
    comma = lines.next_comma(first.index)
    if first.pos in ("ADJ", "ADV") or first.lower in ("many", "much", "little", "few"):
        if first.lower not in _SUBJECT_PRONOUNS and word_at(first, 1) in _SUBJECT_PRONOUNS:
            return not (has(first, "po:adj") or first.lower in ("often", "much") or comma)
    elif first.lower not in _SUBJECT_PRONOUNS:
        return True
    if not comma or comma + 1 == len(tokens):
        return True
    return lines.tags[comma + 1] not in ("PRON", "DET", "PROPN", "VERB:base")


def precedes_main_verb(token: Token) -> bool:
    """Whether the words so far are a subject, and its verb comes next."""
    lines = outline(token.sentence)
    verb = token.index + 1
    while verb < len(lines.tags) and lines.tags[verb] == "ADV":
        verb += 1
    return (
        verb < len(lines.tags)
        and lines.is_finite(verb)
        and token.sentence.tokens[verb].pos in ("VERB", "AUX")
        and not lines.finite_between(0, verb)
    )


def interrupts_clause(first: Token, last: Token) -> bool:
    """Whether the words stand between a subject and its verb, or just after a form of "be"."""
    before, after = neighbour(first, -1), neighbour(last, 1)
    if before is None or after is None or not after.text[0].isalnum():
        return False
    lines = outline(first.sentence)
    if before.pos == "AUX":
        return after.pos not in ("ADJ", "ADV") or not lines.finite_between(after.index)
    is_verb = after.pos in ("VERB", "AUX") and lines.is_finite(after.index)
    return is_verb and before.pos in ("NOUN", "PROPN", "PRON", "NUM", "DET")


def joins_clauses(first: Token, last: Token) -> bool:
    """Whether a whole statement stands before these words and another begins after them."""
    after = neighbour(last, 1)
    if after is not None and after.text == ",":
        after = neighbour(after, 1)
    if after is None or subject_opened_by(after) is None or word_at(first, -1) in _COORDINATORS:
        return False
    lines = outline(first.sentence)
    if lines.tags[after.index] == "PRON:wh":
        return False
    end = lines.next_comma(after.index) or None
    return _is_statement(first) and lines.finite_between(after.index, end) > 0


def splices_clauses(comma: Token) -> bool:
    """Whether nothing but this comma holds two statements together."""
    tokens, lines = comma.sentence.tokens, outline(comma.sentence)
    if comma.index < 3 or len(tokens) - comma.index < 5 or not is_finished(comma):
        return False
    if (
        tokens[-1].text == "?"
        or lines.next_comma(comma.index + 1)
        or in_name(tokens[comma.index + 1])
    ):
        return False
    if any(token.text in BREAKS for token in tokens) or not _is_statement(comma):
        return False
    if _is_figure_of_speech(comma):
        return False
    verbs = [token for token in tokens if token.pos == "VERB" or lines.is_finite(token.index)]
    second = [token for token in verbs if token.index > comma.index]
    if not second or second[0].index > comma.index + 3:
        return False
    # "It is late, I think" and "He said, we must go" report speech.
    if len(tokens) - comma.index < 8 and any(is_reporting(verb) for verb in second):
        return False
    ends_report = any(is_reporting(v) for v in verbs if 0 < comma.index - v.index < 3)
    return not ends_report and tokens[comma.index - 1].pos not in ("AUX", "SCONJ", "CCONJ")


def _is_figure_of_speech(comma: Token) -> bool:
    """As in "It is not a pond, it is a lake" and "He was so tired, he slept in his boots"."""
    tokens = comma.sentence.tokens
    first = tokens[: comma.index]
    if [word.lower for word in first[:2]] == [word_at(comma, 1), word_at(comma, 2)]:
        return not has_slips(comma)  # an orator's repetition
    if any(word.lower in ("so", "such") for word in first[-4:-1]):
        return True
    if not any(word.lower == "not" or word.lower.endswith("n't") for word in first):
        return False
    subject, _, clitic = word_at(comma, 1).partition("'")
    if any(word.lower.partition("'")[0] == subject for word in first if word.pos == "PRON"):
        return True
    is_copular = clitic in ("s", "re") or word_at(comma, 2) in ("is", "are", "was", "were")
    return is_copular and any(word.lower in ("just", "only", "merely", "simply") for word in first)


def is_reporting(verb: Token) -> bool:
    return not _REPORTING.isdisjoint(verb.word.lemmas)


def _is_statement(end: Token) -> bool:
    """Whether the words before this one are a main clause, and leave no other waiting for one."""
    tokens, lines = end.sentence.tokens, outline(end.sentence)
    start = end.index
    while start and tokens[start - 1].text not in (",", ";", ":"):
        start -= 1
    if start == end.index or lines.finite_between(0, start):
        return False
    words = tokens[start : end.index]
    if subject_opened_by(words[0]) is None or not lines.finite_between(start, end.index):
        return False
    if words[0].lower == "the" and has(words[1], "is:comparative"):
        return False
    if words[0].pos not in ("PRON", "DET", "NOUN", "PROPN", "ADJ", "NUM"):
        return False
    return not any(
        word.lower in SUBORDINATORS
        or word.lower in ("that", "only", "which", "who", "what", "matter")
        or (word.lower in _COORDINATORS and lines.finite_between(start, word.index) > 0)
        and lines.finite_between(word.index, end.index) == 0
        and word_at(word, 1) in ("in", "on", "at", "for", "with", "by", "to")
        for word in words
    )


def comma_comes_later(token: Token) -> bool:
    return outline(token.sentence).next_comma(token.index) > 0


def ends_statement(token: Token) -> bool:
    """Whether the sentence up to this word has a subject and then a verb."""
    verbs = outline(token.sentence).verbs
    return bool(verbs) and verbs[0] < token.index and token.sentence.tokens[0].pos != "AUX"


def quotes_sentence(mark: Token) -> bool:
    """Whether this mark opens a quotation with a verb and a stop of its own."""
    tokens = mark.sentence.tokens
    if tokens[mark.index + 1].start != mark.end or word_at(mark, -2) in ("that", "which", "who"):
        return False
    closers = (t.index for t in tokens[mark.index + 1 :] if t.text in ('"', "”"))
    end = next(closers, len(tokens))
    lines = outline(mark.sentence)
    has_verb = lines.finite_between(mark.index, end) or lines.tags[mark.index + 1] == "VERB:base"
    return bool(has_verb) and end >= len(tokens) - 2 and end - mark.index > 3


def closes_place_name(town: Token, region: Token) -> bool:
    """Whether the region belongs to the town, unlike the subject of "In Paris, France won"."""
    if has(town, "is:country") or has(town, "is:month"):
        return False
    lines = outline(town.sentence)
    if lines.is_finite(region.index + 1):
        first = town.sentence.tokens[0]
        return subject_opened_by(first) is not None and not lines.finite_between(0, town.index)
    return lines.finite_between(0, town.index) > 0
