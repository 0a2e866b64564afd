import os
import random

import pytest

from gc_core.documents.fixes import fixed_source, save
from gc_core.documents.formats import read_document
from gc_core.documents.model import DocumentError
from gc_core.problem import Problem


def fix(source, replacements, name="a.md", encoding="utf-8"):
    document = read_document(name, source.encode(encoding))
    findings = [
        (passage, Problem(start, start + len(old), "rule", "", "Wrong.", new.split("|")))
        for passage in document.passages
        for old, new in replacements.items()
        if (start := passage.text.replace("\n", " ").find(old)) >= 0
    ]
    assert findings
    return fixed_source(document, findings)[0]


@pytest.mark.parametrize(
    ("source", "old", "new", "expected"),
    [
        ("Eat **a** [apple](b).", "a apple", "an apple", "Eat **an** [apple](b)."),
        ("Eat a\r\napple.", "a apple", "an apple", "Eat an\r\napple."),
        ("> On the\n> the hill.", "the the", "the", "> On the\n> hill."),
        ("The\nthe hill.", "The the", "The", "The\nhill."),
        ("It is\nis.", "is is", "is", "It\nis."),
        ("On the **the** hill.", "the the", "the", "On **the** hill."),
        ("On **the** the hill.", "the the", "the", "On **the** hill."),
        ("*However* we go.", "However", "However,", "*However*, we go."),
        ("Get `it` &amp; *go*s.", "gos", "goes", "Get `it` &amp; *goe*s."),
        ("See **sun** rise.", "sun", "the sun", "See the **sun** rise."),
        ("We could\n*of* gone.", "could of", "could have", "We could\n*have* gone."),
        ("It often\nis so.", "often is", "is often", "It is\noften so."),
    ],
)
def test_a_fix_goes_around_markup_and_line_ends(source, old, new, expected):
    assert fix(source, {old: new}) == expected


@pytest.mark.parametrize(
    ("source", "old", "new"),
    [
        ("Go with\nout me.", "with out", "without"),
        ("Eat a apple.", "a apple", "an apple|one apple"),
        ("It is **very** good.", "very ", ""),
        ("So - it goes.", "So ", ""),
        ("See [a apple].\n\n[a apple]: b", "a apple", "an apple"),
        ("Stop.*Go* on.", "Go", " Go"),
    ],
)
def test_a_fix_that_would_do_damage_is_left(source, old, new):
    assert fix(source, {old: new}) == source


def test_one_unsafe_fix_does_not_hold_back_the_others():
    source = "Eat a apple.\n\nSo - it goes.\n\nEat a apple."
    fixed = fix(source, {"a apple": "an apple", "So ": ""})
    assert fixed == "Eat an apple.\n\nSo - it goes.\n\nEat an apple."


def test_plain_text_keeps_its_wrapping_and_indent():
    assert fix("On the \r\n   the hill.", {"the the": "the"}, "a.txt") == "On the \r\n   hill."


def test_a_fix_that_the_encoding_cannot_hold_is_left():
    fixed = fix("Café -> a apple", {"->": "→", "a apple": "an apple"}, "a.txt", "cp1252")
    assert fixed == "Café -> an apple"


def test_any_fix_reads_as_its_suggestion_and_keeps_the_lines():
    chance = random.Random(6)
    words = ["the", "the", "a", "cat", "*cat*", "**the**", "[a](b)", "`c`", "c*a*t", "-", "&amp;"]
    made = 0
    for _ in range(600):
        source = "So" + "".join(chance.choice("  \n") + chance.choice(words) for _ in range(6))
        document = read_document("a.md", source.encode())
        passage = document.passages[0]
        start = chance.randrange(len(passage.text))
        end = chance.randint(start + 1, min(start + 8, len(passage.text)))
        new = chance.choice(["", "the", "a cat", ", ", passage.text[start:end].upper()])
        fixed, count = fixed_source(document, [(passage, Problem(start, end, "", "", "", [new]))])
        made += count
        if count:
            expected = passage.text[:start] + new + passage.text[end:]
            assert (
                read_document("a.md", fixed.encode()).passages[0].text.split() == expected.split()
            )
            assert fixed.count("\n") == source.count("\n")
    assert made > 100


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "a.txt"
    path.write_bytes(b"old")
    return path


def test_saving_through_a_link_keeps_the_link_and_the_mode(file):
    file.chmod(0o640)
    link = file.with_name("link.txt")
    link.symlink_to(file)
    save(str(link), b"old", b"new")
    assert link.is_symlink()
    assert (file.read_bytes(), file.stat().st_mode & 0o777) == (b"new", 0o640)


def test_a_file_changed_meanwhile_is_not_overwritten(file):
    with pytest.raises(DocumentError, match="has changed"):
        save(str(file), b"older", b"new")
    assert file.read_bytes() == b"old"


def test_a_failed_write_leaves_the_file_and_nothing_else(file, monkeypatch):
    def full_disk(handle):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(DocumentError, match="not fixed: No space left"):
        save(str(file), b"old", b"new")
    assert [path.read_bytes() for path in file.parent.iterdir()] == [b"old"]
