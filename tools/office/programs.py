"""Finds LibreOffice's programs, and installs an extension for real."""

from __future__ import annotations

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from gc_core import InkwrightError

_USUAL_FOLDERS = (
    "/Applications/LibreOffice.app/Contents/MacOS",
    r"C:\Program Files\LibreOffice\program",
)


def is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def program(name: str) -> str:
    found = shutil.which(name) or shutil.which(name, path=os.pathsep.join(_USUAL_FOLDERS))
    if not found:
        raise InkwrightError(f"cannot find LibreOffice's {name}; put its folder on the PATH")
    return found


def unopkg(*arguments: str, **process: Any) -> None:
    done = subprocess.run(
        [program("unopkg"), *arguments],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        errors="replace",
        **process,
    )
    if done.returncode:
        raise InkwrightError(f"unopkg {arguments[0]} failed:\n{done.stdout}{done.stderr}".strip())


def install(extension: Path) -> None:
    """For this user. LibreOffice lets root install only for all users."""
    unopkg("add", "--force", *(["--shared"] if is_root() else []), str(extension.resolve()))
