"""Opens rule files for the tools, which need the parsed files and not only the compiled rules."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from ..errors import RuleFileError
from ..language.pack import LanguagePack
from ..syntax import grx
from ..syntax.model import RuleFile
from ..syntax.parser import parse_rules
from ..syntax.source import RuleSource, read_source


def is_builtin(pack: LanguagePack, path: str | os.PathLike[str]) -> bool:
    return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(pack.folder))


def open_sources(
    pack: LanguagePack, paths: Iterable[str | os.PathLike[str]], trusted: bool = False
) -> list[RuleSource]:
    """Each file once. A language's own files are always trusted."""
    distinct = {os.path.realpath(path): path for path in paths}
    return [read_source(path, trusted or is_builtin(pack, path)) for path in distinct.values()]


def shared_definitions(pack: LanguagePack) -> dict[str, str]:
    """The DEF lines of the files that load first, which every .grx file may use."""
    definitions: dict[str, str] = {}
    for name in pack.words("rules", "first"):
        definitions |= read_on(read_source(pack.folder / name), definitions)[0].definitions
    return definitions


def read_on(
    source: RuleSource, definitions: dict[str, str]
) -> tuple[RuleFile, list[RuleFileError]]:
    """As much of a file as can be parsed, and the mistakes in the rest."""
    errors: list[RuleFileError] = []
    if source.name.lower().endswith(".grx"):
        return grx.parse(source, definitions, errors.append), errors
    try:
        return parse_rules(source), errors
    except RuleFileError as error:
        if not error.line:  # not a rule file at all
            raise
        return RuleFile(source.name), [error]
