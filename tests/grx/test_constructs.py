"""Each construct of Grammalecte's language, matching and not: see the files in constructs/."""

from pathlib import Path

import pytest

from gc_core import Checker, RuleFileError
from gc_core.authoring.examples import run_examples
from gc_core.language.pack import find_pack
from gc_core.language.rulebook import load_rulebook
from gc_core.syntax.source import read_source, source_from_text

FILES = sorted((Path(__file__).parent / "constructs").glob("*.grx"))
PACK, LOCALE = find_pack("en-US")


@pytest.mark.parametrize("trusted", [True, False], ids=["trusted", "untrusted"])
@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_constructs(path, trusted):
    outcomes = list(run_examples(PACK, LOCALE, [read_source(path, trusted)], together=False))
    assert len(outcomes) == path.read_text(encoding="utf-8").count("\nTEST:")
    assert [str(outcome) for outcome in outcomes if outcome.faults] == []


def checker(tmp_path, rules, **more):
    (tmp_path / "own.grx").write_text(rules, encoding="utf-8")
    return Checker(rules=[tmp_path / "own.grx"], builtin=False, **more)


@pytest.mark.parametrize(
    ("written", "message", "url"),
    [
        (r"Not “\1”.", "Not “kiln”.", ""),
        (r"See this|that. | https://example.org/a?b", "See this|that.", "https://example.org/a?b"),
        (r'=\1.upper() + "!"|https://example.org', "KILN!", "https://example.org"),
    ],
)
@pytest.mark.parametrize(
    "head",
    ["__[i]/nouns(own)__ (kiln) <<-", "@@@@GRAPH: g\n__own__\n    kiln\n        <<- /nouns/"],
)
def test_messages(tmp_path, head, written, message, url):
    [problem] = checker(tmp_path, f"{head} ->> oven && {written}").check("A kiln.")
    assert (problem.rule, problem.option) == ("own", "nouns")
    assert (problem.message, problem.url) == (message, url)


def test_declarations():
    source = source_from_text(
        "own.grx",
        "OPTGROUP/crafts: clay glass, wool\n"
        "OPTSOFTWARE: Python Writer\n"
        "OPT/clay: True False\n"
        "OPTPRIORITY/clay: 7\n"
        "OPTDEFAULTUILANG: en_US\n"
        "OPTLANG/de_DE: Handwerk\n"
        "OPTLABEL/clay: Ton\n"
        "OPTLANG/en_US: Crafts\n"
        "OPTLABEL/crafts: Crafts\n"
        "OPTLABEL/clay: Pottery|Words for potters.\n"
        "COLOR/brick: 0, 100, 50\n"
        "OPTCOLORTHEME: Default\n"
        "OPTCOLOR/clay: brick\n",
    )
    book = load_rulebook(PACK, [source], builtin=False)
    defaults = {"Python": True, "Writer": False}
    expected = ("clay", "crafts", "Pottery", "Words for potters.", defaults, 7, 0xFF0000)
    assert book.options["clay"] == expected
    assert (book.groups["crafts"], book.options["wool"].group) == ("Crafts", "crafts")


def test_any_python_needs_trust(tmp_path):
    rules = '__[s](own)__ kiln <<- ->> ="".join(reversed(\\0)) && Backwards.'
    with pytest.raises(RuleFileError, match=r"own.grx:1: the method .join\(\) .* trusted"):
        checker(tmp_path, rules)
    assert checker(tmp_path, rules, trusted=True).check("A kiln.")[0].suggestions == ["nlik"]


@pytest.mark.parametrize(
    "rules",
    [
        "__<s>(own)__ (a+)+b <<- ->> _ && Found.",
        '__[s](own)__ \\w+ <<- re.search("(a+)+b", \\0) ->> _ && Found.',
        '__[s](own)__ now <<- before("(a+)+" + "b") ->> _ && Found.',
        "@@@@GRAPH: g\n__own__\n    ~(a+)+b\n        <<- ->> _ && Found.",
    ],
)
def test_runaway_patterns_end_wherever_they_stand(tmp_path, rules):
    check = checker(tmp_path, rules).check
    assert check("a" * 500 + " now") == []
    assert len(check("a" * 500 + "b now")) == 1


def test_conditions_cannot_double_each_others_values(tmp_path):
    rules = "__[s](own)__ kiln <<- \\0 >>> <<- {0} + {0} ->> =__value__ && Twice."
    with pytest.raises(RuleFileError, match="__value__ in a condition"):
        checker(tmp_path, rules.format("__value__"))
    rules = "__[s](own)__ kiln <<- \\0 >>> <<- __also__ + __also__ == 2 ->> _ && A truth value."
    assert len(checker(tmp_path, rules).check("A kiln.")) == 1


def test_rewrites_cannot_double_a_text_without_end(tmp_path, caplog):
    rules = "".join(f"__<s>(double_{n})__ a+ <<- ~>> \\0\\0\n" for n in range(60))
    [problem] = checker(tmp_path, rules + "__[s](own)__ kiln <<- ->> _ && Hot.").check("a kiln")
    assert (problem.start, problem.end) == (2, 6)
    assert "at most ten times as long" in caplog.text
