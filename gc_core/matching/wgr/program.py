"""What the WGrammar parser hands to the matcher, as plain data that a build can store.

A test on one word is one of:

    ("text", word, case)     ("glob", items, case)    ("code", "%NS" or "<slot>")
    ("lemma", lemma, "V" or "N")                      ("bare", test), without punctuation
    ("not", test)            ("all", tests)           ("any", tests)

A step is (test, least, most, mark), where mark 0 saves nothing. A template is a series of
(source, edits): the source is literal text or the number of a mark, and an edit is
(letter, mark, form), such as ("V", 0, "E") for %V00E.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

Test = Sequence[Any]
Steps = Sequence[tuple[Test, int, int, int]]
Edit = tuple[str, int, str]
Template = Sequence[tuple[Any, Sequence[Edit]]]

# How a pattern treats capitals: as written, lower case standing for both, or ignored.
SAME_CASE, LOWER_IS_ANY, ANY_CASE = range(3)
WHOLE_MATCH, FIRST_FIX = 0, -1  # the marks behind %0 and %FIX
FORM_LETTERS = {"N": "SP", "P": "NOP", "V": "BSDEG"}
ROW_VERB = "row verb"  # a table's edit: like %V, but it tells a past tense from a participle


class Program(NamedTuple):
    steps: Steps
    exact: bool
    unless: Sequence[Steps] = ()
    message: Template = ()
    fixes: Sequence[Template] = ()
    spares_titles: bool = False  # in Title Case, a table's phrase is a name or a pun
    line: int = 0


def leaves(test: Test) -> Iterator[Test]:
    """The simple tests that a test is made of."""
    if test[0] in ("all", "any"):
        for member in test[1]:
            yield from leaves(member)
    elif test[0] in ("not", "bare"):
        yield from leaves(test[1])
    else:
        yield test
