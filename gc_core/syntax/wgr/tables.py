"""Reads a table's row, `[tow] the line -> [toe] the line`, into steps, fixes and examples.

A row is plain words, apart from: [verb] and noun(s) in any form, a <slot> that the language
defines, either/or, an (optional) word, and ^ or $ for the edges of a clause. Every one of these
is its own sample, so a row can be tested with no dictionary at hand.
"""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from ...errors import InkwrightError
from ...matching.wgr.program import LOWER_IS_ANY, ROW_VERB, Edit, Steps, Template, Test
from ...matching.wgr.words import capitalised, split_signs
from ..model import Example, Expected
from .sequences import MAX_CHARACTERS, checked, tidy
from .templates import ALTERNATIVE

ARROW = " -> "
_NO_FIX = "_"
_WORD = r"[^\s\[\]()<>/{}*\\|^$]+"
_CHOICE = re.compile(
    rf"\[(?P<V>{_WORD})\]|(?P<N>{_WORD})\(s\)|<(?P<slot>{_WORD})>|(?P<text>{_WORD})"
)


class _Part(NamedTuple):
    """One word of a row, with its (kind, sample) choices."""

    choices: tuple[tuple[str, str], ...]
    optional: bool = False
    joined: bool = False  # no space stands before it

    @property
    def kind(self) -> str:
        return self.choices[0][0]

    @property
    def is_fixed(self) -> bool:
        return self.kind == "text" and len(self.choices) == 1 and not self.optional

    def sample(self, variant: int) -> str:
        absent = self.optional and variant == 0
        return "" if absent else self.choices[(variant - self.optional) % len(self.choices)][1]


class Row(NamedTuple):
    steps: Steps
    fixes: tuple[Template, ...]
    examples: list[Example]


def read_row(written: str, line: int) -> Row:
    sides = tidy(written).split(ARROW)
    if len(sides) != 2 or len(written) > MAX_CHARACTERS:
        raise InkwrightError("expected a row such as: wrong words -> right words")
    wrong = _parts(sides[0].removeprefix("^ ").removesuffix(" $"))
    steps = checked(_steps(wrong, sides[0].startswith("^ "), sides[0].endswith(" $")))
    rights = [] if sides[1] == _NO_FIX else [_parts(one) for one in sides[1].split(ALTERNATIVE)]
    paired = [list(zip(right, _partners(wrong, right))) for right in rights]
    fixes = tuple(_template(wrong, pairs) for pairs in paired)
    return Row(steps, fixes, _examples(wrong, paired, line))


def _parts(side: str) -> list[_Part]:
    parts = []
    for written in side.split(" "):
        word = written.rstrip(",.;:!?") or written
        optional = word.startswith("(") and word.endswith(")")
        choices = []
        for choice in (word[1:-1] if optional else word).split("/"):
            found = _CHOICE.fullmatch(choice)
            if not found or not found.lastgroup:
                raise InkwrightError(
                    f"expected a word, [verb], noun(s), <slot>, this/that or (optional), not {word}"
                )
            choices.append((found.lastgroup, found[found.lastgroup]))
        part, pieces = _Part(tuple(choices), optional), []
        if part.is_fixed:
            first, *pieces = split_signs(word)
            part = _Part((("text", first),))
        elif any(len(split_signs(sample)) > 1 for _, sample in choices):
            raise InkwrightError(f"expected no punctuation inside {word}")
        parts.append(part)
        parts += [_Part((("text", one),), joined=True) for one in [*pieces, *written[len(word) :]]]
    return parts


def _steps(wrong: list[_Part], opens: bool, closes: bool) -> Steps:
    if (opens and wrong[0].optional) or (closes and wrong[-1].optional):
        raise InkwrightError("expected a word that is not optional next to ^ or $")
    tests: list[Test] = []
    for part in wrong:
        choices = tuple(_test(kind, word) for kind, word in part.choices)
        tests.append(choices[0] if len(choices) == 1 else ("any", choices))
    if opens:
        tests[0] = ("all", (tests[0], ("code", "%FIRST")))
    if closes:
        tests[-1] = ("all", (tests[-1], ("code", "%LAST")))
    return [
        (test, int(not part.optional), 1, 0 if part.is_fixed else mark)
        for mark, (test, part) in enumerate(zip(tests, wrong), 1)
    ]


def _test(kind: str, word: str) -> Test:
    if kind == "text":
        return ("text", word, LOWER_IS_ANY)
    return ("code", f"<{word}>") if kind == "slot" else ("lemma", word, kind)


def _partners(wrong: list[_Part], right: list[_Part]) -> list[int]:
    """For each word of the fix, the mark that it repeats or takes its form from, or 0."""
    free = {mark: part for mark, part in enumerate(wrong, 1) if not part.is_fixed}
    partners = [0] * len(right)
    for index, part in enumerate(right):
        partners[index] = next((mark for mark in free if _repeats(part, free[mark])), 0)
        free.pop(partners[index], None)
    for index, part in enumerate(right):
        if part.is_fixed or partners[index]:
            continue
        inflects = part.kind in ("V", "N") and len(part.choices) == 1 and not part.optional
        alike = [mark for mark in free if free[mark].kind == part.kind and not free[mark].optional]
        if not inflects or not alike:
            raise InkwrightError(f"expected a partner for {part.choices[0][1]} before the ->")
        partners[index] = alike[0]
        del free[alike[0]]
    return partners


def _repeats(part: _Part, other: _Part) -> bool:
    return (part.choices, part.optional) == (other.choices, other.optional)


def _template(wrong: list[_Part], pairs: list[tuple[_Part, int]]) -> Template:
    pieces: list[tuple[Any, tuple[Edit, ...]]] = []
    text = ""
    for part, mark in pairs:
        text += "" if part.joined or not (text or pieces) else " "
        word = part.choices[0][1]
        if not mark:
            text += word
            continue
        pieces += [(text, ())] if text else []
        text, partner = "", wrong[mark - 1]
        if _repeats(part, partner):
            pieces.append((mark, ()))
        elif part.kind == "V":
            lemmas = "/".join(lemma for _, lemma in partner.choices)
            pieces.append((word, ((ROW_VERB, mark, lemmas),)))
        else:
            pieces.append((word, (("N", mark, ""),)))
    return (*pieces, (text, ())) if text else tuple(pieces)


def _examples(
    wrong: list[_Part], paired: list[list[tuple[_Part, int]]], line: int
) -> list[Example]:
    """Enough samples of the row to use each choice once, each flagged, and their fixes."""
    examples = []
    for variant in range(max(len(part.choices) + part.optional for part in wrong)):
        text = _sample(wrong, variant)
        fixes = tuple(_sample([part for part, _ in pairs], variant) for pairs in paired)
        if text[:1].isupper():  # the sample stands at the start of a sentence
            fixes = tuple(map(capitalised, fixes))
        examples.append(Example(text, (Expected(0, len(text), fixes),), (), line, True))
        examples += [Example(fix, (), (), line, True) for fix in fixes]
    return list(dict.fromkeys(examples))


def _sample(parts: list[_Part], variant: int) -> str:
    words = ((part, part.sample(variant)) for part in parts)
    return "".join(word if part.joined else f" {word}" for part, word in words if word).lstrip(" ")
