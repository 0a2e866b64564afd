"""What the words around a confusable word allow it to be.

A tagger bends its reading of a sentence to fit a wrong word, so these helpers lean on the
dictionary: they ask whether a noun phrase can follow, and whether the clause has a verb.
"""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from ..words import has, in_name, is_finished, is_quoted, neighbour, word_at

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "after_object_verb",
    "begins_clause",
    "clause_lacks_verb",
    "follows_comparative",
    "follows_condition",
    "in_use",
    "is_determined",
    "is_verb_slot",
    "leads_into_clause",
    "must_be_noun",
    "must_be_verb",
    "no_noun_follows",
    "owned_noun",
    "owns_subject",
    "same_form",
]

_REACH = 12
_OPENERS = frozenset(
    """, ; : ( " “ — – - but because if when although though unless while whether since so
    whenever whereas until maybe perhaps sure glad now then yes well sometimes why""".split()
)
# Verbs that take a clause with no "that": "I hope it's mine".
_REPORTING = frozenset(
    """think know say believe hope guess suppose feel mean realize realise see hear find bet wish
    suspect assume reckon agree admit claim argue show suggest notice understand remember forget
    tell swear promise doubt imagine decide insist figure fear worry ensure prove seem appear be
    expect note discover learn explain indicate confirm pretend recognize recognise conclude add
    warn report state deny accept presume trust check reveal mention ask wonder look sound consider
    acknowledge announce declare write read determine predict estimate complain imply sense signal
    maintain assert stress
    emphasize assure guarantee verify concede contend gather recall do""".split()
)
_CLAUSE_ENDS = frozenset(
    """. ! ? ; : because but if when although though unless while whether since so that what how
    why where who which i we he she they""".split()
)
# "It's true prices rose", "it's time they left".
_TAKE_CLAUSE = frozenset(
    """true possible likely unlikely clear obvious important good great nice sad funny strange odd
    amazing interesting surprising lucky unfortunate vital essential crucial critical evident
    apparent probable certain sure glad afraid sorry happy aware convinced worried right wrong bad
    time no something nothing anything everything high weird imperative doubtful plain""".split()
)
_SMALL = frozenset(("det", "pron", "prep", "conj", "subconj", "aux", "modal", "part"))
_MODIFIERS = frozenset(("adj", "adv", "verb", "num"))
# These follow a possessive with or without a noun.
_AFTER_POSSESSIVE = frozenset(
    """own many few several every more most less least all one other like will might being past
    inside outside near next down up off out in on above below opposite once then mine two
    plus minus round worth can major minor""".split()
)
_NOUN_MARKERS = frozenset("a an the my your his her its our their no own of good free".split())
_VERB_ADVERBS = frozenset(
    """not never also always often really just still even ever usually actually probably definitely
    certainly simply easily finally already sometimes soon strongly truly firmly all both only
    totally completely fully quickly better""".split()
)
_TAKE_INFINITIVE = frozenset(
    """want need try have able unable order how ought decide hope plan like begin continue fail
    refuse seem tend wish attempt hard easy difficult impossible possible likely unlikely supposed
    going manage learn start forget afford intend expect allowed chance ability opportunity
    willing easier harder love hate prefer aim unwilling""".split()
)
_DO = frozenset("do does did".split())
_ASKING = frozenset("do did don't didn't what how where as".split())
_NEGATED_DO = frozenset("don't doesn't didn't".split())
_OBJECTS = frozenset("a an the my your his her its our their me him us them it".split())
_DETERMINERS = frozenset("a an the my your his its our their every whose".split())
_PREPOSITIONS = frozenset("of for with without in on by from into about at under".split())
_CONDITIONS = frozenset("if when once whenever first".split())
_SUBJECTS = frozenset("i you he she it we they there".split())
_COMPARING = frozenset(
    """more less fewer rather other else otherwise different differently sooner prefer preferable
    hardly scarcely elsewhere""".split()
)
_ENDINGS = {"ing": ("gerund",), "ed": ("past",), "s": ("3sg", "plural")}
_PERFECT = frozenset("have has had having be is are was were been being".split())


