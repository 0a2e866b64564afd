"""Where a language's compiled rules come from: its package, a cache, or the compiler."""

from __future__ import annotations

import os
import zlib
from contextlib import suppress
from pathlib import Path

from .compiled import Compiled, thaw
from .pack import RULE_ENDINGS, LanguagePack

COMPILED_NAME = "rules.compiled"
_CORE = Path(__file__).resolve().parent.parent


def load_compiled(pack: LanguagePack) -> Compiled:
    shipped = pack.folder / COMPILED_NAME
    if shipped.is_file():
        return Compiled(*thaw(shipped.read_bytes()))
    # A checkout compiles on first use, and again after any change to its rules or to the engine.
    stamp = _stamp(pack)
    with suppress(OSError, zlib.error):
        cached = _cache_file(pack).read_bytes()
        if cached.startswith(stamp):
            return Compiled(*thaw(zlib.decompress(cached[len(stamp) :])))
    from .compiler import compile_pack

    frozen = compile_pack(pack)
    with suppress(OSError):
        _save(_cache_file(pack), stamp + zlib.compress(frozen, 1))
    return Compiled(*thaw(frozen))


def _stamp(pack: LanguagePack) -> bytes:
    folders = (pack.folder, _CORE / "syntax", _CORE / "language", _CORE / "matching")
    facts = []
    for folder, _, names in (step for top in folders for step in os.walk(top)):
        for name in names:
            if name.endswith((*RULE_ENDINGS, ".py", ".ini")):
                status = os.stat(os.path.join(folder, name))
                facts.append(f"{folder!a} {name!a} {status.st_size} {status.st_mtime_ns}\n")
    return "".join(sorted(facts)).encode() + b"\0"


def _cache_file(pack: LanguagePack) -> Path:
    # Beside the sources, like Python's own cache: whoever can write here can change them too.
    return pack.folder / "__pycache__" / COMPILED_NAME


def _save(path: Path, data: bytes) -> None:
    path.parent.mkdir(exist_ok=True)
    unfinished = path.with_name(f"{path.name}.{os.urandom(6).hex()}")
    unfinished.write_bytes(data)
    unfinished.replace(path)
