"""Helpers for apostrophes. Each gives the mended word, or nothing if the word may be right.

The difficulty is that "brothers", "brother's" and "brothers'" can all stand before a noun, and that
the noun may be a verb ("my brothers work") or a second object ("gave her brothers money").
"""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from ..words import has, in_name, neighbour, word_at, word_set

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "as_misspelt_possessive",
    "as_plural",
    "as_plural_possessive",
    "as_possessive_name",
    "as_possessor",
    "as_verb",
    "contracted",
    "with_apostrophe",
]


_CLITIC = re.compile(r"(?:(?<=n)t|re|ve|ll|[smd]|clock)$", re.IGNORECASE)
_POSSESSIVES = word_set("my your his her our their")
_SINGULAR_DETERMINERS = word_set("a an each every another this one")
_PLURAL_DETERMINERS = word_set("""
    many several these those both few various numerous two three four five six seven eight nine ten
    twelve twenty multiple
""")
_QUANTITIES = word_set("""
    lot lots number couple plenty variety dozens hundreds thousands pair one all
""")
# Owners that are not people. People are known from the dictionary.
_OWNERS = word_set("""
    company country nation world city government team family dog cat earth organization organisation
    school university baby state planet body car club band firm town horse bird show film book
""")
# Bodies that are for a group rather than owned by it: "the veterans hospital".
_INSTITUTIONS = word_set("""
    union association club team school hospital college strike market league choir group council
    conference meeting guild society program programme movement basketball soccer football
    championship forum section division tournament organization committee list service center centre
    bureau cooperative federation alliance academy institute network fund camp workshop
""")
_MOSTLY_PLURAL = word_set("parents grandparents kids students customers employees readers users")
_TAKE_TWO_OBJECTS = word_set("""
    give offer send show tell teach bring buy pay owe lend hand grant allow deny cost save ask make
    call consider find get leave wish promise charge provide award assign feed serve guarantee let
    help keep sell earn afford spare cause write read cook build name think know believe say see
    hear
""")
_TAKE_CLAUSES = word_set("think say know hope guess believe suppose mean see hear bet reckon feel")
_OPEN_CLAUSES = word_set("as like than since after before until")
_NOT_OWNED = word_set("""
    today tomorrow yesterday tonight last next more most other such own first much many less age
    worldwide nationwide everyday overseas home present available able time times past aged
""")
_SHOPS = word_set("""
    doctor's dentist's butcher's baker's grocer's barber's chemist's hairdresser's vet's master's
    bachelor's driver's mcdonald's alzheimer's parkinson's let's one's other's people's
""")


def contracted(word: Token) -> str:
    return _CLITIC.sub(lambda found: "'" + found[0], word.text.replace("'", ""))


def with_apostrophe(word: Token, sign: Token, clitic: Token) -> str:
    """Mends "don;t" and "John 's", if the result is a word and no quotation is meant."""
    is_closed = word.end == sign.start and sign.end == clitic.start
    if not word.text.isalpha() or (len(word.text) < 2 and word.lower != "i"):
        return ""
    if word_at(clitic, 1) in ("'", '"', "`", "=", "-", "(") or not clitic.text.islower():
        return ""
    if not is_closed and sign.text not in "'`´":
        return ""
    joined = f"{'I' if word.text == 'i' else word.text}'{clitic.text}"
    is_name = clitic.text == "s" and word.text[0].isupper()
    return joined if is_name or word.sentence.lexicon.readings(joined) else ""


def _noun_after(token: Token) -> Token | None:
    for other in token.sentence.tokens[token.index + 1 : token.index + 4]:
        if other.lower in _NOT_OWNED or not other.text.islower():
            return None
        if other.pos == "NOUN":
            return other if has(other, "po:noun") else None
        if other.pos != "ADJ":
            return None
    return None


def _before_adjectives(noun: Token) -> Token | None:
    before = neighbour(noun, -1)
    while before is not None and before.pos == "ADJ" and before.lower not in _PLURAL_DETERMINERS:
        before = neighbour(before, -1)
    return before