@lru_cache(maxsize=4096)
def _classes(readings: tuple[str, ...]) -> frozenset[str]:
    return frozenset(
        r.partition(" po:")[2].partition(" ")[0] for r in readings if "is:rare" not in r
    )


def usual_classes(token: Token) -> frozenset[str]:
    """The parts of speech of the word's common readings, such as {"noun", "verb"}."""
    return _classes(token.readings)


def _following(token: Token) -> list[Token]:
    return token.sentence.tokens[token.index + 1 : token.index + 1 + _REACH]


def in_use(token: Token) -> bool:
    """Whether the word is neither part of a name nor merely mentioned."""
    return not in_name(token) and not is_quoted(token)


def same_form(token: Token, lemma: str) -> str:
    """The lemma with the token's ending, across word classes: "beliefs" gives "believes"."""
    forms: tuple[str, ...] = ()
    if not any("po:verb" in reading or "po:noun" in reading for reading in token.readings):
        forms = next((f for ending, f in _ENDINGS.items() if token.lower.endswith(ending)), ())
    elif has(token, "is:gerund"):
        forms = ("gerund",)
    elif has(token, "is:3sg") or has(token, "is:plural"):
        forms = ("3sg", "plural")
    elif not has(token, "is:base") and (has(token, "is:past") or has(token, "is:participle")):
        perfect = not _PERFECT.isdisjoint((word_at(token, -1), word_at(token, -2)))
        forms = ("participle" if perfect else "past",)
    lexicon, locale = token.sentence.lexicon, token.sentence.locale
    return next(filter(None, (lexicon.inflect(lemma, f, locale=locale) for f in forms)), lemma)


def is_verb_slot(token: Token) -> bool:
    """Whether the modal before the word is one: not "his will", nor the start of a question."""
    before = token.sentence.tokens[max(0, token.index - 3) : token.index]
    modal = next((t for t in reversed(before) if has(t, "po:modal") or has(t, "po:aux")), None)
    if modal is None or in_name(modal):
        return False
    if modal.index == 0:
        return modal.lower == "don't" or (modal.lower == "do" and word_at(modal, 1) == "not")
    previous = word_at(modal, -1)
    if word_at(modal, -2) in ("which", "what") and modal.sentence.tokens[-1].text == "?":
        return False
    inverted = previous in ("how", "why", "where", "when", "nor", "so", "as", ",", '"', "“")
    return not inverted and previous not in _NOUN_MARKERS and modal.pos != "NOUN"


def must_be_verb(token: Token) -> bool:
    """Whether the word stands after a subject pronoun, a modal or an infinitive's "to"."""
    before = neighbour(token, -1)
    negated = False
    while before is not None and before.lower in _VERB_ADVERBS:
        negated = negated or before.lower == "not"
        before = neighbour(before, -1)
    if before is None or in_name(before):
        return False
    word, earlier = before.lower, neighbour(before, -1)
    if word == "to":
        governs = earlier is not None and not _TAKE_INFINITIVE.isdisjoint(
            (earlier.lower, *earlier.word.lemmas)
        )
        if governs and word_at(before, -1) == "going":
            return word_at(token, 1) in _OBJECTS
        return governs or (word_at(token, 1) in _OBJECTS and token.dep not in ("obl", "nmod"))
    if word in ("i", "we", "they", "he", "she", "you", "who"):
        return _is_subject(before) and not (word in ("we", "you") and has(token, "is:plural"))
    if word == "people" and earlier is not None and earlier.lower in ("many", "some", "most"):
        return not has(token, "is:plural") and word_at(token, 1) in ("that", "it", "in", "the")
    if word in ("please", "let's") or word.endswith("'d") or word.endswith("'ll"):
        return earlier is None or earlier.lower != "to"
    if word in _NEGATED_DO or (negated and word in _DO) or has(before, "po:modal"):
        return word not in ("need", "dare", "ought") and is_verb_slot(token)
    return False


