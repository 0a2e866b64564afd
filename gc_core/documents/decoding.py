"""Finds the encoding of a text file, so that the same bytes can be written back."""

from __future__ import annotations

import codecs
import re
from typing import NamedTuple

from ..errors import InkwrightError

# The UTF-32 mark begins with the UTF-16 one, so it comes first.
_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_SAMPLE = 8192
# Control characters, apart from white space, backspace, escape and the DOS end-of-file mark.
_CONTROL = re.compile(r"[\x00-\x07\x0e-\x19\x1c-\x1f]")
_BINARY = "this is a binary file, not text"


class Encoding(NamedTuple):
    name: str
    mark: bytes = b""

    def encode(self, text: str) -> bytes:
        return self.mark + text.encode(self.name)

    def can_hold(self, text: str) -> bool:
        try:
            text.encode(self.name)
        except UnicodeError:
            return False
        return True


def decode(data: bytes, declared: str | None = None) -> tuple[str, Encoding]:
    """The text, without its byte-order mark. A mark outranks the `declared` encoding."""
    marked = (Encoding(name, mark) for mark, name in _MARKS.items() if data.startswith(mark))
    encoding = next(marked, None) or Encoding(declared or _guess(data))
    body = data[len(encoding.mark) :]
    try:
        text = body.decode(encoding.name)
    except UnicodeDecodeError as error:
        before = body[: error.start].decode(encoding.name, "replace")
        _refuse_binary(body[:_SAMPLE].decode(encoding.name, "replace"))
        line = _last_line(before)
        advice = "the file is damaged" if encoding.mark else "name its encoding with --encoding"
        raise InkwrightError(f"line {line} is not valid {encoding.name}; {advice}") from None
    except UnicodeError:
        raise InkwrightError(f"the file is not valid {encoding.name}") from None
    _refuse_binary(text[:_SAMPLE])
    return text, encoding


def _guess(data: bytes) -> str:
    sample = data[:_SAMPLE]
    # Latin script in UTF-16 has a zero in most pairs of bytes, always on the same side.
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 and min(even, odd) < len(sample) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    text = data.decode("utf-8", "replace")
    invalid = text.count("\ufffd") - data.count("\ufffd".encode())
    valid = len(text) - len(text.encode("ascii", "ignore")) - invalid
    # Windows-1252 seldom forms valid UTF-8 by chance: such a mixture is UTF-8 with damage.
    return "cp1252" if invalid > valid else "utf-8"


def _refuse_binary(sample: str) -> None:
    if len(_CONTROL.findall(sample)) > 1 + len(sample) // 50:
        raise InkwrightError(_BINARY)
    if "\0" in sample:
        line = _last_line(sample.partition("\0")[0])
        raise InkwrightError(f"line {line} has a NUL character, so the file is binary or damaged")


def _last_line(text: str) -> int:
    return text.count("\n") + text.count("\r") - text.count("\r\n") + 1
