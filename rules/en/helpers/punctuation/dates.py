"""Helpers for dates and ordinals. Each gives the correction, or "" if nothing is wrong."""

from __future__ import annotations

import re
from datetime import date
from typing import TYPE_CHECKING

from ..words import has, neighbour, word_at

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = ["last_day", "possible_numeric_date", "true_ordinal", "true_weekday"]

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_LENGTHS = (31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_DAY = re.compile(r"([0-9]{1,2})(st|nd|rd|th)?")
_YEAR = re.compile(r"[12][0-9]{3}")
_NUMERIC_DATE = re.compile(r"([0-9]{1,2})/([0-9]{1,2})/([12][0-9]{3})")
_FIRST_GREGORIAN_YEAR = 1753  # in Britain and its colonies


def _ending(digits: str) -> str:
    return "th" if digits[-2:-1] == "1" else {"1": "st", "2": "nd", "3": "rd"}.get(digits[-1], "th")


def _month_number(month: Token) -> int:
    return _MONTHS.index(month.lower[:3]) + 1


def _length(month: int, year: int | None) -> int:
    if month != 2 or year is None:
        return _LENGTHS[month - 1]
    is_skipped = year >= _FIRST_GREGORIAN_YEAR and year % 100 == 0 and year % 400 != 0
    return 29 if year % 4 == 0 and not is_skipped else 28


def last_day(day: Token, month: Token, last: Token) -> str:
    """The month's last day, if `day` is beyond it. A year may follow `last`."""
    found = _DAY.fullmatch(day.text)
    if not found or not 29 <= int(found[1]) <= 32 or (not found[2] and _counts(day, month)):
        return ""
    year = word_at(last, 2 if word_at(last, 1) == "," else 1)
    length = _length(_month_number(month), int(year) if _YEAR.fullmatch(year) else None)
    if int(found[1]) <= length:
        return ""
    return str(length) + (_ending(str(length)) if found[2] else "")


def _counts(number: Token, month: Token) -> bool:
    """As in "in June 31 people came" and "page 31 June issue"."""
    if number.index < month.index:
        before = neighbour(number, -1)
        return before is not None and (before.pos in ("NOUN", "SYM") or before.end == number.start)
    after = neighbour(number, 1)
    is_plural = after is not None and has(after, "po:noun", "is:plural") and after.pos == "NOUN"
    return is_plural or word_at(month, -1) == "in" or word_at(number, 1) in ("%", "percent")


def possible_numeric_date(written: Token) -> str:
    """Only the month can be below 13 in a date that overflows, so the order does not matter."""
    found = _NUMERIC_DATE.fullmatch(written.text)
    if not found:
        return ""
    *parts, year = found.groups()
    month, day = sorted(map(int, parts))
    if not 1 <= month <= 12 or day > 32:
        return ""
    length = _length(month, int(year))
    if day <= length:
        return ""
    return "/".join([*(str(length) if int(part) == day else part for part in parts), year])


def true_weekday(weekday: Token, day: Token, month: Token, year: Token) -> str:
    found = _DAY.fullmatch(day.text)
    if not found or not _YEAR.fullmatch(year.text) or int(year.text) < _FIRST_GREGORIAN_YEAR:
        return ""
    number = _month_number(month)
    if not 1 <= int(found[1]) <= _length(number, int(year.text)):
        return ""
    name = _WEEKDAYS[date(int(year.text), number, int(found[1])).weekday()]
    return "" if name.lower() == weekday.lower else name


def true_ordinal(ordinal: Token) -> str:
    digits, ending = ordinal.text[:-2], ordinal.text[-2:]
    if ending == _ending(digits) or not digits.isascii():
        return ""
    after = neighbour(ordinal, 1)
    is_weight = ending == "st" and (after is None or after.pos not in ("NOUN", "PROPN", "ADP"))
    return "" if is_weight and digits[-2:-1] == "1" else digits + _ending(digits)
