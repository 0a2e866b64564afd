"""Settings and personal rules survive restarts, upgrades, kills and damage."""

import json
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from pythonpath.inkwright_writer.profile.my_rules import MyRules, Phrase

HERE = Path(__file__).parent
TEXT = "Jen la la kato, tre tre bona. The café list is on the web site."


def rules_found(checker):
    return [problem.rule for problem in checker.check(TEXT, "eo")]


def test_choices_survive_a_restart(start):
    checker = start()
    assert rules_found(checker) == ["doubled"]
    style = checker.book.options["style"]
    checker.save_preferences(checker.preferences.with_option(style, True))
    checker.save_my_rules(MyRules((Phrase("my_1", "café", "", ""),)))
    assert rules_found(checker) == rules_found(start()) == ["doubled", "wordy", "my_1"]


def test_only_departures_from_the_defaults_are_stored(start, tmp_path):
    checker = start()
    words, style = checker.book.options.values()
    checker.save_preferences(checker.preferences.with_option(words, True).with_option(style, True))
    stored = json.loads((tmp_path / "settings.json").read_bytes())
    assert stored == {"format": 1, "options": {"style": True}, "rules": {}, "colours": True}


def test_files_of_format_1_are_still_read(start, tmp_path):
    shutil.copytree(HERE / "version_1", tmp_path, dirs_exist_ok=True)
    checker = start()
    assert checker.faults() == []
    assert checker.preferences.colours is False
    found = [(problem.rule, problem.suggestions) for problem in checker.check(TEXT, "eo")]
    assert found == [("wordy", ["tre"]), ("my_0a1b2c3d", ["menu"]), ("house_web", ["website"])]


@pytest.mark.parametrize("name", ["settings.json", "my-rules.json"])
@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b'{"format": 1, "opt', "line 1"),
        (b"", "line 1"),
        (b'{"\xff"}', "decode"),
        (b"[]", "no format version"),
        (b"[" * 100_000, "cannot be read"),
        (b'{"format": 2}', "a later version"),
        (b'{"format": 1, "options": {"words": "no"}, "phrases": [3]}', "wrong kind of value"),
    ],
    ids=["cut short", "empty", "not UTF-8", "a list", "deep", "later", "wrong types"],
)
def test_an_unreadable_file_is_reported_and_kept(start, tmp_path, name, content, reason):
    (tmp_path / name).write_bytes(content)
    checker = start()
    [fault] = checker.faults()
    assert name in fault and reason in fault
    assert rules_found(checker) == ["doubled"]
    assert (tmp_path / name).read_bytes() == content

    checker.save_preferences(checker.preferences)
    checker.save_my_rules(checker.my_rules)
    [kept] = tmp_path.glob("*.unreadable-1.json")
    assert kept.read_bytes() == content
    assert str(kept) in checker.faults()[0]
    assert start().faults() == []


def test_a_second_unreadable_file_does_not_replace_the_first(start, tmp_path):
    for content in ("first", "second"):
        (tmp_path / "settings.json").write_text(content)
        checker = start()
        checker.save_preferences(checker.preferences)
    kept = sorted(tmp_path.glob("*.unreadable-*"))
    assert [path.read_text() for path in kept] == ["first", "second"]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on the size of files")
def test_a_kill_in_the_middle_of_saving_leaves_the_old_file(start, tmp_path):
    shutil.copytree(HERE / "version_1", tmp_path, dirs_exist_ok=True)
    before = start().preferences
    # The system ends the process when it has written 1,000 bytes of the new settings.
    script = """
import resource, signal, sys
from pathlib import Path
from pythonpath.inkwright_writer.profile.storage import StoredFile
signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))
StoredFile(Path(sys.argv[1]), dict).save({"rules": {str(n): False for n in range(9999)}})
"""
    command = [sys.executable, "-c", script, tmp_path / "settings.json"]
    assert subprocess.run(command, cwd=HERE.parents[1]).returncode == -signal.SIGXFSZ
    checker = start()
    assert (checker.preferences, checker.faults()) == (before, [])
    checker.save_preferences(before._replace(colours=True))
    assert start().preferences.colours is True
    assert sorted(path.name for path in tmp_path.iterdir()) == ["my-rules.json", "settings.json"]


def test_a_failed_save_changes_nothing(start, tmp_path):
    checker = start()
    (tmp_path / "settings.json").mkdir()
    with pytest.raises(OSError):
        checker.save_preferences(checker.preferences._replace(colours=False))
    assert checker.preferences.colours is True
