"""What this build of the extension is. Reading it loads nothing of the engine."""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

PACKAGE_FOLDER = Path(__file__).resolve().parent
EXTENSION_FOLDER = PACKAGE_FOLDER.parent.parent
OPTION_BOX = "option_"  # with an option's name, the id of its check box on the options page


class Product(NamedTuple):
    identifier: str  # of the extension, and the start of each component's name
    title: str
    version: str
    language: str
    locales: list[str]

    @property
    def proofreader(self) -> str:
        return f"{self.identifier}.Proofreader"


@cache
def product() -> Product:
    """As build_oxt.py wrote it."""
    return Product(**json.loads((PACKAGE_FOLDER / "product.json").read_bytes()))
