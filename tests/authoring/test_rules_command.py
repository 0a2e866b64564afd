"""`inkwright rules test` and `rules list`."""

import json

import pytest

RULE = "__[i](own)__ gazebo <<- ->> hut|shed|barn && Too grand.\n"


@pytest.mark.parametrize(
    "example",
    [
        "A {{gazebo}}.",
        "A {{gazebo}}. ->> hut|shed|barn",
        "A {{gazebo}}. ->> hut|barn|shed",
        "The the built-in rules stay out of it , even here",
    ],
)
def test_passing_examples(run, example):
    result = run("rules", "test", "own.grx", own_grx=f"{RULE}TEST: {example}")
    assert result == (0, "1 example, 0 failed\n")


@pytest.mark.parametrize(
    ("example", "reason"),
    [
        ("A gazebo.", "unexpected alert on “gazebo” from own"),
        ("A {{tent}}.", "expected an alert on “tent”"),
        ("{{A gazebo}}.", "expected an alert on “A gazebo”"),
        ("A {{gazebo}}. ->> hut", "expected “hut” for “gazebo”, but own offers “hut” | “shed”"),
        ("A {{gazebo}}. ->> shed|hut|barn", "but own offers"),
        ("A {{gazebo}}. ->> _", "expected no suggestion"),
        ("__gardens__ A tent.", "unknown option gardens"),
    ],
)
def test_failing_examples(run, example, reason):
    status, printed = run("rules", "test", "own.grx", own_grx=f"{RULE}TEST: {example}")
    assert status == 1
    assert printed.startswith("own.grx:2: own: ")
    assert reason in printed
    assert printed.endswith("1 example, 1 failed\n")


def test_an_example_before_any_rule_runs_too(run):
    assert run("rules", "test", "own.grx", own_grx="TEST: A gazebo.\n" + RULE)[0] == 1


def test_a_rule_that_crashes_fails_its_example(run):
    rules = "__[i](own)__ gazebo <<- \\0[9] ->> hut && No.\nTEST: A gazebo."
    status, printed = run("rules", "test", "own.grx", own_grx=rules)
    assert status == 1
    assert "the rule own failed: IndexError" in printed


def test_each_file_runs_alone_unless_asked(run):
    files = {"one_grx": RULE, "two_wgr": "find: pagoda\nfix: hut\nTEST: We built a gazebo."}
    assert run("rules", "test", "one.grx", "two.wgr", **files)[0] == 0
    assert run("rules", "test", "--with-builtin", "one.grx", "two.wgr")[0] == 1


def test_options_that_are_off(run):
    rules = "__[i]/wordiness(own)__ gazebo <<- ->> hut && No.\nTEST: A {{gazebo}}."
    assert "start the example with __wordiness__" in run("rules", "test", "a.grx", a_grx=rules)[1]
    rules = "find: gazebo\nfix: hut\noption: wordiness\nTEST: A {{gazebo}}. ->> hut"
    assert run("rules", "test", "a.wgr", a_wgr=rules)[0] == 0


@pytest.mark.parametrize("action", ["test", "lint"])
@pytest.mark.parametrize(("name", "reason"), [("lost.grx", "cannot read"), ("a.txt", "ends in")])
def test_files_that_cannot_be_used(run, action, name, reason):
    status, printed = run("rules", action, name, a_txt=RULE)
    assert status == 2
    assert reason in printed


def test_a_config_file_beside_a_rule_file_gives_it_no_trust(run, tmp_path):
    rules = '__[i](own)__ a <<- open("made", "w").close() ->> b && No.\nTEST: a'
    config = "[language]\ncode = xx\nname = X\nlocales = xx-XX"
    status, printed = run("rules", "test", "own.grx", own_grx=rules, config_ini=config)
    assert (status, (tmp_path / "made").exists()) == (2, False)
    assert "own.grx:1: the method .close() is allowed only in a trusted" in printed
    assert run("rules", "test", "--trust-rules", "own.grx")[0] == 0
    assert (tmp_path / "made").exists()


def test_list(run):
    rules = RULE.replace("(own)", "/wordiness(own)") + "__[i](silent)__ um <<- ~>> *"
    status, printed = run("rules", "list", "--rules", "own.grx", own_grx=rules)
    rows = {line.split()[0]: line.split()[1:] for line in printed.splitlines()}
    assert (status, rows["own"]) == (0, ["wordiness", "off", "Too", "grand."])
    assert "silent" not in rows
    listed = json.loads(run("rules", "list", "--rules", "own.grx", "--format", "json")[1])
    assert [row["id"] for row in listed] == list(rows)
