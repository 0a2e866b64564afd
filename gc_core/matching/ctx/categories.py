"""Runs categories' rules on each context, and adds up their weights for a whole text."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...language.pack import LanguagePack
from ...syntax.ctx.programs import EXCLUDE, INCLUDE, Model, Vote
from ...text.tokens import Sentence
from .conditions import Context, compile_condition
from .terms import Terms

_DECIMALS = 9  # as many as a weight may have, so that 0.1 + 0.2 - 0.3 is 0


class Category(NamedTuple):
    code: str
    label: str
    relevance: float


class Tally:
    """The standing of each category. Of two verdicts, the one that runs later prevails."""

    def __init__(self) -> None:
        self.weights: dict[str, float] = {}
        self._verdicts: dict[str, tuple[int, str]] = {}

    def add(self, turn: int, vote: Vote) -> None:
        self.weights[vote.code] = round(self.weights.get(vote.code, 0) + vote.weight, _DECIMALS)
        if vote.verdict:
            earlier = self._verdicts.get(vote.code, (-1, ""))
            self._verdicts[vote.code] = max(earlier, (turn, vote.verdict))

    def applies(self, code: str) -> bool:
        _, verdict = self._verdicts.get(code, (-1, ""))
        return verdict == INCLUDE or (verdict != EXCLUDE and self.weights.get(code, 0) > 0)


class Ballot:
    def __init__(self, votes: Sequence[Vote], terms: Terms) -> None:
        self._rules = [(vote, compile_condition(vote.condition, terms)) for vote in votes]

    def hold(self, context: Context) -> list[tuple[int, Vote]]:
        """Give the context its categories, and return the rules that fired with their turns."""
        tally, fired = Tally(), []
        for turn, (vote, holds) in enumerate(self._rules):
            if holds(context) is None:
                continue
            fired.append((turn, vote))
            tally.add(turn, vote)
            if tally.applies(vote.code):
                context.categories.add(vote.code)
            else:
                context.categories.discard(vote.code)
        return fired


class Classifier:
    def __init__(self, model: Model, pack: LanguagePack) -> None:
        self._model = model
        self._ballot = Ballot(model.votes, Terms(pack, model.entries))

    def classify(self, sentences: Iterable[Sentence]) -> list[Category]:
        """The categories that apply to a text, the most relevant first."""
        contexts = [list(sentences)] if self._model.whole_text else ([one] for one in sentences)
        tally = Tally()
        for members in contexts:
            for turn, vote in self._ballot.hold(Context(members)):
                tally.add(turn, vote)
        found = [
            Category(code, label, tally.weights[code])
            for code, label in self._model.labels.items()
            if tally.applies(code)
        ]
        return sorted(found, key=lambda category: -category.relevance)
