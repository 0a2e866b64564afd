"""What holds for any text. The engines here have every option on, and let a failing rule raise."""

import random
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from gc_core.engine import Engine, Settings
from gc_core.language.needles import needles_of
from gc_core.language.pack import find_pack
from gc_core.language.rulebook import Rulebook, load_rulebook
from gc_core.text.view import View
from tools.benchmark.scaling import AWKWARD

seeded = settings(
    derandomize=True, deadline=None, database=None, suppress_health_check=[*HealthCheck]
)
SIGNS = [
    *".,;:!?'’\"“”()[]-—/%$&\n\t\0\u200b\u0301\ud800😀",
    "  ",
    "1",
    "2020",
    "I",
    "A",
    "n't",
    "'s",
]


def book():
    return load_rulebook(find_pack("en-US")[0])


def new_engine(rulebook):
    return Engine(rulebook, Settings("en-US", dict.fromkeys(rulebook.options, True)))


def cold_engine():
    return new_engine(Rulebook(book().pack, [part for part, _ in book().parts]))


@cache
def engine():
    return new_engine(book())


@cache
def faulty_examples():
    """One wrong example of each rule."""
    wrong = ([e.text for e in rule.examples if e.expected] for rule in book().rules.values())
    return [texts[0] for texts in wrong if texts]


def mangled(count):
    """Examples with words dropped, swapped in from others, recased or replaced by signs."""
    rng = random.Random(7)
    examples = [re.findall(r"[\w'-]+|\S", text) for text in faulty_examples()]
    for _ in range(count):
        words = list(rng.choice(examples))
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(words) + 1)
            other = rng.choice(examples)
            new = [[], [rng.choice(other)], [rng.choice(SIGNS)], other[rng.randrange(len(other)) :]]
            words[at : at + rng.choice([0, 1, 1, 99])] = rng.choice(new)
        text = " ".join(words[rng.choice([0, 0, 1, 2]) :])
        yield rng.choice([str, str, str, str.upper, str.title])(re.sub(r" (?=[.,?])", "", text))


def assert_well_formed(text, problems):
    reached = 0
    for problem in problems:
        assert reached <= problem.start < problem.end <= len(text), (text, problem)
        assert problem.message
        assert text[problem.start : problem.end] not in problem.suggestions, (text, problem)
        reached = problem.end


@seeded
@given(
    st.text(st.characters(exclude_categories=())) | st.lists(st.sampled_from(SIGNS)).map("".join)
)
def test_any_string_gives_well_formed_problems(text):
    assert_well_formed(text, engine().check(text))


def test_mangled_sentences_give_well_formed_problems():
    for text in mangled(6000):
        assert_well_formed(text, engine().check(text))


@pytest.mark.parametrize("name", AWKWARD)
def test_long_awkward_input_is_checked(name):
    text = AWKWARD[name](6000) + "\n\nThe new printers works well."
    problems = engine().check(text)
    assert_well_formed(text, problems)
    assert problems[-1].suggestions == ["work"]


def test_warm_and_cold_caches_agree():
    texts = list(mangled(400))
    warm, cold = cold_engine(), cold_engine()
    first = [warm.check(text) for text in texts]
    assert any(first)
    assert [warm.check(text) for text in texts] == first
    assert [cold.check(text) for text in reversed(texts)] == first[::-1]


def test_two_threads_agree_with_one():
    texts = faulty_examples()[::3]
    shared, interval = cold_engine(), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(2) as pool:
            results = list(pool.map(lambda _: [shared.check(text) for text in texts], range(2)))
    finally:
        sys.setswitchinterval(interval)
    assert results[0] == results[1] == [engine().check(text) for text in texts]


def test_invisible_characters_and_apostrophe_style_change_no_finding():
    rng = random.Random(11)

    def plain(text):
        return re.sub("[\u00ad\u200b\u2060\ufeff]", "", text).replace("’", "'")

    def findings(text):
        return [
            (
                p.rule,
                plain(text[: p.start]),
                plain(text[p.start : p.end]),
                *map(plain, p.suggestions),
            )
            for p in engine().check(text)
        ]

    for text in faulty_examples():
        marks = ["", "", "", "", "\u00ad", "\u200b", "\u2060", "\ufeff"]
        typed = "".join(char + rng.choice(marks) for char in text.replace("'", "’"))
        assert findings(typed) == findings(text)


def test_applying_a_fix_removes_its_alert():
    for text in faulty_examples():
        for problem in engine().check(text):
            for fix in problem.suggestions[:1]:
                fixed = text[: problem.start] + fix + text[problem.end :]
                again = [(p.rule, p.start) for p in engine().check(fixed)]
                assert (problem.rule, problem.start) not in again, fixed


@seeded
@given(
    st.lists(
        st.tuples(st.text("ab", max_size=3), st.text("cd", max_size=3), st.text("X", max_size=5))
    )
)
def test_a_view_leads_unchanged_characters_back_to_themselves(pieces):
    text, edits, kept = "", [], []
    for same, old, new in pieces:
        kept += range(len(text), len(text) + len(same))
        text += same + old
        edits.append((len(text) - len(old), len(text), new))
    view = View(text).edited(edits)
    found = [view.span(at, at + 1) for at, char in enumerate(view.text) if char != "X"]
    assert found == [(at, at + 1) for at in kept]


@seeded
@given(
    st.lists(
        st.sampled_from(["a", "B", "[ab]", "(a|bc)", "(?:c|)", "c?", "b+", "a{2}", ".", "(?!a)"])
    ),
    st.text("abcB", max_size=12),
)
def test_a_text_that_a_pattern_matches_holds_one_of_its_needles(pieces, text):
    pattern = "(?i)" + "".join(pieces[:5])
    has_needle = any(needle in text.casefold() for needle in needles_of(pattern))
    assert has_needle or not re.search(pattern, text)
