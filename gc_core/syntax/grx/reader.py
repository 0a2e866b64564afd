"""Walks a .grx file. A statement starts at the margin and owns the indented lines below it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from ..examples import parse_example
from ..model import Example, Rule, RuleFile
from ..program import SUGGEST, Action
from ..source import RuleSource
from .actions import Line
from .declarations import DECLARATION, parse_declaration
from .regex_rules import parse_regex_rule
from .token_rules import parse_token_blocks

_DEFINITION = re.compile(r"DEF: +(\w+) +(.+)")
_ENDINGS = re.compile(r"DECL: +(\+\w+) +(.+)")
_GRAPH = re.compile(r"@@@@GRAPH: *(\w+)")
_TOKEN_HEADER = re.compile(r"__(\w+?)(?:!(\d))?__")
_USE = re.compile(r"\{([^\W\d]\w*)\}")
_MAX_LINE = 200_000  # definitions that use each other could otherwise grow without end


class Reader:
    def __init__(self, source: RuleSource, definitions: Mapping[str, str]) -> None:
        self._source = source
        self._file = RuleFile(source.name)
        self._file.definitions = dict(definitions)
        self._endings: dict[str, list[str]] = {}
        self._examples: list[list[Example]] = []  # one list for each rule
        self._in_sentence_pass = False
        self._graph = ""

    def read(self) -> RuleFile:
        for head, body in self._statements():
            if head.text.startswith("__"):
                self._read_rule(head, body)
            elif stray := next((line for line in body if line.text), None):
                raise self._source.error(
                    stray.number, "expected a rule name, such as __my_rule__, above this line"
                )
            else:
                self._read_command(head)
        self._file.rules = [
            rule._replace(examples=tuple(examples))
            for rule, examples in zip(self._file.rules, self._examples)
        ]
        return self._file

    def _statements(self) -> Iterator[tuple[Line, list[Line]]]:
        head = Line(0, "")
        body: list[Line] = []
        for number, text in enumerate(self._source.lines, 1):
            if text.startswith("#END"):
                break
            if _is_comment(text):
                continue
            if text.lstrip().startswith("TEST:"):
                yield head, body
                yield Line(number, text.lstrip()), []
                # More blocks of the same token rule may follow its examples.
                head, body = Line(number, "__" if self._graph and self._file.rules else ""), []
            elif not text or text[0] == " ":
                body.append(Line(number, text))
            else:
                yield head, body
                head, body = Line(number, text), []
        yield head, body

    def _read_command(self, line: Line) -> None:
        number, text = line
        if text.startswith("TEST:"):
            example = parse_example(self._source, number, text[len("TEST:") :])
            (self._examples[-1] if self._examples else self._file.loose_examples).append(example)
        elif text.startswith("[++]"):
            self._in_sentence_pass = True
        elif match := _GRAPH.match(text):
            self._graph, self._in_sentence_pass = match[1], True
        elif text.startswith("@@@@END_GRAPH"):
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
        if head.text == "__":
            if any(line.text for line in body):
                self._read_blocks(self._file.rules[-1].id, None, head, body)
        elif header := _TOKEN_HEADER.fullmatch(head.text):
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
            raise self._source.error(head.number, "expected an indented line of tokens below")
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
        return not text.startswith(("@@@@GRAPH", "@@@@END_GRAPH"))
    return text.startswith(("#", "!!", "TODO:")) or text.lstrip().startswith("##")


def _listed_message(message: str, name: str) -> str:
    if message.startswith("=") or not message:
        return name.replace("_", " ").capitalize()
    return re.sub(r"\\-?\d+", "…", message)