def as_possessor(noun: Token) -> list[str]:
    """The possessives that a plural before another noun may stand for, the likeliest first."""
    if not noun.text.endswith("s") or not noun.text.isalpha() or in_name(noun):
        return []
    lexicon = noun.sentence.lexicon
    singular = lexicon.inflect(noun.lower, "singular", pos="noun")
    if not singular or not (has(noun, "is:person") or singular in _OWNERS):
        return []
    determiner, owned = _before_adjectives(noun), _owned_by(noun)
    if owned is None or owned.lower in _INSTITUTIONS:
        return []
    if determiner is None:
        return ["people's"] if noun.lower == "peoples" else []
    if not _is_owned(noun, determiner, owned):
        return []
    one, several = singular + "'s", noun.text + "'"
    if determiner.lower in _SINGULAR_DETERMINERS or noun.lower == "peoples":
        return [one]
    if determiner.lower in _PLURAL_DETERMINERS:
        return [several]
    if determiner.lower not in _POSSESSIVES and determiner.lower != "the":
        return []
    is_several = noun.lower in _MOSTLY_PLURAL or (
        has(noun, "is:person") and has(owned, "po:noun", "is:plural")
    )
    return [several, one] if is_several else [one, several]


def _owned_by(noun: Token) -> Token | None:
    """Before "is", the next word is a noun whatever the tagger says: "my parents house is"."""
    following = noun.sentence.tokens[noun.index + 1]
    if _is_singular_subject(noun, following):
        return following
    return _noun_after(noun)


def _is_singular_subject(noun: Token, following: Token) -> bool:
    if word_at(following, 1) not in ("is", "was", "has", "isn't", "wasn't"):
        return False
    is_noun = following.text.islower() and has(following, "po:noun", "is:singular")
    opens_sentence = noun.index <= 2 and noun.sentence.tokens[0].pos != "ADP"
    return is_noun and opens_sentence and following.lower not in _NOT_OWNED


def _is_owned(noun: Token, determiner: Token, owned: Token) -> bool:
    """Whether the second noun can be neither the verb of the first, nor an object after it."""
    before = neighbour(determiner, -1)
    if _is_singular_subject(noun, owned):
        return True
    if before is not None and before.text == ")":
        return False
    if before is not None and not _TAKE_TWO_OBJECTS.isdisjoint(before.word.lemmas):
        is_count = has(owned, "is:singular", "is:count") and not has(owned, "is:mass")
        if not is_count or has(owned, "po:verb"):
            return False
    following = noun.sentence.tokens[noun.index + 1]
    if following.lower.endswith("ing") or has(following, "po:prep") or has(following, "is:past"):
        return False
    if has(following, "po:verb", "is:base") or has(following, "po:adv"):
        after = neighbour(owned, 1)
        if after is not None and after.lower in ("is", "was", "has", "isn't", "wasn't"):
            return True
        if before is None or before.pos not in ("ADP", "VERB", "AUX") or not _has_verb_before(noun):
            return determiner.lower in _SINGULAR_DETERMINERS and following is owned
        return before.lower not in _OPEN_CLAUSES
    # In "for most parents school is a mystery", the second noun opens the clause.
    opens_clause = before is not None and before.pos == "ADP" and not _has_verb_before(noun)
    return not opens_clause or (before is not None and before.lower == "of")


def _has_verb_before(token: Token) -> bool:
    for other in reversed(token.sentence.tokens[: token.index]):
        if other.pos in ("VERB", "AUX"):
            return True
        if other.text in ",;:" or other.pos == "SCONJ":
            break
    return False


def as_possessive_name(word: Token) -> str:
    """Mends "Sarahs bicycle", where only the name without its "s" is in the dictionary."""
    if not word.text.endswith("s") or len(word.text) < 4 or not word.text[1:].islower():
        return ""
    before = neighbour(word, -1)
    if before is not None and before.pos in ("DET", "PROPN", "ADJ", "NUM", "NOUN"):
        return ""
    readings = word.sentence.lexicon.readings(word.text[:-1])
    if not readings or not all(
        "po:name" in reading or "is:rare" in reading for reading in readings
    ):
        return ""
    owned = _noun_after(word)
    return word.text[:-1] + "'s" if owned is not None and not has(owned, "is:3sg") else ""


