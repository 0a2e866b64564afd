"""Chooses a rule file's parser by the ending of its name."""

from __future__ import annotations

from collections.abc import Mapping
from importlib import import_module

from . import grx
from .model import RuleFile
from .source import RuleSource


def parse_rules(source: RuleSource, definitions: Mapping[str, str] | None = None) -> RuleFile:
    """`definitions` are the DEF lines of other .grx files that this one may use."""
    ending = source.name.rpartition(".")[2].lower()
    if ending == "grx":
        return grx.parse(source, definitions)
    if ending in ("wgr", "ctx"):
        parsed: RuleFile = import_module(f".{ending}", __package__).parse(source)
        return parsed
    raise source.error(0, "expected a rule file whose name ends in .grx, .wgr or .ctx")
