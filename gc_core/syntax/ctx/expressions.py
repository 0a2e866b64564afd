"""Parses the text of one rule into a tree, by recursive descent.

    rule     = all ("OR" all)*
    all      = unit ("AND" ["NOT"] unit)*
    unit     = "(" rule ")" | "[" term term+ "]" ("~" | "-") number | "WORDS" sign number
             | "#" code | term
    term     = '"' slot+ '"' | choices ("::" choices)*
    slot     = term | "(" term ")?" | "?" term
    choices  = choice ("|" choice)*
    choice   = "{{" term "}}" | ("{" macro "}" | sense | ["L@" | "F@"] word | nothing) aspect*

A macro must be defined before it is used, so none can refer to itself. Its size and depth count
wherever it is used, which bounds the tree however macros are stacked.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from typing import NamedTuple

from ...errors import RuleFileError
from ..source import RuleSource
from .nodes import Node, either, has_mark, is_term, reach
from .words import LETTER_SET, WORD, run_together, word_node

ASPECTS = ("V", "V1", "V2", "V3", "V-", "N", "A", "E", "T", "D", "M", "P", "S", "Y", "Q")
NAME = r"\w[\w.-]*"
SENSE = re.compile(r"([STG])@([\w'.-]+?(?:>[\w'.-]+?)*?)(?=_multi[STG]\b|[^\w'.>-]|$)")

MAX_DEPTH = 20
MAX_SIZE = 100_000  # a plain word counts 1
_PATTERN_SIZE = 40  # any other term, since each is a pass over the text
MAX_PHRASE_WORDS = 30
MAX_DISTANCE_TERMS = 20
MAX_ASPECTS = 4

_OPERATOR = re.compile(r"(?:AND|OR|NOT)(?![\w'@-])")
_compiled = cache(re.compile)  # only the parser's own patterns
_MULTI = r"_multi[STG]\b"


class Expression(NamedTuple):
    node: Node
    size: int
    depth: int


def parse_expression(
    source: RuleSource,
    lines: Sequence[tuple[int, str]],
    macros: Mapping[str, Expression],
    categories: Collection[str],
) -> Expression:
    """`lines` are the numbered pieces of the file that the rule is written on."""
    return _Parser(source, lines, macros, categories).parse()


class _Parser:
    def __init__(
        self,
        source: RuleSource,
        lines: Sequence[tuple[int, str]],
        macros: Mapping[str, Expression],
        categories: Collection[str],
    ) -> None:
        self.source = source
        self.numbers = [number for number, _ in lines]
        text = "\n".join(text for _, text in lines)
        self.text = unicodedata.normalize("NFC", text).replace("’", "'").replace("‘", "'")
        self.macros = macros
        self.categories = categories
        self.position = self.size = self.depth = self.deepest = 0
        self.quoted = False

    def parse(self) -> Expression:
        node = self.rule()
        if self.position < len(self.text):
            raise self.expected('AND, OR or the end of the rule (a phrase needs "quotes")')
        return Expression(node, self.size, self.deepest)

    def rule(self) -> Node:
        choices = [self.all()]
        while self.take(r"OR\b"):
            choices.append(self.all())
        if all(map(is_term, choices)):
            return either(choices)
        return choices[0] if len(choices) == 1 else ("or", *choices)

    def all(self) -> Node:
        parts = [self.unit()]
        while joint := self.take(r"AND\b(\s+NOT\b)?"):
            part = self.unit()
            parts.append(("not", self.unmarked(part)) if joint[1] else part)
        self.skip_space()
        return parts[0] if len(parts) == 1 else ("and", *parts)

    def unit(self) -> Node:
        self.skip_space()
        self.grow(_PATTERN_SIZE)
        if self.take(r"\("):
            with self.nested():
                node = self.rule()
            self.need(r"\)", "AND, OR or a closing )")
            return node
        if self.take(r"WORDS\b"):
            count = self.need(r"([<>=])\s*(\d{1,9})\b", "<, > or = and a number after WORDS")
            return ("count", count[1], int(count[2]))
        if self.take("#"):
            code = self.next(NAME)
            if not code or code[0] not in self.categories:
                raise self.error(r"expected the code of a category after #; write \# for the sign")
            return ("category", code[0])
        if not self.sees(LETTER_SET) and self.take(r"\["):
            return self.distance()
        return self.term()

    def distance(self) -> Node:
        terms: list[Node] = []
        while not self.take(r"\]"):
            if self.position == len(self.text):
                raise self.expected("a closing ]")
            self.grow(_PATTERN_SIZE)
            terms.append(self.as_term(self.unit() if self.sees(r"\(") else self.term()))
        limit = self.next(r"([~-])(\d{1,9})\b")
        if not limit:
            raise self.expected("a distance straight after ], such as ~3 (any order) or -3")
        if not 2 <= len(terms) <= MAX_DISTANCE_TERMS:
            raise self.error(f"expected 2 to {MAX_DISTANCE_TERMS} terms between [ and ]")
        return ("near", limit[1] == "-", int(limit[2]), *terms)

    def term(self) -> Node:
        if not self.quoted and self.take('"'):
            node = self.phrase()
            if self.take(r"\|"):
                raise self.error("expected OR, not |, beside a quoted phrase")
            return node
        node = self.choices()
        excluded = []
        while self.take("::"):
            self.grow(_PATTERN_SIZE)
            excluded.append(self.as_term(self.unmarked(self.choices())))
        return ("except", self.as_term(node), either(excluded)) if excluded else node

    def phrase(self) -> Node:
        self.quoted = True
        slots: list[Node] = []
        written = ""
        while not self.take('"'):
            if self.position == len(self.text):
                raise self.expected('a closing "')
            self.grow(_PATTERN_SIZE)
            space_optional = bool(slots) and self.next(r'\?(?=[^\s"])')
            previous, start = written, self.position
            slots.append(self.slot())
            written = self.text[start : self.position].strip()
            if space_optional:
                slots[-2:] = [self.space_optional(slots[-2:], previous, written)]
                written = ""
            if len(slots) > MAX_PHRASE_WORDS:
                break
        self.quoted = False
        if all(slot[0] == "optional" for slot in slots):
            raise self.error("expected a phrase with at least one word that is not optional")
        node = slots[0] if len(slots) == 1 else ("phrase", *slots)
        if reach(node) > MAX_PHRASE_WORDS:
            raise self.error(f"expected a phrase of at most {MAX_PHRASE_WORDS} words")
        return node

    def slot(self) -> Node:
        if not self.next(r"\("):
            return self.as_term(self.term())
        node = self.as_term(self.term())
        self.need(r"\)\?", ")? to close the optional term")
        return ("optional", node)

    def space_optional(self, pair: list[Node], first: str, second: str) -> Node:
        if not (WORD.fullmatch(first) and WORD.fullmatch(second)):
            raise self.error("expected a single word on each side of an optional space")
        try:
            return ("either", ("phrase", *pair), run_together(first, second))
        except ValueError as error:
            raise self.error(str(error)) from None

    def choices(self) -> Node:
        choices = [self.choice()]
        while self.take(r"\|"):
            choices.append(self.choice())
        return choices[0] if len(choices) == 1 else either(list(map(self.as_term, choices)))

    def choice(self) -> Node:
        self.skip_space()
        if self.next(r"\{\{"):
            with self.nested():
                node = self.as_term(self.term())
            self.need(r"\}\}", "}} to close the underlined term")
            return ("mark", node)
        if self.sees(f"@|{_MULTI}"):
            node = ("any",)
        elif self.sees(r"\{"):
            node = self.macro()
        elif self.sees("[STG]@") and not self.sees(r".@(?:[A-Z][123-]?|[+-])(?![\w>])"):
            node = self.sense()
        else:
            node = self.word()
        self.grow(1 if node[0] == "words" else _PATTERN_SIZE)
        return self.with_aspects(node)

    def macro(self) -> Node:
        name = self.need(rf"\{{({NAME})\}}", "the name of a macro between { and }")[1]
        if name not in self.macros:
            raise self.error(f"expected a macro defined above this line, not {{{name}}}")
        macro = self.macros[name]
        with self.nested(macro.depth + 1):
            self.grow(macro.size)
        return macro.node

    def sense(self) -> Node:
        sense = self.need(SENSE.pattern, "a path such as S@Top>Product>Food")
        only = self.next(r"@(class|instance)\b")
        return ("sense", sense[1], sense[2], only[1] if only else "", self.line())

    def word(self) -> Node:
        if not self.quoted and _OPERATOR.match(self.text, self.position):
            raise self.expected("a term")
        if self.sees('"') and not self.quoted:
            raise self.error("expected OR, not |, beside a quoted phrase")
        mode = self.next("([LF])@")
        word = self.next(WORD.pattern)
        if not word:
            raise self.expected("a term")
        if self.sees(r"\("):
            raise self.error(
                r"expected no ( inside a word: list the forms with |, or write \( for the sign"
            )
        try:
            return word_node(word[0], mode[1] if mode else "")
        except ValueError as error:
            raise self.error(str(error)) from None

    def with_aspects(self, node: Node) -> Node:
        count = 0
        while aspect := self.next(rf"@?({_MULTI})|@([+-]|[^\W_]*-?)"):
            name = aspect[1] or aspect[2]
            if not aspect[1] and name not in (*ASPECTS, "+", "-"):
                raise self.error(f"expected {', '.join(ASPECTS)}, + or - after @, not {name!r}")
            count += 1
            if count > MAX_ASPECTS:
                raise self.error(f"expected at most {MAX_ASPECTS} aspects on a term")
            self.grow(_PATTERN_SIZE)
            node = ("aspect", name, self.as_term(node))
        return node

    def as_term(self, node: Node) -> Node:
        if not is_term(node):
            raise self.error("expected a word or phrase here, not AND, WORDS, # or a distance")
        return node

    def unmarked(self, node: Node) -> Node:
        if has_mark(node):
            raise self.error("expected no {{…}} in what a rule excludes")
        return node

    @contextmanager
    def nested(self, levels: int = 1) -> Iterator[None]:
        self.depth += levels
        self.deepest = max(self.deepest, self.depth)
        if self.depth > MAX_DEPTH:
            raise self.error(f"expected brackets and macros at most {MAX_DEPTH} deep")
        yield
        self.depth -= levels

    def grow(self, size: int) -> None:
        self.size += size
        if self.size > MAX_SIZE:
            raise self.error("expected a smaller rule: with its macros written out it is too long")

    def skip_space(self) -> None:
        while self.text[self.position : self.position + 1].isspace():
            self.position += 1

    def sees(self, pattern: str) -> re.Match[str] | None:
        return _compiled(pattern).match(self.text, self.position)

    def next(self, pattern: str) -> re.Match[str] | None:
        """Read the pattern if it comes straight next."""
        match = self.sees(pattern)
        if match:
            self.position = match.end()
        return match

    def take(self, pattern: str) -> re.Match[str] | None:
        """Read the pattern if it comes next after any spaces."""
        self.skip_space()
        return self.next(pattern)

    def need(self, pattern: str, what: str) -> re.Match[str]:
        match = self.take(pattern)
        if not match:
            raise self.expected(what)
        return match

    def expected(self, what: str) -> RuleFileError:
        rest = self.text[self.position :].split(None, 1)
        found = f", not {rest[0][:30]!r}" if rest else ", but the rule ends"
        return self.error(f"expected {what}{found}")

    def error(self, reason: str) -> RuleFileError:
        return self.source.error(self.line(), reason)

    def line(self) -> int:
        return self.numbers[self.text.count("\n", 0, self.position)]