def as_misspelt_possessive(word: Token) -> str:
    """Mends "the companys profits": the plural would have been "companies"."""
    stem = word.text[:-1]
    is_noun = any("po:noun is:singular" in r for r in word.sentence.lexicon.readings(stem))
    return stem + "'s" if is_noun and _owned_by(word) else ""


def as_verb(word: Token) -> str:
    """Mends "she want's". In "face it let's go", the pronoun is no subject."""
    before = word.sentence.tokens[word.index - 1]
    may_be_object = before.lower in ("it", "who") and before.index > 0
    if may_be_object and (before.dep != "nsubj" or word.lower == "let's"):
        return ""
    verb = word.text.replace("'", "")
    is_verb = any("is:3sg" in reading for reading in word.sentence.lexicon.readings(verb))
    return verb if is_verb and word.text.islower() else ""


def _plural_of(word: Token) -> str:
    stem = word.text[:-2]
    if len(stem) < 2 or word.lower in _SHOPS or (in_name(word) and not stem.isupper()):
        return ""
    if stem.isupper():
        return stem + "s"
    plural = word.sentence.lexicon.inflect(stem, "plural", pos="noun")
    return plural if plural != stem and has(word, "is:count") else ""


def as_plural(word: Token) -> str:
    """The plural, where nothing follows that could be owned and no "is" or "has" is meant."""
    after = neighbour(word, 1)
    if after is None or not word.lower.endswith("'s"):
        return ""
    before = _before_adjectives(word)
    determiner = before.lower if before else ""
    is_testament = after.lower == "will" and (after.head is None or after.head.index < word.index)
    if determiner in _SINGULAR_DETERMINERS or is_testament:
        return ""
    if (
        after.lower in ("are", "were", "have", "aren't", "weren't", "do", "don't")
        or has(after, "po:modal")
        and after.pos == "AUX"
    ):
        is_elliptic = any(
            token.lower.endswith("'s") for token in word.sentence.tokens[: word.index]
        )
        return "" if is_elliptic else _plural_of(word)
    if after.lower in ("and", "or") and word_at(word, 2).endswith("'s"):
        second = word.sentence.tokens[word.index + 2]
        return _plural_of(word) if word_at(second, 1) == "." and as_plural(second) else ""
    if determiner in ("and", "or") and before is not None and word_at(before, -1).endswith("'s"):
        before = _before_adjectives(word.sentence.tokens[before.index - 1])
    if word.text[:-2].isupper() and determiner != "the" and after.text == ")":
        return _plural_of(word) if word_at(word, -2).endswith("s") else ""  # "machines (ATM's)"
    if after.pos not in ("ADP", "SCONJ", "DET", "PRON", "AUX") and after.text not in ".,?!;":
        return ""
    if after.lower in ("in", "out", "up", "off", "on", "over") and neighbour(after, 1) is None:
        return ""
    is_counted = determiner in _PLURAL_DETERMINERS or (
        determiner.isdigit() and 1 < len(determiner) < 4
    )
    if is_counted or (before and determiner == "of" and word_at(before, -1) in _QUANTITIES):
        return _plural_of(word)
    # A singular count noun cannot do without a determiner, so a bare one is no possessor.
    is_bare = before is not None and (before.pos in ("VERB", "ADP") or determiner == "some")
    is_thing = not has(word, "is:person") and not has(word, "po:name")
    is_time = word.lower[:-2] in ("today", "yesterday", "tomorrow", "tonight", "year", "nature")
    if after.text not in ".,?!;" and before is not None and before.pos == "VERB":
        is_bare = not has(word, "is:mass") and _TAKE_CLAUSES.isdisjoint(before.word.lemmas)
    return _plural_of(word) if is_bare and is_thing and not is_time else ""


def as_plural_possessive(word: Token) -> str:
    """In "two master's degrees" the number counts the degrees, so only people are trusted."""
    if word_at(word, -2) in ("the", "chapter") or word.lower in _SHOPS:
        return ""
    is_time = word.lower[:-2] in ("year", "month", "week", "day", "hour")
    if not (is_time or has(word, "is:person")) or word_at(word, 2) in ("and", "or"):
        return ""
    plural = _plural_of(word)
    return plural + "'" if plural.endswith("s") else ""
