"""The tools that drive Writer: `make run` without a display, and the benchmark."""

import re

from tools.benchmark.writer import measure
from tools.office.demo import SAMPLE, show_sample


def test_without_a_display_the_demo_prints_what_writer_finds(extension, monkeypatch, capsys):
    monkeypatch.delenv("DISPLAY", raising=False)
    monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
    show_sample(extension)
    assert "“works” → work" in capsys.readouterr().out


def test_a_long_document_is_checked_to_its_end_during_typing(profile, tmp_path):
    book = tmp_path / "book.txt"
    book.write_text(SAMPLE.read_text("utf-8") * 200, "utf-8")
    report = "\n".join(measure(profile, book, pages=5))
    assert re.search(r"5 pages.*checked in.*added memory.*keys typed +[1-9]", report, re.DOTALL)
