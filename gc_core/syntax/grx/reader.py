"""Walks a .grx file. A statement starts at the margin and owns the indented lines below it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Callable, NamedTuple

from ...errors import RuleFileError
from ..examples import parse_example
from ..model import Example, Rule, RuleFile
from ..program import SUGGEST, Action
from ..source import RuleSource
from .actions import Line
from .declarations import DECLARATION, parse_declaration
from .regex_rules import parse_regex_rule
from .slips import slip
from .token_rules import parse_token_blocks

_DEFINITION = re.compile(r"DEF: +(\w+) +(.+)")
_ENDINGS = re.compile(r"DECL: +(\+\w+) +(.+)")
_GRAPH = re.compile(r"@@@@GRAPH: *(\w+)")
_GRAPH_ENDS = ("@@@@END_GRAPH", "@@@@ENDGRAPH")
_COMMAND = re.compile(r"DEF:|DECL:|@@@@|\[\+\+\]|(?:OPT[A-Z]*|COLOR)[/:]")
_TOKEN_HEADER = re.compile(r"__(\w+?)(?:!(\d))?__")
_USE = re.compile(r"\{([^\W\d]\w*)\}")
_MAX_LINE = 200_000  # definitions that use each other could otherwise grow without end


OnError = Callable[[RuleFileError], None]


class Statement(NamedTuple):
    head: Line
    body: list[Line]
    tests: list[Line]  # a TEST line may stand anywhere, even between a rule's blocks


class Reader:
    def __init__(
        self, source: RuleSource, definitions: Mapping[str, str], on_error: OnError | None = None
    ) -> None:
        self._source = source
        self._on_error = on_error
        self._file = RuleFile(source.name)
        self._file.definitions = dict(definitions)
        self._endings: dict[str, list[str]] = {}
        self._examples: list[list[Example]] = []  # one list for each rule
        self._in_sentence_pass = False
        self._graph = ""

    def read(self) -> RuleFile:
        for head, body, tests in self._statements():
            with self._reporting():
                self._read_statement(head, body)
            for line in tests:
                with self._reporting():
                    self._read_test(line)
        self._file.rules = [
            rule._replace(examples=tuple(examples))
            for rule, examples in zip(self._file.rules, self._examples)
        ]
        return self._file

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except RuleFileError as error:
            if self._on_error is None:
                raise
            self._on_error(error)

    def _statements(self) -> Iterator[Statement]:
        statement = Statement(Line(0, ""), [], [])
        for number, text in enumerate(self._source.lines, 1):
            if text.startswith("#END"):
                break
            if _is_comment(text):
                continue
            if text.lstrip().startswith("TEST:"):
                statement.tests.append(Line(number, text.lstrip().removeprefix("TEST:")))
            elif text[0] == " ":
                statement.body.append(Line(number, text))
            elif text.startswith(("DEF:", "DECL:")) and _TOKEN_HEADER.match(statement.head.text):
                yield Statement(Line(number, text), [], [])  # the rule above may go on below
            else:
                yield statement
                statement = Statement(Line(number, text), [], [])
        yield statement

    def _read_statement(self, head: Line, body: list[Line]) -> None:
        if head.text.startswith("__"):
            self._read_rule(head, body)
        elif _COMMAND.match(head.text) or not head.text:
            self._read_command(head)
            if body:
                raise self._source.error(
                    body[0].number, "expected a rule name, such as __my_rule__, above this line"
                )
        elif not self._graph and any("<<-" in line.text for line in (head, *body)):
            self._read_rule(head, body)
        else:
            self._read_command(head)

    def _read_test(self, line: Line) -> None:
        try:
            example = parse_example(self._source, *line)
        except RuleFileError as error:
            raise slip(self._source, error.line, error.reason) from None
        (self._examples[-1] if self._examples else self._file.loose_examples).append(example)

    def _read_command(self, line: Line) -> None:
        number, text = line
        if text.startswith("[++]"):
            self._in_sentence_pass = True
        elif match := _GRAPH.match(text):
            self._graph, self._in_sentence_pass = match[1], True
        elif text.startswith(_GRAPH_ENDS):
            self._graph = ""
        elif match := _DEFINITION.match(text):
            self._file.definitions[match[1]] = self._expand(Line(number, match[2])).text
        elif match := _ENDINGS.match(text):
            self._endings[match[1]] = match[2].split()
        elif DECLARATION.match(text):
            self._file.declarations.append(parse_declaration(self._source, line))
        elif text:
            raise self._source.error(
                number,
                "expected a rule name such as __my_rule__, or TEST:, DEF: name text, "
                "DECL: +code endings, OPT…, [++] or @@@@GRAPH: name",
            )

    def _read_rule(self, head: Line, body: list[Line]) -> None:
        body = [self._expand(line) for line in body]
        if header := _TOKEN_HEADER.fullmatch(head.text):
            if not self._graph:
                raise self._source.error(
                    head.number, "expected @@@@GRAPH: name before the first token rule"
                )
            priority = int(header[2]) if header[2] else None
            self._add_rule(header[1], head, self._read_blocks(header[1], priority, head, body))
        else:
            lines = [self._expand(head), *body]
            rule = parse_regex_rule(self._source, lines, self._in_sentence_pass)
            self._file.steps.append(rule)
            self._add_rule(rule.rule, head, list(rule.actions))

    def _read_blocks(
        self, name: str, priority: int | None, head: Line, body: list[Line]
    ) -> list[Action]:
        blocks = parse_token_blocks(self._source, name, self._graph, priority, body, self._endings)
        if not blocks:
            raise slip(self._source, head.number, "expected an indented line of tokens below")
        self._file.steps += blocks
        return [action for block in blocks for action in block.actions]

    def _add_rule(self, name: str, head: Line, actions: list[Action]) -> None:
        alert = next((action for action in actions if action.kind == SUGGEST), None)
        option = (alert or actions[0]).option
        message = _listed_message(alert.message, name) if alert else ""
        self._file.rules.append(Rule(name, option, message, self._source.name, head.number))
        self._examples.append([])

    def _expand(self, line: Line) -> Line:
        if "{" not in line.text:
            return line
        known = self._file.definitions
        if sum(len(known.get(name, "")) for name in _USE.findall(line.text)) > _MAX_LINE:
            raise self._source.error(
                line.number, f"expected at most {_MAX_LINE:,} characters with definitions filled in"
            )
        return Line(line.number, _USE.sub(lambda use: known.get(use[1], use[0]), line.text))


def _is_comment(text: str) -> bool:
    if text.startswith("@@@@"):
        return not text.startswith(("@@@@GRAPH", *_GRAPH_ENDS))
    return text.startswith(("#", "!!", "TODO:")) or text.lstrip()[:2] in ("", "##")


def _listed_message(message: str, name: str) -> str:
    if message.startswith("=") or not message:
        return name.replace("_", " ").capitalize()
    return re.sub(r"\\-?\d+", "…", message)
