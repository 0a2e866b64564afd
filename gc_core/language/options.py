"""Gathers the OPT… and COLOR lines into options and groups."""

from __future__ import annotations

import colorsys
from collections import defaultdict
from collections.abc import Iterable

from ..syntax.model import DEFAULT_PRIORITY, Option


def gather_options(
    declarations: Iterable[tuple[str, str, str]],
) -> tuple[dict[str, Option], dict[str, str]]:
    """The options in the order of their groups, and each group's label."""
    found: dict[str, dict[str, str]] = defaultdict(dict)
    defaults: dict[str, dict[str, bool]] = {}
    labels: dict[str, dict[str, str]] = defaultdict(dict)
    columns, language = ["Python"], ""
    for keyword, name, value in declarations:
        if keyword == "OPTSOFTWARE":
            columns = value.split()
        elif keyword == "OPT":
            defaults[name] = {column: on == "True" for column, on in zip(columns, value.split())}
        elif keyword == "OPTLANG":
            language = name
        elif keyword == "OPTLABEL":
            labels[name][language] = value
        else:
            found[keyword][name] = value

    def label(name: str) -> tuple[str, str]:
        first = next(iter(labels[name].values()), name)
        text, _, help = (
            labels[name].get(found["OPTDEFAULTUILANG"].get("", ""), first).partition("|")
        )
        return text.strip(), help.strip()

    group_of = {
        name: group
        for group, members in found["OPTGROUP"].items()
        for name in members.replace(",", " ").split()
    }
    options = {}
    for name in dict.fromkeys((*group_of, *defaults)):
        group = group_of.get(name, "")
        themes = found["OPTCOLOR"].get(name) or found["OPTCOLOR"].get(group, "")
        color = _rgb(found["COLOR"].get(themes.partition(" ")[0]))
        priority = int(found["OPTPRIORITY"].get(name, DEFAULT_PRIORITY))
        options[name] = Option(name, group, *label(name), defaults.get(name, {}), priority, color)
    return options, {group: label(group)[0] for group in found["OPTGROUP"]}


def _rgb(written: str | None) -> int | None:
    if written is None:
        return None
    hue, saturation, lightness = map(int, written.split(","))
    parts = colorsys.hls_to_rgb(hue / 360, min(lightness, 100) / 100, min(saturation, 100) / 100)
    return int.from_bytes(bytes(round(part * 255) for part in parts), "big")
