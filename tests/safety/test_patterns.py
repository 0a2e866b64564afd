"""Users' patterns find what `re` finds, and end on any text."""

import random
import re
import warnings
from concurrent.futures import ThreadPoolExecutor

import pytest

from gc_core.safety.patterns import MachineMatch, PatternCutOff, compile_untrusted
from gc_core.safety.regex_machine import Machine
from gc_core.safety.regex_program import Program
from gc_core.safety.regex_tree import parse

PROSE = "The the ferry left at 9:40, and and nobody (not even Ms. Okoro) waved.\nIt rained.  "
ORDINARY = [
    r"(\w+) (\w+)",
    r"\b(\w+)\s+\1\b",
    r"(?i)\b(?P<word>\w+) (?P=word)\b",
    r"(?<![\w-])(?:\w+ )+nobody(?![\w-])",
    r"(\()?not even(?(1) Ms|!)",
    r"(?m)^.*?(\d+):(\d{2}).*$",
    r"(?s)left.*rained",
    r"(?i:THE) (?a:\w+)",
    r" {2,}|\b",
]


def spans(matches):
    return [match.regs for match in matches]


def machine_spans(pattern, text):
    native = re.compile(pattern)
    program = Program(parse(pattern, 0), native.flags, native.groups)
    found = Machine(program, text, 0, len(text)).scan()
    return spans(MachineMatch(native, text, slots) for slots in found)


@pytest.mark.parametrize("pattern", ORDINARY)
def test_ordinary_patterns_match_as_re_does(pattern):
    expected = spans(re.finditer(pattern, PROSE * 3))
    assert expected
    assert spans(compile_untrusted(pattern).finditer(PROSE * 3)) == expected
    assert machine_spans(pattern, PROSE * 3) == expected


def random_pattern(chance, depth=0):
    pieces = []
    for _ in range(chance.randint(1, 3)):
        kind = chance.random()
        if kind < 0.12:
            pieces.append(chance.choice([r"\b", "^", "$", "(?=a)", "(?!b+ )", "(?<=a)", "(?<!b)"]))
            continue
        if kind < 0.65 or depth == 2:
            atom = chance.choice(["a", "b", " ", ".", r"\w", "[^a]"])
        else:
            choices = [random_pattern(chance, depth + 1) for _ in range(chance.randint(1, 2))]
            atom = f"({'|'.join(choices)})"
        pieces.append(atom + chance.choice(["", "", "", "*", "+", "?", "*?", "+?", "{1,2}"]))
    return "".join(pieces)


def test_the_machine_agrees_with_re_on_random_patterns():
    chance = random.Random(7)
    for _ in range(1500):
        pattern = random_pattern(chance)
        text = "".join(chance.choices("aab ", k=chance.randint(0, 7)))
        expected = [match.span() for match in re.finditer(pattern, text)]
        assert [regs[0] for regs in machine_spans(pattern, text)] == expected, (pattern, text)


def test_prose_goes_to_re_and_an_endless_word_does_not():
    pattern = compile_untrusted(r"(\w+) (\w+)")
    assert isinstance(pattern.search(PROSE * 100), re.Match)
    found = pattern.search("x" * 100_000 + ". Then more")
    assert isinstance(found, MachineMatch)
    assert (found[0], found.groups(), found.start(2)) == ("Then more", ("Then", "more"), 100_007)


def test_a_long_list_of_words_goes_to_re():
    chance = random.Random(1)
    words = ["".join(chance.choices("abcdefghijklmnop", k=6)) for _ in range(800)]
    found = compile_untrusted(rf"\b({'|'.join(words)}) (\w+)").search(f"{PROSE}{words[5]} fell")
    assert isinstance(found, re.Match)


@pytest.mark.parametrize(
    "pattern",
    [r"(a+)+b", r"(a|aa)+b", r"(a*)*b", r"(\w+\s?)+b", r".*.*.*.*b", "a?" * 30 + "a{30}b"],
)
def test_runaway_patterns_still_give_the_right_answer(pattern):
    safe, text = compile_untrusted(pattern), "a" * 3000
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert safe.search(text) is safe.match(text) is safe.fullmatch(text) is None
        assert safe.search(f"{text}!\n{'a' * 30}b").span() == (3002, 3033)


@pytest.mark.parametrize("pattern", [r"!|(a+)+\1b", r"!|(a*)(a*)(a*)\3\2\1b", r"!|(?=(a+)+$)b"])
def test_what_cannot_be_made_linear_is_cut_off_and_keeps_earlier_matches(pattern):
    with pytest.warns(PatternCutOff, match="cut off"):
        found = [match.span() for match in compile_untrusted(pattern).finditer("!" + "a" * 2000)]
    assert found == [(0, 1)]


def test_threads_share_a_pattern():
    pattern = compile_untrusted(r"(\w+\s?)+\.")
    with ThreadPoolExecutor(2) as pool:
        results = list(pool.map(lambda text: spans(pattern.finditer(text)), [PROSE * 20] * 4))
    assert results == [machine_spans(pattern.pattern, PROSE * 20)] * 4


def test_a_search_keeps_to_its_part_of_the_text():
    pattern, text = compile_untrusted(r"(?<=a)(a+)+$"), "a" * 100
    assert pattern.search(text, 10, 50).span() == (10, 50)
    assert pattern.fullmatch(text, 10, 50).span() == (10, 50)
    assert pattern.match(text, 0, 50) is None


@pytest.mark.parametrize(
    ("pattern", "reason"),
    [
        ("(unclosed", "missing \\)"),
        ("((a{100}){100}){100}", "too large"),
        ("(?:){1000000000}", "too large"),
        ("a{99999999999999999999}", "too large"),
        ("(" * 60 + ")" * 60, "nested too deeply"),
        ("(" * 5000 + ")" * 5000, "nested too deeply"),
        ("a" * 60_000, "at most"),
        ("(?>a+)b", "Python 3.9|unknown extension"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals_give_a_reason(pattern, reason):
    with pytest.raises(re.error, match=reason):
        compile_untrusted(pattern)
