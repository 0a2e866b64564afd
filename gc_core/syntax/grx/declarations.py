"""The OPT… and COLOR lines, which declare options, their labels and their colours."""

from __future__ import annotations

import re

from ..source import RuleSource
from .actions import Line

DECLARATION = re.compile(r"(OPT[A-Z]*|COLOR)(?:/([\w-]+))?: *(.*)")
# For each keyword: whether it takes a name, the form of its value, and a sample.
_FORMS = {
    "OPTGROUP": (True, r".+", "OPTGROUP/group: option option, option"),
    "OPTSOFTWARE": (False, r".+", "OPTSOFTWARE: Python Writer"),
    "OPT": (True, r"(?:(?:True|False|None)(?: +|$))+", "OPT/name: True False"),
    "OPTPRIORITY": (True, r"\d", "OPTPRIORITY/name: a digit from 0 to 9"),
    "OPTLANG": (True, r".*", "OPTLANG/locale: title"),
    "OPTDEFAULTUILANG": (False, r"\S+", "OPTDEFAULTUILANG: locale"),
    "OPTLABEL": (True, r".+", "OPTLABEL/name: label|help"),
    "COLOR": (True, r"\d{1,3} *, *\d{1,3} *, *\d{1,3}", "COLOR/name: hue, saturation, lightness"),
    "OPTCOLORTHEME": (False, r".+", "OPTCOLORTHEME: Default"),
    "OPTCOLOR": (True, r".+", "OPTCOLOR/name: colour"),
}


def parse_declaration(source: RuleSource, line: Line) -> tuple[str, str, str]:
    """The keyword, the name after its slash, and the value."""
    match = DECLARATION.match(line.text)
    if not match or match[1] not in _FORMS:
        raise source.error(line.number, f"expected one of {', '.join(_FORMS)}")
    keyword, name, value = match[1], match[2] or "", match[3].partition("  #")[0].strip()
    is_named, form, sample = _FORMS[keyword]
    if is_named != bool(name) or not re.fullmatch(form, value):
        raise source.error(line.number, f"expected {sample}")
    return keyword, name, value
