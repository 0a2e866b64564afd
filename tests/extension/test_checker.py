"""Switches, personal rules and the log, without LibreOffice."""

import pytest

from pythonpath.inkwright_writer.checking.rules import try_entry
from pythonpath.inkwright_writer.explanations import first_change
from pythonpath.inkwright_writer.profile.log import MAX_BYTES, Log
from pythonpath.inkwright_writer.profile.my_rules import (
    ImportedFile,
    MyRules,
    Phrase,
    read_rule_file,
)

TEXT = "Jen la la kato, tre tre bona."
FILES = (
    ImportedFile("a.wgr", "rule: a\nfind: kato\nfix: hundo\n"),
    ImportedFile("b.grx", "__[i](b)__ bona <<- ->> bela && Say bela.\n"),
    ImportedFile("c.ctx", "rule: c\nfind: [{{jen}} kato]~5\nfix: Vidu\n"),
)
FAILING = ImportedFile("secret.grx", '\n__[i](secret)__ kato <<- \\0[99] == "x" ->> y && No.\n')


def rules_found(checker, text=TEXT):
    return [problem.rule for problem in checker.check(text, "eo")]


def test_a_rule_has_a_switch_that_outranks_its_option(start):
    checker = start()
    rules, options = checker.book.rules, checker.book.options
    chosen = checker.preferences.with_rule(rules["doubled"], options["words"], False)
    checker.save_preferences(chosen.with_rule(rules["wordy"], options["style"], True))
    assert rules_found(checker) == ["wordy"]


def test_a_rule_is_listed_by_the_change_in_its_first_example(start):
    assert first_change(start().book.rules["doubled"]) == "Jen la la <kato>. → Jen la <kato>."


def test_ignore_all_lasts_until_a_restart(start):
    checker = start()
    checker.ignore("doubled")
    checker.save_preferences(checker.preferences)
    assert rules_found(checker) == []
    assert rules_found(start()) == ["doubled"]


def test_text_is_checked_as_it_reads_without_its_deletions(start):
    assert start().check("Jen la la kato.", "eo", deleted=[(4, 7)]) == []
    [problem] = start().check("Ne, jen la bona la kato.", "eo", deleted=[(0, 4), (11, 16)])
    assert (problem.start, problem.end) == (8, 18)


@pytest.mark.parametrize(
    "words", ["C++", "a*", "[x]", "{a,b}", "%NS", "$5", "a\\b", "x -OR- y", "a -> b", "#1", "=1"]
)
def test_the_words_of_a_phrase_are_never_syntax(start, words):
    checker = start()
    checker.save_my_rules(MyRules((Phrase("my_1", f"say {words}", f"{words}!", f"No {words}"),)))
    assert checker.faults() == []
    [problem] = checker.check(f"We say {words} now, and say apple or say x too.", "eo")
    assert (problem.start, problem.end) == (3, 7 + len(words))
    assert (problem.suggestions, problem.message) == ([f"{words}!"], f"No {words}")


def test_a_line_break_in_a_phrase_starts_no_new_rule(start):
    checker = start()
    checker.save_my_rules(MyRules((Phrase("my_1", "x", "y\nfind: kato", "m\n\nfind: bona"),)))
    assert rules_found(checker) == ["doubled"]


def test_exported_phrases_work_when_imported(start, tmp_path):
    exported = MyRules((Phrase("my_1", "kato", "50% é", ""), Phrase("my_2", "bona", "", "")))
    path = tmp_path / "team.wgr"
    path.write_text(exported.phrases_as_file().text, encoding="utf-16")
    checker = start()
    checker.save_my_rules(MyRules(files=(read_rule_file(path),)))
    found = [(problem.message, problem.suggestions) for problem in checker.check(TEXT, "eo")]
    assert found[1:] == [("Write “50% é” instead.", ["50% é"]), ("Avoid “bona”.", [])]


@pytest.mark.parametrize(
    "faulty",
    [
        ImportedFile("bad.wgr", "find: x\n\nfnid: y\n"),
        ImportedFile("bad.grx", "\n\n__[i](bad)__ (x <<- ->> y && No.\n"),
        ImportedFile("bad.grx", '\n\n__[i](bad)__ x <<- __import__("os").getcwd() ->> y && No.\n'),
        ImportedFile("bad.ctx", "rule: x\nfix: y\nfind: [x\n"),
    ],
    ids=["syntax", "pattern", "Python", "context"],
)
def test_a_faulty_file_is_reported_with_its_line_and_the_rest_works(start, faulty):
    checker = start()
    checker.save_my_rules(MyRules(files=(FILES[0], faulty, *FILES[1:])))
    [fault] = checker.faults()
    assert f"{faulty.name}, line 3: " in fault
    assert rules_found(checker) == ["c", "doubled", "a", "b"]


def test_a_rule_that_fails_while_checking_is_reported_and_the_rest_works(start, tmp_path):
    checker = start()
    checker.save_my_rules(MyRules(files=(FAILING,)))
    assert rules_found(checker) == ["doubled"]
    [fault] = checker.faults()
    assert fault.endswith("secret.grx, line 2: this rule failed while checking (IndexError)")
    log = (tmp_path / "inkwright.log").read_text()
    assert "a personal rule: IndexError" in log
    assert "secret" not in log and "kato" not in log


def test_trying_an_entry_shows_its_findings_alone(toy_pack):
    phrase = Phrase("my_1", "la kato", "la hundo", "")
    assert try_entry(toy_pack, phrase, TEXT) == (
        "Flags “la kato”: Write “la hundo” instead.\nAfter the fix: Jen la la hundo, tre tre bona."
    )
    assert try_entry(toy_pack, phrase, "Jen.") == "Nothing is flagged in this sentence."


def test_the_log_holds_no_message_of_an_exception_and_no_repeats(tmp_path):
    log = Log(tmp_path / "inkwright.log")
    for words in ("my diary", "my salary"):
        with log.guard("checking"):
            raise KeyError(words)
    [line] = log.path.read_text().splitlines()
    assert "checking: KeyError" in line and "my " not in line


def test_the_log_does_not_grow_for_ever(tmp_path):
    log = Log(tmp_path / "inkwright.log")
    log.path.write_text("x" * (MAX_BYTES + 1))
    log.note("new")
    assert log.path.read_text().endswith(" new\n") and log.path.stat().st_size < 100
