"""The gaps between words where a comma might be missing, and what the comma model knows of each.

A gap is named by the index of the token after it. Its kind is the reason a comma would have there.
Training and checking share this module, so a change here needs a new model.
"""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..words import word_at, word_set
from .outline import SUBJECTS, Outline, outline, phrases_at_edge, subject_opened_by

if TYPE_CHECKING:
    from gc_core.text.tokens import Sentence, Token

__all__: list[str] = []

_JOINING = word_set("and but or so yet")
_RELATIVE = word_set("which who whom whose where whereby wherein")
_TRAILING = word_set(
    """such including especially particularly respectively although though whereas while whilst
    namely mostly mainly primarily thus thereby regardless depending"""
)
_CUES = _JOINING | _RELATIVE | _TRAILING
_TIME_OPENERS = word_set("today yesterday tomorrow tonight last next one every")
_FRONTED = word_set("ADP SCONJ ADV ADV:wh PART VERB:gerund VERB:participle INTJ")
_NEVER_BEFORE_COMMA = word_set("CCONJ SCONJ PRON:possessive PRON:wh ADV:wh")
_STARTS_CLAUSE = word_set("DET PRON PRON:possessive PROPN NOUN ADJ NUM VERB:base")
_SUBORDINATING = word_set("SCONJ ADV:wh PRON:wh")
_LETTERS = {
    **{"DET": "d", "PRON:possessive": "d", "ADJ": "j", "NUM": "j", "NOUN": "n", "PROPN": "n"},
    **{"PRON": "R", "PRON:wh": "W", "ADV:wh": "S", "SCONJ": "S", "ADP": "P", "CCONJ": "C"},
    **{"VERB:finite": "V", "AUX:finite": "V", "VERB:base": "B", "AUX:other": "B", "PART": "T"},
    **{"VERB:gerund": "G", "VERB:participle": "E", "ADV": "a", "PUNCT": ","},
}
_NOUN_PHRASE = re.compile(r"d*j[jn]*n|d*n+|d*j+|d+")
_VERB_GROUP = re.compile(r"VT?[BGE]*")
# Edited text seldom says "I" or "you", so these learn from one another.
_PERSONAL = word_set("i you he she we they")
_REACH = 40
_SIZES = "012345667778888999999"


def find_gaps(sentence: Sentence) -> Iterator[tuple[int, str]]:
    """Each plausible gap with its kind."""
    tokens, lines = sentence.tokens, outline(sentence)
    if not lines.verbs:
        return
    fronted_until = _end_of_fronted(tokens, lines)
    places = [
        token.index for token in tokens[1:] if token.index <= fronted_until or token.lower in _CUES
    ]
    for place in places:
        token, before = tokens[place], tokens[place - 1]
        if before.end == token.start or (before.pos == "PUNCT" and before.text != ")"):
            continue
        if lines.tags[place - 1] not in _NEVER_BEFORE_COMMA:
            kind = _kind(token, lines, place <= fronted_until)
            if kind:
                yield place, kind


def _kind(token: Token, lines: Outline, is_early: bool) -> str:
    word, place = token.lower, token.index
    if word in _JOINING:
        joins = word not in ("and", "or") or _subject_soon(token, lines)
        return "conjunction" if joins and lines.verbs[0] < place else ""
    if word in _RELATIVE:
        return "" if lines.tags[place - 1] == "ADP" else "relative"
    if is_early and _may_start_clause(token, lines):
        return "opening"
    return "addition" if word in _TRAILING else ""


def _end_of_fronted(tokens: list[Token], lines: Outline) -> int:
    """The last place at which the main clause may begin, if the sentence opens with other words."""
    first = int(lines.tags[0] in ("CCONJ", "PUNCT") and len(tokens) > 1)
    if lines.tags[first] not in _FRONTED and tokens[first].lower not in ("due", "prior", "having"):
        return 3 if tokens[first].lower in _TIME_OPENERS else 0
    subordinate = sum(tag in _SUBORDINATING for tag in lines.tags[: lines.verbs[0]])
    last = len(tokens) if subordinate else lines.verbs[0]
    comma = lines.next_comma(0)
    return min(last, comma + 1) if comma > 3 else last


