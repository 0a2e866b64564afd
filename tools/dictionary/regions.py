"""US and British spellings: which words belong to one side, and what the other side writes."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .entry import Entry
from .sources import Scowl
from .word_lists import rows, sections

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


def spelling_pairs(entries: set[Entry], scowl: Scowl) -> list[tuple[str, str]]:
    """Each US spelling with its British one, where at least one of the two is regional."""
    forms = {entry.form for entry in entries if entry.form.islower()}
    us, gb = ({form for form in forms if _region(form, scowl) == side} for side in ("us", "gb"))
    not_us, not_gb = forms - us, forms - gb
    changes = _CHANGES + [(word, other[0][0]) for word, other in rows("spellings").items()]
    pairs = {(word, other) for word in us if (other := _respell(word, changes, gb, not_us))}
    reverse = [(british, american) for american, british in changes]
    for word in gb - {british for _, british in pairs}:
        if other := _respell(word, reverse, us, not_gb):
            pairs.add((other, word))
    for entry in entries:
        if "gb" in entry.marks:  # "learnt", from the list of verbs
            pairs.add((f"{entry.lemma}ed", entry.form))
    return sorted(pairs)


def mark_regions(
    entries: set[Entry], pairs: list[tuple[str, str]], scowl: Scowl
) -> Iterator[Entry]:
    """A word with no partner stays unmarked: SCOWL also sorts "amongst" and "mom" by side."""
    paired = {word for pair in pairs for word in pair}
    for entry in entries:
        region = _region(entry.form, scowl) if entry.form in paired else ""
        yield entry.marked(region) if region else entry


def _region(word: str, scowl: Scowl) -> str:
    """The side that alone writes the word, if any. The -ize spellings count as US."""
    lists = scowl.lists
    if word in lists["english"] or word in sections("exceptions")["both regions"]:
        return ""
    is_us, is_gb = word in lists["american"], word in lists["british"]
    return "" if is_us == is_gb else "us" if is_us else "gb"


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
