"""Turns rule files into the `Compiled` form. A built package does this once, at build time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, product
from pathlib import Path
from typing import Any

from ..matching.functions import RULE_FUNCTIONS
from ..matching.word_tests import COMPUTED, ignores_stem
from ..syntax.expressions import bind, parse_expression
from ..syntax.grx.actions import python_in
from ..syntax.model import RuleFile, Search
from ..syntax.parser import parse_rules
from ..syntax.program import Action, Element, RegexRule, TokenBlock, TokenLine, tests_of
from ..syntax.source import RuleSource, read_source
from .anchors import Anchors
from .compiled import Compiled, Graph, freeze
from .faults import duplicate_ids, find_faults
from .helpers import helper_names
from .needles import needles_of
from .pack import LanguagePack


def parse_pack(pack: LanguagePack) -> list[tuple[RuleSource, RuleFile]]:
    """The files that config.ini lists first lend their DEF lines to all the others."""
    files = []
    definitions: dict[str, str] = {}
    for number, path in enumerate(pack.rule_files()):
        source = read_source(path, trusted=True)
        files.append((source, parse_rules(source, definitions)))
        if number < len(pack.words("rules", "first")):
            definitions.update(files[-1][1].definitions)
    return files


def compile_pack(pack: LanguagePack) -> bytes:
    files = parse_pack(pack)
    for _, file in files:  # a package must not hold the paths of the machine that built it
        name = Path(file.name).relative_to(pack.folder).as_posix()
        file.rules = [rule._replace(file=name) for rule in file.rules]
    lenders = files[: len(pack.words("rules", "first"))]
    definitions = {name: text for _, file in lenders for name, text in file.definitions.items()}
    return freeze(_compile(pack, files, helper_names(pack))._replace(definitions=definitions))


def compile_shared(pack: LanguagePack, builtin: Compiled) -> Compiled:
    """What a user's rules may need of a language with its own rules off: its options and tags."""
    sources = [read_source(pack.folder / name, True) for name in pack.words("rules", "first")]
    files = [(source, parse_rules(source, builtin.definitions)) for source in sources]
    return _compile(pack, files, builtin.helpers)._replace(declarations=builtin.declarations)


def compile_source(pack: LanguagePack, source: RuleSource, builtin: Compiled) -> Compiled:
    files = [(source, parse_rules(source, builtin.definitions))]
    return _compile(pack, files, builtin.helpers)


def _compile(
    pack: LanguagePack, files: list[tuple[RuleSource, RuleFile]], helpers: Mapping[str, str]
) -> Compiled:
    faults = (find_faults(source, file, pack, helpers) for source, file in files)
    for fault in chain(*faults, duplicate_ids(files)):
        raise fault
    steps = [step for _, file in files for step in file.steps]
    searches = [search for _, file in files for search in file.searches]
    lines = [line for s in steps if isinstance(s, TokenBlock) for line in (*s.lines, *s.exceptions)]
    tests = {test for line in lines for element in line.elements for test in tests_of(element)}
    opening = {test for line in lines for test in _unanchored_tests(line)}
    computed = {t for t in opening if t[0] in COMPUTED} | set(filter(ignores_stem, tests))
    options = {action.option for step in steps for action in step.actions}
    anchors = Anchors(pack)
    return Compiled(
        trusted=all(source.trusted for source, _ in files),
        declarations=[line for _, file in files for line in file.declarations],
        definitions={},
        option_names=sorted((options | {search.option for search in searches}) - {""}),
        helpers=dict(helpers),
        arcs=sorted(test for test in tests if test[0] in "=>"),
        computed=sorted(test for test in computed if test[0] != "&"),
        paragraph_rules=[_regex(step) for step in steps if _is_paragraph_rule(step)],
        sentence_stages=_stages([step for step in steps if not _is_paragraph_rule(step)], anchors),
        searches=_indexed(searches, anchors),
        rules=freeze([rule for _, file in files for rule in file.rules]),
    )


