"""The copies of Inkwright that the benchmark runs, each in a folder that holds `gc_core`."""

from __future__ import annotations

import compileall
import re
import shutil
from pathlib import Path

from gc_core.language.compiler import compile_pack
from gc_core.language.pack import LanguagePack
from gc_core.language.store import COMPILED_NAME
from tools.oxt.package import package_files, write_archive

_RULE_ID = re.compile(r"^(__[\[<].+?\(|__|(?:rule|table): *)(?=[a-z])", re.MULTILINE)


def unpack_extension(pack: LanguagePack, folder: Path) -> tuple[Path, int]:
    """The core as Writer gets it, and the size of the .oxt in bytes."""
    archive = folder / "inkwright.oxt"
    write_archive(package_files(pack), archive)
    shutil.unpack_archive(archive, folder / "oxt", "zip")
    (core,) = folder.glob("oxt/pythonpath/*/gc_core")
    home = folder / "core"
    shutil.copytree(core, home / "gc_core")
    compileall.compile_dir(home, quiet=2)  # as after pip, or after Writer's first start
    return home, archive.stat().st_size


def with_every_rule_twice(home: Path, pack: LanguagePack, folder: Path) -> Path:
    """Each rule gets a twin under another id, which fires just as often."""
    shutil.copytree(home, folder)
    twice = LanguagePack(folder / "gc_core" / "languages" / pack.code)
    for path in twice.rule_files()[len(twice.words("rules", "first")) :]:
        text = _RULE_ID.sub(r"\1twin_", path.read_text(encoding="utf-8"))
        path.with_name("twin_" + path.name).write_text(text, encoding="utf-8")
    (twice.folder / COMPILED_NAME).write_bytes(compile_pack(twice))
    return folder
