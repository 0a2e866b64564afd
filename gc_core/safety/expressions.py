"""The part of Python that a user's rule file may use in conditions and suggestions.

Only listed syntax, names and methods pass. Nothing on the lists reaches an attribute, loops, or
builds a value much larger than the text and the expression together.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Collection

from .patterns import compile_untrusted

STRING_METHODS = frozenset(
    """capitalize casefold count endswith find isalnum isalpha isascii isdecimal isdigit islower
    isnumeric isspace istitle isupper lower lstrip partition removeprefix removesuffix replace
    rfind rpartition rsplit rstrip split startswith strip swapcase title upper""".split()  # noqa: SIM905
)
REGEX_FUNCTIONS = frozenset({"search", "match", "fullmatch"})
MAX_DEPTH = 60
MAX_REPLACEMENT = 40

_PLAIN_SYNTAX = (
    *(ast.Constant, ast.Tuple, ast.List, ast.Set, ast.Subscript, ast.Slice, ast.Load),
    *(ast.BoolOp, ast.boolop, ast.Compare, ast.cmpop, ast.IfExp),
    *(ast.UnaryOp, ast.Not, ast.USub, ast.UAdd, ast.BinOp, ast.Add, ast.Sub),
)
_DESCRIPTIONS: dict[type | tuple[type, ...], str] = {
    (ast.operator, ast.unaryop): "arithmetic other than + and -",
    (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp): "a comprehension",
    ast.Lambda: "a lambda",
    ast.JoinedStr: "an f-string",
    ast.NamedExpr: "an assignment",
    ast.Starred: "unpacking",
    ast.Dict: "a dictionary",
}


def check_untrusted(
    tree: ast.Expression, functions: Collection[str], variables: Collection[str]
) -> None:
    """Raise ValueError, with the reason, unless the expression is safe to evaluate.

    The caller must bind `re` to functions that compile with `compile_untrusted`.
    """
    pending: list[tuple[ast.AST, int]] = [(tree.body, 0)]
    while pending:
        node, depth = pending.pop()
        if depth > MAX_DEPTH:
            raise ValueError("the expression is nested too deeply")
        if isinstance(node, ast.Call):
            parts = _check_call(node, functions)
        elif isinstance(node, ast.Name):
            _check_name(node.id, functions, variables)
            parts = []
        elif isinstance(node, _PLAIN_SYNTAX):
            parts = list(ast.iter_child_nodes(node))
        else:
            raise _refusal(_describe(node))
        pending.extend((part, depth + 1) for part in parts)


def _check_name(name: str, functions: Collection[str], variables: Collection[str]) -> None:
    if name in variables or name.startswith("_ref_") or name in ("__also__", "__else__"):
        return
    if name in functions:
        raise ValueError(f"expected brackets after the function {name}")
    raise ValueError(f"unknown name {name}; expected a rule variable or a reference such as \\1")


def _check_call(call: ast.Call, functions: Collection[str]) -> list[ast.AST]:
    """Check what is called, and return the parts that are still to be checked."""
    if any(keyword.arg is None for keyword in call.keywords):
        raise _refusal("unpacking")
    arguments: list[ast.AST] = [*call.args, *(keyword.value for keyword in call.keywords)]
    callee = call.func
    if isinstance(callee, ast.Name):
        if callee.id != "len" and callee.id not in functions:
            raise ValueError(f"unknown function {callee.id}; expected a rule function")
        return arguments
    if not isinstance(callee, ast.Attribute):
        raise _refusal("a call to anything but a rule function or a string method")
    if isinstance(callee.value, ast.Name) and callee.value.id == "re":
        _check_regex_call(call, callee.attr)
        return arguments
    if callee.attr not in STRING_METHODS:
        raise _refusal(f"the method .{callee.attr}()")
    if callee.attr == "replace":
        _check_replace(call)
    return [callee.value, *arguments]


def _check_regex_call(call: ast.Call, name: str) -> None:
    if name not in REGEX_FUNCTIONS:
        raise _refusal(f"re.{name}()")
    pattern = _string(call.args[0]) if len(call.args) == 2 and not call.keywords else None
    if pattern is None:
        raise ValueError(f're.{name} takes a quoted pattern and a text: re.{name}("^a", \\1)')
    try:
        compile_untrusted(pattern)
    except re.error as error:
        raise ValueError(f"expected a regular expression in re.{name}: {error}") from None


def _check_replace(call: ast.Call) -> None:
    """Each replace can multiply a text's length, so a chain may lengthen it only once."""
    lengthening = 0
    for node in ast.walk(call):
        if isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "replace":
            new = _string(node.args[1]) if len(node.args) >= 2 else None
            if new is None or len(new) > MAX_REPLACEMENT:
                raise _refusal(
                    f".replace() with anything but a quoted text of up to {MAX_REPLACEMENT} "
                    "characters as the replacement"
                )
            lengthening += len(new) > len(_string(node.args[0]) or "")
    if lengthening > 1:
        raise _refusal("a chain of .replace() that lengthens the text more than once")


def _string(node: ast.AST) -> str | None:
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def _describe(node: ast.AST) -> str:
    if isinstance(node, ast.Attribute):
        return f"the attribute .{node.attr}"
    named = (words for kind, words in _DESCRIPTIONS.items() if isinstance(node, kind))
    return next(named, "this kind of expression")


def _refusal(what: str) -> ValueError:
    return ValueError(f"{what} is allowed only in a trusted rule file")
