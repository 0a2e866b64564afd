"""A language is a folder: the tiny Esperanto in eo/ works with the engine just as it is."""

import json
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from gc_core.cli import main

ROOT = Path(__file__).parents[2]
TEXT = "La cxevaloj dormas. Mi volas rajdis. Li rajdis du harojn. Mi vidas belan hundojn."
EXPECTED = [
    ["x_system", "cxevaloj", ["ĉevaloj"]],
    ["infinitive_after_voli", "volas rajdis", ["volas rajdi"]],
    ["horse_not_hair", "harojn", ["ĉevalojn"]],
    ["adjective_number", "belan", ["belajn"]],
]
CHECK = f"""
import json, sys
sys.path.insert(0, sys.argv[1])
from importlib import import_module
text = {TEXT!a}
problems = import_module(sys.argv[2]).Checker("eo").check(text)
print(json.dumps([[p.rule, text[p.start : p.end], p.suggestions] for p in problems]))
"""
WITHOUT_CACHES = shutil.ignore_patterns("__pycache__")


@pytest.fixture
def folder(tmp_path):
    own = Path(__file__).parent / "eo"
    return shutil.copytree(own, tmp_path / "rules" / "eo", ignore=WITHOUT_CACHES)


def python(*arguments):
    result = subprocess.run([sys.executable, *arguments], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return result.stdout


def test_its_examples_pass_and_it_lints_clean(folder, capsys):
    assert main(["rules", "test", "--language", str(folder)]) == 0
    assert main(["rules", "lint", "--language", str(folder)]) == 0
    assert capsys.readouterr().out == "9 examples, 0 failed\n4 files, 0 problems\n"


def test_lint_knows_its_dictionary_and_not_the_english_one(folder, capsys):
    rules = folder / "grammar.grx"
    rules.write_bytes(rules.read_bytes().replace(b"is:plural", b"is:3sg"))
    assert main(["rules", "lint", "--language", str(folder)]) == 1
    assert "unknown dictionary tag is:3sg" in capsys.readouterr().out


def test_a_locale_that_it_does_not_serve(folder, capsys):
    assert main(["explain", "--language", str(folder), "--locale", "en-US", "Mi dormas."]) == 2
    assert "serves these locales: eo-001" in capsys.readouterr().err


def test_it_is_found_under_rules(folder, tmp_path):
    shutil.copytree(ROOT / "gc_core", tmp_path / "gc_core", ignore=WITHOUT_CACHES)
    assert json.loads(python("-c", CHECK, tmp_path, "gc_core")) == EXPECTED


def test_it_builds_into_an_extension_that_needs_no_packages(folder, tmp_path):
    python(ROOT / "build_oxt.py", "--language", folder, "--output", tmp_path / "eo.oxt")
    with zipfile.ZipFile(tmp_path / "eo.oxt") as archive:
        archive.extractall(tmp_path / "oxt")
        assert not [name for name in archive.namelist() if "/languages/en/" in name]
        assert any(b"eo-001" in archive.read(n) for n in archive.namelist() if n.endswith(".xcu"))
    package = tmp_path / "oxt" / "pythonpath"
    printed = python("-I", "-S", "-c", CHECK, package, "inkwright_writer_eo.gc_core")
    assert json.loads(printed) == EXPECTED
