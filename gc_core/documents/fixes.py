"""Applies single suggestions to text or Markdown, and saves the result atomically."""

from __future__ import annotations

import contextlib
import os
import shutil
import stat
import tempfile
from collections.abc import Iterable
from itertools import chain

from ..problem import Problem
from .edits import Edit, apply_edits, source_edits
from .model import Document, DocumentError, Passage

Fix = list[Edit]
# Finding the fixes that would disturb Markdown takes one parse of the file for each trial.
_MOST_TRIALS = 64


def fixed_source(
    document: Document, findings: Iterable[tuple[Passage, Problem]]
) -> tuple[str, int]:
    """The document's text with every safe fix made, and their number."""
    if document.encoding is None:
        return document.source, 0
    fixes: list[Fix] = []
    for passage, problem in findings:
        if len(problem.suggestions) != 1:
            continue
        edits = source_edits(passage, problem.start, problem.end, problem.suggestions[0])
        if not edits or (fixes and edits[0].start < fixes[-1][-1].end):
            continue
        if all(document.encoding.can_hold(edit.text) for edit in edits):
            fixes.append(edits)
    if fixes and document.format == "markdown":
        fixes = _keeping_markup(document.source, fixes)
    return apply_edits(document.source, chain(*fixes)), len(fixes)


def _keeping_markup(source: str, fixes: list[Fix]) -> list[Fix]:
    """Try all the fixes at once, and halve any group that changes the markup."""
    from .markdown import markup_of

    markup = markup_of(source)
    kept: list[Fix] = []
    groups = [fixes]
    for _ in range(_MOST_TRIALS):
        if not groups:
            break
        group = groups.pop()
        if markup_of(apply_edits(source, chain(*kept, *group))) == markup:
            kept += group
        elif len(group) > 1:
            middle = len(group) // 2
            groups += [group[middle:], group[:middle]]
    return kept


def save(path: str, original: bytes, fixed: bytes) -> None:
    """Replace a file that still holds `original`. A symbolic link stays a link to it."""
    target = os.path.realpath(path)
    try:
        status = os.stat(target)
        if not stat.S_ISREG(status.st_mode):
            raise OSError("it is not a regular file")
        # The mode is tested too, because access() lets the superuser write anything.
        if not status.st_mode & 0o222 or not os.access(target, os.W_OK):
            raise OSError("the file is read-only")
        with open(target, "rb") as file:
            if file.read() != original:
                raise OSError("the file has changed, or its encoding cannot be written back")
        _replace(target, status, fixed)
    except OSError as error:
        raise DocumentError(path, f"not fixed: {error.strerror or error}") from None


def _replace(target: str, status: os.stat_result, data: bytes) -> None:
    handle, temporary = tempfile.mkstemp(prefix=".inkwright-", dir=os.path.dirname(target))
    try:
        with os.fdopen(handle, "wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if hasattr(os, "chown"):
            # Only the superuser may give a file away, but anybody may keep its group.
            for owner in (-1, status.st_uid):
                with contextlib.suppress(OSError):
                    os.chown(temporary, owner, status.st_gid)
        shutil.copystat(target, temporary)
        os.utime(temporary)
        os.replace(temporary, target)
    except BaseException:
        with contextlib.suppress(OSError):
            os.unlink(temporary)
        raise
