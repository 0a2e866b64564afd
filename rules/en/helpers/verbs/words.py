"""Whether a word is a verb here, which form it has, and how to give it another.

The tagger explains errors away, so the dictionary has the first word: what can only be a verb
is one, and the tagger is asked only about words such as "work" that have another common use.
"""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from ..words import has, in_name, neighbour, word_at, word_set
from .lists import ALSO_ADJECTIVES, OFTEN_BARE_NOUNS, SELDOM_BARE_NOUNS

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    *("is_verb", "is_only_verb", "verb_has_form", "verb_as", "verb_lemma", "opens_object"),
    *("is_plainly_verb", "is_common_verb", "irregular_verb_form"),
]


SUBJECTS = word_set("i you he she it we they")
WH_WORDS = word_set("what where when why how who whom which whose")
_COMMON_VERBS = SELDOM_BARE_NOUNS | OFTEN_BARE_NOUNS
_OBJECT_OPENERS = word_set(
    """a an the my your his her its our their me him us them it you this these those some any
    something anything everything nothing someone somebody anyone everyone myself yourself himself
    herself itself ourselves themselves many several another"""
)
_USUAL_OBJECTS = {
    verb: word_set(objects)
    for verb, objects in {
        "play": "football soccer tennis basketball baseball golf chess games sports music video",
        "watch": "tv television movies films videos football",
        "study": "english spanish french math mathematics medicine law history science",
        "read": "books newspapers novels",
        "drink": "water coffee tea alcohol milk beer wine",
        "smoke": "cigarettes",
        "cook": "dinner lunch breakfast food meals",
        "help": "people others",
        "use": "computers cars",
        "finish": "school work college university",
    }.items()
}
_NOT_OBJECTS = word_set("time day way year week month moment morning evening night whole next same")


class _Uses(NamedTuple):
    lemma: str
    forms: frozenset[str]  # "base", "past" and so on
    other_classes: frozenset[str]  # "noun", "adj" and so on


@lru_cache(maxsize=2048)
def _common_uses(readings: tuple[str, ...]) -> _Uses:
    common = [reading.split() for reading in readings if "is:rare" not in reading]
    verbs = [fields for fields in common if fields[1] in ("po:verb", "po:aux")]
    others = frozenset(fields[1][3:] for fields in common if fields not in verbs)
    verbs = verbs or [reading.split() for reading in readings if "po:verb" in reading]
    forms = frozenset(fields[2][3:] for fields in verbs)
    return _Uses(verbs[0][0][3:] if verbs else "", forms, others)


def forms_of(token: Token) -> frozenset[str]:
    return _common_uses(token.readings).forms


def other_classes(token: Token) -> frozenset[str]:
    return _common_uses(token.readings).other_classes


def verb_lemma(token: Token) -> str:
    return _common_uses(token.readings).lemma


def verb_has_form(token: Token, wanted: str, unwanted: str = "") -> bool:
    """Whether a common reading has one of the wanted forms, "a|b", and none an unwanted one."""
    forms = forms_of(token)
    return not forms.isdisjoint(wanted.split("|")) and forms.isdisjoint(unwanted.split("|"))


def is_only_verb(token: Token) -> bool:
    """A verb with no other common use, and no sign of a rare one."""
    if other_classes(token) or not _may_be_verb(token):
        return False
    is_nominal = token.pos in ("NOUN", "ADJ") and token.pos_margin >= 1
    return not (is_nominal and any(f"po:{token.pos.lower()}" in r for r in token.readings))


def is_verb(token: Token, margin: float = 2.0) -> bool:
    if token.pos in ("VERB", "AUX") and token.pos_margin >= margin:
        return _may_be_verb(token)
    return is_only_verb(token)


def _may_be_verb(token: Token) -> bool:
    if not forms_of(token) or "-" in token.text or in_name(token):
        return False
    return word_at(token, 1) not in ("-", "/")


def opens_object(token: Token | None) -> bool:
    """Whether a noun phrase plainly starts here, other than one of time such as "this year"."""
    if token is None or token.index < 0 or token.lower not in _OBJECT_OPENERS:
        return False
    return word_at(token, 1) not in _NOT_OBJECTS or token.pos == "PRON"


def is_plainly_verb(token: Token) -> bool:
    """A verb in a place where a noun could stand too, as "use" is in "by use the stairs"."""
    if is_only_verb(token):
        return True
    following = neighbour(token, 1)
    if following is None or not _may_be_verb(token):
        return False
    word = token.lower
    if opens_object(following) and not following.dep.startswith("nsubj"):
        if word in _COMMON_VERBS:
            return True
        return is_verb(token, 0.0) and other_classes(token) <= {"noun", "adj"}
    if word not in _COMMON_VERBS or following.lower in ("of", "and", "or"):
        return False
    if following.pos == "ADJ":
        modified = neighbour(following, 1)
        return modified is not None and modified.pos == "NOUN"
    if following.pos in ("NOUN", "PROPN") and following.lower not in ("home", "tomorrow"):
        return token.pos == "VERB" or following.lower in _USUAL_OBJECTS.get(word, ())
    return word in SELDOM_BARE_NOUNS and (token.pos == "VERB" or not has(token, "po:adj"))


def is_common_verb(token: Token) -> bool:
    """For places where a noun or an adjective is unlikely to begin with."""
    return (token.lower in _COMMON_VERBS or token.lower in ALSO_ADJECTIVES) and _may_be_verb(token)


def verb_as(token: Token, form: str) -> str:
    """The verb in another form, in lower case."""
    return form_of_lemma(token, verb_lemma(token), form)


def form_of_lemma(token: Token, lemma: str, form: str) -> str:
    if form == "base":
        return lemma
    sentence = token.sentence
    return sentence.lexicon.inflect(lemma, form, pos="verb", locale=sentence.locale)


def irregular_verb_form(token: Token, form: str) -> str:
    """The real form of an irregular verb that was given "-ed": "swimmed", "taked", "flied"."""
    word = token.lower
    for lemma in (word[:-1], word[:-2], word[:-3], word[:-3] + "y"):
        for reading in token.sentence.lexicon.readings(lemma):
            if "po:verb" in reading and "is:rare" not in reading:
                return form_of_lemma(token, reading[3:].partition(" ")[0], form)
    return ""


def is_finite(token: Token) -> bool:
    """Whether the word looks like the verb that carries a clause's tense."""
    if token.clitic is not None and token.clitic.pos in ("AUX", "VERB"):
        return True
    if token.pos not in ("AUX", "VERB") or token.lower in ("be", "been", "being", "having"):
        return False
    if token.pos == "VERB" and forms_of(token) <= {"gerund", "participle"}:
        return False
    before = word_before(token)
    return before is None or not (before.pos == "AUX" or before.lower == "to" or before.clitic)


def is_adverb(token: Token) -> bool:
    return token.pos == "ADV" or token.lower == "not"


def word_before(token: Token) -> Token | None:
    """The token before this one, adverbs aside."""
    before = neighbour(token, -1)
    while before is not None and is_adverb(before) and before.lower not in WH_WORDS:
        before = neighbour(before, -1)
    return before


def word_after(token: Token) -> Token | None:
    after = neighbour(token, 1)
    while after is not None and is_adverb(after):
        after = neighbour(after, 1)
    return after
