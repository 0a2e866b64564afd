"""Has real Writer check a long document to the end while text is being typed into it.

    python -m tools.benchmark.writer BOOK.txt [--pages 500] [--lightproof]

The document is laid out with grammar checking off. The time and the added memory count from when
it is turned on, so they include loading the engine and Writer's own share of the work. Linux only.
"""

from __future__ import annotations

import argparse
import itertools
import re
import statistics
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from gc_core import InkwrightError
from gc_core.language.pack import find_pack
from tools.office.bridge import uno, wait_for
from tools.office.document import PROOFREADING, Document
from tools.office.instance import Office, Profile
from tools.oxt.package import package_files, write_archive

TYPED = "Somebody keeps on writing while the rest of the book is being checked. "
SECONDS_A_KEY = 0.2
_CHARACTERS_A_PAGE = 2000  # fewer than a page holds, so that the document does not overshoot
_TIME_LIMIT = 3600


def read_paragraphs(path: Path) -> Iterator[str]:
    """Blank lines separate the paragraphs, or single line breaks if the file has none."""
    text = path.read_text(encoding="utf-8-sig").strip()
    blocks = re.split(r"\n\s*\n", text) if "\n\n" in text else text.splitlines()
    return (" ".join(block.split()) for block in blocks)


def fill(document: Document, paragraphs: Iterator[str], pages: int) -> None:
    """The first paragraph stays empty, for the typing."""
    body = document.model.Text
    while (missing := pages - document.view.PageCount) > 0:
        added = ""
        while len(added) < missing * _CHARACTERS_A_PAGE / 2:
            paragraph = next(paragraphs, None)
            if paragraph is None:
                raise InkwrightError(f"the text is too short for {pages} pages")
            added += f"\r{paragraph}"
        body.insertString(body.End, added, False)
    document.view.ViewCursor.gotoStart(False)


def type_until_checked(document: Document, last: Any) -> list[float]:
    """Type at a steady pace until the last paragraph is checked. Gives each key's delay."""
    toolkit = document.office.create("awt.Toolkit")
    line = next(iter(document.model.Text))
    key = uno().createUnoStruct("com.sun.star.awt.KeyEvent")
    key.Source = document.view.Frame.ComponentWindow
    delays: list[float] = []
    deadline = time.monotonic() + _TIME_LIMIT
    for character in itertools.cycle(TYPED):
        pressed = time.monotonic()
        key.KeyChar = uno().Char(character)
        toolkit.keyPress(key)
        toolkit.keyRelease(key)
        while len(line.String) <= len(delays) and time.monotonic() < deadline:
            time.sleep(0.002)
        delays.append(time.monotonic() - pressed)
        if last.isChecked(PROOFREADING):
            break
        if time.monotonic() > deadline:
            raise InkwrightError(f"Writer had not finished after {_TIME_LIMIT} s")
        time.sleep(max(0, SECONDS_A_KEY - delays[-1]))
    return delays


def megabytes(office: Office) -> float:
    """The resident memory of soffice.bin, which is the child of the process that was started."""
    starter = office.process.pid
    children = Path(f"/proc/{starter}/task").glob("*/children")
    [child] = (pid for path in children for pid in path.read_text().split())
    status = Path(f"/proc/{child}/status").read_text()
    return int(status.partition("VmRSS:")[2].split()[0]) / 1024


def measure(profile: Profile, text: Path, pages: int) -> list[str]:
    with Office(profile) as office:
        office.set_grammar_checking(False)
        document = office.new_document()
        fill(document, read_paragraphs(text), pages)
        size = f"{document.view.PageCount} pages, {document.model.WordCount:,} words"
        *_, last = document.paragraphs()
        if last.isChecked(PROOFREADING):
            raise InkwrightError("Writer began to check before the clock was started")
        before, started = megabytes(office), time.monotonic()
        office.set_grammar_checking(True)
        delays = type_until_checked(document, last)
        wait_for(document.is_checked, "the rest of the document", _TIME_LIMIT)
        seconds, added = time.monotonic() - started, megabytes(office) - before
    for log in profile.user.glob("inkwright/*/inkwright.log"):
        raise InkwrightError(f"the extension logged failures:\n{log.read_text('utf-8')}")
    return [
        f"document      {size}",
        f"checked in    {seconds:.1f} s",
        f"added memory  {added:.0f} MB, to {before:.0f} MB",
        f"keys typed    {len(delays)}, shown after {statistics.median(delays) * 1000:.0f} ms"
        f" (median), {max(delays) * 1000:.0f} ms (longest)",
    ]


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("text", type=Path, help="UTF-8 prose; 500 pages take about 370,000 words")
    parser.add_argument("--pages", type=int, default=500)
    parser.add_argument(
        "--lightproof", action="store_true", help="measure LibreOffice's own checker, to compare"
    )
    args = parser.parse_args(argv)
    try:
        with Profile() as profile:
            if not args.lightproof:
                write_archive(package_files(find_pack("en")[0]), profile.folder / "inkwright.oxt")
                profile.install(profile.folder / "inkwright.oxt")
            print(*measure(profile, args.text, args.pages), sep="\n")
    except (InkwrightError, OSError, UnicodeDecodeError) as error:
        print(f"benchmark: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
