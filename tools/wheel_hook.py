"""Hatch's build hook: puts each language, with its rules compiled, into the wheel."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class LanguagesHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._staging = tempfile.TemporaryDirectory()
        if version == "editable":
            return  # it reads rules/ in the checkout
        sys.path.insert(0, self.root)
        from gc_core.language.bundle import bundle_files
        from gc_core.language.pack import installed_packs

        for pack in installed_packs():
            for name, data in bundle_files(pack).items():
                path = Path(self._staging.name, pack.code, name)
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(data)
        build_data["force_include"][self._staging.name] = "gc_core/languages"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._staging.cleanup()
