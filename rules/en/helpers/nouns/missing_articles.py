"""Finds a singular count noun with no determiner, and chooses "a", "the" or the plural for it.

The choice follows the noun's place in the clause: a predicate or a thing that one has is usually
new and takes "a", and a noun with "of" is definite. Elsewhere the noun's own habit decides.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import child_of, has, in_heading, in_name, is_finished, neighbour, word_at, word_set
from . import article_lists as nouns
from .classes import is_always_counted, may_be, plural_of
from .phrases import PLURAL_BE, SURE, ends_phrase, is_phrase, next_verb, verb_number
from .sounds import article_before

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["bare_noun_fixes", "ends_long_name", "ends_name", "is_lone_noun", "with_indefinite"]

_A, _THE, _PLURAL = "a the plural", "the a plural", "plural a the"
_LISTED = nouns.GENERAL | nouns.KNOWN | nouns.NEW
_NO_PLACES = nouns.NEW - nouns.PLACES
_PLAIN_PREPOSITIONS = word_set("in on at to for with from into about of as like near inside behind")
_TAKE_A = word_set("have get need want buy find become rent own build write choose take make give")
_GIVING = word_set("give show send buy tell offer write bring lend ask")
_EFFECTS = word_set("good bad big huge negative positive harmful very")
_NAMING = word_set("call name term label elect appoint crown mean say spell turn title dub declare")
_KINDS = word_set("""
    kind kinds type types sort sorts form forms style styles class classes species variety breed
    brand model piece title role rank position post office word term concept notion idea definition
    choice change category size make level status job degree point sense lack loss amount place mode
    method line area areas field unit rate cost length proof matter regardless irrespective lot lots
    plenty name love schema symbol""")
_DETERMINING = word_set("""
    next last other same such own enough more most less much little many few several former latter
    first second third fourth fifth half whole various certain said further prior only""")
_ABSTRACT = word_set("""
    language skill effort impact effect choice difference advantage opportunity grade price degree
    man family party game subject issue area field room office course company economy""")
_SHEER = word_set("pure sheer top solid standard common real prime")
_CONTRACTED_BE = word_set("it's that's he's she's i'm there's you're they're we're")
_LIGHT_ADVERBS = word_set("not also still just really always")
_PERSON_ENDINGS = ("er", "or", "ist", "ant", "ent", "ian", "ee", "man", "ess", "friend", "mate")
_HELD = word_set("was been became become becoming")
_APPOINTED = word_set(
    "serve act stand run appoint elect resign retire succeed replace continue remain"
)
_SUBJECTS = ("nsubj", "nsubj:pass")


def with_indefinite(token: Token) -> str:
    """The word with "a" or "an", which takes over the capital of a sentence's first word."""
    article = article_before(token) or "a"
    return f"{article} {token.text}" if token.index else f"{article.capitalize()} {token.lower}"


def bare_noun_fixes(first: Token, noun: Token) -> list[str]:
    """Replacements for the words from `first` to `noun`, the likeliest first."""
    phrase = first.sentence.tokens[first.index : noun.index + 1]
    choices = _choices(phrase)
    if not choices or not _may_need_article(phrase) or not plural_of(noun):
        return []
    text = first.sentence.text
    start = first.text if has(first, "is:proper") else first.lower
    whole = start + text[first.end : noun.end]
    fixes = {
        "a": f"{article_before(first) or 'a'} {whole}",
        "the": f"the {whole}",
        "plural": text[first.start : noun.start] + plural_of(noun),
    }
    chosen = [fixes[choice] for choice in choices.split()]
    return [fix[0].upper() + fix[1:] for fix in chosen] if first.index == 0 else chosen


def _may_need_article(phrase: list[Token]) -> bool:
    first, noun = phrase[0], phrase[-1]
    may_be_other = may_be(noun, "po:verb") or may_be(noun, "po:adj")
    if (
        (may_be_other and noun.pos_margin < 1.5)
        or noun.text[1:2].isupper()
        or not is_phrase(first, noun)
    ):
        return False
    if any(
        word.lower in _DETERMINING or not word.readings or not word.text.isalpha()
        for word in phrase
    ):
        return False
    if any(in_name(word) and not has(word, "is:nationality") for word in phrase):
        return False
    if first is not noun and not _modifies(first, phrase[1], noun):
        return False
    if word_at(noun, 1) in ("directed", "based", "oriented", "related", "driven"):
        return False
    if word_at(noun, 1) in ("or", "nor", "after", "over", ":") or _is_in_pair(noun):
        return False
    if noun.lower in (word_at(noun, distance) for distance in (-3, -2, 2, 3)):
        return False  # "from house to house"
    if f"{word_at(noun, -1)}_{noun.lower}" in nouns.BARE_WITH_MODIFIER:
        return False
    return is_finished(noun) and not in_heading(noun) and not _is_clipped(noun)


