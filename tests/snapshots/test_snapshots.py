"""Whole documents beside all that the default rules say about them, so a change shows as a diff.

After a change that is meant, run with UPDATE_SNAPSHOTS=1 and read the diff before committing it.
"""

import os
from pathlib import Path

import pytest

from gc_core import Checker

DOCUMENTS = Path(__file__).parent / "documents"


def annotated(text):
    for problem in reversed(Checker().check(text)):
        found, fix = text[problem.start : problem.end], "|".join(problem.suggestions[:1])
        text = f"{text[: problem.start]}[{found} → {fix} ({problem.rule})]{text[problem.end :]}"
    return text


@pytest.mark.parametrize("name", ["essay", "email"])
def test_a_faulty_document_matches_its_snapshot(name):
    found = annotated((DOCUMENTS / f"{name}.txt").read_text(encoding="utf-8"))
    snapshot = DOCUMENTS / f"{name}.snapshot"
    if os.environ.get("UPDATE_SNAPSHOTS"):
        snapshot.write_text(found, encoding="utf-8")
    assert found == snapshot.read_text(encoding="utf-8")


def test_a_correct_document_full_of_traps_is_left_alone():
    text = (DOCUMENTS / "report.txt").read_text(encoding="utf-8")
    assert annotated(text) == text
