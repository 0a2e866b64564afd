"""A language's rules together with the user's own. Engines with any settings can share one."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, lru_cache

from ..matching.code import Code
from ..matching.vocabulary import Vocabulary
from ..syntax.model import Example, Expected, Rule
from ..syntax.source import RuleSource
from .compiled import Compiled, thaw
from .options import gather_options
from .pack import LanguagePack
from .store import load_compiled


class Rulebook:
    def __init__(self, pack: LanguagePack, parts: Sequence[Compiled]) -> None:
        self.pack = pack
        self.parts = [(part, Code(pack, part.helpers, part.trusted)) for part in parts]
        declarations = (line for part in parts for line in part.declarations)
        self.options, self.groups = gather_options(declarations)
        # An option that a rule names but no file declares is on, and can be turned off.
        self.option_names = {name for part in parts for name in part.option_names}
        self.option_names.update(self.options)

    @cached_property
    def vocabulary(self) -> Vocabulary:
        arcs = [arc for part, _ in self.parts for arc in part.arcs]
        tests: dict[str, bool] = {}
        for part, _ in self.parts:
            tests.update({test: tests.get(test) or part.trusted for test in part.computed})
        return Vocabulary(self.pack, arcs, tests)

    @cached_property
    def rules(self) -> dict[str, Rule]:
        rules = (Rule(*stored) for part, _ in self.parts for stored in thaw(part.rules))
        return {rule.id: rule._replace(examples=_examples(rule)) for rule in rules}


def load_rulebook(
    pack: LanguagePack, sources: Sequence[RuleSource] = (), builtin: bool = True
) -> Rulebook:
    shipped = _shipped_book(pack)
    if builtin and not sources:
        return shipped
    from .compiler import compile_shared, compile_source

    base = shipped.parts[0][0]
    own = [compile_source(pack, source, base) for source in sources]
    return Rulebook(pack, [base if builtin else compile_shared(pack, base), *own])


@lru_cache(maxsize=8)
def _shipped_book(pack: LanguagePack) -> Rulebook:
    return Rulebook(pack, [load_compiled(pack)])


def _examples(rule: Rule) -> tuple[Example, ...]:
    return tuple(
        Example(text, tuple(Expected(*span) for span in spans), options, line, is_fragment)
        for text, spans, options, line, is_fragment in rule.examples
    )
