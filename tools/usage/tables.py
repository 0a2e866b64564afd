"""Writes the files that rules/en/helpers/usage/tables.py reads."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray


def write_tables(path: Path, tables: Mapping[str, NDArray[Any]]) -> None:
    header = [[name, table.dtype.char, table.size] for name, table in tables.items()]
    with path.open("wb") as file:
        file.write(json.dumps(header).encode("utf-8") + b"\n")
        for table in tables.values():
            values = table.astype(table.dtype.newbyteorder("<")).ravel()
            file.write(values.view(np.uint8).reshape(-1, table.itemsize).T.tobytes())


def text_table(lines: Iterable[str]) -> NDArray[np.uint8]:
    return np.frombuffer("\n".join(lines).encode("utf-8"), np.uint8)


def starts(sorted_keys: NDArray[Any], count: int) -> NDArray[np.uint32]:
    """Where each key from 0 to `count` begins."""
    return np.searchsorted(sorted_keys, np.arange(count + 1)).astype(np.uint32)