def _is_clipped(noun: Token) -> bool:
    """Whether it is in a recipe's step, a note or a caption, which drop articles on purpose."""
    tokens = noun.sentence.tokens
    if tokens[0].pos == "VERB" and tokens[0].dep == "root":
        return not has(tokens[0], "is:gerund") and tokens[0].lower not in ("let", "let's", "thank")
    return not any(token.pos in ("VERB", "AUX") or token.clitic for token in tokens)


def _is_in_pair(noun: Token) -> bool:
    """Two nouns may go bare together: "husband and wife"."""
    other = neighbour(noun, 2)
    if word_at(noun, 1) != "and" or other is None:
        return False
    return other.pos not in ("PRON", "DET", "VERB", "AUX") or may_be(other, "po:noun")


def _modifies(first: Token, second: Token, noun: Token) -> bool:
    if first.pos == "ADV":
        return second.pos == "ADJ"
    if first.pos == "NOUN":
        return second.pos == "NOUN" and first.head is noun and not has(first, "is:plural")
    return first.head is noun


def _is_person(noun: Token) -> bool:
    if not noun.lower.endswith(_PERSON_ENDINGS) or not has(noun, "is:person"):
        return False
    if noun.lower in nouns.BARE_PEOPLE:
        return False
    if (
        noun.lower.endswith("ist")
        and noun.lower != "journalist"
        and noun.sentence.lexicon.readings(noun.lower[:-1] + "m")
    ):
        return False  # a follower of an -ism is an adjective too: "the tone is elitist"
    return is_always_counted(noun) and not has(noun, "po:adj") and not may_be(noun, "po:verb")


def _choices(phrase: list[Token]) -> str:
    first, noun = phrase[0], phrase[-1]
    before = neighbour(first, -1)
    while before is not None and before.lower in _LIGHT_ADVERBS:
        before = neighbour(before, -1)
    described = any(word.pos == "ADJ" for word in phrase)
    rated = first.lower in nouns.RATINGS
    if before is not None and before.pos == "PRON" and not before.clitic:
        return _as_second_object(before, noun, described, rated)
    if before is not None and _is_copula(before):
        return _as_predicate(before, phrase, described, rated)
    lemmas = before.word.lemmas if before else ()
    if before and any(f"{verb}_{noun.lower}" in nouns.WITH_A for verb in lemmas):
        fix = "plural a" if noun.lower in ("risk", "friend") and not described else "a"
        return fix if noun.dep != "compound" and _is_light_object(before, phrase) else ""
    if described and noun.lower in ("effect", "impact", "influence") and word_at(noun, 1) == "on":
        return "a plural" if "have" in lemmas and first.lower in _EFFECTS else ""
    if not _is_known_as_counted(noun, described, rated) or _is_inside_phrase(neighbour(first, -1)):
        return ""
    if before is None or before.pos == "SCONJ" or before.text == "," or noun.dep in _SUBJECTS:
        return _as_subject(first, noun)
    if child_of(noun, "conj", "appos") or not before.readings:
        return ""
    if first is noun and f"{before.word.lemmas[0]}_{noun.lower}" in nouns.SET_PHRASES:
        return ""
    if before.pos == "VERB":
        return _as_object(before, noun, described)
    return _after_preposition(before, noun, described)


def _as_second_object(receiver: Token, noun: Token, described: bool, rated: bool) -> str:
    verb = neighbour(receiver, -1)
    if verb is None or _GIVING.isdisjoint(verb.word.lemmas) or noun.dep != "obj":
        return ""
    is_counted = noun.lower == "chance" or _is_known_as_counted(noun, described, rated)
    return _A if is_counted and word_at(noun, 1) != "of" else ""


def _is_light_object(verb: Token, phrase: list[Token]) -> bool:
    if verb.pos not in ("VERB", "AUX") or _is_inside_phrase(verb):
        return False
    return all(word.pos in ("ADJ", "ADV") for word in phrase[:-1])


