"""Tables: rows that inflect, have slots, and test themselves."""

import pytest
from wgr.wgr_support import PACK, fixed, flagged, hits, load

from gc_core.syntax.source import read_source
from gc_core.syntax.wgr import parse


def table(*rows):
    return "\n".join(["table: sayings", *rows])


@pytest.mark.parametrize(
    ("row", "text", "expected"),
    [
        ("[wreck] havoc -> [wreak] havoc", "Wrecking havoc.", "Wreaking havoc."),
        ("[wreck] havoc -> [wreak] havoc", "It wrecks havoc.", "It wreaks havoc."),
        ("[make] sport -> [do] sport", "We made sport.", "We did sport."),
        ("[make] sport -> [do] sport", "We have never made sport.", "We have never done sport."),
        ("[make] sport -> [do] sport", "We've made sport.", "We've done sport."),
        ("[lie] low -> [lay] off", "He lay low.", "He laid off."),
        ("[see] red -> [lay] off", "We see red.", "We lay off."),
        ("[take] a peak -> [take] a peek", "He has taken a peak.", "He has taken a peek."),
        ("[reek]/[wreck] it -> [wreak] it", "It reeked it.", "It wreaked it."),
        ("escape goat(s) -> scapegoat(s)", "Two escape goats.", "Two scapegoats."),
        ("tooth(s) fair -> foot(s) fair", "A teeth fair.", "A feet fair."),
        ("[bite] <my> time -> [bide] <my> time", "Ann bit Tom's time.", "Ann bided Tom's time."),
        ("<my> two sense -> <my> two cents", "Their two sense.", "Their two cents."),
        ("phase <me> -> faze <me>", "They phase him.", "They faze him."),
        ("besides <myself> -> beside <myself>", "He is besides himself.", "He is beside himself."),
        ("a (<big>) roll in -> a (<big>) role in", "A key roll in it.", "A key role in it."),
        ("a (<big>) roll in -> a (<big>) role in", "A roll in it.", "A role in it."),
        ("at lease <two> -> at least <two>", "At lease 40.", "At least 40."),
        ("soar eye/throat -> sore eye/throat", "A soar throat.", "A sore throat."),
        ("^ in facts, -> in fact,", "Yes; in facts, no.", "Yes; in fact, no."),
        ("per say $ -> per se", "Not per say, no.", "Not per se, no."),
    ],
)
def test_a_row_fixes_every_form(row, text, expected):
    assert fixed(table(row), text) == expected


@pytest.mark.parametrize(
    ("row", "text"),
    [
        ("mute point(s) -> moot point(s)", "The mute pointed at it."),
        ("[do] fun -> [make] fun", "We don't fun."),
        ("<my> two sense -> <my> two cents", "It's two sense."),
        ("^ in facts, -> in fact,", "We deal in facts, not hopes."),
        ("per say $ -> per se", "One coin per say of the word."),
        ("sole mate -> soul mate", "The shop is called Sole Mate."),
        ("sole mate -> soul mate", "I had the sole, mate."),
    ],
)
def test_a_row_leaves_look_alikes_alone(row, text):
    assert flagged(table(row), text) == []


def test_a_row_may_have_several_fixes_or_none():
    rows = table("in regards to -> about -OR- regarding", "at this juncture -> _")
    found = hits(rows, "In regards to pay, at this juncture.")
    assert [hit.suggestions for hit in found] == [("About", "Regarding"), ()]


def test_an_exception_belongs_to_the_table_or_to_the_row_above():
    rows = table("unless: not *", "aaa -> x", "unless: * here", "bbb -> y")
    assert flagged(rows, "not aaa, not bbb, aaa here, bbb here, aaa") == ["bbb", "aaa"]


def test_a_row_is_its_own_example_both_ways():
    (rule,) = load(table("^ [tow] (the) line/rope -> [toe] (the) line")).rules
    assert [(example.text, example.expected, example.line) for example in rule.examples] == [
        ("tow line", ((0, 8, ("toe line",)),), 2),
        ("toe line", (), 2),
        ("tow the rope", ((0, 12, ("toe the line",)),), 2),
        ("toe the line", (), 2),
    ]


def test_english_mends_a_thousand_different_phrases_and_all_have_cues():
    files = [parse(read_source(path)) for path in (PACK.folder / "idioms").glob("*.wgr")]
    assert all(search.cues for file in files for search in file.searches)
    first_fix_of_row = {}
    for file in files:
        for example in (one for rule in file.rules for one in rule.examples if one.expected):
            row = (file.name, example.line)
            first_fix_of_row.setdefault(row, example.expected[0].suggestions[0].lower())
    assert len(set(first_fix_of_row.values())) >= 1000
