"""Runs Inkwright beside Harper on the same paragraphs: python -m tools.benchmark TEXT…

Every measurement is a new process on one core that sees each paragraph once. The checkers take
turns, and the median round is reported, so a noisy machine slows them alike. Needs Linux.
"""

from __future__ import annotations

import argparse
import gzip
import json
import subprocess
import sys
import tempfile
from importlib.util import find_spec
from itertools import accumulate
from pathlib import Path
from statistics import median

from gc_core.language.pack import find_pack

from .probe import Figures
from .subjects import unpack_extension, with_every_rule_twice

_PROBE = Path(__file__).with_name("probe.py")
_NO_PACKAGES = ("-I", "-S")


def read_paragraphs(path: Path) -> list[str]:
    """A file has a paragraph on each line, either as plain text or as JSON with a "text"."""
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    lines = [line for line in data.decode("utf-8-sig").split("\n") if line.strip()]
    return [json.loads(line)["text"] for line in lines] if ".jsonl" in path.suffixes else lines


def save_sample(paragraphs: list[str], words: int, path: Path) -> Path:
    totals = accumulate(len(paragraph.split()) for paragraph in paragraphs)
    sample = [paragraph for paragraph, total in zip(paragraphs, totals) if total <= words]
    path.write_text(json.dumps(sample), encoding="utf-8")
    return path


def probe(measure: str, sample: Path, checker: Path | str, *flags: str) -> Figures:
    command = [sys.executable, *flags, str(_PROBE), measure, str(sample), str(checker)]
    figures: Figures = json.loads(subprocess.check_output(command))
    return figures


def compare(paragraphs: list[str], words: int, rounds: int, memory_words: int, work: Path) -> None:
    pack = find_pack("en-US")[0]
    core, size = unpack_extension(pack, work)
    sample = save_sample(paragraphs, words, work / "sample.json")
    subjects: dict[str, tuple[Path | str, tuple[str, ...]]] = {
        "Harper": ("harper", ()),
        "Inkwright": (core, ()),
        "Inkwright, standard library alone": (core, _NO_PACKAGES),
        "Inkwright, every rule twice": (with_every_rule_twice(core, pack, work / "twice"), ()),
    }
    runs: dict[str, list[Figures]] = {name: [] for name in subjects}
    for _ in range(rounds):
        for name, (checker, flags) in subjects.items():
            runs[name].append(probe("speed", sample, checker, *flags))
    found = {
        name: {key: median(run[key] for run in own) for key in own[0]} for name, own in runs.items()
    }
    harper = found["Harper"]
    print(f"{'':36}{'words/s':>16}{'first result, s':>20}{'peak, MB':>16}")
    for name, figures in found.items():
        rate, first, peak = (figures[key] / harper[key] for key in ("rate", "first", "peak"))
        print(
            f"{name:36}{figures['rate']:8,.0f} ({rate:4.1f}×)"
            f"{figures['first']:12.2f} ({first:.2f}×)"
            f"{figures['peak']:8.0f} ({peak:.2f}×)"
        )
    slowdown = found["Inkwright"]["rate"] / found["Inkwright, every rule twice"]["rate"]
    print(f"Twice as many rules take {slowdown:.2f} times as long.")
    share = probe("keystroke", sample, core)["share"]
    print(f"A recheck after one keystroke takes {share:.2f} of the first check.")
    print(f"The .oxt has {size / 1e6:.1f} MB.")
    if memory_words:
        peaks = probe("memory", save_sample(paragraphs, memory_words, work / "long.json"), core)
        print("Peak memory:", ", ".join(f"{mb:.0f} MB at {n} words" for n, mb in peaks.items()))


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.benchmark", description=__doc__)
    parser.add_argument("texts", nargs="+", type=Path, help=read_paragraphs.__doc__)
    parser.add_argument("--words", type=int, default=50_000, help="of the speed sample")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--memory-words", type=int, default=1_000_000, help="0 skips this measure")
    args = parser.parse_args()
    if find_spec("harper") is None:
        parser.error("Harper is missing; install it with: pip install '.[benchmark]'")
    paragraphs = [paragraph for path in args.texts for paragraph in read_paragraphs(path)]
    with tempfile.TemporaryDirectory() as work:
        compare(paragraphs, args.words, args.rounds, args.memory_words, Path(work))


if __name__ == "__main__":
    main()
