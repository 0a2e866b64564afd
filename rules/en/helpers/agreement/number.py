"""Which verb a subject calls for, if English leaves no choice."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import child_of, has, in_name, neighbour, word_at, word_set

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

SINGULAR, PLURAL, FIRST, EITHER = "singular", "plural", "first", ""


_SINGULAR_PRONOUNS = word_set(
    "he she it this that each either neither everyone everybody everything someone somebody "
    "something anyone anybody anything nobody nothing no-one another one"
)
_PLURAL_PRONOUNS = word_set("we you they these those both several many few others")
# These take the number of what they measure: "most of the water is", "most of the cars are".
_PORTIONS = word_set("some most all lot lots plenty half percent % rest remainder majority")
# The sense decides with these, so either verb may follow.
_NOTIONAL = word_set(
    "any none more less such what which who whose whom whoever whatever there here much enough "
    "minority number couple pair dozen hundred thousand million billion third quarter fifth "
    "tenth thirds quarters fraction proportion percentage portion part share bulk total average "
    "variety range host handful bunch myriad multitude plethora series array majority mix "
    "combination wealth slew ton tons loads kind sort type score maximum minimum cent lot "
    "following former latter same other first second last next above poor rich young old elderly "
    "youth staff personnel crew faculty clergy cast folk public media data criteria bacteria "
    "agenda means headquarters whereabouts politics economics statistics ethics mathematics "
    "physics mechanics genetics dynamics graphics logistics electronics aesthetics athletics "
    "works mine yours ours theirs hers his best worst remaining plus amount algae flora fauna "
    "savings economies mankind sperm offspring fish fruit duo trio faithful north south east west "
    "northeast northwest southeast southwest accused deceased enemy elite nobility gentry "
    "aristocracy judiciary cavalry infantry press opposition paparazzi thanks darts"
)
_GROUPS = word_set(
    "group set collection class generation subset selection network line team family"
)
# "A flock of geese" may be one flock or many geese.
_GATHERINGS = word_set(
    "flock herd swarm pack shoal fleet crowd throng horde gang army regiment troop body mass "
    "cluster clump pile heap stack row string chain stream trickle flood wave spate flurry "
    "succession sequence mixture blend assortment sample batch raft spectrum diversity abundance "
    "profusion scattering sprinkling smattering supply balance"
)
_NAMED_THINGS = word_set(
    "act airport award bridge building castle cathedral center centre constitution cup festival "
    "hall hotel island lake library museum ocean palace park prize project revolution river road "
    "school sea stadium station street system temple theater theatre tower treaty valley war"
)
_UNITS = word_set(
    "second minute hour day week month year decade century dollar pound euro cent mile kilometer "
    "kilometre meter metre foot inch yard gram kilogram liter litre gallon degree point ton time "
    "acre calorie cup ounce unit"
)
_SECOND_NAMES = word_set("tobago herzegovina barbuda nevis grenadines caicos labrador")
_OTHER_ONE = word_set("second third fourth last south west southern western right lower outer")
TIMES = word_set("morning evening night day week weekend month season summer winter year time")
_SINGULAR_DETERMINERS = word_set("a an this that each every another one either neither")
_PLURAL_DETERMINERS = word_set("these those many several both few various numerous")
_AMERICAN = ("en-US", "en-PH")


def number_of(subject: Token) -> str:
    parts = [child for child in subject.children if child.dep == "conj"]
    return _coordinated(subject, parts) if parts else own_number(subject)


def _coordinated(first: Token, others: list[Token]) -> str:
    last = others[-1]
    conjunction = child_of(last, "cc")
    if conjunction is None or last.pos not in ("NOUN", "PROPN", "PRON"):
        return EITHER
    if conjunction.lower in ("or", "nor"):
        opener = first.sentence.tokens[0].lower
        same = own_number(first) == own_number(last) or opener in ("either", "neither")
        return own_number(last) if same else EITHER
    if conjunction.lower != "and" or _determiner(first) in ("each", "every", "no"):
        return EITHER
    if first.lower == last.lower or last.lower in _SECOND_NAMES:
        return EITHER  # one firm or one country
    if first.lower in _SINGULAR_PRONOUNS - {"he", "she"} or word_at(conjunction, -1) == ",":
        return EITHER
    if own_number(first) == PLURAL and own_number(last) == PLURAL:
        return PLURAL
    # "Research and development is": two things may be one idea, but two people are two.
    is_next = all(t.pos != "ADP" for t in first.sentence.tokens[first.index : last.index])
    if is_next and _is_someone(first) and _is_someone(last):
        shares_determiner = first.pos == "NOUN" and last.pos == "NOUN" and not _determiner(last)
        return EITHER if shares_determiner and not _are_kin(first, last) else PLURAL
    has_own_articles = bool(_determiner(first) and _determiner(last))
    is_pair = is_next and has_own_articles and has(first, "is:count") and has(last, "is:count")
    return PLURAL if is_pair or word_at(first, -1) == "both" else EITHER


def _is_someone(token: Token) -> bool:
    if token.pos == "PROPN":
        return has(token, "po:name") and not child_of(token, "compound", "det", "amod")
    return token.lower in ("i", "you", "he", "she") or has(token, "is:person")


def _are_kin(first: Token, last: Token) -> bool:
    kin = word_set("mother father mom mum dad brother sister son daughter aunt uncle husband wife")
    return first.lower in kin and last.lower in kin


def own_number(token: Token) -> str:
    word = token.lower
    if word == "i":
        return FIRST if token.pos == "PRON" and not _may_be_numeral(token) else EITHER
    if word.endswith(("-half", "-third", "-thirds", "-quarter", "-quarters", "-fourth", "-fifth")):
        return EITHER
    if word in _PORTIONS:
        return _portion(token)
    if word == "number" and of_phrase(token):
        return {"the": SINGULAR, "a": PLURAL}.get(_determiner(token), EITHER)
    if word in ("each", "neither", "either") and word_at(token, 1) != "of" and token.index:
        return EITHER  # "they each have", "neither are they"
    if word == "you" and word_at(token, -2) in ("a", "the") and _follows_adjective(token):
        return EITHER  # "a happier you"
    if word in _PLURAL_PRONOUNS:
        return PLURAL
    if word in _SINGULAR_PRONOUNS:
        is_ratio = word == "one" and word_at(token, 1) in ("in", "out", "or", "third", "half")
        return EITHER if is_ratio or in_name(token) else SINGULAR
    if word.endswith("bacteria"):
        return EITHER
    if word in _NOTIONAL and not (word in ("kind", "type", "sort") and not of_phrase(token)):
        return EITHER
    is_cited = word_at(token, 1) == "(" and word_at(token, 2).isdigit() and token.text.istitle()
    if token.pos == "PROPN" or in_name(token) or token.text[1:] != word[1:] or is_cited:
        return _name(token)
    return _noun(token) if token.pos == "NOUN" else EITHER


def _follows_adjective(token: Token) -> bool:
    return token.sentence.tokens[token.index - 1].pos == "ADJ" and word_at(token, -1) != "more"


def _may_be_numeral(token: Token) -> bool:
    """As in "phase I begins"."""
    before = neighbour(token, -1)
    if before is None or before.pos not in ("NOUN", "PROPN"):
        return False
    return in_name(before) or token.dep != "nsubj" or word_at(token, 1) not in ("are", "were")


def of_phrase(token: Token) -> Token | None:
    if word_at(token, 1) != "of":
        return None
    return token.sentence.tokens[token.index + 1].head


def _portion(token: Token) -> str:
    whole = of_phrase(token)
    if whole is None or whole.index < token.index or child_of(whole, "conj"):
        return EITHER
    if whole.lower in ("us", "them"):
        return PLURAL
    number = own_number(whole) if whole.lower not in _PORTIONS else EITHER
    if number == PLURAL:
        is_loose = token.lower in ("percent", "%", "rest", "remainder", "majority", "half")
        return EITHER if is_loose and not has(whole, "is:person") else PLURAL
    return SINGULAR if number == SINGULAR and not has(whole, "is:count") else EITHER


def _name(token: Token) -> str:
    if has(token, "is:plural", "is:nationality"):
        return EITHER if has(token, "is:language") and not _determiner(token) else PLURAL
    if word_at(token, 1) == "(" or (token.lower.endswith("s") and has(token, "is:plural")):
        return EITHER
    if _determiner(token) == "the" and token.lower in _NAMED_THINGS:
        return SINGULAR
    # Teams, bands and peoples take either verb, and only a first name is surely none of them.
    parts = [child for child in token.children if child.dep in ("flat", "compound", "det", "amod")]
    if any(part.dep != "flat" or part.lower.endswith("s") for part in parts):
        return EITHER
    if token.sentence.locale not in _AMERICAN and has(token, "is:country"):
        return EITHER
    return SINGULAR if has(token, "po:name") and not has(token, "is:plural") else EITHER


def _noun(token: Token) -> str:
    singular, plural = has(token, "po:noun", "is:singular"), has(token, "po:noun", "is:plural")
    if singular == plural or has(token, "is:abbreviation") or _is_doubtful_head(token):
        return EITHER
    determiner, count = _determiner(token), child_of(token, "nummod")
    if plural:
        whole = of_phrase(token)
        if token.text.istitle() and whole and in_name(whole) and has(whole, "po:noun"):
            return EITHER  # a title
        if count and count.lower == "one":
            return EITHER
        is_amount = (count or determiner == "few") and not _UNITS.isdisjoint(token.word.lemmas)
        return EITHER if is_amount or determiner in _SINGULAR_DETERMINERS else PLURAL
    if _has_listed_modifiers(token) or _gathers_many(token, determiner):
        return EITHER
    if (
        (count and count.lower != "one")
        or any(child.lower in _PLURAL_DETERMINERS for child in token.children)
        or (determiner in ("some", "most", "all") and not has(token, "is:mass"))
    ):
        return EITHER  # the noun is what is wrong
    if has(token, "po:adj") and determiner == "the" and not has(token, "is:person"):
        return EITHER if has(token, "po:noun", "is:rare") else SINGULAR
    if has(token, "is:collective") or token.lower in _GROUPS:
        members = of_phrase(token)
        is_loose = token.lower in ("family", "class", "band", "couple", "generation", "population")
        if members or is_loose or token.sentence.locale not in _AMERICAN:
            return EITHER
    return SINGULAR


def _is_doubtful_head(noun: Token) -> bool:
    """Whether it may be a name, a word under discussion, or a modifier of the noun before it."""
    before = neighbour(noun, -1)
    if before is None:
        return has(noun, "po:name") and has(noun, "is:plural")  # "Banks says"
    if not {("the", "word"), ("the", "term"), ("the", "phrase"), ("the", "name")}.isdisjoint(
        (word_at(noun, -gap - 1), word_at(noun, -gap)) for gap in (1, 2)
    ):
        return before.pos in ("NOUN", "ADJ")
    if before.lower in ("last", "next", "this", "that") and noun.lower in TIMES:
        earlier = neighbour(before, -1)
        return earlier is not None and earlier.pos == "NOUN"  # "the talks last week"
    is_after_plural = before.pos == "NOUN" and has(before, "is:plural") and not before.clitic
    return is_after_plural and has(noun, "po:adj")  # "signs characteristic of flu"


def _gathers_many(noun: Token, determiner: str) -> bool:
    members = of_phrase(noun) if noun.lower in _GATHERINGS else None
    return members is not None and determiner in ("a", "an") and has(members, "is:plural")


def _determiner(token: Token) -> str:
    determiner = child_of(token, "det", "nmod:poss")
    return determiner.lower if determiner else ""


def _has_listed_modifiers(noun: Token) -> bool:
    """ "Physical and mental health" may be two things."""
    return word_at(noun, -2) == "and" and (has(noun, "is:mass") or word_at(noun, -1) in _OTHER_ONE)
