"""`inkwright check`: reports the problems in documents, and fixes them or shows how it would."""

from __future__ import annotations

import argparse
import codecs
import difflib
import os
import sys
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor
from dataclasses import replace
from functools import partial

from ...documents.fixes import fixed_source, save
from ...documents.formats import read_passages
from ...documents.model import Document
from ...engine import Settings
from ...errors import InkwrightError
from ...language.pack import find_pack
from ...language.rulebook import Rulebook, load_rulebook
from ..arguments import add_inputs, add_locale, add_rules, rule_sources
from ..inputs import STDIN, STDIN_NAME, Inputs
from ..progress import Progress
from ..report import JsonReport, TextReport, diff_lines
from ..terminal import paint, printable
from ..workers import Checked, Setup, Workers, passage_checker

_MOST_JOBS = 61  # Windows allows no more
_DIFF_STYLES = {"+": "green", "-": "red", "@": "blue"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_inputs(parser)
    add_locale(parser)
    add_rules(parser)
    parser.add_argument("--no-builtin", action="store_true", help="use only the --rules files")
    for flag, state in (("--enable", True), ("--disable", False)):
        parser.add_argument(
            flag,
            action="append",
            dest="switches",
            default=[],
            type=partial(_switch, state),
            metavar="NAMES",
            help=f"turn {'on' if state else 'off'} options, groups or rules, separated by commas",
        )
    parser.add_argument(
        "--format", choices=("text", "json"), default="text", help="how to write the problems"
    )
    action = parser.add_mutually_exclusive_group()
    action.add_argument(
        "--fix",
        action="store_true",
        help="apply the fixes that have a single suggestion to text and Markdown",
    )
    action.add_argument("--diff", action="store_true", help="show what --fix would change")
    parser.add_argument(
        "-j",
        "--jobs",
        type=_jobs,
        default=1,
        metavar="N",
        help="check in N processes; 0 means one for each core (default: 1)",
    )


def run(args: argparse.Namespace) -> int:
    if args.diff and args.format == "json":
        raise InkwrightError("--diff writes a diff, so it cannot be used with --format json")
    if args.no_builtin and not args.rules:
        raise InkwrightError("--no-builtin leaves no rules; add a file with --rules")
    pack, locale = find_pack(args.locale)
    sources = rule_sources(args)
    book = load_rulebook(pack, sources, not args.no_builtin)
    setup = Setup(_settings(book, locale, args.switches), sources, not args.no_builtin)
    return _Run(args, book, setup).run()


def _switch(state: bool, names: str) -> tuple[str, bool]:
    return names, state


def _jobs(value: str) -> int:
    if not value.isdecimal():
        raise argparse.ArgumentTypeError(f"expected 0 or a positive number, not {value!r}")
    return min(int(value) or os.cpu_count() or 1, _MOST_JOBS)


def _settings(book: Rulebook, locale: str, switches: list[tuple[str, bool]]) -> Settings:
    """Of two switches for one name, the later wins. A rule's own switch outranks its option's."""
    options: dict[str, bool] = {}
    rules: dict[str, bool] = {}
    for names, state in switches:
        for name in filter(None, map(str.strip, names.split(","))):
            if name in book.option_names:
                options[name] = state
            elif name in book.groups:
                options.update({o.name: state for o in book.options.values() if o.group == name})
            elif name in book.rules:
                rules[name] = state
            else:
                known = [*book.option_names, *book.groups, *book.rules]
                near = difflib.get_close_matches(name, known)
                hint = f"did you mean {near[0]!r}?" if near else "see `inkwright rules list`"
                raise InkwrightError(f"no option, group or rule is named {name!r}; {hint}")
    enabled = frozenset(name for name, state in rules.items() if state)
    return Settings(locale, options, disabled=frozenset(rules) - enabled, enabled=enabled)


class _Run:
    def __init__(self, args: argparse.Namespace, book: Rulebook, setup: Setup) -> None:
        self._args = args
        self._inputs = Inputs(args)
        self._checker = passage_checker(book, setup.settings)
        self._workers = Workers(self._checker, setup, args.jobs)
        self._progress = Progress()
        # Standard output may be taken by a diff or by the fixed text.
        is_taken = args.diff or (args.fix and STDIN in self._inputs.paths)
        stream = sys.stderr if is_taken else sys.stdout
        self._report = JsonReport(stream) if args.format == "json" else TextReport(stream)
        self._files = self._problems = self._fixes = self._foreign = self._unfixable = 0

    def run(self) -> int:
        try:
            with self._workers:
                for checked in self._workers.check(self._documents(), self._advance):
                    self._finish(checked)
        except BrokenExecutor:
            raise InkwrightError("a worker process ended unexpectedly; try fewer --jobs") from None
        finally:
            self._progress.clear()
        self._report.close(self._summary())
        return 2 if self._inputs.failures else int(self._problems > 0)

    def _documents(self) -> Iterator[Document]:
        for path in self._inputs.paths:
            try:
                yield self._inputs.read(path)
            except InkwrightError as error:
                self._fail(error)

    def _advance(self, document: Document, share: float) -> None:
        done = self._files + self._inputs.failures + share
        self._progress.show(min(done / len(self._inputs.paths), 1), document.name)

    def _fail(self, error: InkwrightError) -> None:
        self._progress.clear()
        self._inputs.report(error)

    def _finish(self, checked: Checked) -> None:
        if checked.error:
            self._fail(checked.error)
            return
        if checked.findings:
            self._progress.clear()
        if checked.document.encoding is None:
            self._unfixable += bool(checked.findings)
        elif self._args.diff:
            self._show_diff(checked)
        elif self._args.fix:
            checked = self._fix(checked)
        self._files += 1
        self._problems += len(checked.findings)
        self._foreign += sum(map(self._checker.is_foreign, checked.document.passages))
        if not self._args.diff:
            for passage, problem in checked.findings:
                self._report.add(checked.document, passage, problem)

    def _fix(self, checked: Checked) -> Checked:
        """Save the fixes, and return what is still wrong afterwards."""
        document = checked.document
        assert document.encoding
        source, count = fixed_source(document, checked.findings)
        encode = document.encoding.encode
        if document.name == STDIN_NAME:
            sys.stdout.buffer.write(encode(source))
        elif count:
            try:
                save(document.name, encode(document.source), encode(source))
            except InkwrightError as error:
                self._fail(error)
                return checked
        if not count:
            return checked
        self._fixes += count
        fixed = replace(document, source=source, passages=read_passages(source, document.format))
        rechecked = next(self._workers.check([fixed], self._advance))
        self._progress.clear()
        if rechecked.error:
            self._fail(rechecked.error)
        return rechecked

    def _show_diff(self, checked: Checked) -> None:
        document = checked.document
        source, count = fixed_source(document, checked.findings)
        self._fixes += count
        has_mark = document.encoding and document.encoding.mark == codecs.BOM_UTF8
        mark = "\ufeff" if has_mark else ""
        for line in diff_lines(printable(document.name), mark + document.source, mark + source):
            if sys.stdout.isatty():
                shown, style = printable(line.rstrip("\r\n")), _DIFF_STYLES.get(line[0])
                print(paint(shown, style) if style else shown)
            else:
                sys.stdout.buffer.write(line.encode("utf-8", "replace"))  # exact, for `patch`

    def _summary(self) -> str:
        problems, files = _count(self._problems, "problem"), _count(self._files, "file")
        if self._args.fix:
            parts = [f"Fixed {_count(self._fixes, 'problem')} in {files}; {self._problems:,} left."]
        elif self._args.diff:
            parts = [f"Found {problems} in {files}; --fix would mend {self._fixes:,}."]
        else:
            parts = [f"Found {problems if self._problems else 'no problems'} in {files}."]
        if self._unfixable and (self._args.fix or self._args.diff):
            parts.append("Office files are never changed.")
        if self._foreign:
            skipped = _count(self._foreign, "paragraph")
            parts.append(f"Skipped {skipped} marked as code or as another language.")
        if self._inputs.failures:
            parts.append(f"Failed on {_count(self._inputs.failures, 'file')}.")
        return " ".join(parts)


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
