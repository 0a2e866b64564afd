"""The public interface, which every later release must keep."""

import logging

import pytest

import gc_core
from gc_core import Checker, InkwrightError, Problem, RuleFileError

FAULTY = "The new printers works well."


def rules_of(problems):
    return [problem.rule for problem in problems]


@pytest.fixture
def rule_file(tmp_path):
    def write(text, name="own.grx"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def test_the_public_names():
    assert sorted(gc_core.__all__) == [
        *("Checker", "InkwrightError", "Problem", "RuleFileError", "__version__")
    ]


def test_a_problem_says_where_what_and_how_to_fix():
    message = "This verb does not agree with its subject."
    assert Checker().check(FAULTY) == [
        Problem(17, 22, "subject_verb_agreement", "agreement", message, ["work"], "")
    ]
    assert Checker().check("The new printers work well.") == []


def test_options_and_rules_switch_off_and_on():
    rule = "subject_verb_agreement"
    assert Checker(options={"agreement": False}).check(FAULTY) == []
    assert Checker(disabled=[rule]).check(FAULTY) == []
    assert rules_of(Checker(options={"agreement": False}, enabled=[rule]).check(FAULTY)) == [rule]


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ({"locale": "xx-YY"}, "no rules for the locale 'xx-YY'"),
        ({"options": {"agrement": False}}, "unknown option 'agrement'; did you mean 'agreement'"),
        ({"disabled": ["no_such_rule"]}, "unknown rule 'no_such_rule'"),
        ({"rules": ["missing.grx"]}, "missing.grx: cannot read"),
    ],
)
def test_bad_arguments_are_named(arguments, complaint):
    with pytest.raises(InkwrightError, match=complaint):
        Checker(**arguments)


def test_wrong_types_are_named():
    with pytest.raises(TypeError, match="disabled takes a list"):
        Checker(disabled="repeated_word")
    with pytest.raises(TypeError, match="takes a str, not bytes"):
        Checker().check(b"text")


def test_own_rules_run_beside_the_built_in_ones_or_alone(rule_file):
    path = rule_file("__[i](new)__ new <<- ->> latest && House style.")
    assert rules_of(Checker(rules=[path]).check(FAULTY)) == ["new", "subject_verb_agreement"]
    assert rules_of(Checker(rules=[path], builtin=False).check(FAULTY)) == ["new"]


def test_own_rules_alone_still_have_the_languages_tags_and_definitions(rule_file):
    path = rule_file("@@@@GRAPH: g\n__firm__\n    /modal {negation}\n        <<- ->> _ && Be firm.")
    checker = Checker(rules=[path], builtin=False)
    assert rules_of(checker.check("We might not come.")) == ["firm"]


def test_only_a_trusted_file_may_use_any_python(rule_file):
    path = rule_file("__[i](new)__ new <<- ->> =''.join(sorted(\\0)) && Sorted.")
    with pytest.raises(RuleFileError, match="own.grx:1"):
        Checker(rules=[path])
    (problem,) = Checker(rules=[path], builtin=False, trusted=True).check(FAULTY)
    assert problem.suggestions == ["enw"]


def test_a_failing_rule_is_logged_once_and_the_others_go_on(rule_file, caplog):
    checker = Checker(rules=[rule_file("__[i](broken)__ new <<- \\0[9] ->> x && Never.")])
    with caplog.at_level(logging.WARNING, "gc_core"):
        assert rules_of(checker.check(FAULTY + " It is new.")) == ["subject_verb_agreement"]
    assert ["broken" in record.getMessage() for record in caplog.records] == [True]


def test_a_fix_keeps_the_writers_apostrophe_and_spaces():
    (problem,) = Checker().check("She don’t mind.")
    assert problem.suggestions[0] == "doesn’t"
    (problem,) = Checker().check("The key is in\u00a0the in\u00a0the box.")
    assert problem.suggestions == ["in\u00a0the"]


def test_changing_a_result_does_not_change_the_next():
    checker = Checker()
    checker.check(FAULTY)[0].suggestions.clear()
    assert checker.check(FAULTY)[0].suggestions == ["work"]
