import shutil
import subprocess

import pytest
from documents.builders import SAMPLES

WRONG = "Café: a apple on the\r\nthe hill.  \r\n\r\n    a apple\n\nIt is thier `a a` own"
FIXED = "Café: an apple on the\r\nhill.  \r\n\r\n    a apple\n\nIt is thier `a a` own"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_fix_keeps_every_other_byte_and_reports_what_is_left(check, write, encoding):
    path = write("a.md", WRONG.encode(encoding))
    path.chmod(0o750)
    result = check("--fix", "a.md")
    assert (path.read_bytes(), path.stat().st_mode & 0o777) == (FIXED.encode(encoding), 0o750)
    assert result.status == 1
    assert result.out.startswith("a.md:6:7: Which one?")
    assert result.out.endswith("Fixed 2 problems in 1 file; 1 left.\n")


def test_a_file_reached_twice_is_fixed_once_and_its_link_stays(check, write):
    path = write("b.txt", "Eat a apple.")
    path.with_name("a.txt").symlink_to("b.txt")
    assert check("--fix", ".", "--jobs", "2").status == 0
    assert path.read_text() == "Eat an apple."
    assert path.with_name("a.txt").is_symlink()


def test_a_clean_file_is_not_rewritten(check, write):
    path = write("a.txt", "Eat an apple.")
    before = path.stat()
    assert check("--fix", "a.txt").status == 0
    assert (path.stat().st_ino, path.stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


def test_a_read_only_file_is_reported_and_the_others_are_fixed(check, write):
    locked, free = write("a.txt", "Eat a apple."), write("b.txt", "Eat a apple.")
    locked.chmod(0o444)
    result = check("--fix", "a.txt", "b.txt")
    assert (result.status, result.err) == (
        2,
        "inkwright: a.txt: not fixed: the file is read-only\n",
    )
    assert (locked.read_text(), free.read_text()) == ("Eat a apple.", "Eat an apple.")


def test_a_fix_that_the_encoding_cannot_hold_stays_a_problem(check, write):
    path = write("a.txt", b"Caf\xe9 rightarrow a apple")
    result = check("--fix", "--enable", "typography", "a.txt", "--format", "json")
    assert path.read_bytes() == b"Caf\xe9 rightarrow an apple"
    assert (result.status, result.fields("rule")) == (1, [("t_arrow",)])


def test_standard_input_is_fixed_onto_standard_output(check):
    result = check("--fix", "--input-format", "markdown", stdin=WRONG.encode("utf-16"))
    assert result.data == FIXED.encode("utf-16")
    assert "<stdin>:6:7: Which one?" in result.err
    assert check("--fix", stdin=b"Fine.").data == b"Fine."


def test_office_files_are_checked_but_never_changed(check, write):
    data = (SAMPLES / "orchard.docx").read_bytes()
    path = write("a.docx", data)
    result = check("--fix", "a.docx")
    assert (result.status, path.read_bytes()) == (1, data)
    assert "Office files are never changed." in result.out


def test_diff_changes_nothing(check, write):
    path = write("a.txt", "One.\nEat a apple.\n")
    result = check("--diff", "a.txt")
    assert result.out == (
        "--- a.txt\n+++ a.txt\n@@ -1,2 +1,2 @@\n One.\n-Eat a apple.\n+Eat an apple.\n"
    )
    assert result.err == "Found 1 problem in 1 file; --fix would mend 1.\n"
    assert (result.status, path.read_text()) == (1, "One.\nEat a apple.\n")


@pytest.mark.skipif(not shutil.which("patch"), reason="needs the patch program")
def test_patch_makes_of_the_diff_what_fix_would(check, write):
    filler = "\n\n" + "Fine.\n" * 9
    path = write("my notes.md", f"\ufeff{WRONG}{filler}{WRONG}")
    diff = check("--diff", path.name).data
    subprocess.run(["patch", "--binary", "-p0"], input=diff, check=True, capture_output=True)
    assert path.read_bytes() == f"\ufeff{FIXED}{filler}{FIXED}".encode()
