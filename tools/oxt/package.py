"""Gathers the files of the .oxt and zips them, with the same bytes on every run.

All extensions share one Python, so each build gets a package name of its own, with the engine
inside it. The few absolute imports are renamed to match:

    extension/*.py                ->  *.py
    pythonpath/inkwright_writer/  ->  pythonpath/inkwright_writer_en/
    gc_core/                      ->  pythonpath/inkwright_writer_en/gc_core/
    rules/en/, compiled           ->  pythonpath/inkwright_writer_en/gc_core/languages/en/
    oxt/                          ->  the top, with its $names filled in
"""

from __future__ import annotations

import json
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path

from gc_core import __version__
from gc_core.language.bundle import bundle_files
from gc_core.language.pack import LanguagePack
from gc_core.language.rulebook import load_rulebook
from pythonpath.inkwright_writer.product import Product

from .options_page import add_options
from .pages import explanation_pages
from .xml_files import XML_ENDINGS, read_template, to_bytes

ROOT = Path(__file__).resolve().parents[2]
_NOT_FOR_WRITER = ("cli", "documents", "languages")
_ABSOLUTE_IMPORT = re.compile(r"^( *from )(gc_core|pythonpath\.inkwright_writer)\b", re.MULTILINE)


def default_output(pack: LanguagePack) -> Path:
    suffix = "" if pack.code == "en" else f"-{pack.code}"
    return ROOT / "dist" / f"inkwright{suffix}.oxt"


def package_files(pack: LanguagePack) -> dict[str, bytes]:
    """Every file of the extension by its path. A faulty rule raises RuleFileError."""
    book = load_rulebook(pack)
    name = re.sub(r"\W", "_", pack.code, flags=re.ASCII)
    package = f"inkwright_writer_{name}"
    home = f"pythonpath/{package}"
    product = Product(
        identifier=f"org.inkwright.{name}",
        title="Inkwright" if pack.code == "en" else f"Inkwright ({pack.name})",
        version=__version__,
        language=pack.name,
        locales=pack.locales,
    )
    files = {name: (ROOT / name).read_bytes() for name in ("LICENSE", "NOTICE")}
    for path, source in _files_in(ROOT / "oxt", "*"):
        if source.suffix in XML_ENDINGS:
            tree = read_template(source, product)
            if source.name == "options.xdl":
                add_options(tree, book)
            files[path] = to_bytes(tree)
        else:
            files[path] = source.read_bytes()
    for path, source in _files_in(ROOT / "extension", "*.py"):
        files[path] = _renamed(source, package)
    for path, source in _files_in(ROOT / "pythonpath" / "inkwright_writer", "*.py"):
        files[f"{home}/{path}"] = _renamed(source, package)
    for path, source in _files_in(ROOT / "gc_core", "*.py"):
        if path.partition("/")[0] not in _NOT_FOR_WRITER:
            files[f"{home}/gc_core/{path}"] = _renamed(source, package)
    for path, data in bundle_files(pack).items():
        files[f"{home}/gc_core/languages/{pack.code}/{path}"] = data
    files[f"{home}/product.json"] = json.dumps(product._asdict()).encode()
    return files | explanation_pages(book)


def _files_in(folder: Path, pattern: str) -> Iterator[tuple[str, Path]]:
    for path in folder.rglob(pattern):
        if path.is_file() and not path.name.startswith("."):
            yield path.relative_to(folder).as_posix(), path


def _renamed(source: Path, package: str) -> bytes:
    def rename(found: re.Match[str]) -> str:
        return found[1] + (f"{package}.gc_core" if found[2] == "gc_core" else package)

    return _ABSOLUTE_IMPORT.sub(rename, source.read_text(encoding="utf-8")).encode()


def write_archive(files: dict[str, bytes], output: Path) -> None:
    output.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(output, "w") as archive:
        for path in sorted(files):
            entry = zipfile.ZipInfo(path)  # dated 1980, whenever it is built
            entry.create_system = 3  # Unix, wherever it is built
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, files[path], zipfile.ZIP_DEFLATED)
