"""The paragraph or sentence that a pass works on, and what its rules have found so far."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..text.tokens import Sentence, Token
from ..text.view import Edit, View
from .setup import Event, Setup


class Alert(NamedTuple):
    start: int
    end: int
    rule: str
    option: str
    priority: int
    message: str
    suggestions: tuple[str, ...]
    url: str


class Immunity(NamedTuple):
    start: int
    end: int
    rule: str
    option: str  # "" protects from every option


class Position(NamedTuple):
    """Where a sentence stands in its paragraph."""

    opens_paragraph: bool = True
    closes_paragraph: bool = True
    cut: bool = False


ALONE = Position()


class Scope:
    """Rules see `view.text`. Alerts and immunities are kept as offsets in the starting text."""

    def __init__(self, setup: Setup, text: str, original: str, position: Position = ALONE) -> None:
        self.setup = setup
        self.view = View(text)
        self.original = original
        self.alerts: list[Alert] = []
        self.immunities: list[Immunity] = []
        self.readings: dict[int, tuple[str, ...]] = {}  # disambiguated, by starting offset
        self.room = 9 * len(text) + 1000  # characters that rewrites may add
        self.hidden: list[tuple[int, int]] = []
        self.edits: list[Edit] = []  # waiting for the end of the regex rule
        self.token_edits: list[tuple[Sequence[Token], str]] = []  # for the end of the graph
        self.changed_keys: set[str] = set()
        self.answers: dict[tuple[str, str], bool] = {}  # of textarea(), until the next rewrite
        self._position = position
        self._sentence: Sentence | None = None
        self._tokens: list[Token] | None = None
        self._tags: dict[int, frozenset[str]] = {}

    @property
    def sentence(self) -> Sentence:
        """The text cut into tokens and analysed, which happens on first use."""
        if self._sentence is None:
            sentence = Sentence(self.view.text, self.setup.lexicon, self.setup.settings.locale)
            sentence.opens_paragraph, sentence.closes_paragraph, sentence.cut = self._position
            self.setup.book.vocabulary.analyse(sentence)
            if self.readings or self._tags:
                self._restore(sentence.tokens)
            self._sentence = sentence
        return self._sentence

    @property
    def tokens(self) -> list[Token]:
        """What graphs match: the tokens that are left, between <start> and <end>."""
        if self._tokens is None:
            self._tokens = self.setup.book.vocabulary.enclosed(self.sentence)
        return self._tokens

    def release(self) -> None:
        if self._sentence is not None:
            self._sentence.release()

    def origin(self, position: int) -> int:
        return self.view.span(position, position)[0]

    def set_readings(self, start: int, readings: tuple[str, ...], token: Token | None) -> None:
        self.readings[self.origin(start)] = readings
        if token is None and self._sentence is not None:
            token = next((t for t in self._sentence.tokens if t.start == start), None)
        if token is not None:
            before = token.keys
            self.setup.book.vocabulary.reread(token, readings)
            self.changed_keys |= set(before) ^ set(token.keys)

    def apply_edits(self) -> None:
        """Carry out a regex rule's rewrites. Tokens are cut anew, and keep their tags."""
        if self._sentence is not None:
            self._tags = {self.origin(t.start): t.tags for t in self._sentence.tokens if t.tags}
        self.rewrite(self.edits)
        self.edits = []
        self._sentence = self._tokens = None

    def rewrite(self, edits: list[Edit]) -> None:
        self.view = self.view.edited(sorted(edits))
        self.answers = {}

    def note(self, kind: str, rule: str, start: int, end: int, detail: str = "") -> None:
        if self.setup.trace:
            self.setup.trace(Event(kind, rule, self.view.text[start:end], detail))

    def alert(self, alert: Alert) -> None:
        """Record an alert whose offsets are in the current text."""
        start, end, suggestions, text = alert.start, alert.end, alert.suggestions, self.view.text
        if start == end:  # Writer cannot draw an empty span, so a neighbour lends a character
            if start:
                start, suggestions = start - 1, tuple(text[start - 1] + s for s in suggestions)
            else:
                end, suggestions = 1, tuple(s + text[:1] for s in suggestions)
        changing = tuple(s for s in dict.fromkeys(suggestions) if s != text[start:end])
        if (suggestions and not changing) or not start < end <= len(text):
            return
        self.note("alert", alert.rule, start, end, " | ".join(changing))
        start, end = self.view.span(start, end)
        self.alerts.append(alert._replace(start=start, end=end, suggestions=changing))

    def _restore(self, tokens: list[Token]) -> None:
        for token in tokens:
            origin = self.origin(token.start)
            if origin in self.readings:
                self.setup.book.vocabulary.reread(token, self.readings[origin])
            for name in self._tags.get(origin, ()):
                token.add_tag(name)
