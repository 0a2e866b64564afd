"""Matches WGrammar sequences, which gc_core.syntax.wgr has parsed.

`words` cuts the text, `search` finds a sequence in it with the help of `wildcards` and the
language's `grammar`, and `finder` makes alerts, whose texts come from `filling`.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Callable

from ...errors import InkwrightError
from .finder import TargetFinder
from .grammar import Grammar, require_code
from .program import FORM_LETTERS, ROW_VERB, WHOLE_MATCH, Program, leaves
from .search import SequenceSearch
from .words import plain_apostrophes, units_of

if TYPE_CHECKING:
    from ...language.pack import LanguagePack
    from ...morphology.lexicon import Lexicon
    from ...syntax.model import RuleFile
    from ...syntax.source import RuleSource
    from ..finders import Finder


def make_finder(program: Any, pack: LanguagePack, lexicon: Lexicon) -> Finder:
    return TargetFinder(Program(*program), Grammar(pack, lexicon))


def make_text_finder(
    program: Any, pack: LanguagePack, lexicon: Lexicon
) -> Callable[[str], Iterator[tuple[int, int]]]:
    """A function that gives the spans of a sequence in any text, across the ends of sentences."""
    sequence = Program(*program)
    search = SequenceSearch(sequence.steps, Grammar(pack, lexicon))

    def find(text: str) -> Iterator[tuple[int, int]]:
        for marks in search.matches(units_of(plain_apostrophes(text), sequence.exact)):
            yield marks[WHOLE_MATCH][0].start, marks[WHOLE_MATCH][-1].end

    return find


def check_codes(source: RuleSource, rule_file: RuleFile, pack: LanguagePack) -> None:
    """Raise RuleFileError at the first code, slot or form that the language does not define."""
    checked: set[str] = set()
    for search in rule_file.searches:
        if search.syntax != "wgr":
            continue
        program = Program(*search.program)
        for code in sorted(set(_codes_used(program)) - checked):
            try:
                require_code(pack, code)
            except InkwrightError as error:
                raise source.error(_line_with(code, source, program.line), str(error)) from None
            checked.add(code)


def _codes_used(program: Program) -> Iterator[str]:
    letters = set()
    for steps in (program.steps, *program.unless):
        for test in (leaf for step in steps for leaf in leaves(step[0])):
            if test[0] == "code":
                yield test[1]
            elif test[0] == "lemma":
                letters.add(test[2])
    for template in (program.message, *program.fixes):
        letters |= {edit[0].replace(ROW_VERB, "V") for _, edits in template for edit in edits}
    for letter in letters:
        yield from (f"%{letter}00{form}" for form in FORM_LETTERS.get(letter, ""))


def _line_with(code: str, source: RuleSource, near: int) -> int:
    """The code may stand in a macro or an exception rather than on the sequence's own line."""
    lines = [number for number, line in enumerate(source.lines, 1) if code in line]
    return min(lines, key=lambda number: abs(number - near), default=near)
