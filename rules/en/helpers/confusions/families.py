"""Word lists for confusion rules: verbs with their nouns, and what one can "effect"."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["noun_of_verb", "object_is_outcome", "verb_of_noun"]

_PAIRS = """
    achieve:achievement admit:admission advertise:advertisement agree:agreement
    announce:announcement appear:appearance apply:application argue:argument
    arrange:arrangement assist:assistance assume:assumption attend:attendance
    celebrate:celebration collect:collection communicate:communication compare:comparison
    compete:competition concentrate:concentration confirm:confirmation connect:connection
    consider:consideration consume:consumption contribute:contribution cooperate:cooperation
    create:creation criticize:criticism define:definition deliver:delivery depend:dependence
    describe:description destroy:destruction develop:development discover:discovery
    discuss:discussion educate:education employ:employment encourage:encouragement
    enjoy:enjoyment entertain:entertainment evaluate:evaluation examine:examination
    exist:existence expand:expansion expect:expectation explain:explanation
    express:expression govern:government graduate:graduation imagine:imagination
    improve:improvement inform:information injure:injury interact:interaction
    introduce:introduction invent:invention invest:investment investigate:investigation
    maintain:maintenance manage:management marry:marriage motivate:motivation
    observe:observation organize:organization participate:participation perform:performance
    permit:permission pollute:pollution prefer:preference prepare:preparation
    prevent:prevention pronounce:pronunciation propose:proposal protect:protection
    punish:punishment react:reaction recognize:recognition recommend:recommendation
    recover:recovery reduce:reduction refer:reference refuse:refusal remove:removal
    replace:replacement require:requirement satisfy:satisfaction select:selection
    solve:solution submit:submission suggest:suggestion survive:survival
    translate:translation treat:treatment
"""
_NOUNS = dict(pair.split(":") for pair in _PAIRS.split())
_VERBS = {noun: verb for verb, noun in _NOUNS.items()}
_OUTCOMES = frozenset(
    """arrest change compromise cure entrance entry escape improvement landing object payment
    purpose reconciliation reform release removal repair rescue retreat return safety sale saving
    settlement transfer transformation union""".split()
)


def object_is_outcome(verb: Token) -> bool:
    """Whether the next words name something that is brought about, as in "effect a change"."""
    following = verb.sentence.tokens[verb.index + 1 : verb.index + 5]
    return any(token.lower.removesuffix("s") in _OUTCOMES for token in following)


def noun_of_verb(verb: Token) -> str:
    return _NOUNS.get(verb.lower, "")


def verb_of_noun(noun: Token) -> str:
    return _VERBS.get(noun.lower, "")
