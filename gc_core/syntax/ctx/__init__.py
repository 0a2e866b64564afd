"""Parses context rule files (.ctx) and bare rules. docs/rules/context.md has the syntax.

Start at `reader`, which turns the blocks found by `layout` into alerts and categories. It calls
`expressions` and `words` for each rule's tree, which `nodes` describes.
"""

from __future__ import annotations

from ...errors import InkwrightError, RuleFileError
from ..model import RuleFile
from ..source import RuleSource
from .expressions import parse_expression
from .nodes import Node, with_marks
from .programs import Model
from .reader import Reader


def parse(source: RuleSource) -> RuleFile:
    """The file's alert rules."""
    return Reader(source).rule_file()


def parse_model(source: RuleSource) -> Model:
    """The file's categories."""
    return Reader(source).model()


def parse_query(rule: str) -> Node:
    """One rule on its own, as `inkwright find --context` takes it."""
    try:
        return with_marks(parse_expression(RuleSource("", [rule]), [(1, rule)], {}, ()).node)
    except RuleFileError as error:
        raise InkwrightError(f"in the rule {rule[:80]!r}: {error.reason}") from None
