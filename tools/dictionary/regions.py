"""US and British spellings: which words belong to one side, and what the other side writes."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .entry import Entry
from .sources import Scowl
from .word_lists import sections

# From the US spelling to the British one.
_CHANGES = [
    *(("or", "our"), ("iz", "is"), ("yz", "ys"), ("er", "re"), ("ered", "red"), ("ering", "ring")),
    *(("l", "ll"), ("ll", "l"), ("ns", "nc"), ("e", "ae"), ("e", "oe"), ("og", "ogue")),
    *(("gray", "grey"), ("mold", "mould"), ("molt", "moult"), ("smold", "smould"), ("sk", "sc")),
    *(("plow", "plough"), ("sulf", "sulph"), ("coz", "cos"), ("gm", "gem"), ("ging", "geing")),
    *(("gram", "gramme"), ("paj", "pyj"), ("mus", "mous"), ("inum", "inium"), ("elry", "ellery")),
    *(("airp", "aerop"), ("ctic", "ctis"), ("p", "pp"), ("oged", "ogued"), ("oging", "oguing")),
    *(("artif", "artef"), ("lty", "lity"), ("check", "cheque")),
]


def region_of(word: str, scowl: Scowl) -> str:
    """ "us", "gb" or "". The -ize spellings count as US, although Oxford uses them too."""
    lists = scowl.lists
    if word in lists["english"] or word in sections("exceptions")["both regions"]:
        return ""
    is_us, is_gb = word in lists["american"], word in lists["british"]
    return "" if is_us == is_gb else "us" if is_us else "gb"


def mark_regions(entries: set[Entry], scowl: Scowl) -> Iterator[Entry]:
    for entry in entries:
        region = region_of(entry.form, scowl)
        yield entry.marked(region) if region else entry


def variant_pairs(entries: set[Entry]) -> list[tuple[str, str]]:
    """Each US spelling with its British one, where at least one of them is marked."""
    forms = {entry.form for entry in entries if entry.form.islower()}
    us, gb = ({e.form for e in entries if mark in e.marks} & forms for mark in ("us", "gb"))
    not_us, not_gb = forms - us, forms - gb
    reverse = [(british, american) for american, british in _CHANGES]
    pairs = {(word, other) for word in us if (other := _respell(word, _CHANGES, gb, not_us))}
    paired = {british for _, british in pairs}
    pairs |= {
        (other, word) for word in gb - paired if (other := _respell(word, reverse, us, not_gb))
    }
    for entry in entries:
        if {"gb", "irregular"} <= set(entry.marks) and entry.form.endswith("t"):
            pairs.add((f"{entry.lemma}ed", entry.form))  # "learnt"
    return sorted(pairs)


def _respell(word: str, changes: list[tuple[str, str]], marked: set[str], shared: set[str]) -> str:
    def changed(text: str) -> list[str]:
        return [
            text[: match.start()] + new + text[match.end() :]
            for old, new in changes
            for match in re.finditer(old, text)
        ]

    once = changed(word)
    twice = (again for text in once for again in changed(text))
    return (
        next((text for text in once if text in marked), "")
        or next((text for text in twice if text in marked), "")
        or next((text for text in once if text in shared), "")
    )
