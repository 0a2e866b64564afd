"""Trains the comma model, and tabulates its alerts on text that it has not seen."""

from __future__ import annotations

import argparse
import random
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from rules.en.helpers.commas.model import MODEL_PATH, CommaModel

from .examples import Example, make_examples, make_versions, read_paragraphs
from .network import Recipe, train

_THRESHOLDS = (1, 2, 3, 4)


def _read(paths: Sequence[Path]) -> Iterator[Example]:
    for path in paths:
        yield from make_examples(make_versions(read_paragraphs(path), random.Random(0)))


def _mark_informal(example: Example) -> Example:
    """A fact of its own takes the blame for missing commas, and the text still teaches syntax."""
    kind, *others = example.facts
    return example._replace(facts=[f"informal {kind}", *others])


def _report(model: CommaModel, paths: Sequence[Path]) -> None:
    words = sum(len(text.split()) for path in paths for text in read_paragraphs(path))
    lost: Counter[str] = Counter()
    found: Counter[tuple[str, int]] = Counter()
    alarms: Counter[tuple[str, int]] = Counter()
    for facts, lacks_comma, is_untouched in _read(paths):
        odds = model.log_odds(facts)
        passed = [(facts[0], threshold) for threshold in _THRESHOLDS if odds > threshold]
        if lacks_comma:
            lost[facts[0]] += 1
            found.update(passed)
        elif is_untouched:
            alarms.update(passed)
    print("kind         odds  commas restored  alerts per 1,000 untouched words")
    for kind in sorted(lost):
        for threshold in _THRESHOLDS:
            share, rate = found[kind, threshold] / lost[kind], alarms[kind, threshold] / words
            print(f"{kind:<12} {threshold:>4} {share:>16.0%} {1000 * rate:>8.3f}")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.commas", description=__doc__)
    parser.add_argument("edited", type=Path, nargs="+", help="carefully punctuated text")
    parser.add_argument("--informal", type=Path, nargs="+", default=[], help="other text")
    parser.add_argument("--test", type=Path, nargs="+", default=[], help="text for the table")
    parser.add_argument("--output", type=Path, default=MODEL_PATH)
    args = parser.parse_args()
    for path in (*args.edited, *args.informal, *args.test):
        if not path.is_file():
            parser.error(f"no such file: {path}")
    examples = [*_read(args.edited), *map(_mark_informal, _read(args.informal))]
    if not examples:
        parser.error("the text has no sentences to learn from")
    data = train(examples, Recipe())
    args.output.write_bytes(data)
    if args.test:
        _report(CommaModel(data), args.test)


if __name__ == "__main__":
    main()
