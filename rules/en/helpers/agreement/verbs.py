"""Compares a verb with its subject. Each function gives the mended word, or "" if all is well."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from ..words import (
    child_of,
    has,
    in_name,
    inflected,
    is_finished,
    neighbour,
    word_at,
    word_set,
)
from .doubts import (
    INVERTING,
    NEXT_PHRASE,
    PERSONAL,
    UNREAL,
    is_compound_end,
    is_place_of_subject,
    may_be_object,
    may_be_tenseless,
    may_precede_subject,
    names_one_thing,
)
from .number import EITHER, FIRST, PLURAL, SINGULAR, number_of, own_number
from .subjects import (
    is_believable,
    opening_subject,
    outline,
    parsed_subject,
    phrase_start,
    predicate_of,
)

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "agreeing_with_antecedent",
    "agreeing_with_first_verb",
    "agreeing_with_later_subject",
    "agreeing_with_pronoun",
    "agreeing_with_subject",
    "agreeing_with_there",
    "plural_for_verb",
    "plural_verb",
]

# The forms for "I", for a singular and for a plural.
_IRREGULAR = (
    ("am", "is", "are"),
    ("was", "was", "were"),
    ("wasn't", "wasn't", "weren't"),
    ("am not", "isn't", "aren't"),
    ("have", "has", "have"),
    ("haven't", "hasn't", "haven't"),
    ("do", "does", "do"),
    ("don't", "doesn't", "don't"),
)
_FORMS = {form: dict(zip((FIRST, SINGULAR, PLURAL), row)) for row in _IRREGULAR for form in row}
# One verb so far, with nothing after it that a second verb could be joined to instead.
_TWO_VERBS = re.compile(r"[^VXW]*([VX])[^VXTWSGE,;]*CA?")
_LAST_PHRASE = re.compile(r"D[JN]{0,3}N\?")
_BEFORE_INFINITIVE = INVERTING | {"to", "not", "and", "or"}
_ALSO_CONJUNCTIONS = frozenset(("after", "before", "since", "until", "as"))
_NOT_VERBS = word_set("guys kids folks fools sort zero")


def _form_for(verb: Token, number: str) -> str:
    if number == EITHER:
        return ""
    if verb.lower in _FORMS:
        form = _FORMS[verb.lower][number]
    elif has(verb, "is:past") or verb.lower == "be" or has(verb, "is:gerund"):
        return ""
    elif number == SINGULAR:
        form = "" if has(verb, "is:3sg") else inflected(verb, "3sg", pos="verb")
    else:
        form = "" if has(verb, "is:base") else inflected(verb, "base", pos="verb")
    return "" if form.lower() == verb.lower else form


def plural_verb(verb: Token) -> str:
    return _form_for(verb, PLURAL)


def agreeing_with_subject(verb: Token) -> str:
    subject, form = _disagreement(verb)
    return "" if subject is None or _is_bare_singular(subject) else _with_past(verb, form)


def _disagreement(verb: Token) -> tuple[Token | None, str]:
    """The subject and the form that it calls for, if the verb has another."""
    subject = parsed_subject(verb)
    if subject is None and word_at(verb, -1) in _BEFORE_INFINITIVE:
        return None, ""
    is_doubtful = subject is None or (subject.dep_margin < 3 and subject.lower not in PERSONAL)
    if subject and word_at(verb.sentence.tokens[phrase_start(subject)], -1) in _ALSO_CONJUNCTIONS:
        is_doubtful = False
    opening = opening_subject(verb) if is_doubtful else None
    subject = opening or subject
    if opening and word_at(opening, 1) == "among":
        return None, ""  # "chief among them were…"
    if subject is None or subject.index >= verb.index or subject.clitic:
        return None, ""
    if subject.lower in ("that", "which", "who") and subject.index:
        return None, ""
    number = own_number(subject) if opening else number_of(subject)
    form = _form_for(verb, number)
    if not form or in_name(verb) or has(verb, "po:modal") or word_at(verb, -1) in ("so", "nor"):
        return None, ""
    if not (opening or is_believable(subject, verb)) or may_be_tenseless(subject, verb):
        return None, ""
    if may_precede_subject(subject, verb) or is_compound_end(verb) or may_be_object(verb):
        return None, ""
    is_one_thing = number == PLURAL and names_one_thing(subject, verb)
    return (None, "") if is_one_thing else (subject, form)


def _with_past(verb: Token, form: str) -> str:
    """Among verbs in the past, a bare verb has more likely lost its -ed than its -s."""
    if not form or not has(verb, "is:base") or verb.lower.endswith("n't"):
        return form
    finite = [t for t in verb.sentence.tokens if t is not verb and parsed_subject(t)]
    clauses = (t for t in finite if predicate_of(t).dep != "acl:relcl")
    verbs = [token for token in clauses if token.pos in ("VERB", "AUX")]
    is_past = verbs and all(has(t, "is:past") and not has(t, "is:base") for t in verbs)
    return f"{inflected(verb, 'past', pos='verb')}|{form}" if is_past else form


def agreeing_with_pronoun(pronoun: Token, verb: Token) -> str:
    """For a pronoun that can only be a subject, which needs no help from the parser."""
    form = _form_for(verb, own_number(pronoun))
    if not form or in_name(verb) or may_be_tenseless(pronoun, verb):
        return ""
    if verb.lower in _NOT_VERBS and (verb.pos != "VERB" or word_at(verb, 1) == "of"):
        return ""  # "you guys", "it sort of works"
    if verb.pos == "ADJ" and word_at(pronoun, -1) == "," and word_at(verb, 1) in (".", ";"):
        return ""  # "he was tall, she short"
    before = outline(verb.sentence)[: pronoun.index]
    if pronoun.lower in ("it", "you") and (before.endswith(("V", "G", "E")) or verb.pos_margin < 1):
        return ""  # it may be an object
    is_second_part = before.endswith(("RC", "NC", "P", "X", "Q")) or word_at(pronoun, -1) == "than"
    is_second_part = is_second_part or word_at(pronoun, -1).endswith(("'s", "'d"))
    return (
        ""
        if is_second_part or (pronoun.lower, verb.lower) == ("i", "is")
        else _with_past(verb, form)
    )


def plural_for_verb(noun: Token) -> str:
    """In "student have rights", the noun lacks an article, so it is the noun that is wrong."""
    if noun.head is not None and _is_bare_singular(noun) and is_finished(noun):
        for verb in (*noun.head.children, noun.head):
            if verb.pos in ("AUX", "VERB") and parsed_subject(verb) is noun:
                # Before other verbs, a missing article and a missing -s are just as likely.
                is_plural = verb.lower in _FORMS or phrase_start(noun) == 0 < noun.index
                is_at_odds = is_plural and _disagreement(verb)[0] is noun
                return inflected(noun, "plural", pos="noun") if is_at_odds else ""
    return ""


def _is_bare_singular(noun: Token) -> bool:
    if noun.pos != "NOUN" or has(noun, "is:mass") or has(noun, "is:plural") or in_name(noun):
        return False
    if word_at(noun, -1) == "," or has(noun, "po:adj"):
        return False
    has_determiner = outline(noun.sentence)[phrase_start(noun)] in "D'"
    return not (has_determiner or child_of(noun, "det", "nmod:poss", "nummod", "conj"))


def agreeing_with_antecedent(relative: Token, verb: Token) -> str:
    """ "People who works", where the noun before "who" is the only one that it can refer to."""
    noun = neighbour(relative, -2 if word_at(relative, -1) == "," else -1)
    if noun is None or noun.pos not in ("NOUN", "PRON", "DET") or verb.pos_margin < 1.5:
        return ""
    number = own_number(noun)
    form = _form_for(verb, number)
    if not form or noun.lower in ("it", "you", "i", "one", "that", "this") or in_name(verb):
        return ""
    if parsed_subject(verb) is not relative or verb.lower == "am":
        return ""
    if noun.dep == "iobj" or (noun.head and {"ask", "tell"} & {*noun.head.word.lemmas}):
        return ""  # "asked the students which was right"
    if noun.index + 1 < relative.index and relative.lower != "who":
        return ""  # ", which" may stand for the whole clause
    rivals = _rival_antecedents(noun)
    if any(rival.lower == "one" for rival in rivals):
        return ""
    if relative.lower == "who":
        if noun.pos == "NOUN" and not has(noun, "is:person"):
            return ""
        rivals = [rival for rival in rivals if rival.pos != "NOUN" or has(rival, "is:person")]
    is_listed = any(rival.pos == "CCONJ" for rival in rivals)
    if is_listed or any(own_number(rival) != number for rival in rivals):
        return ""
    return form


def _rival_antecedents(noun: Token) -> list[Token]:
    """The nouns and conjunctions back to the last finite verb."""
    letters = outline(noun.sentence)
    rivals: list[Token] = []
    for index in range(phrase_start(noun) - 1, -1, -1):
        token = noun.sentence.tokens[index]
        if letters[index] in "S;" or (letters[index] in "VX" and token.dep not in ("acl", "xcomp")):
            is_cleft = word_at(token, -1) == "it" or letters[index - 1 : index] in ("W", "T")
            return [*rivals, token] if is_cleft else rivals
        if letters[index] in "NRC" or token.lower in ("one", "those", "some", "many"):
            rivals.append(token)
    return rivals


def agreeing_with_there(verb: Token) -> str:
    """For "there is" and "there has been", which agree with the noun that follows."""
    tokens, letters = verb.sentence.tokens, outline(verb.sentence)
    start = verb.index + 1
    while start < len(tokens) and tokens[start].lower in ("there", "been", "to", "be", "not"):
        start += 1
    found = NEXT_PHRASE.match(letters, start)
    if is_place_of_subject(verb):
        return ""
    if not found or tokens[found.start(2)].lower in ("it", "you", "they", "we", "i", "he", "she"):
        return ""
    noun = tokens[found.start(2)]
    opener = tokens[found.start(1)].lower
    number = EITHER if in_name(noun) else own_number(noun)
    if number == SINGULAR:
        if any(t.pos == "NOUN" and has(t, "is:plural") for t in tokens[start : noun.index]):
            return ""  # "there are things money can buy"
        is_marked = opener in ("a", "an", "one", "another", "much") or not has(noun, "is:count")
        if not is_marked or "C" in letters[noun.index :] or "," in letters[noun.index :]:
            return ""
        if word_at(noun, 1) == "of" or any(t.lower in ("few", "many") for t in tokens[start:]):
            return ""
    if verb.lower in ("were", "weren't") and any(t.lower in UNREAL for t in tokens[:start]):
        return ""
    if noun.pos_margin < 1 or (number == PLURAL and opener in ("a", "an") and noun.lower != "lot"):
        is_few = tokens[found.start(1) + 1].lower in ("few", "number", "couple")
        if not is_few:
            return ""
    if verb.lower in ("there's", "here's"):
        tail = " have" if word_at(verb, 1) == "been" else " are"
        return verb.text[:-2] + tail if number == PLURAL else ""
    return _form_for(verb, number)


def agreeing_with_later_subject(verb: Token) -> str:
    """For the verb that opens a question, as in "Does they know?"."""
    tokens, letters = verb.sentence.tokens, outline(verb.sentence)
    if "?" not in verb.sentence.text[-3:]:
        return ""
    subject = neighbour(verb, 1)
    if subject is None or subject.lower not in ("i", "he", "she", "we", "they", "you", "it"):
        subject = child_of(predicate_of(verb), "nsubj", "nsubj:pass")
        if subject is None or phrase_start(subject) != verb.index + 1:
            found = _LAST_PHRASE.fullmatch(letters, verb.index + 1)
            if not found or word_at(verb, -1) not in ("where", "how"):
                return ""
            subject = tokens[-2]
    if subject.index + 1 < len(tokens) and letters[subject.index + 1] in "CN,":
        return ""
    if "C" in letters[verb.index : subject.index]:
        return ""
    is_subject_asked = word_at(verb, -1) in ("who", "what", "which") and verb.pos == "VERB"
    if is_subject_asked or (subject.lower, verb.lower) == ("i", "aren't"):
        return ""
    return _form_for(verb, number_of(subject))


def agreeing_with_first_verb(verb: Token) -> str:
    """In "she sings and dance", the second verb shares the first one's subject."""
    tokens, letters = verb.sentence.tokens, outline(verb.sentence)
    found = _TWO_VERBS.fullmatch(letters, 0, verb.index)
    if not found or (has(verb, "po:noun") and verb.pos_margin < 2.5) or parsed_subject(verb):
        return ""
    first = tokens[found.start(1)]
    if first.pos == "AUX" and verb.pos == "VERB" and (has(verb, "po:noun") or not word_at(verb, 2)):
        return ""  # "it is give and take"
    subject = parsed_subject(first)
    if subject is None or subject.index > first.index or has(first, "po:modal") or in_name(verb):
        return ""
    if subject.lower in ("it", "this", "that") and word_at(verb, -1) == "but":
        return ""  # "it sounds odd but try it" ends in an order
    if (
        first.lower.startswith("do")
        or has(first, "is:past")
        or letters[verb.index + 1 :][:1] == "R"
        and verb.pos == "AUX"
    ):
        return ""
    number = number_of(subject)
    return "" if _form_for(first, number) else _form_for(verb, number)
