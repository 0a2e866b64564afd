"""Links a word of time to the verb that it dates, and moves that verb to another tense.

The verb is the nearest one in the same clause, and gets a tag such as `at_past_time`.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, in_heading, neighbour, word_at, word_set
from .groups import (
    SUBORDINATORS,
    auxiliary_of,
    ends_in_question_mark,
    is_inverted_group,
    is_negated_group,
    kind_of,
    verb_after_subject,
)
from .words import (
    SUBJECTS,
    WH_WORDS,
    forms_of,
    is_finite,
    is_verb,
    opens_object,
    verb_as,
    verb_lemma,
    word_after,
    word_before,
)

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    *("mark_timed_verb", "past_of_present", "past_of_perfect", "perfect_of_present"),
    *("is_adverbial_clause", "is_main_clause_subject", "is_stative_progressive"),
]

_BOUNDARIES = SUBORDINATORS | WH_WORDS | word_set('that and but or than as , ; : ( ) " “ ” — –')
_IN_AMOUNT = word_set(
    """a an few several some many couple of long about just only almost nearly over time year
    years month months week weeks day days hour hours minute minutes decade decades century
    centuries while moment"""
)
# Their object may be the time itself, or a clause.
_TIMELESS = word_set(
    """remember recall miss forget think believe know say mean seem regret compare mark date
    describe show suggest consider resemble include cover end begin start feel look sound"""
)
_PAST_AUXILIARIES = {
    "am": "was",
    "is": "was",
    "are": "were",
    "isn't": "wasn't",
    "aren't": "weren't",
    "don't": "didn't",
    "doesn't": "didn't",
    "can": "could",
    "can't": "couldn't",
    "cannot": "could not",
    "i'm": "I was",
    "we're": "we were",
    "they're": "they were",
}
_STARTING_POINTS = word_set("yesterday last then childhood birth morning noon")
_ASKING = word_set(
    """know wonder ask see tell sure decide say doubt check predict determine question idea certain
    clear unclear matter care about find learn guess remember confirm show explain detail state
    specify estimate consider discuss indicate announce understand appreciate grateful"""
)


def mark_timed_verb(word: Token) -> None:
    if in_heading(word):
        return
    if word.lower == "since":
        if _names_starting_point(word):
            _tag(_dated_verb(word, _end_of_time(word)), "since_a_time")
        return
    first, last = word, word
    if word.lower in ("last", "in"):
        last = word.sentence.tokens[word.index + 1]
    elif word.lower == "ago":
        while (before := neighbour(first, -1)) and (
            before.lower in _IN_AMOUNT or before.pos == "NUM"
        ):
            first = before
    if word_at(last, 1) in ("morning", "afternoon", "evening"):
        last = word.sentence.tokens[last.index + 1]
    before = neighbour(first, -1)
    if before is not None and (before.pos in ("ADP", "DET", "SCONJ") or before.dep == "nmod:poss"):
        return
    verb = _dated_verb(first, last)
    if verb is not None and word.lower == "in" and kind_of(verb) != "have":
        return  # A year often goes with the historic present.
    if verb is not None and word.lower == "ago" and verb_lemma(verb) == "be" and first.index:
        return
    _tag(verb, "at_future_time" if word.lower == "tomorrow" else "at_past_time")


def _tag(verb: Token | None, name: str) -> None:
    if verb is not None:
        verb.add_tag(name)


def _names_starting_point(since: Token) -> bool:
    point = neighbour(since, 1)
    if point is None:
        return False
    if point.text.isdigit():
        return len(point.text) == 4
    if point.lower == "i":
        return word_at(point, 1) == "was" and (
            word_at(point, 2) in ("a", "young", "born", "little")
            or word_at(point, 3) in (".", "years")
            and point.sentence.tokens[point.index + 2].pos == "NUM"
        )
    return point.lower in _STARTING_POINTS or has(point, "is:month") or has(point, "is:weekday")


def _end_of_time(since: Token) -> Token:
    tokens = since.sentence.tokens
    if word_at(since, 1) == "i":
        return tokens[-2]
    return tokens[min(len(tokens) - 1, since.index + (2 if word_at(since, 1) == "last" else 1))]


def _dated_verb(first: Token, last: Token) -> Token | None:
    """The finite verb of the clause that the words from `first` to `last` open or close."""
    following = neighbour(last, 1)
    if first.index == 0:
        subject = neighbour(last, 2) if word_at(last, 1) == "," else following
        if subject is None:
            return None
        verb = subject if subject.clitic else verb_after_subject(subject)
        return verb if verb and verb_lemma(verb) not in ("think", "believe", "remember") else None
    if following is not None and following.pos not in ("PUNCT", "ADP", "CCONJ", "SCONJ"):
        return None
    if following is not None and following.lower in ("of", "-", "–"):
        return None
    for word in reversed(first.sentence.tokens[max(0, first.index - 8) : first.index]):
        if word.lower in _BOUNDARIES and word.pos != "DET":
            return None
        if word.lower == "of" and first.lower in ("in", "since"):
            return None
        if word.pos in ("VERB", "AUX") or word.clitic is not None and word.pos == "PRON":
            return _finite_verb_of(word)
    return None


def _finite_verb_of(verb: Token) -> Token | None:
    if verb_lemma(verb) in _TIMELESS and auxiliary_of(verb) is None and verb_lemma(verb) != "know":
        return None
    while (auxiliary := auxiliary_of(verb)) is not None:
        verb = auxiliary
    before = word_before(verb)
    if verb.clitic is not None and verb.pos == "PRON":
        return verb
    if before is None or before.pos not in ("PRON", "NOUN", "PROPN") or not is_finite(verb):
        return None
    return (
        verb if before.lower in SUBJECTS or verb.dep in ("root", "aux", "aux:pass", "cop") else None
    )


def _governed(auxiliary: Token) -> Token | None:
    following = word_after(auxiliary)
    return following if following is not None and auxiliary_of(following) is auxiliary else None


def past_of_present(verb: Token) -> str:
    governed = _governed(verb)
    if kind_of(verb) == "have" and governed is not None and "participle" in forms_of(governed):
        return ""
    if (
        auxiliary_of(verb) is not None
        or ends_in_question_mark(verb)
        and "did" in verb.sentence.text.lower()
    ):
        return ""
    if word_at(verb, 1) in ("dated", "when"):
        return ""
    if kind_of(verb) == "modal" and verb.lower not in _PAST_AUXILIARIES:
        return ""
    if verb.lower in _PAST_AUXILIARIES:
        return _PAST_AUXILIARIES[verb.lower]
    forms = forms_of(verb)
    if "past" in forms or forms.isdisjoint(("base", "3sg")) or "'" in verb.text:
        return ""
    is_verbal = is_verb(verb, 1.0) or word_at(verb, -1) in SUBJECTS
    return verb_as(verb, "past") if is_verbal and verb_lemma(verb) != "be" else ""


def is_main_clause_subject(pronoun: Token) -> bool:
    """Whether the pronoun directly follows an opening clause such as "when I was young"."""
    between = pronoun.sentence.tokens[3 : pronoun.index]
    if between and between[-1].text == ",":
        between = between[:-1]
    return not any(word.lower in _BOUNDARIES or is_finite(word) for word in between)


def past_of_perfect(have: Token, verb: Token) -> str:
    if auxiliary_of(verb) is not have or is_inverted_group(verb) or have.lower.startswith("had"):
        return ""
    if "participle" not in forms_of(verb) or have.lower == "having":
        return ""
    if any(word.lower in ("since", "for", "from") for word in verb.sentence.tokens[verb.index :]):
        return ""
    host = [have.text[:-3]] if have.lower.endswith("'ve") else []
    between = [word.text for word in verb.sentence.tokens[have.index + 1 : verb.index]]
    short = "n't" if have.lower.endswith("n't") else ""
    if verb.lower == "been":
        is_singular = have.lower.startswith(("has", "i'")) or word_at(have, -1) == "i"
        return " ".join([*host, ("was" if is_singular else "were") + short, *between])
    if is_negated_group(verb):
        return " ".join([*host, f"did{short}", *between, verb_lemma(verb)])
    return " ".join([*host, *between, verb_as(verb, "past")])


def perfect_of_present(verb: Token) -> str:
    short = {"i'm": "I've been", "we're": "we've been", "they're": "they've been"}
    if verb.lower in short:
        return short[verb.lower]
    forms, subject = forms_of(verb), word_before(verb)
    if word_at(verb, -1) == "now":
        return ""
    if subject is None or "past" in forms or "'" in verb.text or kind_of(verb) in ("modal", "do"):
        return ""
    if forms.isdisjoint(("base", "3sg", "1sg", "nonsg")) or word_at(verb, 1) == "not":
        return ""
    if kind_of(verb) == "have" and not opens_object(neighbour(verb, 1)):
        return ""
    rest = verb.sentence.tokens[verb.index :]
    is_ranking = any(has(word, "is:superlative") or word.lower in _RANKS for word in rest)
    if is_ranking or (verb_lemma(verb) == "be" and subject.lower in ("it", "this", "that")):
        return ""
    return f"{'has' if '3sg' in forms else 'have'} {verb_as(verb, 'participle')}"


_RANKS = word_set("first second third only up down")


def is_adverbial_clause(opener: Token) -> bool:
    """Whether "when" or "if" sets a condition here, and does not open an indirect question."""
    tokens = opener.sentence.tokens
    before = neighbour(opener, -1)
    rest = [word.lower for word in tokens[opener.index : opener.index + 5]]
    if opener.lower == "if" and (rest[1] == "you" or not _OF_WILLINGNESS.isdisjoint(rest)):
        return False  # "Will" may be about willingness.
    if before is None:
        return not ends_in_question_mark(opener) and "," in opener.sentence.text
    if opener.lower in ("until", "unless") or (opener.lower == "as" and before.lower == "soon"):
        return True
    earlier = tokens[: opener.index]
    if any(word.lower in _ASKING or verb_lemma(word) in _ASKING for word in earlier):
        return False
    if opener.lower == "when" and (before.text == "," or before.lower in _TIMES):
        return False
    if before.lower in ("even", "as", "and", "or", "of", "on"):
        return False
    return any(kind_of(word) in ("modal", "would_or_had") for word in earlier)


_OF_WILLINGNESS = word_set("help make not please")
_TIMES = word_set("come time day days moment year times point date future period")


def is_stative_progressive(be: Token, verb: Token) -> bool:
    if verb.lower in ("belonging", "consisting"):
        return word_at(verb, 1) in ("to", "of")
    is_personal = word_at(be, -1) in SUBJECTS - {"it"} or be.lower[:2] in ("i'", "we", "th", "yo")
    if verb.lower == "understanding" and not opens_object(neighbour(verb, 1)):
        return False
    return is_personal and be.lower != "were"
