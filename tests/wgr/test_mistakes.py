"""A mistake in a rule file gives its place and what was expected, and never a traceback."""

import random

import pytest
from wgr.wgr_support import hits, load

from gc_core.errors import RuleFileError


@pytest.mark.parametrize(
    ("rules", "line", "expected"),
    [
        ("could of", 1, "expected rule:, table:, find:"),
        ("find: a\nfixx: b", 2, "expected rule:"),
        ("find:", 1, "expected something after find:"),
        ("find: a\nfix:", 2, 'write "" to delete'),
        ("rule: r\nfix: b", 1, "expected a find: line"),
        ("rule: two words\nfind: a", 1, "expected a name"),
        ("rule: r\nfind: a\nrule: r\nfind: b", 3, "r is taken"),
        ("find: a\nmessage: b\nmessage: c", 3, "expected one message:"),
        ("find: a\npriority: high", 2, "from 0 to 9"),
        ("option: a b", 1, "the name of an option"),
        ("find: a\nurl: javascript:x", 2, "https://"),
        ("find: a\nTEST: {{a}} {{a}} ->> b", 2, "2 marked span(s)"),
        ("find: {a,b", 1, "expected } to close"),
        ("find: a}", 1, "expected { before"),
        ("find: [ab", 1, "expected ] to close"),
        ("find: ab]", 1, "expected [ before"),
        ("find: a[]", 1, "at least one character"),
        ("find: [z-a]", 1, "[a-z]"),
        ("find: {}", 1, "at least one word"),
        ("find: {a b,c}", 1, "single words"),
        ("find: {etc.,so}", 1, "punctuation of etc. outside"),
        ("find: a\\", 1, "a character after"),
        ("find: a{^b*}", 1, "plain strings"),
        ("find: a{%NS}", 1, "a set of its own"),
        ("find: %NSs", 1, "a code such as %NS alone"),
        ("find: a\nunless: a %NOUN", 2, "English has no %NOUN"),
        ("find: /a /b", 1, "not optional"),
        ("find: =0a", 1, "from =1 to =99"),
        ("find: " + "a " * 101, 1, "at most 100 words"),
        ("find: " + "a" * 5000, 1, "at most 4,000 characters"),
        ("find: " + "a{" * 9 + "}" * 9, 1, "nested at most 8"),
        ("find: a" + "\nfix: b" * 201, 202, "at most 200"),
        ("find: a\nfix: %1", 2, "a word marked =1"),
        ("find: a\nfix: %V02b", 2, "a word marked =2"),
        ("find: a\nfix: %V00Xb", 2, "%V00E"),
        ("find: a\nfix: %Qb", 2, "expected %L, %C"),
        ("find: a\nfix: b %L", 2, "after the last modifier"),
        ("find: a\nmessage: %FIX", 2, "a rule that has a fix"),
        ("macro: = a", 1, "expected macro: name = words"),
        ("find: $verb", 1, "expected macro: verb"),
        ("macro: m = $m", 1, "expected macro: m"),
        ("macro: m = a\nmacro: m = b", 2, "exists already"),
        ("macro: m(a, a) = b", 1, "different names"),
        ("macro: m(a) = <b>", 1, "b among the parameters"),
        ("macro: m(a) = <a>\nfind: $m", 2, "expected $m(a)"),
        ("macro: m(a) = <a>\nfind: $m(x", 2, "expected )"),
        ("macro: m(a) = =<a+1>x\nfind: $m(y)", 2, "a mark's number"),
        ("macro: m(a) = <a>(<a>)\nfind: $m($m)", 2, "nested at most 16"),
        ("a -> b", 1, "expected table:"),
        ("table: t", 1, "expected a row"),
        ("table: t\na -> b\nfix: c", 3, "expected a row"),
        ("table: t\na -> b -> c", 2, "wrong words -> right words"),
        ("table: t\n[a b] -> c", 2, "[verb], noun(s)"),
        ("table: t\na -> [b]", 2, "a partner for b"),
        ("table: t\n^ (a) b -> c", 2, "next to ^ or $"),
        ("table: t\n<thy> a -> b", 2, "no <thy>; expected one of <my>"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_mistake(rules, line, expected):
    with pytest.raises(RuleFileError) as caught:
        load(rules)
    error = caught.value
    assert (error.file, error.line) == ("mine.wgr", line)
    assert error.source == rules.split("\n")[line - 1].rstrip()
    assert expected in error.reason


@pytest.mark.parametrize("seed", ["a", "/a", '""'])
def test_macros_that_multiply_are_stopped(seed):
    layers = [f"macro: m{n + 1} = " + f"$m{n} " * 10 for n in range(15)]
    with pytest.raises(RuleFileError, match="at most"):
        load("\n".join([f"macro: m0 = {seed}", *layers, "find: $m15"]))


def test_macros_that_multiply_and_give_nothing_are_stopped():
    layers = [f"macro: m{n + 1} = " + f"$m{n}" * 10 for n in range(1, 12)]
    with pytest.raises(RuleFileError, match="characters in a file"):
        load("\n".join(["macro: m0(a) = <a>", "macro: m1 = $m0()", *layers, "find: $m12"]))


PIECES = [
    *"*?[]{},^&~!/+\\$%()<>-.'\"=_ İß٣",
    *("=1", "=2", "%1", "%0", "%NS", "%V01", "%N00P", "%P01", "%C01", "%L", "%FIX", "%PUNC"),
    *(" -> ", " -OR- ", "$m(", "<a>", "<my>", "[go]", "cat(s)", "{cat,went}", "[a-z]", '""'),
    *(" cat ", " went ", " He ", " ") * 6,
]
FRAMES = [
    "find: {}",
    "exact: {}",
    "find: =1* {}\nfix: {}",
    "exact: =1/cat *\nfix: {}\nmessage: {}",
    "find: cat\nunless: {}",
    "macro: m(a) = {}\nfind: $m({})",
    "table: t\n{} -> {}",
    "find: cat\n{}",
]


def test_random_rules_either_run_or_are_refused_with_their_line():
    chance = random.Random(3)
    text = "He went, my cat went (İß) — cat. Cats?"
    matched = refused = 0
    for _ in range(4000):
        noise = ("".join(chance.choices(PIECES, k=chance.randint(1, 6))) for _ in range(2))
        rules = chance.choice(FRAMES).format(*noise)
        try:
            found = hits(rules, text)
        except RuleFileError as error:
            assert 1 <= error.line <= rules.count("\n") + 1, rules
            assert "expected" in error.reason, rules
            refused += 1
        else:
            assert all(0 <= hit.start < hit.end <= len(text) for hit in found), rules
            matched += bool(found)
    assert min(matched, refused) > 300