def _is_subject(pronoun: Token) -> bool:
    """False in "is he boss?", "Part I" and "give you advice"."""
    before = neighbour(pronoun, -1)
    if before is None:
        return True
    if "be" in before.word.lemmas or (
        pronoun.lower == "i" and before.text.istitle() and before.index
    ):
        return False
    if pronoun.lower != "you" or before.lower in _ASKING or has(before, "po:modal"):
        return True
    return begins_clause(pronoun) and before.pos != "VERB"


def must_be_noun(token: Token) -> bool:
    """Whether the word ends a phrase that a determiner or a preposition opens."""
    after = neighbour(token, 1)
    if (
        after is None
        or after.lower in _OBJECTS
        or after.pos in ("NOUN", "PROPN", "NUM")
        or after.text in ("-", "/")
    ):
        return False
    before, described = neighbour(token, -1), False
    while before is not None and before.pos in ("ADJ", "ADV") and "adj" in usual_classes(before):
        before, described = neighbour(before, -1), True
    if before is None or in_name(before):
        return False
    closed = after.word.kind == "PUNC" or after.lower in ("of", "is", "was", "and", "has")
    if before.lower == "your" and word_at(before, -1) in ("if", "when"):  # a slip for "you"
        return closed
    if before.lower in _DETERMINERS:
        # "The poor believe", "his own save".
        if word_at(token, -1) in ("few", "many", "couple", "lot"):
            return False
        return closed or not described or before.lower in ("a", "an")
    if described and has(neighbour(token, -1) or token, "po:adv"):  # "no longer exist"
        return False
    return closed and (before.lower in _PREPOSITIONS or before.lower in ("no", "much"))


def begins_clause(token: Token) -> bool:
    before = neighbour(token, -1)
    if before is None or before.lower in _OPENERS:
        return True
    if before.lower == "that":
        before = neighbour(before, -1) or before
    return before.pos == "VERB" and not _REPORTING.isdisjoint(before.word.lemmas)


def after_object_verb(token: Token) -> bool:
    """Whether the word before is a verb that takes an object rather than a clause."""
    before = neighbour(token, -1)
    return before is not None and before.pos == "VERB" and _REPORTING.isdisjoint(before.word.lemmas)


def _may_be_finite(token: Token) -> bool:
    if not token.readings:
        return token.text.islower()
    if "modal" in usual_classes(token) or token.pos == "AUX" and token.lower != "be":
        return True
    tensed = any(has(token, form) for form in ("is:3sg", "is:past", "is:base", "is:nonsg"))
    sure = token.pos == "VERB" or ("verb" in usual_classes(token) and token.pos_margin < 4)
    return tensed and sure and word_at(token, -1) not in ("to", "a", "an", "the")


def clause_lacks_verb(token: Token) -> bool:
    """Whether the clause that the word begins ends before any verb that it could be part of."""
    rest = token.sentence.tokens[token.index + 2 : token.index + 40]
    for other in rest:
        if other.lower in _CLAUSE_ENDS:
            return is_finished(token)
        if _may_be_finite(other):
            return False
    return False


def no_noun_follows(token: Token) -> bool:
    """Whether the words after a possessive come to an end with nothing that it could own."""
    following = _following(token)
    for at, other in enumerate(following):
        classes = usual_classes(other)
        if other.lower in (",", "and", "or", "but", "yet", "if", "though"):
            if at == 0:
                return False
            if other.lower == "," and word_at(other, 1) in ("i", "we", "it", "you", "but", "so"):
                return True
            if other.lower == "," and word_at(other, 1) in ("with", "especially", "which"):
                return False  # the word before stands for a noun: "its last, with …"
        elif other.word.kind != "WORD":
            return at > 0 and other.text in (".", "!", "?", ";")
        elif other.lower in _AFTER_POSSESSIVE or "-" in other.text or other.text[0].isupper():
            return at > 0 and other.lower in ("i", "in", "on", "out", "up")
        elif other.lower not in ("not", "so", "no", "much") and classes & _SMALL:
            return at > 0 and other.lower != "of" and not classes & {"aux", "modal"}
        elif not _only_modifies(other):
            return False
    return False