def _indexed(searches: list[Search], anchors: Anchors) -> list[Search]:
    """The first group of cues wakes a search, so it should be the rarest.

    A word that many rules need is likely to be common in texts too.
    """
    uses = Counter(cue for search in searches for group in search.cues for cue in group)

    def commonness(group: tuple[str, ...]) -> tuple[bool, int]:
        return any(map(anchors.is_common, group)), sum(uses[cue] for cue in group)

    return [
        search._replace(
            cues=tuple(sorted(search.cues, key=commonness)), program=freeze(search.program)
        )
        for search in searches
    ]


def _is_paragraph_rule(step: RegexRule | TokenBlock) -> bool:
    return isinstance(step, RegexRule) and not step.in_sentence_pass


def _unanchored_tests(line: TokenLine) -> list[str]:
    """The tests of a line that names no word, which would otherwise be run all over a text."""
    required = [element for element in line.elements if not element.optional]
    if any(all(test[0] in "=>" for test in element.tests) for element in required):
        return []
    return [test for element in required for test in tests_of(element)]


def _stages(steps: list[RegexRule | TokenBlock], anchors: Anchors) -> list[tuple[bool, Any]]:
    """Graphs of one name are one graph, which runs where the first of them stands."""
    stages: list[tuple[bool, list[Any]]] = []
    graphs: dict[str, list[TokenBlock]] = {}
    for step in steps:
        if isinstance(step, TokenBlock):
            if step.graph not in graphs:
                stages.append((True, graphs.setdefault(step.graph, [])))
            graphs[step.graph].append(step)
        else:
            if not stages or stages[-1][0]:
                stages.append((False, []))
            stages[-1][1].append(_regex(step))
    return [(is_graph, _graph(items, anchors) if is_graph else items) for is_graph, items in stages]


def _regex(rule: RegexRule) -> tuple[Any, ...]:
    actions = [*map(_bound, rule.actions)]
    return rule.rule, _options(rule.actions), rule.pattern, needles_of(rule.pattern), actions


def _graph(blocks: list[TokenBlock], anchors: Anchors) -> Graph:
    slots: dict[Any, int] = {}

    def numbered(path: list[Element]) -> tuple[int, ...]:
        return tuple(slots.setdefault((e.tests, e.guards, e.skips), len(slots)) for e in path)

    graph = Graph([], [], [], [])
    for number, block in enumerate(blocks):
        exceptions = [numbered(path) for line in block.exceptions for path, _ in _paths(line)]
        actions = [*map(_bound, block.actions)]
        graph.blocks.append((block.rule, _options(block.actions), exceptions, actions))
        longest = max((len(line.elements) for line in block.lines), default=0)
        for path, groups in (path for line in block.lines for path in _paths(line)):
            groups += [-1] * (longest - len(groups)) if groups else []
            graph.lines.append(
                (number, numbered(path), anchors.window(path), tuple(groups), longest - len(path))
            )
    graph.slots.extend(slots)
    tests = {test for own, guards, _ in slots for test in chain(own, *(g[1] for g in guards))}
    graph.changeable.extend(sorted(test for test in tests if test[0] in "/@$>"))
    return graph


def _paths(line: TokenLine) -> Iterator[tuple[list[Element], list[int]]]:
    """Each way through a line, longest first, with where its groups stand (-1 if left out)."""
    for chosen in product(*((True, False) if e.optional else (True,) for e in line.elements)):
        path: list[Element] = []
        groups = []
        skips = False
        for element, present in zip(line.elements, chosen):
            skips = skips or element.skips
            if element.grouped:
                groups.append(len(path) if present else -1)
            if present:
                path.append(element._replace(skips=skips and bool(path)))
                skips = False
        yield path, groups


def _options(actions: Sequence[Action]) -> list[str]:
    return sorted({action.option for action in actions})


def _bound(action: Action) -> Action:
    def python(code: str) -> str:
        return bind(parse_expression(code), RULE_FUNCTIONS) if code else ""

    value, message = (
        "=" + python(python_in(text)) if python_in(text) else text
        for text in (action.value, action.message)
    )
    return action._replace(condition=python(action.condition), value=value, message=message)
