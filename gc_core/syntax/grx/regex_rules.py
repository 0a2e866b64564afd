"""Regex rules: `__[i]/option(name)!priority__ pattern <<- …`."""

from __future__ import annotations

import re
import warnings

from ..examples import unquote
from ..program import JOIN, TAG, RegexRule
from ..source import RuleSource
from .actions import Line, parse_action, split_at_actions
from .slips import slip

_HEADER = re.compile(
    r"__(?P<left>[\[<])(?P<case>[isu])(?P<right>[\]>])(?:/(?P<option>\w+))?"
    r"(?:\((?P<name>\w+)\))?(?:!(?P<priority>\d))?__"
)
_JAVASCRIPT = re.compile(r"<js>.+</js>i?$")
_POSITIONS = re.compile(r"(?<!@)@@[\dwe$*,>:]+$")
_FLAGS = re.compile(r"(?:\(\?[aimsux]+\))*")
_PIECE = re.compile(
    r"\\N\{[^}]*\}|\\[xuU][0-9a-fA-F]+|\\.|\(\?P[<=]\w+|\(\?[a-z-]+[:)]"
    r"|(?P<set>\[\^?\]?(?:\\.|[^\]\\])*\])|(?P<letter>\w)"
)
_PLAIN_HEADER = "__[i]__"
_UNDEFINED = re.compile(r"(?<!\\N)(?<!\\)\{([^\W\d]\w*)\}")
_NO_BOUNDARY = ("^", "$", "'", ",")


def parse_regex_rule(source: RuleSource, lines: list[Line], in_sentence_pass: bool) -> RegexRule:
    number, text = lines[0]
    if not text.startswith("__"):
        text = _PLAIN_HEADER + text
    header = _HEADER.match(text)
    if not header:
        raise source.error(
            number, "expected __[i]/option(name)__ for a regex rule or __name__ for a token rule"
        )
    written, action_lines = split_at_actions([Line(number, text[header.end() :]), *lines[1:]])
    if not written or not action_lines:
        raise source.error(number, "expected a pattern, then an action that starts with <<-")
    pattern = _full_pattern(written, header)
    check_regex(source, number, pattern)
    check_defined(source, number, written)
    priority = int(header["priority"]) if header["priority"] else None
    actions = [
        parse_action(source, line, header["option"] or "", priority) for line in action_lines
    ]
    for action in actions:
        if action.kind in (TAG, JOIN):
            raise source.error(action.line, f"expected {action.kind}>> only in a token rule")
    stem = re.split(r"[\\/]", source.name)[-1].rpartition(".")[0]
    name = header["name"] or re.sub(r"\W", "_", f"{stem}_{number}")
    return RegexRule(name, number, in_sentence_pass, pattern, tuple(actions))


def check_defined(source: RuleSource, number: int, text: str) -> None:
    if use := _UNDEFINED.search(text):
        raise slip(source, number, f"expected a line DEF: {use[1]} … before this use of {use[0]}")


def check_regex(source: RuleSource, number: int, pattern: str) -> None:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            re.compile(pattern)
    except (re.error, OverflowError, RecursionError, ValueError) as error:
        raise source.error(number, f"expected a regular expression: {error}") from None


def _full_pattern(written: str, header: re.Match[str]) -> str:
    for ignored in (_POSITIONS, _JAVASCRIPT, _POSITIONS):
        written = ignored.sub("", written).strip(" ")
    written = unquote(written).replace("’", "'").replace("‘", "'")
    body = _FLAGS.sub("", written, count=1)
    flags = written[: len(written) - len(body)] + ("(?i)" if header["case"] == "i" else "")
    left = r"(?<![\w-])" if header["left"] == "[" and not body.startswith(_NO_BOUNDARY) else ""
    right = r"(?![\w-])" if header["right"] == "]" and not body.endswith(_NO_BOUNDARY) else ""
    if header["case"] == "u":
        body = _PIECE.sub(_allow_capitals, body)
    return f"{flags}{left}(?:{body}){right}" if left or right else flags + body


def _allow_capitals(piece: re.Match[str]) -> str:
    text = piece[0]
    if piece["letter"] and text.islower():
        return f"[{text}{text.upper()}]"
    plain = re.sub(r"\\.", "", text)
    return f"(?i:{text})" if piece["set"] and plain.islower() else text
