"""Installs the project as a user would, into a new environment, and runs it from elsewhere.

pip fetches the build backend and the two dependencies from its usual index.
"""

import json
import os
import shutil
import subprocess
import sys
import venv
import zipfile
from pathlib import Path

import pytest
from documents.builders import SAMPLES

ROOT = Path(__file__).parents[2]
LIBRARY = """
import pathlib, sys, gc_core
package = pathlib.Path(gc_core.__file__).parent
assert package.is_relative_to(sys.prefix) and (package / "py.typed").is_file()
print(gc_core.Checker().check("She ate a apple.")[0].option)
"""


def run(*command, cwd, status=0):
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "GIT_"))}
    result = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert result.returncode == status, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", folder, ROOT, cwd=folder)
    return next(folder.glob("*.whl"))


@pytest.fixture
def git_url(tmp_path):
    """A repository of the working tree, which may have changes or no history of its own."""
    if not shutil.which("git"):
        pytest.skip("needs git")
    repository = tmp_path / "repository"
    run("git", "init", "--quiet", repository, cwd=tmp_path)
    git = ("git", f"--git-dir={repository / '.git'}", f"--work-tree={ROOT}")
    run(*git, "add", "--all", cwd=ROOT)
    settings = ("-c", "user.name=Test", "-c", "user.email=", "-c", "commit.gpgsign=false")
    run(*git, *settings, "commit", "--quiet", "--no-verify", "--message=Test", cwd=ROOT)
    return f"git+{repository.as_uri()}"


def test_the_wheel_is_pure_and_holds_its_language_and_licences(wheel):
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
    assert wheel.name.endswith("-py3-none-any.whl")
    assert "gc_core/languages/en/config.ini" in names
    outside = [name for name in names if not name.startswith("gc_core/")]
    assert all(".dist-info/" in name for name in outside)
    assert {"LICENSE", "NOTICE"} <= {Path(name).name for name in outside}


@pytest.mark.parametrize("source", ["wheel", "git_url"])
def test_pip_gives_a_working_command_and_library(source, request, tmp_path):
    venv.create(tmp_path / "venv")
    scripts = tmp_path / "venv" / ("Scripts" if os.name == "nt" else "bin")
    python = shutil.which("python", path=scripts)
    pip = (sys.executable, "-m", "pip", "--python", python)
    options = ("--no-compile", "--only-binary=lxml")  # so no compiler is called on
    run(*pip, "install", *options, request.getfixturevalue(source), cwd=tmp_path)

    assert run(python, "-c", LIBRARY, cwd=tmp_path) == "articles\n"
    files = [shutil.copy(SAMPLES / name, tmp_path) for name in ("orchard.md", "orchard.docx")]
    output = run(scripts / "inkwright", "check", "--format=json", *files, cwd=tmp_path, status=1)
    problems = json.loads(output)
    assert {p["file"] for p in problems if p["option"] == "articles"} == set(map(str, files))