def _only_modifies(token: Token) -> bool:
    classes = usual_classes(token)
    if "noun" in classes or not classes & _MODIFIERS:
        return False
    if token.pos == "NOUN" and has(token, "po:noun"):
        return False
    if has(token, "is:superlative") or has(token, "is:gerund") or has(token, "is:3sg"):
        return False
    return "adj" in classes or not has(token, "is:base")


def owned_noun(token: Token) -> Token | None:
    """The last noun of a phrase with no determiner that directly follows the word."""
    noun = None
    for other in _following(token):
        classes = usual_classes(other)
        if other.word.kind != "WORD" or classes & _SMALL or other.lower in _TAKE_CLAUSE:
            break
        if "noun" in classes and (other.pos == "NOUN" or len(classes) == 1):
            noun = other
        elif noun or "adj" not in classes or other.pos in ("VERB", "ADV"):
            break
    return noun


def owns_subject(token: Token) -> bool:
    """Whether a noun phrase and then its verb follow, as in "it's roof was red"."""
    noun = owned_noun(token)
    verb = noun and neighbour(noun, 1)
    if verb is not None and verb.pos == "ADV":
        verb = neighbour(verb, 1)
    if verb is not None and verb.lower in ("of", "and", "to", "for", "in"):
        verb = _verb_after_phrase(verb) if token.index == 0 else None
    if verb is None or verb.pos not in ("AUX", "VERB"):
        return False
    if has(verb, "is:participle") or has(verb, "is:gerund") or verb.lower == "be":
        return verb.lower == "had" or word_at(verb, 1) in ("the", "a", "me", "him", "us", "them")
    return True


def _verb_after_phrase(link: Token) -> Token | None:
    """The auxiliary that ends "of the old town" or "and walls", if nothing else comes between."""
    for other in _following(link):
        if other.pos == "AUX":
            return other if word_at(other, -1) != "to" else None
        if other.pos not in ("DET", "ADJ", "NOUN", "PROPN", "NUM") or other.lower in _CLAUSE_ENDS:
            break
    return None


def leads_into_clause(token: Token) -> bool:
    """Whether a subject and its verb come directly after the word."""
    subject = False
    for other in _following(token):
        if other.pos in ("AUX", "VERB") and subject:
            untensed = has(other, "is:gerund") or has(other, "is:participle") or other.lower == "be"
            return not untensed or word_at(other, -1) in _SUBJECTS or other.lower == "had"
        if other.clitic is not None and other.clitic.pos == "AUX":
            return not subject
        if other.lower in _SUBJECTS and subject or other.lower in ("that", "which", "who"):
            return False
        if other.pos in ("NOUN", "PROPN", "PRON") or other.lower == "there":
            subject = other.lower not in _DETERMINERS
        elif other.pos not in ("DET", "ADJ", "NUM", "ADV"):
            return False
    return False


def is_determined(token: Token) -> bool:
    """Whether an article or a possessive leads up to the word, with only adjectives between."""
    before = neighbour(token, -1)
    while before is not None and "adj" in usual_classes(before) and before.pos != "VERB":
        if before.pos == "NOUN" and len(usual_classes(before)) > 1:
            return False
        before = neighbour(before, -1)
    return before is not None and before.lower in _DETERMINERS


def follows_comparative(token: Token) -> bool:
    """Whether a comparative earlier in the sentence is still waiting for its "than"."""
    for other in reversed(token.sentence.tokens[max(0, token.index - 40) : token.index]):
        if other.lower in _COMPARING or (has(other, "is:comparative") and other.pos != "NOUN"):
            return True
        if other.lower in ("than", ";"):
            return False
    return False


def follows_condition(token: Token) -> bool:
    """Whether an earlier "if" or "first" may be what a "then" answers."""
    earlier = token.sentence.tokens[max(0, token.index - 40) : token.index]
    return any(other.lower in _CONDITIONS for other in earlier)
