"""Token rules: blocks of token lines, each block followed by its actions."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from ...text.tokenizer import KINDS
from ..program import ANY_TOKEN, Element, TokenBlock, TokenLine, tests_of
from ..source import RuleSource
from .actions import Line, parse_action, split_at_actions
from .regex_rules import check_defined, check_regex
from .slips import slip

_GUARD = re.compile(r"(?<=[^&\\\[|])&(?=!.|[/@~>*$\[].)")
_ENDING = re.compile(r"(.+)(\+\w+)")
Endings = Mapping[str, list[str]]


def parse_token_blocks(
    source: RuleSource,
    rule: str,
    graph: str,
    priority: int | None,
    body: list[Line],
    endings: Endings,
) -> list[TokenBlock]:
    blocks = []
    exceptions: list[TokenLine] = []  # they hold for the rule's later blocks too
    for token_lines, action_lines in _blocks(body):
        if not token_lines:
            raise source.error(action_lines[0].number, "expected a line of tokens above this one")
        lines = []
        for number, text in token_lines:
            if text.startswith("!!") and text.endswith("¡¡"):
                exceptions.append(_parse_line(source, Line(number, text[2:-2]), endings))
            else:
                lines.append(_parse_line(source, Line(number, text), endings))
        if not action_lines:
            raise source.error(
                token_lines[-1].number, "expected an action below, starting with <<-"
            )
        actions = [
            parse_action(source, line, "", priority) for line in split_at_actions(action_lines)[1]
        ]
        if not actions:
            raise source.error(action_lines[0].number, "expected a space after <<-")
        blocks.append(TokenBlock(rule, graph, tuple(lines), tuple(exceptions), tuple(actions)))
    return blocks


def _blocks(body: list[Line]) -> Iterator[tuple[list[Line], list[Line]]]:
    tokens: list[Line] = []
    actions: list[Line] = []
    token_indent = 0
    for number, written in body:
        text = written.lstrip(" ")
        indent = len(written) - len(text)
        if not text.strip():
            continue
        if text.startswith("<<-") or (actions and (indent > token_indent or text[:2] == "&&")):
            actions.append(Line(number, text))
        elif text.startswith("||") and tokens and not actions:
            tokens[-1] = Line(tokens[-1].number, f"{tokens[-1].text} {text[2:]}")
        else:
            if actions:
                yield tokens, actions
                tokens, actions = [], []
            tokens.append(Line(number, text))
            token_indent = indent
    if tokens or actions:
        yield tokens, actions


def _parse_line(source: RuleSource, line: Line, endings: Endings) -> TokenLine:
    check_defined(source, line.number, line.text)
    elements = []
    skips = False
    for text in line.text.split():
        if text == "<>":
            skips = True
            continue
        if text == "<<-":
            raise source.error(line.number, "expected the action on a line of its own")
        try:
            element = _parse_element(text.replace("’", "'").replace("‘", "'"), skips, endings)
        except ValueError as error:
            if text.count("[") > line.text.count("]"):
                raise source.error(line.number, str(error)) from None
            raise slip(source, line.number, str(error)) from None
        for test in tests_of(element):
            if test[0] in "~@&":
                for pattern in test[1:].split("¬", 1):
                    check_regex(source, line.number, "" if pattern == "*" else pattern)
        elements.append(element)
        skips = False
    if skips or not elements or elements[0].skips:
        raise slip(source, line.number, "expected a token on each side of <>")
    if all(element.optional for element in elements):
        raise slip(source, line.number, "expected at least one token that is not optional")
    return TokenLine(line.number, tuple(elements))


def _parse_element(text: str, skips: bool, endings: Endings) -> Element:
    optional = grouped = False
    while len(text) > 2:
        if text[0] + text[-1] == "?¿" and not optional:
            optional = True
        elif text[0] + text[-1] == "()" and not grouped:
            grouped = True
        else:
            break
        text = text[1:-1]
    if len(text) > 1 and text[0] in "?(" and (text[1].isalnum() or text[1] in "[>@~/*{"):
        raise ValueError(f"expected {'¿' if text[0] == '?' else ')'} at the end of {text}")
    if len(text) > 1 and text[-1] == "¿":
        raise ValueError(f"expected ? at the start of {text}")
    main, *others = _GUARD.split(text)
    guards = tuple(
        (not guard.startswith("!"), _parse_choice(guard.removeprefix("!"), endings))
        for guard in others
    )
    return Element(_parse_choice(main, endings), guards, optional, grouped, skips)


def _parse_choice(text: str, endings: Endings) -> tuple[str, ...]:
    if len(text) < 2 or text[0] != "[":
        return _parse_test(text)
    if text[-1] != "]":
        raise ValueError(f"expected ] at the end of {text}")
    choices = []
    for choice in _split_choices(text[1:-1]):
        declined = _ENDING.fullmatch(choice)
        if declined and declined[2] in endings:
            choices += [declined[1] + ending for ending in ("", *endings[declined[2]])]
        elif choice.startswith("[") and choice.endswith("]"):  # a definition inside a selection
            choices += _split_choices(choice[1:-1])
        else:
            choices.append(choice)
    tests = tuple(
        dict.fromkeys(test for choice in choices if choice for test in _parse_test(choice))
    )
    if not tests:
        raise ValueError(f"expected at least one token in {text}")
    return tests


def _split_choices(text: str) -> list[str]:
    """Split at each bar that is not inside a pattern's or an inner selection's brackets."""
    choices: list[str] = []
    for piece in text.split("|"):
        if choices and _is_unclosed(choices[-1]):
            choices[-1] += "|" + piece
        else:
            choices.append(piece)
    return choices


def _is_unclosed(choice: str) -> bool:
    if len(choice) < 2 or choice[0] not in "~@&[":
        return False
    plain = re.sub(r"\\.", "", choice)
    in_group = choice[0] != "[" and plain.count("(") > plain.count(")")
    return in_group or plain.count("[") > plain.count("]")


def _parse_test(text: str) -> tuple[str, ...]:
    """The tests that one written choice stands for."""
    text = text.replace("␣", " ")
    if text.startswith("*¬"):
        return tuple(f"*{kind}" for kind in KINDS if kind not in text.split("¬"))
    if text in ("<start>", "<end>", ANY_TOKEN) or (len(text) > 1 and text[0] in ">~@/*$%&"):
        return (text,)
    return ("=" + text,)