def _is_inside_phrase(before: Token | None) -> bool:
    """Whether the word before may be a modifier too, as in "a printed map"."""
    if before is None or before.pos not in ("VERB", "ADV"):
        return False
    if word_at(before, -1) in ("a", "an", "the"):
        return True
    if before.pos == "VERB" and not (has(before, "is:participle") or has(before, "is:gerund")):
        return word_at(before, -1) in ("is", "was") and may_be(before, "po:noun")  # "lead singer"
    earlier = neighbour(before, -1)
    if before.dep in ("amod", "compound") or earlier is None or earlier.text == ",":
        return before.pos == "VERB"
    if earlier.pos == "ADV" and earlier.lower not in _LIGHT_ADVERBS:
        return True
    if earlier.pos == "CCONJ" and word_at(earlier, -2) in ("a", "an", "the"):
        return True
    if earlier.pos == "NOUN" and has(before, "is:gerund") and before.dep != "advcl":
        return True  # "a pocket adding machine"
    if earlier.pos == "NOUN" and before.dep == "acl" or earlier.text.endswith("-"):
        return True  # "a comma separated list"
    return earlier.pos in ("DET", "ADJ", "NUM") or has(earlier, "po:det", "is:possessive")


def _is_known_as_counted(noun: Token, described: bool, rated: bool) -> bool:
    word = noun.lower
    if word in nouns.NEED_RATING:
        return rated and word in _LISTED
    if word in nouns.NEED_ADJECTIVE:
        return described
    return word in _LISTED or _is_person(noun) or (rated and _is_plainly_counted(noun))


def _is_plainly_counted(noun: Token) -> bool:
    return is_always_counted(noun) and not may_be(noun, "po:adj") and not has(noun, "is:gerund")


def _is_copula(token: Token) -> bool:
    lemmas = token.word.lemmas
    return token.lower in _CONTRACTED_BE or "be" in lemmas or "become" in lemmas


def _as_predicate(copula: Token, phrase: list[Token], described: bool, rated: bool) -> str:
    noun = phrase[-1]
    word, subject = noun.lower, word_at(copula, -1)
    if word in nouns.TITLES and not rated or copula.index == 0 and not copula.clitic:
        return ""
    if not rated and copula.lower in _HELD and _is_post(noun):
        return ""
    if noun.dep in (*_SUBJECTS, "obl") and subject not in ("there", "it") and not copula.clitic:
        return ""
    if not _is_known_as_counted(noun, described, rated) and not _is_classified(copula, phrase):
        return ""
    may_be_verb = may_be(noun, "po:verb") and subject != "there" and noun.pos_margin < 5
    if not described and (may_be(noun, "po:adj") or may_be_verb):
        return ""  # perhaps a participle that lacks its ending
    if any(has(token, "is:superlative") for token in phrase):
        return "the"
    if copula.lower in PLURAL_BE and subject != "you":
        return "plural a"
    is_one_of_many = described or word in ("member", "friend", "student", "fan", "example")
    return "the a" if word_at(noun, 1) == "of" and not is_one_of_many else "a the"


def _is_post(noun: Token) -> bool:
    """A post that one person holds needs no article: "he was organist at the abbey"."""
    is_shared = noun.lower in ("member", "friend", "student", "fan", "teacher", "worker")
    return (
        has(noun, "is:person") and not is_shared and word_at(noun, 1) in ("of", "at", "to", "for")
    )


def _is_classified(copula: Token, phrase: list[Token]) -> bool:
    """Whether an adjective makes a predicate one of a class: "it is a slow process"."""
    first, noun = phrase[0], phrase[-1]
    if copula.lower == "be" or word_at(copula, -1) == "there":
        return False
    if first.lower in nouns.RATINGS and noun.lower in ("experience", "day", "reason", "night"):
        return True
    if first.lower in _SHEER or not any(word.pos == "ADJ" for word in phrase):
        return False
    return _is_plainly_counted(noun) or (noun.lower in _LISTED and noun.lower not in _ABSTRACT)


def _may_precede_subject(word: Token) -> bool:
    if word.text == ",":
        return word.index < 6  # later, it may be part of a list
    if word.lower in ("that", "than", "as", "whether"):
        return word.pos_margin >= 3 and word.pos != "ADP"
    return word.pos != "ADP"


def _as_subject(first: Token, noun: Token) -> str:
    verb, before = next_verb(noun), neighbour(first, -1)
    if noun.dep not in _SUBJECTS or noun.dep_margin < 1:
        return ""
    if before is None:
        if may_be(first, "po:verb") and (verb is None or verb.pos != "AUX"):
            return ""
    elif not _may_precede_subject(before):
        return ""
    if noun.index == 0 and verb is not None and _may_stand_first(noun, verb):
        return ""
    if verb is None:
        return "the a" if word_at(noun, 1) == "of" and noun.lower not in nouns.TITLES else ""
    if has(verb, "is:gerund"):
        return ""
    number = verb_number(noun)
    if noun.lower in nouns.GENERAL:
        return "the a" if number == "singular" else "plural the"
    if number == "plural":
        return "plural" if verb.lower in ("are", "were") else ""
    return "the a" if number or noun.lower in nouns.KNOWN else ""


