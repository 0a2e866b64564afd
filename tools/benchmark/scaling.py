"""Times awkward inputs at two sizes: python -m tools.benchmark.scaling

Ten times the input should take about ten times as long.
"""

from __future__ import annotations

import random
import time
from typing import Callable

from gc_core import Checker

_SMALL, _LARGE = 10_000, 100_000
Make = Callable[[int], str]


def _repeat(piece: str) -> Make:
    return lambda size: (piece * size)[:size]


def _shuffled(words: str) -> Make:
    """Unlike a repeat, this gives the sentence cache nothing to reuse."""
    return lambda size: " ".join(random.Random(size).choices(words.split(), k=size))[:size]


AWKWARD: dict[str, Make] = {
    "no full stop": _shuffled("the dog and a cat of mine runs , which they have seen in town"),
    "one word": _repeat("a"),
    "hyphenated word": _repeat("re-"),
    "dotted word": _repeat("a.b"),
    "spaces": _repeat(" "),
    "spaces after a word": lambda size: "Stop" + " " * size + ", now.",
    "line breaks": _repeat("a\n"),
    "blank lines": _repeat("\n "),
    "brackets": _repeat("("),
    "mixed brackets": _shuffled("( ) [ ] { } a"),
    "quotes": _repeat('"'),
    "mixed quotes": _shuffled("\" ' “ ” it"),
    "full stops": _repeat("."),
    "commas": _repeat(", "),
    "digits": _repeat("7"),
    "numbers": _repeat("1,2.3/"),
    "adjectives": _shuffled("big old red nice happy small cold"),
    "nouns": _shuffled("city bus stop sign law office"),
    "short sentences": _shuffled("Go. No! a. I b? Mr."),
    "emoji": _repeat("😀"),
    "combining marks": _repeat("e\u0301\u0301"),
    "NUL": _repeat("a\0"),
    "lone surrogates": _repeat("\ud800 "),
}


def _seconds(text: str) -> float:
    checker = Checker()
    began = time.process_time()
    checker.check(text)
    return time.process_time() - began


def main() -> None:
    print(f"{'':22}{_SMALL:>10,}{_LARGE:>10,} characters")
    for name, make in AWKWARD.items():
        _seconds(make(_SMALL // 2))  # loads the rules that this input wakes
        small, large = _seconds(make(_SMALL)), _seconds(make(_LARGE))
        print(f"{name:22}{small:9.3f}s{large:9.3f}s{large / small:7.1f}×")


if __name__ == "__main__":
    main()
