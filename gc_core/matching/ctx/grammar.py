"""What a token is in its sentence: lemma, word class, person, negation, place in a verb group.

Everything that depends on the language comes from the [context] section of its config.ini.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import Callable

from ...language.pack import LanguagePack
from ...structure import tree
from ...text.tokens import Sentence, Token, lemmas_of

Test = Callable[[Token], object]

_PERSONS = {"V1": "1", "V2": "2", "V3": "3", "V-": "-"}
_VERB_TAGS = ("VERB", "AUX")
_NOT_WORDS = ("PUNC", "SIGN")
_HELPERS = ("aux", "aux:pass", "cop")
_NONFINITE_SUBCLASSES = ("gerund", "participle")


def is_word(token: Token) -> bool:
    return token.word.kind not in _NOT_WORDS


def has_field(readings: Sequence[str], fields: Sequence[str]) -> bool:
    return any(field in fields for reading in readings for field in reading.split())


@lru_cache(maxsize=8)
def grammar_of(pack: LanguagePack) -> Grammar:
    return Grammar(pack)


class Grammar:
    def __init__(self, pack: LanguagePack) -> None:
        self._pack = pack
        pairs = (pair.partition("=") for pair in self.setting("classes"))
        self._fields = {tag: fields.split("|") for tag, _, fields in pairs}
        self._negations = frozenset(self.setting("negations"))
        self._negative_endings = tuple(self.setting("negative_endings"))
        self._negation_ends = frozenset(self.setting("negation_ends"))
        self._false_negations = frozenset(self.setting("false_negations"))
        self._first = self.setting("first_person")
        self._second = self.setting("second_person")
        self._nonfinite = self.setting("nonfinite")
        self._infinitive_markers = self.setting("infinitive_markers")
        self._clitics = self.setting("clitics")
        self._is_verbal_noun = self.description("verbal_nouns")

    def setting(self, key: str) -> list[str]:
        return self._pack.words("context", key)

    def readings(self, token: Token) -> Sequence[str]:
        """Those of the token's word class, or all if the tagger and the dictionary disagree."""
        fields = self._fields.get(token.pos, [])
        if self._is_verbal_noun(token):
            fields = fields + self._nonfinite
        return [one for one in token.readings if has_field((one,), fields)] or token.readings

    def lemmas(self, token: Token) -> list[str]:
        return [lemma.lower() for lemma in lemmas_of(self.readings(token))] or [token.lower]

    def split_clitic(self, text: str) -> tuple[str, str]:
        """("cat", "'s") for "cat's"."""
        for clitic in self._clitics:
            if len(text) > len(clitic) and text.lower().endswith(clitic):
                return text[: -len(clitic)], text[-len(clitic) :]
        return text, ""

    def has_tag(self, token: Token, tags: Sequence[str]) -> bool:
        """Without a tagger, a token has every tag that its readings allow."""
        if token.pos:
            return token.pos in tags
        return any(has_field(token.readings, self._fields.get(tag, ())) for tag in tags)

    def aspect(self, name: str) -> Test:
        if name in ("+", "-"):
            return lambda token: self._negated(token.sentence)[token.index] == (name == "-")
        if name not in _PERSONS:
            return self.description(f"aspect_{name}")
        is_verb = self.aspect("V")
        return lambda token: (
            self._person(token) == _PERSONS[name]
            if is_verb(token)
            else name == "V-" and self._is_verbal_noun(token)
        )

    def description(self, key: str) -> Test:
        """A setting with alternatives between commas, each a list of demands to be met."""
        written = " ".join(self.setting(key))
        ways = [list(map(self._demand, way.split())) for way in written.split(",") if way.strip()]
        return lambda token: any(all(demand(token) for demand in way) for way in ways)

    def _demand(self, written: str) -> Test:
        if written.startswith("!"):
            opposite = self._demand(written[1:])
            return lambda token: not opposite(token)
        kind, _, listed = written.rpartition("=")
        values = listed.split("|")
        if kind == "word":
            return lambda token: token.lower in values
        if kind == "dep":
            return lambda token: token.dep in values
        if kind == "child":
            return lambda token: any(child.dep in values for child in token.children)
        if listed == "last":
            return lambda token: not any(map(is_word, token.sentence.tokens[token.index + 1 :][:3]))
        if listed.isupper():
            return lambda token: self.has_tag(token, values)
        return lambda token: has_field(token.readings, values)

    def _person(self, verb: Token) -> str:
        """A whole verb group takes the person of its subject; "-" is a non-personal form."""
        predicate = verb.head if verb.head and verb.dep in _HELPERS else verb
        marker = tree.child(predicate, "mark")
        if marker and marker.lower in self._infinitive_markers:
            return "-"
        if subject := tree.subject(verb):
            return self._person_of_subject(subject)
        leading = tree.child(predicate, *_HELPERS) or verb
        if predicate.dep == "xcomp" or tree.subclass(leading) in _NONFINITE_SUBCLASSES:
            return "-"
        return "2" if has_field(self.readings(leading), self.setting("imperative")) else "3"

    def _person_of_subject(self, subject: Token) -> str:
        members = [subject, *(child for child in subject.children if child.dep == "conj")]
        readings = [reading for member in members for reading in self.readings(member)]
        if has_field(readings, self._first):
            return "1"
        return "2" if has_field(readings, self._second) else "3"

    def _negated(self, sentence: Sentence) -> list[bool]:
        """A negation reaches from its word to the end of the clause."""
        flags: list[bool] | None = sentence.notes.get("ctx negated")
        if flags is None or len(flags) != len(sentence.tokens):
            flags, inside = [], False
            words = [token.lower for token in sentence.tokens]
            for word, following in zip(words, [*words[1:], ""]):
                inside = inside and word not in self._negation_ends
                contracted = word.endswith(self._negative_endings)
                flags.append(inside or contracted)
                if contracted or word in self._negations:
                    inside = inside or f"{word}_{following}" not in self._false_negations
            sentence.notes["ctx negated"] = flags
        return flags

    def steps(self, sentence: Sentence) -> list[int]:
        """How far each token stands from the one before: 0 inside a verb group, otherwise 1."""
        tags = [token.pos for token in sentence.tokens]
        return [
            0 if before == "AUX" and tag in _VERB_TAGS else 1
            for before, tag in zip(["", *tags], tags)
        ]
