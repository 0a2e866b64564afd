"""The Python in a .grx rule: conditions, and suggestions or messages that start with "=".

`parse_expression` turns references such as \\1 into names. `bind` then rewrites the tree to read
them from the match, `m`.
"""

from __future__ import annotations

import ast
import builtins
import re
import warnings
from collections.abc import Collection

_STRING = r"""(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')"""
_BEFORE_OPERAND = r"(?:^|[(,\[+=]|\b(?:and|or|not|in|if|else)\b) *"  # elsewhere, <1 is a comparison
_REFERENCE = re.compile(rf"{_STRING}|\\(-?\d{{1,3}})|({_BEFORE_OPERAND})([<>])(\d{{1,3}})")
_REFERENCE_NAME = re.compile(r"_ref_([mab]?)(\d+)")
VARIABLES = {
    "__also__": "(not not m.value)",
    "__else__": "(not m.value)",
    "__value__": "m.value",
    "sCountry": "m.scope.setup.country",
    "sContext": "m.scope.setup.application",
}


def parse_expression(code: str) -> ast.Expression:
    """Raises ValueError with the reason if the code is not one Python expression."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # patterns are written as "\w", not as r"\w"
            return ast.parse(_REFERENCE.sub(_reference_name, code).strip(), mode="eval")
    except SyntaxError as error:
        raise ValueError(f"expected a Python expression in {code}: {error.msg}") from None
    except (RecursionError, MemoryError):
        raise ValueError("expected a less deeply nested expression") from None


def _reference_name(match: re.Match[str]) -> str:
    if match[1]:
        return f" _ref_{match[1].replace('-', 'm')}"
    if match[3]:
        return f"{match[2]} _ref_{'b' if match[3] == '<' else 'a'}{match[4]}"
    return match[0]


def free_names(tree: ast.Expression) -> set[str]:
    """The names that the expression needs from outside, references apart."""
    names = [node for node in ast.walk(tree) if isinstance(node, ast.Name)]
    local = {node.id for node in names if not isinstance(node.ctx, ast.Load)}
    local |= {node.arg for node in ast.walk(tree) if isinstance(node, ast.arg)}
    return {node.id for node in names if not _REFERENCE_NAME.fullmatch(node.id)} - local


def references(tree: ast.Expression) -> list[int]:
    names = (node.id for node in ast.walk(tree) if isinstance(node, ast.Name))
    found = filter(None, map(_REFERENCE_NAME.fullmatch, names))
    return [-int(ref[2]) if ref[1] else int(ref[2]) for ref in found if ref[1] in ("", "m")]


def bind(tree: ast.Expression, rule_functions: Collection[str]) -> str:
    """The expression as Python source. Each rule function gets the match as first argument."""
    return ast.unparse(_Binder(rule_functions).visit(tree))


class _Binder(ast.NodeTransformer):
    """A reference is its text, except where a rule function or a helper needs the token."""

    def __init__(self, rule_functions: Collection[str]) -> None:
        self._rule_functions = rule_functions

    def visit_Name(self, node: ast.Name) -> ast.AST:
        if node.id in VARIABLES:
            return _node(VARIABLES[node.id])
        token = _token_source(node)
        return _node(f"{token}.text") if token else node

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        token = _token_source(node.value)
        if token and not hasattr(str, node.attr):
            return _node(f"{token}.{node.attr}")
        return self.generic_visit(node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        if not isinstance(node.func, ast.Name) or hasattr(builtins, node.func.id):
            return self.generic_visit(node)
        tokens = map(_token_source, node.args)
        node.args = [_node(t) if t else self.visit(arg) for t, arg in zip(tokens, node.args)]
        node.keywords = [self.visit(keyword) for keyword in node.keywords]
        if node.func.id in self._rule_functions:
            node.args.insert(0, _node("m"))
        return node


def _token_source(node: ast.AST) -> str:
    reference = isinstance(node, ast.Name) and _REFERENCE_NAME.fullmatch(node.id)
    if not reference:
        return ""
    if int(reference[2]) == 0:
        return "m.whole()"
    form = {"": "m.refs[{}]", "m": "m.last({})", "b": "m.before({})", "a": "m.after({})"}
    return form[reference[1]].format(int(reference[2]))


def _node(source: str) -> ast.expr:
    return ast.parse(source, mode="eval").body
