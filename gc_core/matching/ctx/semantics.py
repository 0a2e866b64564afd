"""Gives the words of a sentence their senses, for S@, T@, G@ and the _multi parameters.

The longest term wins, so a hot dog is no animal. Word class and capitals choose among a term's
senses, and a name after a preposition of place is taken as a place.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from functools import cached_property, lru_cache
from itertools import count
from typing import Callable, NamedTuple

from ...language.pack import LanguagePack
from ...syntax.ctx.programs import MAX_ENTRY_WORDS, Entry
from ...text.tokens import Sentence, Token
from .grammar import grammar_of, is_word
from .table import Sense, table_in

# The table's word classes, and the tags that each serves.
_TAGS = {"n": ("NOUN", "PROPN", "X"), "v": ("VERB",), "a": ("ADJ", "PROPN")}
_CONTENT_TAGS = ("NOUN", "PROPN", "X", "VERB", "ADJ", "")
_SERIALS = count()


class Meaning(NamedTuple):
    start: int
    end: int
    senses: Sequence[Sense]


def plain(path: str) -> str:
    """Paths are compared without regard to capitals or underscores."""
    return path.lower().replace("_", "") + ">"


class Semantics:
    def __init__(self, pack: LanguagePack, entries: Sequence[Entry]) -> None:
        self._table = table_in(pack.folder / "semantics")
        self._grammar = grammar_of(pack)
        self._entries = entries
        # Rules share their work on a sentence unless their file has entries of its own.
        self._note = f"ctx meanings {next(_SERIALS) if entries else ''}"
        self._place_words = self._grammar.setting("place_prepositions")

    @cached_property
    def _own(self) -> dict[str, list[Sense]]:
        own: dict[str, list[Sense]] = {}
        for word, types, themes, places, instance in self._entries:
            names = tuple(name for place in places for name in place.split(">"))
            sense = Sense(instance, tuple(types), tuple(themes), names)
            own.setdefault(word.lower(), []).append(sense)
        return own

    def fault_in(self, kind: str, path: str) -> str:
        """What was expected in place of an unknown path; "" for a known one."""
        known = [written[2:] for written in self._table.paths if written[0] == kind]
        known += [one for senses in self._own.values() for s in senses for one in s.paths(kind)]
        if _covers(kind, path)(tuple(known)):
            return ""
        close = get_close_matches(path[:200], known, n=1, cutoff=0.7)
        hint = f"; the closest is {kind}@{close[0]}" if close else ""
        return f"expected a path of the ontology or of an entry: line, not {kind}@{path}{hint}"

    def finder(
        self, kind: str, path: str, only: str
    ) -> Callable[[Sentence], Iterator[tuple[int, int]]]:
        covers = lru_cache(maxsize=1024)(_covers(kind, path))
        allowed = {"class": (False,), "instance": (True,), "": (False, True)}[only]

        def find(sentence: Sentence) -> Iterator[tuple[int, int]]:
            for start, end, senses in dict.fromkeys(self._meanings(sentence)):
                if any(s.instance in allowed and covers(s.paths(kind)) for s in senses):
                    yield start, end
                    if self._grammar.has_tag(sentence.tokens[end - 1], ("NOUN",)):
                        yield end - 1, end  # the "pie" of "apple pie", for use in phrases

        return find

    def is_ambiguous(self, token: Token, kind: str) -> bool:
        senses = self._meanings(token.sentence)[token.index].senses
        if kind == "S":
            return len(senses) > 1
        if kind == "T":
            return len({theme for sense in senses for theme in sense.themes}) > 1
        return len({sense.places for sense in senses if sense.places}) > 1

    def _meanings(self, sentence: Sentence) -> list[Meaning]:
        """For each token, the term that it belongs to."""
        meanings: list[Meaning] | None = sentence.notes.get(self._note)
        if meanings is None or len(meanings) != len(sentence.tokens):
            meanings = []
            while len(meanings) < len(sentence.tokens):
                meaning = self._longest_at(sentence.tokens, len(meanings))
                meanings += [meaning] * (meaning.end - meaning.start)
            sentence.notes[self._note] = meanings
        return meanings

    def _longest_at(self, tokens: Sequence[Token], start: int) -> Meaning:
        for end in range(min(start + MAX_ENTRY_WORDS, len(tokens)), start, -1):
            if is_word(tokens[end - 1]) and (senses := self._senses(tokens[start:end])):
                if start and tokens[start - 1].lower in self._place_words:
                    senses = [one for one in senses if one.instance and one.places] or senses
                return Meaning(start, end, tuple(dict.fromkeys(senses)))
        return Meaning(start, start + 1, ())

    def _senses(self, tokens: Sequence[Token]) -> list[Sense]:
        first, last = tokens[0], tokens[-1]
        lead = "".join(token.text + " " for token in tokens[:-1])
        bare, _ = self._grammar.split_clitic(last.text)
        lemmas = [lead.lower() + lemma for lemma in self._grammar.lemmas(last)]
        written = lead + bare
        common = list(dict.fromkeys([*lemmas, written.lower()]))
        own = [sense for term in common for sense in self._own.get(term, ())]
        if last.pos not in _CONTENT_TAGS or (lead and first.pos in ("DET", "PRON", "AUX")):
            return own
        names = list(dict.fromkeys([written, written.title()])) if written[:1].isupper() else []
        if names and last.text[:1].isupper():
            names += [lead + lemma.capitalize() for lemma in self._grammar.lemmas(last)]
        # At the start of a sentence a capital says nothing, but the tagger may.
        is_name = first.index > 0 or last.pos == "PROPN"
        for terms in (names, common) if is_name else (common, names):
            if found := self._listed(terms, last, any_class=bool(lead) and last.pos != "VERB"):
                return own + found
        return own

    def _listed(self, terms: Sequence[str], token: Token, any_class: bool) -> list[Sense]:
        return [
            sense
            for term in terms
            for word_class, sense in self._table.look_up(term)
            if any_class or not token.pos or token.pos in _TAGS[word_class]
        ]


def _covers(kind: str, path: str) -> Callable[[tuple[str, ...]], bool]:
    """A test of whether a sense's paths lie at or under `path`."""
    if kind == "G":
        wanted = set(map(plain, path.split(">")))
        return lambda places: wanted <= set(map(plain, places))
    prefix = plain(path)
    return lambda paths: any(plain(one).startswith(prefix) for one in paths)
