"""Reads training text: JSON Lines with a "text" field, CoNLL-U, and WordNet's glosses."""

from __future__ import annotations

import gzip
import json
import re
from collections.abc import Iterator
from itertools import cycle
from pathlib import Path

_SHORTEST_EXAMPLE = 6  # words; WordNet's shorter examples are seldom sentences
_FRAMES = ("It is", "This was", "They described", "We read about", "It refers to", "He means")


def paragraphs(path: Path) -> Iterator[str]:
    if path.is_dir():
        yield from _wordnet_examples(path)
        yield from _wordnet_definitions(path)
        return
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8") as lines:
        for line in lines:
            if ".conllu" not in path.suffixes:
                yield json.loads(line)["text"]
            elif line.startswith("# text = "):
                yield line.partition(" = ")[2].strip()


def _wordnet_examples(folder: Path) -> Iterator[str]:
    for part in ("noun", "verb", "adj", "adv"):
        for example in re.findall(r'; "([^"\n]+)"', (folder / f"data.{part}").read_text("utf-8")):
            if len(example.split()) >= _SHORTEST_EXAMPLE:
                yield example[0].upper() + example[1:] + ("." if example[-1].isalpha() else "")


def _wordnet_definitions(folder: Path) -> Iterator[str]:
    """Definitions of nouns, made into sentences. They bring words that other text lacks."""
    glosses = (folder / "data.noun").read_text("utf-8")
    definitions = re.findall(r"\| ((?:an?|the) [^;:()\n]{45,}?) *(?:;|$)", glosses, re.MULTILINE)
    for frame, definition in zip(cycle(_FRAMES), definitions):
        yield f"{frame} {definition}."
