"""Reads one word pattern: its modifiers, then a code, a set or text with wildcards."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from ...errors import InkwrightError
from ...matching.wgr.program import ANY_CASE, Test
from ...matching.wgr.words import PUNCTUATION

MAX_NESTING = 8
# A sign with nothing after it is an ordinary word, such as "&" or "+".
_MEMBER_SIGNS = re.compile(r"[\^&~!]*(?=.)|")
_CODE = re.compile(r"%[A-Z][A-Z0-9]*")
_PLAIN = re.compile(r"(?:[^\\*?\[\]{}]|\\.)+")
_CLASS = re.compile(r"\[(\^?)((?:[^\\\]]|\\.)*)\]")
_RANGE = re.compile(r"(\\.|.)(?:-(\\.|.))?")
_ESCAPE = re.compile(r"\\(.)")
_BRACKETED = re.compile(r"\\.|\[(?:[^\\\]]|\\.)*\]|.")


def unescape(text: str) -> str:
    return _ESCAPE.sub(r"\1", text)


def is_plain(text: str) -> bool:
    """Whether a pattern, after its modifiers, stands for one spelling only."""
    return bool(_PLAIN.fullmatch(text)) and not _CODE.match(text)


def outer_characters(text: str) -> Iterator[tuple[int, str]]:
    """The characters that are neither escaped nor inside brackets. Outer braces count."""
    depth = 0
    for piece in _BRACKETED.finditer(text):
        character = piece[0]
        if character == "[":
            raise InkwrightError(r"expected ] to close the [; write \[ for the bracket itself")
        depth -= character == "}"
        if depth < 0:
            raise InkwrightError(r"expected { before this }; write \} for the brace itself")
        if depth == 0 and len(character) == 1:
            yield piece.start(), character
        depth += character == "{"
        if depth > MAX_NESTING:
            raise InkwrightError(f"expected braces nested at most {MAX_NESTING} deep")
    if depth:
        raise InkwrightError(r"expected } to close the {; write \{ for the brace itself")


def split_outside(text: str, separator: str) -> list[str]:
    cuts = [at for at, character in outer_characters(text) if character == separator]
    return [text[start + 1 : end] for start, end in zip([-1, *cuts], [*cuts, len(text)])]


def word_test(signs: str, body: str, case: int, in_set: bool = False) -> Test:
    """The test for a pattern whose modifier `signs` have been taken off its front."""
    case = ANY_CASE if "~" in signs else case
    if _CODE.match(body):
        if not _CODE.fullmatch(body):
            raise InkwrightError(f"expected a code such as %NS alone, or \\%, in {body}")
        test: Test = ("code", body)
    elif _is_one_set(body) and not (in_set and _is_wildcard(body)):
        # On a member of a set, & speaks of that member, not of what is inside it.
        test = _set_test(body[1:-1], case, "&" in signs and not in_set)
    elif is_plain(body):
        text = unescape(body)
        test = ("text", (text.strip(PUNCTUATION) or text) if "!" in signs else text, case)
    else:
        test = ("glob", _items(body), case)
    if "!" in signs:
        test = ("bare", test)
    return ("not", test) if "^" in signs else test


def _is_one_set(body: str) -> bool:
    if not body.startswith("{"):
        return False
    return [at for at, _ in outer_characters(body)] == [0, len(body) - 1] and body[-1] == "}"


def _is_wildcard(member: str) -> bool:
    """Braces inside a set are the set wildcard, unless they hold what only a set can."""
    return not re.search(r"[{,] *[\^~!]*(?:&[^,}]|%[A-Z])", member)


def _set_test(inside: str, case: int, all_needed: bool) -> Test:
    needed: list[Test] = []
    choices: list[Test] = []
    for member in filter(None, map(_trimmed, split_outside(inside, ","))):
        found = _MEMBER_SIGNS.match(member)
        signs = found[0] if found else ""
        test = word_test(signs, member[len(signs) :], case, in_set=True)
        (needed if all_needed or "&" in signs else choices).append(test)
    if choices:
        needed.append(("any", tuple(choices)))
    if not needed:
        raise InkwrightError("expected at least one word between { and }")
    return needed[0] if len(needed) == 1 else ("all", tuple(needed))


def _trimmed(member: str) -> str:
    member = member.strip(" ")
    if len(split_outside(member, " ")) > 1:
        raise InkwrightError(f"expected single words between the commas of a set, not {member}")
    return member


def _items(body: str) -> tuple[Any, ...]:
    items: list[Any] = []
    position = 0
    while position < len(body):
        item, position = _item(body, position)
        items.append(item)
    return tuple(items)


def _item(body: str, start: int) -> tuple[Any, int]:
    character = body[start]
    if character in "*?":
        return (character,), start + 1
    if plain := _PLAIN.match(body, start):
        return ("text", unescape(plain[0])), plain.end()
    if found := _CLASS.match(body, start):
        return ("class", _ranges(found[2]), bool(found[1])), found.end()
    if character == "{":
        end = start + next(at for at, sign in outer_characters(body[start:]) if sign == "}")
        return _choice(body[start + 1 : end]), end + 1
    if character == "\\":
        raise InkwrightError(r"expected a character after \; write \\ for the backslash itself")
    raise InkwrightError(r"expected [ before this ]; write \] for the bracket itself")


def _ranges(inside: str) -> tuple[tuple[str, str], ...]:
    ranges = tuple((low[-1], (high or low)[-1]) for low, high in _RANGE.findall(inside))
    if not ranges:
        raise InkwrightError("expected at least one character between [ and ]")
    for low, high in ranges:
        if low > high:
            raise InkwrightError(f"expected a range in rising order, as in [{high}-{low}]")
    return ranges


def _choice(inside: str) -> Any:
    negated = inside.startswith("^")
    choices = [_trimmed(choice) for choice in split_outside(inside[negated:], ",")]
    if any(_CODE.match(choice) for choice in choices):
        raise InkwrightError("expected letters or wildcards here: a code needs a set of its own")
    if not negated:
        return ("either", tuple(map(_items, choices)))
    if not all(is_plain(choice) for choice in choices if choice):
        raise InkwrightError("expected plain strings, without wildcards, between {^ and }")
    return ("except", tuple(map(unescape, choices)))