def _may_start_clause(token: Token, lines: Outline) -> bool:
    tag = lines.tags[token.index]
    if tag not in _STARTS_CLAUSE:
        # "Then when we left, …" and "If it rains will you come?"
        return (token.index == 1 and tag in ("SCONJ", "ADV:wh", "ADP")) or (
            token.lower in ("please", "don't")
            or (token.pos == "AUX" and word_at(token, 1) == "you")
        )
    if lines.verbs[-1] < token.index:
        return tag == "VERB:base" and lines.tags[token.index - 1] not in ("PART", "AUX:finite")
    if lines.tags[token.index - 1] in ("ADP", "DET", "PART"):
        return token.pos in ("PRON", "DET") and subject_opened_by(token) is not None
    return (
        token.index == 1
        or token.pos in ("DET", "PRON")
        or (token.pos == "VERB" and token.dep == "root")
        or lines.is_finite(token.index + 1)
        or subject_opened_by(token) is not None
    )


def _subject_soon(conjunction: Token, lines: Outline) -> bool:
    place = conjunction.index + 1
    if lines.verbs[-1] < place:
        return False
    following = conjunction.sentence.tokens[place]
    return (
        lines.tags[place] in ("PRON", "SCONJ", "ADV:wh")
        or subject_opened_by(following) is not None
        or any(word.dep in SUBJECTS for word in getattr(conjunction.head, "children", ()))
    )


def _size(count: int) -> str:
    return _SIZES[count] if count < len(_SIZES) else "x"


def _phrase(head: Token) -> str:
    """A phrase's relation, and on which side its own head stands."""
    return head.dep if head.head is None else f"{head.dep}{'<>'[head.head.start > head.start]}"


def _first_word(head: Token) -> Token:
    while True:
        first = next((word for word in head.children if word.dep != "punct"), head)
        if first.start >= head.start:
            return head
        head = first


