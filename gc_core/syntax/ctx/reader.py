"""Turns a file's blocks into macros, semantic entries, categories and alert rules."""

from __future__ import annotations

import re

from ..examples import parse_example, unquote
from ..model import DEFAULT_PRIORITY, Rule, RuleFile, Search
from ..source import RuleSource
from .expressions import NAME, SENSE, Expression, parse_expression
from .layout import Block, Field, read_blocks
from .nodes import Node, cues_of, uses_senses, with_marks
from .ordering import in_running_order, votes_needed
from .programs import EXCLUDE, INCLUDE, MAX_ENTRY_WORDS, Entry, Model, Vote

MAX_FILE_SIZE = 10_000_000  # in the units of expressions.MAX_SIZE
# What a rule may take from the top of its file: each key's shape, and how to describe it.
_SETTINGS = {
    "option": (r"\w+", "the name of an option"),
    "scope": ("sentence|text", "sentence or text"),
    "names": ("check|skip", "check or skip"),
}
_WEIGHT = re.compile(r"[+-]?\d{1,9}(?:\.\d{1,9})?")


class Reader:
    def __init__(self, source: RuleSource) -> None:
        self.source = source
        head, *blocks = read_blocks(source)
        self.defaults = {key: self.value(head, key, *_SETTINGS[key]) for key in _SETTINGS}
        self.size = 0
        self.sizes: dict[int, int] = {}  # of the expression that starts on each line
        self.macros: dict[str, Expression] = {}
        self.entries: list[Entry] = []
        self.votes: list[Vote] = []
        self.alerts: list[tuple[Block, Node]] = []
        self.labels: dict[str, str] = {}
        for block in blocks:
            if block.opener.key == "category":
                self.declare_category(block)
        readers = {
            "macro": self.read_macro,
            "entry": self.read_entry,
            "category": self.read_category,
            "rule": self.read_rule,
        }
        for block in blocks:
            readers[block.opener.key](block)
        self.votes = in_running_order(source, self.votes)

    def model(self) -> Model:
        return Model(self.labels, self.votes, self.entries, self.defaults["scope"] == "text")

    def rule_file(self) -> RuleFile:
        file = RuleFile(self.source.name)
        for block, condition in self.alerts:
            rule = self.rule(block)
            file.rules.append(rule)
            file.searches.append(self.search(block, rule, condition))
        return file

    def rule(self, block: Block) -> Rule:
        name = self.name(block.opener, "an id of letters, digits and _ after rule:")
        option = self.setting(block, "option")
        message = self.value(block, "message", ".+", "a message")
        if not message:
            fixes = " or ".join(f"“{fix}”" for fix in self.fixes(block))
            if not fixes:
                raise self.source.error(block.opener.line, "expected a message: or a fix: line")
            message = f"→ {fixes.replace('F@', '')}"
        examples = [parse_example(self.source, test.line, test.text) for test in block.all("test")]
        return Rule(name, option, message, self.source.name, block.opener.line, tuple(examples))

    def search(self, block: Block, rule: Rule, condition: Node) -> Search:
        priority = self.value(block, "priority", "[0-9]", "a priority from 0 to 9")
        url = self.value(block, "url", r"https?://\S+", "an address that starts with https://")
        needed = votes_needed(condition, self.votes)
        conditions = [condition, *(vote.condition for vote in needed)]
        votes = tuple(map(tuple, needed))
        entries = tuple(map(tuple, self.entries)) if any(map(uses_senses, conditions)) else ()
        # Each program carries its own copy of these.
        self.grow(len(entries) + sum(self.sizes[vote.line] for vote in needed), rule.line)
        skips_names = self.setting(block, "names") == "skip"
        program = (condition, rule.message, self.fixes(block), votes, entries, skips_names)
        return Search(
            rule.id,
            rule.option,
            int(priority) if priority else None,
            url,
            "ctx",
            cues_of(condition),
            program,
            self.setting(block, "scope") == "text",
        )

    def fixes(self, block: Block) -> tuple[str, ...]:
        written = self.value(block, "fix", ".+", 'a replacement, or "" to delete the term')
        choices = [choice.strip() for choice in written.split("|")] if written else []
        if not all(choices):
            raise self.source.error(block.all("fix")[0].line, "expected a fix on each side of |")
        return tuple(map(unquote, choices))

    def read_rule(self, block: Block) -> None:
        finds = [self.expression(field).node for field in block.all("find")]
        if not finds:
            raise self.source.error(block.opener.line, "expected a find: line in this rule")
        condition = with_marks(("or", *finds) if len(finds) > 1 else finds[0])
        exceptions = [("not", self.expression(field).node) for field in block.all("unless")]
        self.alerts.append((block, ("and", condition, *exceptions) if exceptions else condition))

    def read_macro(self, block: Block) -> None:
        (line, first), *rest = block.opener.lines
        name, equals, text = (piece.strip() for piece in first.partition("="))
        if not equals or not re.fullmatch(NAME, name):
            raise self.source.error(line, "expected macro: name = rule")
        if name in self.macros:
            raise self.source.error(line, f"expected a new name: {{{name}}} is already defined")
        self.macros[name] = self.expression(Field("macro", [(line, text), *rest]))

    def read_entry(self, block: Block) -> None:
        line = block.opener.line
        written, _, meaning = block.opener.text.replace("’", "'").partition("=")
        words = [word.replace("_", " ").split() for word in written.split("|")]
        if not all(0 < len(parts) <= MAX_ENTRY_WORDS for parts in words):
            raise self.source.error(
                line, f"expected entry: term|term = S@…, with 1 to {MAX_ENTRY_WORDS} words a term"
            )
        paths: dict[str, list[str]] = {"S": [], "T": [], "G": []}
        labels = meaning.replace("@instance", " @instance").replace("@class", " ").split()
        for label in labels:
            if sense := SENSE.fullmatch(label):
                paths[sense[1]].append(sense[2])
            elif label != "@instance":
                raise self.source.error(line, f"expected an S@, T@ or G@ path, not {label!r}")
        if not any(paths.values()):
            raise self.source.error(line, "expected = and an S@, T@ or G@ path after the terms")
        types, themes, places = map(tuple, paths.values())
        instance = "@instance" in labels
        self.entries += [Entry(" ".join(parts), types, themes, places, instance) for parts in words]

    def declare_category(self, block: Block) -> None:
        code = self.name(block.opener, "a code of letters, digits and _ after category:")
        if code in self.labels:
            raise self.source.error(block.opener.line, f"expected a new code: {code} is in use")
        self.labels[code] = self.value(block, "label", ".+", "a label") or code

    def read_category(self, block: Block) -> None:
        rules: list[Block] = []
        for field in block.fields:
            if field.key == "when":
                rules.append(Block(field, []))
            elif field.key != "label":
                if not rules:
                    raise self.source.error(field.line, f"expected when: before {field.key}:")
                rules[-1].fields.append(field)
        if not rules:
            raise self.source.error(block.opener.line, "expected a when: line in this category")
        self.votes += [self.vote(block.opener.text, rule) for rule in rules]

    def vote(self, code: str, rule: Block) -> Vote:
        weights = f"{_WEIGHT.pattern}|{INCLUDE}|{EXCLUDE}"
        weight = self.value(rule, "weight", weights, f"a number, {INCLUDE} or {EXCLUDE}") or "1"
        priority = self.value(rule, "priority", "[0-9]{1,9}", "a whole number as the priority")
        verdict = weight if weight in (INCLUDE, EXCLUDE) else ""
        return Vote(
            code,
            self.expression(rule.opener).node,
            0.0 if verdict else float(weight),
            verdict,
            int(priority or DEFAULT_PRIORITY),
            rule.opener.line,
        )

    def expression(self, field: Field) -> Expression:
        expression = parse_expression(self.source, field.lines, self.macros, self.labels)
        self.sizes[field.line] = expression.size
        self.grow(expression.size, field.line)
        return expression

    def grow(self, size: int, line: int) -> None:
        self.size += size
        if self.size > MAX_FILE_SIZE:
            raise self.source.error(line, "expected fewer rules or macros in one file")

    def setting(self, block: Block, key: str) -> str:
        return self.value(block, key, *_SETTINGS[key]) or self.defaults[key]

    def name(self, field: Field, what: str) -> str:
        if not re.fullmatch(NAME, field.text):
            raise self.source.error(field.line, f"expected {what}")
        return field.text

    def value(self, block: Block, key: str, shape: str, what: str) -> str:
        """The text of a field that may stand once in its block, or "" if it is absent."""
        fields = block.all(key)
        if len(fields) > 1:
            raise self.source.error(fields[1].line, f"expected only one {key}: line here")
        if fields and not re.fullmatch(shape, fields[0].text):
            raise self.source.error(fields[0].line, f"expected {what}")
        return fields[0].text if fields else ""