def _may_stand_first(noun: Token, verb: Token) -> bool:
    """Its capital may be a name's, and speech drops the article of "Problem is, …"."""
    if word_at(verb, 1) == "," or noun.lower in ("fact", "thing"):
        return has(verb, "is:3sg")
    return has(noun, "is:person") and noun.lower not in nouns.GENERAL and has(verb, "is:3sg")


def _as_object(verb: Token, noun: Token, described: bool) -> str:
    lemmas = verb.word.lemmas
    if noun.dep != "obj" or noun.head is not verb or not _NAMING.isdisjoint(lemmas):
        return ""
    if verb.dep in ("amod", "compound") or verb.pos_margin < SURE:
        return ""
    if "play" in lemmas and has(noun, "is:person"):
        return ""
    if word_at(noun, 1) == "of" and not described:
        return _THE
    if not _TAKE_A.isdisjoint(lemmas):
        return _PLURAL if noun.lower in nouns.GENERAL and noun.lower != "car" else _A
    return _by_habit(noun, described)


def _after_preposition(preposition: Token, noun: Token, described: bool) -> str:
    word, earlier = preposition.lower, word_at(preposition, -1)
    if word not in _PLAIN_PREPOSITIONS or preposition.pos != "ADP":
        return ""
    if noun.dep not in ("obl", "nmod", "root") or (
        noun.lower in nouns.TITLES and word in ("as", "to", "of", "for")
    ):
        return ""
    if has(noun, "is:gerund") or word_at(preposition, 1) == "board":
        return ""
    if word == "to" and earlier in ("promoted", "promotion", "demoted", "rose", "risen"):
        return ""  # a rank
    if word == "like" and word_at(preposition, -1).startswith(("taste", "smell")):
        return ""
    if word == "as":
        if earlier == "such":
            return _PLURAL if noun.lower in nouns.GENERAL else ""
        is_post = noun.head is not None and not _APPOINTED.isdisjoint(noun.head.word.lemmas)
        if (is_post or preposition.index == 0) and _is_person(noun) and noun.lower not in _LISTED:
            return ""  # "she acted as interpreter"
        return "" if earlier in ("known", "to", "well") or earlier in _KINDS else "a the"
    if word in ("of", "for") and earlier in _KINDS or (word == "to" and has(noun, "po:verb")):
        return ""
    nearby = {word_at(noun, 1), word_at(preposition, -2), word_at(preposition, -3), word}
    if "from" in nearby and not nearby.isdisjoint(("to", "through")):
        return ""
    if word_at(noun, 1) == "of" and not described:
        return _THE
    if noun.lower in nouns.ALSO_STUFF and (described or word in ("of", "with", "like")):
        return ""
    if word == "of" and noun.lower in nouns.NEW:
        return ""
    if word == "in" and not described and noun.lower in _NO_PLACES:
        return ""  # "a rise in salary", "in relationship to"
    return _by_habit(noun, described)


def _by_habit(noun: Token, described: bool) -> str:
    if noun.lower in nouns.GENERAL:
        return _PLURAL
    if noun.lower in nouns.KNOWN and not described:
        return _THE
    return _A if noun.lower in _LISTED or described else ""


def is_lone_noun(word: Token) -> bool:
    """Whether a word that needs "the" is no part of a name or a compound such as "world peace"."""
    if in_name(word) and word.text != "Internet" or in_heading(word) or not is_finished(word):
        return False
    if word.pos == "ADJ" and word.lower not in ("past", "top", "middle", "bottom"):
        return True
    return word.pos != "VERB" and ends_phrase(word) and word_at(word, 1) not in ("and", "or", "to")


def ends_name(name: Token) -> bool:
    """Whether a name stands alone, unlike the one in "in US dollars"."""
    after = neighbour(name, 1)
    if in_heading(name) or not name.text[0].isupper() or (after is not None and in_name(after)):
        return False
    return after is None or (ends_phrase(name) and after.pos != "ADJ" and after.dep != "amod")


def ends_long_name(name: Token) -> bool:
    """Like `ends_name`, for a name whose last words may still be to come."""
    after = neighbour(name, 1)
    while after is not None and in_name(after):
        name, after = after, neighbour(after, 1)
    return ends_name(name) and not name.clitic and word_at(name, 1) not in ("and", ",")