def describe_gap(sentence: Sentence, place: int, kind: str) -> list[str]:
    """One fact for each of the model's slots."""
    tokens, lines = sentence.tokens, outline(sentence)
    count, tags = len(tokens), lines.tags
    left, right = tokens[place - 1], tokens[place]
    word1, word2 = _spelling(left), _spelling(right)
    word0, tag0 = (_spelling(tokens[place - 2]), tags[place - 2]) if place > 1 else ("^", "^")
    word3, tag3 = (_spelling(tokens[place + 1]), tags[place + 1]) if place + 1 < count else "$$"
    tag1, tag2 = tags[place - 1], tags[place]
    tag4 = tags[place + 2] if place + 2 < count else "$"

    number = bisect_left(lines.commas, place)
    start = lines.commas[number - 1] + 1 if number else 0
    end = lines.commas[number] if number < len(lines.commas) else count
    after_end = tags[end + 1] if end + 1 < count else "$"
    verb = bisect_left(lines.verbs, place)
    to_verb = _size(lines.verbs[verb] - place) if verb < len(lines.verbs) else "-"
    verbs_behind, verbs_ahead = lines.finite_between(start, place), lines.finite_between(place, end)
    leads = [n for n in range(max(0, place - _REACH), place) if tags[n] in _SUBORDINATING]
    lead = "-"
    if leads:
        lead = f"{tokens[leads[-1]].lower} {min(2, lines.finite_between(leads[-1], place))}"

    endings, openings = phrases_at_edge(left, -1), phrases_at_edge(right, 1)
    ended, opened = endings[-1], openings[-1]
    ended_as, opened_as = _phrase(ended), _phrase(opened)
    ended_first = _first_word(ended)
    governor = opened.head or opened
    skipped = kind == "conjunction" and place + 1 < count
    subject = subject_opened_by(tokens[place + skipped])
    determiner = next((w.lower for w in left.children if w.dep in ("det", "nmod:poss")), "-")
    stop = lines.verbs[verb] if verb < len(lines.verbs) else count
    behind = _sketch(tags[max(start, place - 16) : place])
    ahead = _sketch(tags[place : min(stop, place + 16)]) + ("V" if stop < count else "$")
    return [
        kind,
        f"{kind} {behind[-3:]}",
        behind[-6:] if len(behind) > 6 else "^" + behind,
        f"{kind} {ahead[:3]}",
        ahead[:7],
        f"{kind} {ahead.count('NN') + ahead.count('NR')} {behind.count('NN') + behind.count('NR')}",
        f"{kind} {tags[stop]} {tags[stop - 1]}" if stop < count else "",
        f"{kind} {word2}",
        f"{kind} {tag1} {tag2}",
        word0,
        word1,
        word2,
        word3,
        tag0,
        tag1,
        tag2,
        tag3,
        f"{tag3} {tag4}",
        f"{tag0} {tag1} {tag2}",
        f"{word0} {word1}",
        f"{word2} {word3}",
        f"{tag1} {word2}",
        f"{kind} {word1}",
        f"{_form(left)} {tag1}",
        f"{_form(right)} {tag2}",
        f"{kind} {determiner}",
        f"{kind} {tags[0]}",
        _spelling(tokens[0]),
        f"{tokens[0].lower} {_spelling(tokens[1])}" if kind == "opening" else "",
        tokens[start].lower if start else "",
        f"{kind} {tags[start] if start else '^'}",
        f"{kind} {_size(place)}",
        f"{kind} {_size(place - start) if start else '-'}",
        f"{kind} {_size(end - place) if end < count else '-'}",
        f"{kind} {_size(count - place)}",
        f"{kind} {after_end}",
        tokens[end + 1].lower if end + 1 < count else "",
        tokens[-1].text if tags[-1] == "PUNCT" else "",
        f"{kind} {to_verb}",
        f"{kind} {min(verbs_behind, 3)} {min(verbs_ahead, 3)}",
        f"{kind} {max(-2, min(2, verb - len(leads)))} {min(2, len(lines.verbs) - verb)}",
        lead,
        ended_as,
        opened_as,
        f"{ended_as} {opened_as}",
        " ".join([word.dep for word in endings[-3:]]),
        " ".join([word.dep for word in openings[-3:]]),
        f"{ended.dep} {ended_first.lower if ended_first is not left else ''}",
        f"{ended_as} {_size(place - ended_first.index)}",
        f"{ended_as} {min(4, int(ended.dep_margin))}",
        f"{opened_as} {min(4, int(opened.dep_margin))}",
        f"{opened.pos} {governor.pos} {governor.dep}",
        f"{opened_as} {_size(abs(governor.index - place))}",
        f"{kind} {subject.pos} {subject.head.dep if subject.head else ''}" if subject else kind,
        f"{min(3, int(left.pos_margin))} {min(3, int(right.pos_margin))}",
    ]


def _spelling(token: Token) -> str:
    if token.pos == "PROPN":
        return "<name>"
    if token.text[0].isdigit():
        return "<year>" if len(token.text) == 4 else "<number>"
    return "<pronoun>" if token.lower in _PERSONAL else token.lower


def _form(token: Token) -> str:
    """The word's likeliest dictionary reading, without its stem."""
    return " ".join(token.readings[0].split(" ", 4)[1:4]) if token.readings else "?"


def _sketch(tags: list[str]) -> str:
    """A letter for each phrase, from the tags alone: "in the old town we have" is "PNRV"."""
    letters = "".join([_LETTERS.get(tag, "n") for tag in tags]).replace("a", "")
    return _VERB_GROUP.sub("V", _NOUN_PHRASE.sub("N", letters))
