"""Measures one checker in this process, on one core, and prints the figures as JSON.

It is run as a script with nothing imported beforehand, so start-up and memory are the checker's.
Arguments: the measure, a JSON file of paragraphs, and "harper" or the folder that holds gc_core.
"""

from __future__ import annotations

import json
import os
import sys
import time
from collections.abc import Sized
from typing import Callable

Check = Callable[[str], Sized]
Figures = dict[str, float]
_KEYSTROKE_WORDS = 200
_KEYSTROKE_TRIALS = 40
_MEMORY_SAMPLES = 4


def start(checker: str) -> Check:
    if checker == "harper":
        from harper import Linter

        linter = Linter()
        linter.set_lint_config({"SpellCheck": False})
        return lambda text: linter.lint(text, language="plaintext")
    sys.path.insert(0, checker)
    from gc_core import Checker

    return Checker().check


def peak_megabytes() -> float:
    # getrusage would count the parent's memory too, from before this program replaced it.
    with open("/proc/self/status", encoding="utf-8") as status:
        return next(int(line.split()[1]) for line in status if line.startswith("VmHWM")) / 1024


def speed(checker: str, paragraphs: list[str]) -> Figures:
    began = time.perf_counter()
    check = start(checker)
    check(paragraphs[0])
    ready = time.perf_counter()
    for paragraph in paragraphs[1:]:
        check(paragraph)
    seconds = time.perf_counter() - ready
    words = sum(len(paragraph.split()) for paragraph in paragraphs[1:])
    return {"first": ready - began, "rate": words / seconds, "peak": peak_megabytes()}


def memory(checker: str, paragraphs: list[str]) -> Figures:
    """The peak so far, by the number of words checked."""
    check, peaks, words = start(checker), {}, 0
    size = -(-len(paragraphs) // _MEMORY_SAMPLES)
    for first in range(0, len(paragraphs), size):
        for paragraph in paragraphs[first : first + size]:
            check(paragraph)
            words += len(paragraph.split())
        peaks[f"{words:,}"] = peak_megabytes()
    return peaks


def keystroke(checker: str, paragraphs: list[str]) -> Figures:
    """A letter is typed in the middle of a paragraph. The first half of the text warms up."""
    check = start(checker)
    half = len(paragraphs) // 2
    for paragraph in paragraphs[:half]:
        check(paragraph)
    words = " ".join(paragraphs[half:]).split()
    first = again = 0.0
    for at in range(0, len(words) - _KEYSTROKE_WORDS, _KEYSTROKE_WORDS)[:_KEYSTROKE_TRIALS]:
        text = " ".join(words[at : at + _KEYSTROKE_WORDS])
        middle = text.index(" ", len(text) // 2)
        first += _seconds(check, text)
        again += _seconds(check, text[:middle] + "s" + text[middle:])
    return {"share": again / first}


def _seconds(check: Check, text: str) -> float:
    began = time.perf_counter()
    check(text)
    return time.perf_counter() - began


if __name__ == "__main__":
    name, path, checker = sys.argv[1:]
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    with open(path, encoding="utf-8") as file:
        texts = json.load(file)
    measure = {"speed": speed, "memory": memory, "keystroke": keystroke}[name]
    print(json.dumps(measure(checker, texts)))
