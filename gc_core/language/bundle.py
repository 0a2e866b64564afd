"""A language as a wheel or an extension ships it."""

from __future__ import annotations

from ..morphology.build import shipped_files
from .compiler import compile_pack
from .pack import LanguagePack
from .store import COMPILED_NAME


def bundle_files(pack: LanguagePack) -> dict[str, bytes]:
    """Its files by relative path: the rules compiled, and the dictionary as its table."""
    files = {COMPILED_NAME: compile_pack(pack)}
    for path in pack.folder.rglob("*"):
        relative = path.relative_to(pack.folder)
        is_stray = any(part.startswith(".") or part == "__pycache__" for part in relative.parts)
        if path.is_file() and not is_stray and relative.parts[0] != "dictionary":
            files.setdefault(relative.as_posix(), path.read_bytes())
    if (pack.folder / "dictionary").is_dir():
        for name, data in shipped_files(pack.folder / "dictionary").items():
            files[f"dictionary/{name}"] = data
    return dict(sorted(files.items()))
