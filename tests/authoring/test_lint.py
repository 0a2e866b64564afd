"""`inkwright rules lint`."""

import shutil
from functools import partial

import pytest

from gc_core.language.pack import find_pack

EXAMPLES = "\nTEST: A {{gazebo}}.\nTEST: A hut.\n"


@pytest.fixture(scope="module")
def bare_english(tmp_path_factory):
    """English with its options but none of its rules, which would be parsed for every test."""
    source, folder = find_pack("en")[0].folder, tmp_path_factory.mktemp("rules") / "en"
    unused = shutil.ignore_patterns("*.grx", "*.wgr", "*.ctx", "helpers", "__pycache__")
    shutil.copytree(source, folder, ignore=unused)
    shutil.copy(source / "options.grx", folder)
    for name in find_pack("en")[0].words("rules", "first"):
        (folder / name).touch()
    return folder


@pytest.fixture
def lint(run, bare_english):
    return partial(run, "rules", "lint", f"--language={bare_english}")


def token_rule(tokens="gazebo", action="->> hut && No.", name="own", examples=EXAMPLES):
    return f"@@@@GRAPH: g\n__{name}__\n    {tokens}\n        <<- {action}{examples}"


def test_a_sound_file_is_clean(lint):
    rules = "OPT/gardens: True\n" + token_rule(
        "/DET&!/nmod:poss [/plant|>tree|*NUM|e.g.] @po:(?:noun|adj).*is:plur¬is:invented",
        '/gardens/ option("verbs") and define(\\1, "is:invented") ->> =inflect(\\3, "singular")'
        " && No.\n        <<- />> plant",
    )
    assert lint("own.grx", own_grx=rules) == (0, "1 file, 0 problems\n")


@pytest.mark.parametrize(
    ("rules", "line", "reason"),
    [
        (token_rule("/NUON"), 3, "unknown tag NUON"),
        (token_rule(action='tag(\\1, "shady") ->> hut && No.'), 4, "unknown tag shady"),
        (token_rule("@is:plurel"), 3, "did you mean is:plural?"),
        (token_rule("@po:(?:noun|nuon)"), 3, "unknown dictionary tag po:nuon"),
        (token_rule("$pos:noun"), 3, "unknown dictionary tag pos:noun"),
        (token_rule(action='morph(\\1, "", ":V0") ->> hut && No.'), 4, "dictionary tag :V0"),
        (token_rule(action='->> =inflect(\\1, "many") && No.'), 4, "dictionary tag is:many"),
        (token_rule("*WROD"), 3, "unknown kind of token WROD"),
        (token_rule(action="/verb/ ->> hut && No."), 4, "did you mean verbs?"),
        (token_rule(action='option("shade") ->> hut && No.'), 4, "unknown option shade"),
        (token_rule(action="!>> shade"), 4, "unknown option shade"),
        (token_rule(examples=EXAMPLES + "TEST: __shade__ A hut."), 7, "unknown option shade"),
        (token_rule(action="shady(\\1) ->> hut && No."), 4, "unknown function or name shady"),
        (token_rule(action="morph(\\1) ->> hut && No."), 4, "wrong arguments for morph()"),
        (token_rule(action='before("(") ->> hut && No.'), 4, "a regular expression"),
        (token_rule(action="\\1.__class__ ->> hut && No."), 4, "only in a trusted rule file"),
        (token_rule(action="-2>> hut && No."), 4, "bad reference 2"),
        (token_rule(action="->> hut && Not \\3."), 4, "bad reference 3"),
        (token_rule() + token_rule(), 8, "duplicate id"),
        (token_rule(examples=""), 2, "own has no example"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_problems_that_only_a_full_lint_sees(lint, rules, line, reason):
    status, printed = lint("own.grx", own_grx=rules)
    report, quoted, summary = printed.splitlines()
    assert (status, summary) == (1, "1 file, 1 problem")
    assert report.startswith(f"own.grx:{line}: ")
    assert reason in report
    assert quoted.strip() == rules.split("\n")[line - 1].strip()
    assert lint("--syntax-only", "own.grx") == (0, "1 file, 0 problems\n")


@pytest.mark.parametrize(
    ("rules", "reason"),
    [
        (token_rule(">went"), "did you mean >go?"),
        (token_rule("and/or"), "expected and / or"),
        (token_rule(examples="\nTEST: A hut."), "no wrong example"),
        (token_rule(examples="\nTEST: A {{gazebo}}."), "no correct look-alike"),
        (token_rule(action="/wordiness/ ->> hut && No."), "look-alike with its option on"),
    ],
    ids=range(5),
)
def test_advice_is_a_warning_for_a_users_file(lint, rules, reason):
    status, printed = lint("own.grx", own_grx=rules)
    assert status == 0
    assert reason in printed
    assert printed.endswith("0 problems, 1 warning\n")


def test_all_three_languages_are_read_together(lint):
    status, printed = lint(
        "a.grx",
        "b.wgr",
        "c.ctx",
        a_grx=token_rule(),
        b_wgr="rule: own\nfind: gazebo\nfix: hut" + EXAMPLES,
        c_ctx="rule: other\nfind: gazebo\nfix: hut\nmessage: No.\noption: shade" + EXAMPLES,
    )
    assert status == 1
    assert "b.wgr:1: duplicate id" in printed
    assert "unknown option shade" in printed


def test_syntax_only_reports_every_mistake_and_only_warns_of_slips(lint):
    slip = token_rule("?a? gazebo")
    status, printed = lint("--syntax-only", "own.grx", own_grx=slip)
    assert (status, printed.splitlines()[-1]) == (0, "1 file, 0 problems, 1 warning")
    assert lint("own.grx")[0] == 1
    broken = token_rule("[a|b") + token_rule(action="hut", name="other")
    status, printed = lint("--syntax-only", "own.grx", own_grx=broken)
    assert (status, printed.splitlines()[-1]) == (1, "1 file, 2 problems")


@pytest.mark.parametrize(
    "rules", ["category: pets\nwhen: S@Top>Nothing", "rule: own\nfind: S@Top>Nothing\nfix: hut"]
)
def test_unknown_senses(lint, rules):
    status, printed = lint("own.ctx", own_ctx=rules)
    assert (status, "own.ctx:2: " in printed) == (1, True)


def test_a_languages_own_file_is_held_to_the_advice(lint, bare_english):
    own = bare_english / "own.grx"
    own.write_text(token_rule(">went"), encoding="utf-8")
    try:
        status, printed = lint()
    finally:
        own.unlink()
    assert status == 1
    assert "own.grx:3: >went is not a lemma" in printed
