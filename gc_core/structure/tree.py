"""Questions about a sentence's tree, in terms of Universal Dependencies alone.

Each function takes None for a token too, and then gives None, so calls can be nested. In these
trees a content word is the head: in "is a doctor" and "has gone", "doctor" and "gone".
"""

from __future__ import annotations

from ..text.tokens import Token

TAGS_NOTE = "structure tags"

_SUBJECTS = frozenset({"nsubj", "nsubj:pass", "csubj"})
_HELPERS = frozenset({"aux", "aux:pass", "cop"})
_CLAUSES = frozenset({"root", "advcl", "acl", "acl:relcl", "ccomp", "csubj", "parataxis"})
_CLAUSE_PARTS = _SUBJECTS | _HELPERS | {"expl"}
_MODIFIERS = frozenset(
    {
        "det",
        "amod",
        "nummod",
        "compound",
        "compound:prt",
        "flat",
        "fixed",
        "case",
        "aux",
        "aux:pass",
    }
)
_OUTSIDE_PHRASE = _CLAUSE_PARTS | {"case", "cc", "mark", "advcl", "parataxis"}
_OUTSIDE_PHRASE |= {"discourse", "vocative"}


def subclass(token: Token | None) -> str:
    """The part that the tagger takes the word to play, whatever form it was written in.

    "finite", "base", "gerund" or "participle" for a verb, "finite" or "other" for an auxiliary,
    "possessive" or "wh" for a pronoun, "wh" for an adverb, "adverbial" for a noun such as
    "today"; otherwise "".
    """
    if token is None or TAGS_NOTE not in token.sentence.notes:
        return ""
    nodes, tags = token.sentence.notes[TAGS_NOTE]
    tag: str = tags[nodes.index(token, token.index)]
    return tag.partition(":")[2]


def child(token: Token | None, *deps: str) -> Token | None:
    """The first dependent with one of these relations."""
    if token is not None:
        for dependent in token.children:
            if dependent.dep in deps:
                return dependent
    return None


def subject(token: Token | None) -> Token | None:
    """The head of the subject that a verb, auxiliary or copula agrees with.

    A coordinated verb shares the first verb's subject, and a relative pronoun gives way to its
    antecedent. Of a coordinated subject this is the first part; the others are its "conj".
    """
    if token is not None and token.clitic is not None and token.clitic.pos in ("AUX", "VERB"):
        token = token if token.pos in ("AUX", "VERB") else token.clitic
    if token is None:
        return None
    is_helper = token.dep in _HELPERS and not _has_clause_parts(token)
    predicate = token.head if is_helper else token
    while predicate is not None:
        found = _own_subject(predicate, token)
        if found is not None:
            return _antecedent(found, predicate) or found
        predicate = predicate.head if predicate.dep == "conj" else None
    return None


def _own_subject(predicate: Token, verb: Token) -> Token | None:
    subjects = [word for word in predicate.children if word.dep in _SUBJECTS]
    if all(word.dep == "csubj" for word in subjects):
        subjects = [word for word in predicate.children if word.dep == "expl"] or subjects
    # In "the trouble is that they left", both subjects depend on "left".
    before = [word for word in subjects if word.start < verb.start]
    return before[-1] if before else subjects[0] if subjects else None


def _antecedent(pronoun: Token, predicate: Token) -> Token | None:
    if pronoun.pos != "PRON" or subclass(pronoun) != "wh":
        return None
    while predicate.dep == "conj" and predicate.head is not None:
        predicate = predicate.head
    return predicate.head if predicate.dep == "acl:relcl" else None


def phrase_head(token: Token | None) -> Token | None:
    """The noun of a determiner, adjective, number or preposition; the verb of an auxiliary.

    Any other word heads its own phrase, a possessor noun included.
    """
    while token is not None and token.head is not None and _is_modifier(token, token.head):
        token = token.head
    return token


def _is_modifier(token: Token, head: Token) -> bool:
    if token.dep == "nmod:poss":
        return token.pos == "PRON"
    if token.dep in ("advmod", "conj"):
        return head.dep in ("amod", "nummod", "compound")
    return token.dep in _MODIFIERS


def phrase_start(token: Token | None) -> Token | None:
    """The first token of the word's phrase, after any preposition, conjunction or copula."""
    head = phrase_head(token)
    if head is None:
        return None
    before = [word for word in reversed(head.children) if word.start < head.start]
    return _edge(head, _inside_phrase(before), 0)


def phrase_end(token: Token | None) -> Token | None:
    """The last token of the word's phrase, with the phrases and relative clauses that follow it."""
    head = phrase_head(token)
    if head is None:
        return None
    return _edge(head, _inside_phrase([w for w in head.children if w.start > head.start]), -1)


def _inside_phrase(outwards: list[Token]) -> list[Token]:
    inside = []
    for word in outwards:
        if word.dep in _OUTSIDE_PHRASE or (word.dep == "conj" and _has_clause_parts(word)):
            break
        inside.append(word)
    return inside


def clause_head(token: Token | None) -> Token | None:
    """The predicate of the smallest clause around the word. A coordinated verb has its own."""
    while token is not None and not _heads_clause(token):
        token = token.head
    return token


def _heads_clause(token: Token) -> bool:
    if token.dep in _CLAUSES or _has_clause_parts(token):
        return True
    if token.dep != "conj" or token.pos != "VERB":
        return False
    return token.head is not None and token.head.dep not in ("amod", "xcomp")


def _has_clause_parts(token: Token) -> bool:
    return any(word.dep in _CLAUSE_PARTS for word in token.children)


def clause_start(token: Token | None) -> Token | None:
    """The first token of the word's clause: a subordinator counts, a coordinator does not."""
    head = clause_head(token)
    return head and _edge(head, _inside_clause(head), 0)


def clause_end(token: Token | None) -> Token | None:
    """The last token of the word's clause, with its subordinate but not its coordinate clauses."""
    head = clause_head(token)
    return head and _edge(head, _inside_clause(head), -1)


def _inside_clause(head: Token) -> list[Token]:
    return [
        word
        for word in head.children
        if word.dep not in ("cc", "parataxis") and not (word.dep == "conj" and _heads_clause(word))
    ]


def _edge(head: Token, dependents: list[Token], side: int) -> Token:
    """The first (side 0) or last (-1) token of a head and some dependents, punctuation aside."""
    while True:
        words = [head, *(word for word in dependents if word.dep != "punct")]
        outermost = sorted(words, key=lambda word: word.start)[side]
        if outermost is head:
            return head.sentence.tokens[head.index]
        head, dependents = outermost, list(outermost.children)
