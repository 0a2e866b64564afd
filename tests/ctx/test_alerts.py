import pytest
from ctx.running import PACK, engine, source, underlined

from gc_core.syntax.ctx import parse


@pytest.mark.parametrize(
    ("find", "fix", "text", "suggestions"),
    [
        ("mouse", "goose", "Two mice ran.", ["geese"]),
        ("mouse", "goose|hen", "Mice ran.", ["Geese", "Hens"]),
        ("mouse", "goose", "THE MOUSE RAN.", ["GOOSE"]),
        ("mouse", "goose", "The mouse's tail is long.", ["goose's"]),
        ("brake", "break", "She braked it.", ["broke"]),
        ("brake", "break", "She has braked it.", ["broken"]),
        ("brake", "break", "She is braking it.", ["breaking"]),
        ("big", "good", "Mine is bigger.", ["better"]),
        ("mouse", "F@goose", "Two mice ran.", ["goose"]),
        ("mouse", "zorblat", "Two mice ran.", ["zorblat"]),
        ("mouse", "guinea pig", "Two mice ran.", ["guinea pigs"]),
        ("quit", "give up", "He quits often.", ["gives up"]),
        ('"pick out"', "take out", "She picked out a pen.", ["took out"]),
        ("very", '""', "It is very odd.", [""]),
        ("cat|dog", "cat|dog", "A cat ran.", ["dog"]),
    ],
)
def test_a_fix_takes_the_shape_of_what_it_replaces(find, fix, text, suggestions):
    [problem] = engine(f"rule: r\nfind: {find}\nfix: {fix}").check(text)
    assert list(problem.suggestions) == suggestions


RULE = """\
# A comment.
option: kitchen

rule: pan
    find: pan
        # Another comment.
        AND hob
    find: "frying {{pot}}"
    unless: camera
    message: Mind
        the heat.
    priority: 7
    url: https://example.org/pans
    TEST: The {{pan}} is on the hob.
"""


def test_a_rule_carries_its_fields():
    file = parse(source(RULE))
    [rule], [search] = file.rules, file.searches
    assert (rule.id, rule.option, rule.line) == ("pan", "kitchen", 4)
    assert [example.text for example in rule.examples] == ["The pan is on the hob."]
    assert search.priority == 7
    [problem] = engine(RULE).check("The pan is on the hob.")
    assert (problem.message, problem.url) == ("Mind the heat.", "https://example.org/pans")


def test_any_find_line_fires_and_any_unless_line_silences():
    check = engine(RULE).check
    assert [(problem.start, problem.end) for problem in check("Use a frying pot.")] == [(13, 16)]
    assert check("Pan the camera to the hob.") == []


def test_a_file_may_have_a_bom_crlf_and_tabs():
    saved = "\ufeff" + RULE.replace("    ", "\t").replace("\n", "\r\n")
    assert parse(source(saved)).searches == parse(source(RULE)).searches


def test_names_can_be_skipped():
    text = "We met Mr. Baker and a baker."
    assert underlined("baker", text) == ["Baker", "baker"]
    assert underlined("baker", text, "names: skip") == ["baker"]


@pytest.mark.parametrize(
    ("rule", "cues"),
    [
        ('"the {{F@oar}}" AND F@rowing', (("oar",), ("rowing",))),
        ("F@oar OR (F@paddle AND F@canoe)", (("oar", "paddle"), ("oar", "canoe"))),
        ("F@oar AND NOT F@ore", (("oar",),)),
        ('"(F@long)? F@oar::F@ore"', (("oar",),)),
        ("F@oar OR @N", ()),
    ],
)
def test_cues_are_the_words_that_a_rule_cannot_do_without(rule, cues):
    assert parse(source(f"rule: r\nfind: {rule}\nmessage: m")).searches[0].cues == cues


def test_shipped_rules_wake_only_for_their_own_words():
    files = [path for path in PACK.rule_files() if path.suffix == ".ctx"]
    searches = [s for path in files for s in parse(source(path.read_text("utf-8"))).searches]
    everyday = {"the", "a", "of", "and", "to", "in", "is", ",", ".", ">the", ">a", ">be"}
    assert searches
    for search in searches:
        assert search.cues and everyday.isdisjoint(search.cues[0]), search.rule
        assert not search.whole_text
