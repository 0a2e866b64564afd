"""Lays a heading for each group and a check box for each option out on the options page.

LibreOffice shows about 295 by 230 dialog units of a page and has no scroll bar, so a language
whose options do not fit above the page's fixed controls is refused.
"""

from __future__ import annotations

from lxml import etree

from gc_core import InkwrightError
from gc_core.language.rulebook import Rulebook
from gc_core.syntax.model import Option
from pythonpath.inkwright_writer.product import OPTION_BOX

_DIALOG = "{http://openoffice.org/2000/dialog}"
_LEFT, _WIDTH, _HEIGHT = 4, 282, 168
_COLUMNS, _INDENT, _ROW, _GAP, _SWATCH = 3, 6, 10, 3, 20


def add_options(page: etree._Element, book: Rulebook) -> None:
    groups: dict[str, list[Option]] = {}
    for option in book.options.values():
        groups.setdefault(option.group, []).append(option)
    controls = []
    column_width = (_WIDTH - _INDENT) // _COLUMNS
    top = 0
    for group, options in groups.items():
        heading = book.groups.get(group) or group or "Other"
        line_width = _WIDTH - _SWATCH - _GAP
        controls.append(_control("fixedline", f"group_{group}", heading, _LEFT, top, line_width))
        if options[0].color is not None:
            controls.append(_swatch(page, f"colour_{group}", options[0].color, top))
        rows = -(-len(options) // _COLUMNS)
        for number, option in enumerate(options):
            column, row = divmod(number, rows)
            box = _control(
                "checkbox",
                OPTION_BOX + option.name,
                option.label or option.name,
                _LEFT + _INDENT + column * column_width,
                top + (row + 1) * _ROW,
                column_width,
            )
            box.set(f"{_DIALOG}checked", "false")
            box.set(f"{_DIALOG}help-text", option.help)
            controls.append(box)
        top += (rows + 1) * _ROW + _GAP
    if top > _HEIGHT + _GAP:
        raise InkwrightError(
            f"{len(book.options)} options in {len(groups)} groups do not fit on LibreOffice's"
            " options page; merge some options or groups"
        )
    board = page[-1]
    board[:0] = controls
    for number, control in enumerate(board):
        control.set(f"{_DIALOG}tab-index", str(number))


def _swatch(page: etree._Element, name: str, colour: int, top: int) -> etree._Element:
    """A bar in the colour of the group's underlines."""
    style = {f"{_DIALOG}style-id": name, f"{_DIALOG}background-color": hex(colour)}
    etree.SubElement(page[0], f"{_DIALOG}style", style)
    bar = _control("text", name, "", _LEFT + _WIDTH - _SWATCH, top + 4, _SWATCH)
    bar.attrib.update({f"{_DIALOG}style-id": name, f"{_DIALOG}height": "3"})
    return bar


def _control(kind: str, name: str, label: str, left: int, top: int, width: int) -> etree._Element:
    values = {"id": name, "value": label, "left": left, "top": top, "width": width, "height": _ROW}
    return etree.Element(_DIALOG + kind, {_DIALOG + key: str(values[key]) for key in values})
