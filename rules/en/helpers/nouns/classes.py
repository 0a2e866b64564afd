"""Kinds of noun that the dictionary does not mark, and the tests for number and countability."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, inflected, neighbour, word_at, word_set

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "irregular_plural",
    "is_always_counted",
    "is_counted",
    "is_substance",
    "plural_of",
    "singular_of",
    "standard_noun",
]


TIME = word_set("""
    time times moment moments second seconds minute minutes hour hours day days night nights week
    weeks weekend weekends month months year years decade decades century centuries morning
    afternoon evening today tonight tomorrow yesterday spring summer autumn fall winter season
    semester term quarter period""")

# Nouns that count or measure other nouns, or that serve as adverbs.
QUANTITY = word_set("""
    lot lots couple dozen hundred thousand million billion trillion bit half third percent pair
    hundreds thousands millions billions dozens score plenty one ones zero total maximum minimum""")

# Singular in form, but enough people or things to be counted: "many of the crew".
GROUPS = word_set("""
    lot bunch kind sort type set rest remainder number majority pair couple series collection list
    folk kin race breed species stock herd flock fleet litter brood sample total dozen score fish
    youth faculty staff personnel crew cast following above latter former same like other poor rich
    young old elderly dead wounded sick homeless living faithful best worst first last elite
    nobility aristocracy gentry infantry cavalry laity fauna flora prey game data media whole top
    bottom past future present batch range variety cohort""")

# The dictionary allows these without an article, for the sake of phrases such as "within reason",
# but an ordinary use is counted.
MOSTLY_COUNTED = word_set("""
    reason question chance woman man company government place number point issue subject fact kind
    type sort part opinion opportunity experience effect impact difference choice language level
    course class skill concept relationship advantage disadvantage benefit risk cost price change
    activity society community culture university college school hospital office room business
    industry organization organisation department economy generation goal purpose position field
    habit feeling argument discussion conversation explanation description definition reaction
    response request offer contract agreement policy strategy approach procedure process theory
    principle detail feature function image sign film video show train boat ship plane taxi bike egg
    eye hand foot face head heart mind voice line note record review loan salary budget degree
    disease injury emergency vacation holiday town state market restaurant achievement advertisement
    improvement invention discovery resource material element character personality perspective view
    break difficulty possibility responsibility ability condition profession occupation grade mark
    surprise shame pity mess variety range increase rise profit drink dream friendship conflict
    struggle success failure pleasure cause life history future""")

# Plurals with a meaning of their own, which may follow "a" or "this".
_SINGULAR_IN_S = word_set("""
    means ways works thanks people peoples woods stairs lots commons summons links crossroads games
    olympics finals singles doubles sports arts sales savings data media dice blues greens grounds
    quarters rapids narrows shambles stables gardens baths falls remains odds times goods
    whereabouts congratulations headquarters lens premises""")

PAIRS = word_set("""
    jeans pants trousers shorts scissors glasses sunglasses pajamas pyjamas pliers binoculars
    clothes shoes boots socks gloves""")

_SUBSTANCES = word_set("""
    water milk coffee tea juice wine beer bread rice meat cheese butter sugar salt oil food air snow
    rain sand smoke energy stress sleep help attention work fuel gas noise""")
_BEFORE_PEOPLE = word_set("many some most young old few several more rich poor")
_PLURAL_ENDINGS = (("ies", "y"), ("es", ""), ("s", ""))


def is_singular(noun: Token) -> bool:
    return has(noun, "po:noun", "is:singular") and not has(noun, "po:noun", "is:plural")


def is_plural(noun: Token) -> bool:
    return has(noun, "po:noun", "is:plural") and not has(noun, "po:noun", "is:singular")


def is_mass(noun: Token) -> bool:
    return has(noun, "po:noun", "is:mass") and not has(noun, "po:noun", "is:count")


def is_always_counted(noun: Token) -> bool:
    return has(noun, "po:noun", "is:count") and not has(noun, "po:noun", "is:mass")


def is_counted(noun: Token) -> bool:
    return noun.lower in MOSTLY_COUNTED or is_always_counted(noun)


def may_be(token: Token, *fields: str) -> bool:
    """Like `has`, but deaf to rare readings."""
    return any(
        "is:rare" not in reading and all(field in reading for field in fields)
        for reading in token.readings
    )


def plural_of(noun: Token) -> str:
    """The plural of a singular noun that can be counted, or ""."""
    if not is_singular(noun) or not has(noun, "po:noun", "is:count"):
        return ""
    plural = inflected(noun, "plural", pos="noun")
    return "" if plural == noun.text else plural


def singular_of(noun: Token) -> str:
    if not is_plural(noun) or noun.lower in _SINGULAR_IN_S or noun.lower in ("jeans", "pants"):
        return ""
    singular = inflected(noun, "singular", pos="noun")
    return "" if singular == noun.text else singular


def standard_noun(word: Token, *fields: str) -> str:
    """For an unknown word, what is left without its plural ending, if that has these fields."""
    readings = word.sentence.lexicon.readings
    for ending, restored in _PLURAL_ENDINGS:
        if word.lower.endswith(ending):
            stem = word.lower[: -len(ending)] + restored
            nouns = [reading for reading in readings(stem) if "po:noun" in reading]
            if nouns and all(field in reading for reading in nouns for field in fields):
                return "" if "is:mass" in fields and "is:count" in "".join(nouns) else stem
    return ""


def irregular_plural(word: Token) -> str:
    """The standard plural for one made with a plain "s", unless the word is also a verb here."""
    if word.lower == "peoples":  # correct for nations
        earlier = word_at(word, -2)
        counted = word_at(word, -1) in _BEFORE_PEOPLE and earlier != "of"  # "home of many peoples"
        counted = counted or earlier in ("lot", "lots")
        return "people" if (counted or word.index == 0) and word_at(word, 1) != "of" else ""
    before = neighbour(word, -1)
    if word.readings and (word.pos != "NOUN" or before is None or before.pos in ("NOUN", "PROPN")):
        return ""
    if word.lower == "lifes" and word_at(word, -1) == "still" or word_at(word, -1) == "in":
        return ""
    lexicon = word.sentence.lexicon
    for stem in (word.lower[:-1], word.lower[:-2]):
        if any("po:noun" in reading for reading in lexicon.readings(stem)):
            plural = lexicon.inflect(stem, "plural", pos="noun")
            return "" if plural == word.lower else plural
    return ""


def is_substance(noun: Token) -> bool:
    """Mass, or counted only in the sense of portions and varieties: "three coffees"."""
    return noun.lower in _SUBSTANCES or is_mass(noun)
