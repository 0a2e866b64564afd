"""Runs context rules.

`conditions` turns a rule's tree into a function of a context (one sentence or a whole text). It
gets each term's occurrences from `terms`, which asks `grammar` and `semantics` about tokens, and
measures between them in `distance`. Alerts take their suggestions from `fixes`; `categories`
adds up weights.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from ...language.pack import LanguagePack
from ...syntax.ctx.nodes import Node, find_all
from ...syntax.ctx.programs import Alert, Entry, Vote
from ...syntax.model import RuleFile
from ...syntax.source import RuleSource
from ...text.tokens import Sentence, Token
from ..finders import Finder, Hit
from .categories import Ballot
from .conditions import Context, compile_condition
from .fixes import Fixer
from .semantics import Semantics
from .terms import Terms

if TYPE_CHECKING:
    from ...morphology.lexicon import Lexicon


def make_finder(program: Any, pack: LanguagePack, lexicon: Lexicon) -> Finder:
    alert = Alert(*program)
    terms = Terms(pack, [Entry(*entry) for entry in alert.entries])
    holds = compile_condition(alert.condition, terms)
    ballot = Ballot([Vote(*vote) for vote in alert.votes], terms)
    fixer = Fixer(alert.fixes, terms.grammar, lexicon)

    def find(sentences: Sequence[Sentence]) -> Iterator[Hit]:
        context = Context([sentence for sentence in sentences if sentence.tokens])
        if not context.sentences:
            return
        ballot.hold(context)
        marks = holds(context)
        if marks is None:
            return
        if not marks:  # nothing in the rule names a word
            first = context.sentences[0]
            marks = [(0, len(first.tokens))]
        reached = 0
        for start, end in sorted(marks, key=lambda mark: (mark[0], -mark[1])):
            tokens = context.tokens(start, end)
            if start >= reached and not (alert.skips_names and _may_be_name(tokens[0])):
                reached = end
                span = tokens[0].sentence, tokens[0].start, tokens[-1].end
                yield Hit(*span, alert.message, fixer.suggestions(tokens))

    return find


def _may_be_name(token: Token) -> bool:
    return token.text.istitle() and (token.index > 0 or token.pos == "PROPN")


def check_senses(source: RuleSource, rule_file: RuleFile, pack: LanguagePack) -> None:
    """Raise RuleFileError for an S@, T@ or G@ path that neither language nor file knows."""
    alerts = [Alert(*search.program) for search in rule_file.searches]
    conditions = [alert.condition for alert in alerts]
    conditions += [Vote(*vote).condition for alert in alerts for vote in alert.votes]
    entries = [Entry(*entry) for entry in max((one.entries for one in alerts), key=len, default=())]
    if unknown := unknown_sense(conditions, entries, pack):
        raise source.error(*unknown)


def unknown_sense(
    conditions: Sequence[Node], entries: Sequence[Entry], pack: LanguagePack
) -> tuple[int, str] | None:
    """The line of the first unknown path, and what was expected there."""
    semantics = Semantics(pack, entries)
    lines: dict[tuple[str, str], int] = {}
    for condition in conditions:
        for _, kind, path, _, line in find_all(condition, "sense"):
            lines.setdefault((kind, path), line)
    for (kind, path), line in lines.items():
        if reason := semantics.fault_in(kind, path):
            return line, reason
    return None
