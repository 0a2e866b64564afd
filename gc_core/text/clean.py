"""The clean view: the text as it reads, whichever characters it was typed with."""

from __future__ import annotations

import re
import unicodedata

from .view import View

_INVISIBLE = (
    "\x00-\x08\x0e-\x1f\x7f\xad\u034f\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff"
)
_SPACES = "\xa0\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_PLAIN = {
    **dict.fromkeys("’‘ʼ", "'"),
    **dict.fromkeys("\u2010\u2011", "-"),
    **dict.fromkeys("\r\v\f\x85\u2028", "\n"),
    **dict.fromkeys(_SPACES, " "),
}
_VARIANT = re.compile(f"[{''.join(_PLAIN)}]")
_DROPPED = re.compile(f"[{_INVISIBLE}]+|\r(?=\n)")
_MARKS = "\u0300-\u036f"
_HAS_MARK = re.compile(f"[{_MARKS}]")
_ACCENTED = re.compile(f"\\w[{_MARKS}]{{1,8}}")


def clean_view(text: str) -> View:
    view = View(text)
    if text.isascii() and text.isprintable():
        return view
    view = view.edited((*match.span(), "") for match in _DROPPED.finditer(text))
    view.text = unify(view.text)
    if _HAS_MARK.search(view.text):
        view = view.edited(
            (*match.span(), unicodedata.normalize("NFC", match[0]))
            for match in _ACCENTED.finditer(view.text)
        )
    return view


def unify(text: str) -> str:
    """One kind of apostrophe, hyphen, space and line break. The length stays the same."""
    return _VARIANT.sub(lambda match: _PLAIN[match[0]], text)
