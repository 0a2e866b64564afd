"""Colour, error lines, and making other people's text safe to print."""

from __future__ import annotations

import os
import re
import sys
from typing import TextIO

ERASE_LINE = "\r\x1b[K"
_STYLES = {"bold": "1", "dim": "2", "red": "1;31", "green": "32", "blue": "1;34"}
# Control and direction characters in a document or a file name could rewrite the screen.
_UNPRINTABLE = re.compile(
    r"[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]"
)
_BREAKS = re.compile(r"[\t-\r\x85\u2028\u2029]")


def printable(text: str) -> str:
    """The text on one line with no control characters. Its length does not change."""
    return _UNPRINTABLE.sub("\ufffd", _BREAKS.sub(" ", text))


def is_terminal(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb"


def paint(text: str, style: str, stream: TextIO | None = None) -> str:
    """The text in a style, if `stream` (standard output by default) is to have colour."""
    if os.environ.get("NO_COLOR") or not is_terminal(stream or sys.stdout):
        return text
    return f"\x1b[{_STYLES[style]}m{text}\x1b[0m"


def print_error(error: object) -> None:
    message = "\n".join(map(printable, str(error).split("\n")))
    print(f"{paint('inkwright:', 'red', sys.stderr)} {message}", file=sys.stderr)
