"""The distance searches against a plain trial of every combination."""

import random
from itertools import accumulate, product

import pytest
from ctx.running import underlined

from gc_core.matching.ctx.distance import in_any_order, in_order


def is_chain(spans):
    return all(before[1] <= after[0] for before, after in zip(spans, spans[1:]))


def starts_differ(spans):
    return len({start for start, _ in spans}) == len(spans)


@pytest.mark.parametrize(("search", "fits"), [(in_order, is_chain), (in_any_order, starts_differ)])
def test_a_search_agrees_with_brute_force(search, fits):
    chance = random.Random(7)
    matched = 0
    for _ in range(1500):
        positions = list(accumulate(chance.choices([0, 1, 1, 1], k=12)))
        terms = [
            sorted(
                {(start, start + chance.randint(1, 2)) for start in chance.choices(range(10), k=3)}
            )
            for _ in range(chance.randint(2, 4))
        ]
        anchor, limit = chance.randrange(len(terms)), chance.randint(0, 7)
        expected = {
            spans[anchor]
            for spans in product(*terms)
            if fits(spans) and positions[max(spans)[0]] - positions[min(spans)[0]] <= limit
        }
        assert set(search(terms, anchor, positions, limit)) == expected
        matched += bool(expected)
    assert 300 < matched < 1400


@pytest.mark.parametrize(
    "rule",
    [
        "[" + "la " * 19 + "end]~18",
        "[" + "la " * 19 + "end]-18",
        '"' + "(la)? " * 28 + 'end la"',
        ".*.*.*.*.*.*.*.*.*.*.*.*x",
    ],
)
def test_rules_that_would_stall_a_backtracking_matcher_finish(rule):
    assert underlined(rule, "la " * 250 + "l" * 150 + " end") == []
