"""A mistake in a .grx file gives the file, the line, the line itself and what was expected."""

import pytest

from gc_core.errors import RuleFileError
from gc_core.syntax import grx
from gc_core.syntax.grx.slips import Slip
from gc_core.syntax.source import read_source, source_from_text

GRAPH = "@@@@GRAPH: main|m\n__rule__\n"
ALERT = "\n        <<- ->> x && Message."
SAMPLE = r"""OPTGROUP/words: kitchen
OPTSOFTWARE: Python Writer
OPT/kitchen: True False
OPTLABEL/kitchen: Kitchen|Words for cooks.
COLOR/kitchen: 20, 60, 40
DEF: pot [pot|pan]
DECL: +s s
__[i]/kitchen(stir)!5__ stir (fly) @@$ <<- not before("n't $") -1>> fry && No flies.
TEST: We stir {{fly}} it. ->> fry
[++]
@@@@GRAPH: kitchen|k
__boil!3__
    !! >boil the pan ¡¡
    >boil ?the¿ ({pot}) <> [egg+s|~^y¬x|@po:noun]
        || <end>
        <<- /kitchen/ value(<1, "|we|")
            or \1 == "pot" -1.:.-1:>> =\1.upper()
        && Mind the “\1”.|https://example.org/pots
        <<- __else__ ~>> *
@@@@END_GRAPH
"""


def parse(text, on_error=None):
    return grx.parse(source_from_text("cook.grx", text), on_error=on_error)


def mistake_in(text):
    with pytest.raises(RuleFileError) as raised:
        parse(text)
    return raised.value


@pytest.mark.parametrize(
    ("text", "line", "expected"),
    [
        ("just some words", 1, "a rule name"),
        ("DEF: lonely", 1, "DEF: name text"),
        ("DEF: a b\n    stray", 2, "a rule name"),
        ("OPT/kitchen: maybe", 1, "True False"),
        ("OPTPRIORITY/kitchen: 12", 1, "a digit"),
        ("OPTLABLE/kitchen: Kitchen", 1, "one of OPTGROUP"),
        ("__[x](rule)__ a <<- ->> b && C.", 1, "__[i]/option(name)__"),
        ("__[i](rule)__ (a <<- ->> b && C.", 1, "a regular expression"),
        ("__[i](rule)__ a", 1, "an action"),
        ("__[i](rule)__\n    a\n    <<- -> b && C.", 3, "an arrow"),
        ("__[i](rule)__\n    a\n    <<- ->> b", 3, "a message"),
        ("__[i](rule)__\n    a\n    <<- \\0 == ->> b && C.", 3, "a Python expression"),
        ("__[i](rule)__\n    a\n    <<- ->> = && C.", 3, "a Python expression"),
        ("__[i](rule)__ a <<- />> tag", 1, "only in a token rule"),
        ("__rule__\n    a" + ALERT, 1, "@@@@GRAPH"),
        (GRAPH + "    a", 3, "an action"),
        (GRAPH + "    a <<- ->> b && C.", 3, "a line of its own"),
        (GRAPH + "    [a|b c" + ALERT, 3, "]"),
        (GRAPH + "    ~a(b" + ALERT, 3, "a regular expression"),
        (GRAPH + "    @a¬*b" + ALERT, 3, "a regular expression"),
        (GRAPH + ALERT, 4, "a line of tokens"),
    ],
)
def test_mistakes(text, line, expected):
    error = mistake_in(text)
    assert not isinstance(error, Slip)
    assert str(error).startswith(f"cook.grx:{line}: expected ")
    assert expected in error.reason
    assert str(error).endswith(text.split("\n")[line - 1].strip())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (GRAPH + "    ?[a|b]? c" + ALERT, "¿ at the end"),
        (GRAPH + "    ¿a¿ c" + ALERT, "? at the start"),
        (GRAPH + "    (a c" + ALERT, ") at the end"),
        (GRAPH + "    [a| b] c" + ALERT, "] at the end"),
        (GRAPH + "    {month} c" + ALERT, "DEF: month"),
        (GRAPH + "    a <>" + ALERT, "each side of <>"),
        (GRAPH + "    ?a¿" + ALERT, "not optional"),
        (GRAPH + "    a\n        <<- ~>>", "something after ~>>"),
        (GRAPH, "line of tokens"),
        ("__[i](rule)__ {month} <<- ~>> *", "DEF: month"),
        ("TEST: One {{span}}. ->> two|||groups", "1 marked span"),
    ],
)
def test_slips_that_grammalecte_lets_through(text, expected):
    error = mistake_in(text)
    assert isinstance(error, Slip)
    assert expected in error.reason


def test_reading_can_go_on_after_mistakes():
    errors = []
    parsed = parse("__[i](a)__ ( <<- ~>> *\n__[i](b)__ b <<- ~>> *\nnonsense", errors.append)
    assert [error.line for error in errors] == [1, 3]
    assert [rule.id for rule in parsed.rules] == ["b"]


def test_definitions_cannot_grow_without_end():
    doubling = "".join(f"DEF: d{n + 1} {{d{n}}}{{d{n}}}\n" for n in range(60))
    assert "at most" in mistake_in("DEF: d0 word\n" + doubling).reason


@pytest.mark.parametrize(
    "saved",
    [
        SAMPLE.encode("utf-8-sig"),
        SAMPLE.encode("utf-16"),
        SAMPLE.replace("\n", "\r\n").encode(),
        SAMPLE.replace("    ", "\t").encode(),
        SAMPLE.replace("    ", "  ").encode(),
    ],
    ids=["bom", "utf-16", "crlf", "tabs", "two spaces"],
)
def test_however_a_file_was_saved(tmp_path, saved):
    (tmp_path / "cook.grx").write_bytes(saved)
    steps = grx.parse(read_source(tmp_path / "cook.grx")).steps
    assert len(steps) == 2
    assert steps == parse(SAMPLE).steps
