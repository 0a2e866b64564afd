"""Reads the usage models' files, each a set of named arrays of whole numbers.

A file is one line of JSON that gives each array's name, type code and length, and then the
arrays. Each is stored as byte planes (every lowest byte, then every next byte), which a zip
compresses far better than whole numbers.
"""

from __future__ import annotations

import json
import sys
from array import array
from pathlib import Path

_MODELS = Path(__file__).parents[2] / "models"
NGRAMS = _MODELS / "usage-ngrams.bin"
WORDS = _MODELS / "usage-words.bin"
NETWORK = _MODELS / "usage-network.bin"


def read_tables(path: Path) -> dict[str, array[int]]:
    tables = {}
    with path.open("rb") as file:
        for name, code, length in json.loads(file.readline()):
            table = array(code, [0]) * length
            size = table.itemsize
            joined = bytearray(size * length)
            for plane in range(size):
                content = file.read(length)
                if len(content) < length:
                    raise ValueError(f"{path} is cut short; reinstall Inkwright")
                joined[plane::size] = content
            memoryview(table).cast("B")[:] = joined
            if sys.byteorder == "big":
                table.byteswap()
            tables[name] = table
    return tables


def lines_of(table: array[int]) -> list[str]:
    """The strings in a table that holds text."""
    return table.tobytes().decode("utf-8").split("\n")
