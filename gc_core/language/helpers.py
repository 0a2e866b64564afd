"""A language's own Python: the functions that the modules in helpers/ list in `__all__`."""

from __future__ import annotations

import sys
import zlib
from importlib import import_module
from types import ModuleType
from typing import Any

from ..errors import InkwrightError
from .pack import LanguagePack


def load_helper(pack: LanguagePack, module: str, name: str) -> Any:
    return getattr(_module(pack, module), name)


def helper_names(pack: LanguagePack) -> dict[str, str]:
    """Each helper function's module."""
    found: dict[str, str] = {}
    folder = pack.folder / "helpers"
    for path in sorted(folder.rglob("[!_]*.py")):
        module = ".".join(path.relative_to(folder).with_suffix("").parts)
        for name in getattr(_module(pack, module), "__all__", ()):
            if found.setdefault(name, module) != module:
                raise InkwrightError(f"{path}: the helper {name} is also in {found[name]}.py")
    return found


def _module(pack: LanguagePack, module: str) -> ModuleType:
    # Module names are shared with other extensions and other packs, so this one holds the path.
    folder = str(pack.folder / "helpers")
    package = ModuleType(f"inkwright_helpers_{zlib.crc32(ascii(folder).encode()):08x}")
    package.__path__ = [folder]
    sys.modules.setdefault(package.__name__, package)
    return import_module(f"{package.__name__}.{module}")
