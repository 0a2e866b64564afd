"""Where an underline goes. In these texts ^ stands for an anchor, and [ ] enclose the problem."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gc_core import Problem
from pythonpath.inkwright_writer.checking.offsets import Offsets
from pythonpath.inkwright_writer.checking.underlines import (
    ANCHOR,
    field_spans,
    fit_problems,
    sentence_end,
)


def problem(start, end, *suggestions):
    return Problem(start, end, "rule", "option", "message", list(suggestions))


def fitted(marked, suggestions, deleted=(), fields=()):
    before, _, rest = marked.replace("^", ANCHOR).partition("[")
    inside, _, after = rest.partition("]")
    text = before + inside + after
    found = problem(len(before), len(before + inside), *suggestions)
    return [
        (
            f"{text[: p.start]}[{text[p.start : p.end]}]{text[p.end :]}".replace(ANCHOR, "^"),
            p.suggestions,
        )
        for p in fit_problems(text, [found], deleted, fields)
    ]


@pytest.mark.parametrize(
    ("marked", "suggestions", "expected", "fixes"),
    [
        ("It^ [works]^ well", ["work"], "It^ [works]^ well", ["work"]),
        ("We [could^ of] gone", ["could have"], "We could^[ of] gone", [" have"]),
        ("[Their^ is] one", ["There is", "They are"], "[Their]^ is one", ["There"]),
        ("[a^ b]", ["c d"], "[a^ b]", []),
        ("[long^ sentence]", [], "[long^ sentence]", []),
    ],
)
def test_a_fix_never_replaces_an_anchor(marked, suggestions, expected, fixes):
    assert fitted(marked, suggestions) == [(expected, fixes)]


def test_a_fix_never_replaces_a_field():
    assert fitted("[a ^old map]", ["an old map"], fields=[(2, 10)]) == [("[a ]^old map", ["an "])]
    assert fitted("^old maps [is] here", ["are"], fields=[(0, 12)]) == []


def test_a_fix_leaves_a_tracked_deletion_alone():
    assert fitted("[could not of]", ["could have"], deleted=[(6, 10)]) == [
        ("could not [of]", ["have"])
    ]


def test_a_field_ends_with_the_longest_known_text_or_else_with_its_first_word():
    text = f"{ANCHOR}New York City and {ANCHOR}12 more"
    assert field_spans(text, [0, 19], {"New", "New York", "York", ""}) == [(0, 9), (19, 22)]


@pytest.mark.parametrize(
    ("marked", "suggestion", "expected", "fix"),
    [
        ("Yes[ ], sir", "", "[Yes ,] sir", "Yes,"),
        ("one[  ]two", " ", "[one  two]", "one two"),
        ("We discuss [about ]it now", "", "We discuss [about it] now", "it"),
        ("We discuss[ about] it", "", "We [discuss about] it", "discuss"),
        ("one^[  ]two", " ", "one^[  two]", " two"),
        ("[the^ the] end", "the", "the^[ the end]", " end"),
    ],
)
def test_no_fix_is_a_blank_line_in_the_menu(marked, suggestion, expected, fix):
    assert fitted(marked, [suggestion]) == [(expected, [fix])]


@settings(derandomize=True, deadline=None, database=None)
@given(st.text(f"ab ,{ANCHOR}", min_size=2), st.data())
def test_fitting_keeps_anchors_order_and_the_effect_of_each_fix(text, data):
    edges = sorted(data.draw(st.sets(st.integers(0, len(text)), min_size=2)))
    fixes = st.text("ab ", max_size=3)
    problems = [problem(a, b, data.draw(fixes)) for a, b in zip(edges, edges[1:])]

    def applied(found):
        return text[: found.start] + found.suggestions[0] + text[found.end :]

    wanted = {applied(found).replace(ANCHOR, "") for found in problems}
    done = 0
    for found in fit_problems(text, problems, (), ()):
        assert done <= found.start < found.end <= len(text)
        done = found.end
        if found.suggestions:
            assert applied(found).count(ANCHOR) == text.count(ANCHOR)
            assert applied(found).replace(ANCHOR, "") in wanted


@settings(derandomize=True, deadline=None, database=None)
@given(st.text("aé\u0301😀𝒜"))
def test_offsets_are_utf16_units(text):
    offsets = Offsets(text)
    for index in range(len(text) + 1):
        units = len(text[:index].encode("utf-16-le")) // 2
        assert (offsets.to_units(index), offsets.to_index(units)) == (units, index)


@pytest.mark.parametrize(
    ("span", "end"), [((0, 3), 8), ((4, 13), 13), ((8, 10), 10), ((9, 13), 13), ((10, 13), 8)]
)
def test_a_sentence_is_lengthened_only_to_hold_its_problems(span, end):
    assert sentence_end("Ask him.  Now go.", [problem(*span)], 0, 8) == end
