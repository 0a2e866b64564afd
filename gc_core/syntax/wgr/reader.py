"""Reads a .wgr file: groups its `key: value` lines into rules, then builds each rule."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePath
from typing import NamedTuple

from ...errors import InkwrightError, RuleFileError
from ...matching.wgr.program import FIRST_FIX, Program, Steps, Template
from ..examples import parse_example
from ..model import Example, Rule, RuleFile, Search
from ..source import RuleSource
from .cues import cues_of, needles_of
from .macros import Macros
from .sequences import read_steps
from .tables import ARROW, read_row
from .templates import outline, read_fixes, read_template

MAX_CHOICES = 200
_HEADINGS = ("rule", "table")
_SEQUENCES = ("find", "exact")
_SETTINGS = {
    "option": (r"\w+", "the name of an option"),
    "priority": (r"[0-9]", "a priority from 0 to 9"),
    "url": (r"https?://\S+", "an address that starts with https://"),
}
_KEYS = (*_HEADINGS, *_SEQUENCES, "fix", "message", "unless", "test", "macro", *_SETTINGS)
_KEY = re.compile(r"([A-Za-z]+) ?:(.*)")
_ID = re.compile(r"\w[\w.-]*")
_ROW = "row"


class _Line(NamedTuple):
    number: int
    key: str
    value: str
    after_blank: bool


def parse(source: RuleSource) -> RuleFile:
    return _Reader(source).read()


class _Reader:
    def __init__(self, source: RuleSource) -> None:
        self._source = source
        self._file = RuleFile(source.name)
        self._macros = Macros()
        self._defaults: dict[str, str] = {}
        self._ids: set[str] = set()

    def read(self) -> RuleFile:
        block: list[_Line] = []
        has_target = False
        for line in self._lines():
            if block and _ends_block(line, block, has_target):
                self._add_rule(block)
                block, has_target = [], False
            if line.key == "macro":
                with self._at(line):
                    self._macros.define(line.value)
            elif not block and line.key in _SETTINGS:
                self._defaults[line.key] = self._setting(line)
            elif not block and line.key == "test":
                self._file.loose_examples.append(self._example(line))
            else:
                block.append(line)
                has_target = has_target or line.key in (*_SEQUENCES, _ROW)
        if block:
            self._add_rule(block)
        return self._file

    def _lines(self) -> Iterator[_Line]:
        after_blank = False
        for number, written in enumerate(self._source.lines, 1):
            text = written.strip()
            if not text or text.startswith("#"):
                after_blank = after_blank or not text
                continue
            found = _KEY.fullmatch(text)
            if found and found[1].lower() in _KEYS:
                key, value = found[1].lower(), found[2].strip()
            elif ARROW in text:
                key, value = _ROW, text
            else:
                keys = ", ".join(f"{key}:" for key in _KEYS).replace("test", "TEST")
                raise self._source.error(number, f"expected {keys} or a row: wrong -> right")
            if not value:
                hint = '; write "" to delete the words' if key == "fix" else ""
                raise self._source.error(number, f"expected something after {key}:{hint}")
            yield _Line(number, key, value, after_blank)
            after_blank = False

    @contextmanager
    def _at(self, line: _Line) -> Iterator[None]:
        """Give a mistake found inside a line its place in the file."""
        try:
            yield
        except RuleFileError:
            raise
        except InkwrightError as error:
            raise self._source.error(line.number, str(error)) from None

    def _setting(self, line: _Line) -> str:
        shape, expected = _SETTINGS[line.key]
        if not re.fullmatch(shape, line.value):
            raise self._source.error(line.number, f"expected {expected}")
        return line.value

    def _example(self, line: _Line) -> Example:
        return parse_example(self._source, line.number, line.value)

    def _add_rule(self, block: list[_Line]) -> None:
        self._check_keys(block)
        examples: list[Example] = []
        is_table = block[0].key == "table"
        programs = self._table(block, examples) if is_table else self._target(block)
        examples += [self._example(line) for line in block if line.key == "test"]
        message = self._message(block, programs)
        rule_id = self._rule_id(block)
        own = {line.key: self._setting(line) for line in block if line.key in _SETTINGS}
        settings = {**self._defaults, **own}
        option, url = settings.get("option", ""), settings.get("url", "")
        priority = int(settings["priority"]) if "priority" in settings else None
        name, number = self._source.name, block[0].number
        self._file.rules.append(
            Rule(rule_id, option, outline(message), name, number, tuple(examples))
        )
        for program in programs:
            cues = cues_of(program.steps, program.exact)
            stored = tuple(program._replace(message=message))
            search = Search(rule_id, option, priority, url, "wgr", cues, stored)
            self._file.searches.append(search._replace(needles=needles_of(program.steps)))

    def _check_keys(self, block: list[_Line]) -> None:
        is_table = block[0].key == "table"
        seen = set()
        choices = [line for line in block if line.key in ("unless", "fix")]
        if len(choices) > MAX_CHOICES:
            expected = f"expected at most {MAX_CHOICES} unless: and fix: lines in a rule"
            raise self._source.error(choices[MAX_CHOICES].number, expected)
        for line in block:
            if line.key in seen and line.key in ("message", *_SETTINGS):
                raise self._source.error(line.number, f"expected one {line.key}: in a rule")
            if is_table and line.key in (*_SEQUENCES, "fix"):
                raise self._source.error(line.number, "expected a row, or rule: before this line")
            if not is_table and line.key == _ROW:
                raise self._source.error(line.number, "expected table: and a name above this row")
            seen.add(line.key)
        if seen.isdisjoint((*_SEQUENCES, _ROW)):
            expected = "a row such as: wrong -> right" if is_table else "a find: line in this rule"
            raise self._source.error(block[0].number, f"expected {expected}")

    def _steps(self, line: _Line) -> Steps:
        with self._at(line):
            return read_steps(self._macros.expand(line.value), line.key == "exact")

    def _target(self, block: list[_Line]) -> list[Program]:
        unless = tuple(self._steps(line) for line in block if line.key == "unless")
        programs = [
            Program(self._steps(line), line.key == "exact", unless, line=line.number)
            for line in block
            if line.key in _SEQUENCES
        ]
        marks = _marks(programs)
        fixes: list[Template] = []
        for line in block:
            if line.key == "fix":
                with self._at(line):
                    fixes += read_fixes(line.value, marks)
        shared = tuple(fixes)
        return [program._replace(fixes=shared) for program in programs]

    def _table(self, block: list[_Line], examples: list[Example]) -> list[Program]:
        """An exception above the first row is the table's; any other is that of the row above."""
        programs: list[Program] = []
        shared: tuple[Steps, ...] = ()
        for line in block:
            if line.key == _ROW:
                with self._at(line):
                    row = read_row(line.value, line.number)
                programs.append(Program(row.steps, False, shared, (), row.fixes, True, line.number))
                examples += row.examples
            elif line.key == "unless" and programs:
                unless = (*programs[-1].unless, self._steps(line))
                programs[-1] = programs[-1]._replace(unless=unless)
            elif line.key == "unless":
                shared += (self._steps(line),)
        return programs

    def _message(self, block: list[_Line], programs: list[Program]) -> Template:
        marks = set() if block[0].key == "table" else _marks(programs)
        if all(program.fixes and program.fixes[0] for program in programs):
            marks.add(FIRST_FIX)
        for line in block:
            if line.key == "message":
                with self._at(line):
                    return read_template(line.value, marks)
        return read_template("“%0” → “%FIX”" if FIRST_FIX in marks else "“%0”", marks)

    def _rule_id(self, block: list[_Line]) -> str:
        heading = block[0]
        if heading.key in _HEADINGS:
            rule_id = heading.value
            if not _ID.fullmatch(rule_id):
                raise self._source.error(heading.number, "expected a name of one_word")
            if rule_id in self._ids:
                raise self._source.error(heading.number, f"expected a new name; {rule_id} is taken")
        else:
            # Named after its words, the rule keeps its name when lines are added above it.
            sequence = next(line.value for line in block if line.key in _SEQUENCES)
            words = re.findall(r"\w+", f"{PurePath(self._source.name).stem} {sequence}".lower())
            rule_id = "_".join(words[:8]) or "rule"
            while rule_id in self._ids:
                rule_id += f"_{heading.number}"
        self._ids.add(rule_id)
        return rule_id


def _ends_block(line: _Line, block: list[_Line], has_target: bool) -> bool:
    if line.key in _HEADINGS:
        return True
    if not has_target:
        return False
    if line.key in _SEQUENCES:
        follows_on = block[-1].key in _SEQUENCES or block[0].key == "table"
        return line.after_blank or not follows_on
    return line.after_blank and line.key == "message"


def _marks(programs: list[Program]) -> set[int]:
    return {step[3] for program in programs for step in program.steps}
