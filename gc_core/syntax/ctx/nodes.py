"""The tree of a context rule: plain tuples, each a kind and its parts.

Terms match stretches of tokens:

    ("words", mode, texts)          mode is "L" (lemma), "F" (form) or "" (either)
    ("regex", mode, pattern, wide)  a wide one may span tokens with no space between them
    ("any",)
    ("sense", kind, path, only, line)  kind is "S", "T" or "G"; only is "class", "instance" or ""
    ("multiword", *parts)           each part is one token: words, regex or ("content",)
    ("aspect", name, term)          a word class, "+", "-" or "_multiS" and the like
    ("either", *terms)
    ("except", term, excluded)
    ("phrase", *terms)              its terms may be ("optional", term)
    ("mark", term)                  what an alert underlines, unless a mark inside it matched

Conditions hold or fail in a context. A term is one too, and holds wherever it occurs:

    ("near", ordered, distance, *terms)
    ("and", *conditions), ("or", *conditions), ("not", condition)
    ("count", sign, number)
    ("category", code)
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

Node = Sequence[Any]
Cues = list[tuple[str, ...]]

_CONDITIONS = ("near", "and", "or", "not", "count", "category")
_FIRST_CHILD = {
    **dict.fromkeys(("multiword", "either", "except", "phrase", "optional", "mark"), 1),
    **{"and": 1, "or": 1, "not": 1, "aspect": 2, "near": 3},
}
_MOST_CUE_GROUPS = 2


def is_term(node: Node) -> bool:
    return node[0] not in _CONDITIONS


def children(node: Node) -> Sequence[Node]:
    return node[_FIRST_CHILD.get(node[0], len(node)) :]


def find_all(node: Node, kind: str) -> Iterator[Node]:
    waiting = [node]
    while waiting:
        node = waiting.pop()
        if node[0] == kind:
            yield node
        waiting.extend(reversed(children(node)))


def has_mark(node: Node) -> bool:
    return any(find_all(node, "mark"))


def uses_senses(node: Node) -> bool:
    aspects = (aspect[1] for aspect in find_all(node, "aspect"))
    return any(find_all(node, "sense")) or any(name.startswith("_multi") for name in aspects)


def either(terms: Sequence[Node]) -> Node:
    """Alternatives, with the plain words gathered so that a long list costs one look-up."""
    words: dict[str, dict[str, None]] = {}
    others: list[Node] = []
    for term in terms:
        for choice in children(term) if term[0] == "either" else [term]:
            if choice[0] == "words":
                words.setdefault(choice[1], {}).update(dict.fromkeys(choice[2]))
            else:
                others.append(choice)
    choices = [("words", mode, tuple(texts)) for mode, texts in words.items()] + others
    return choices[0] if len(choices) == 1 else ("either", *choices)


def reach(term: Node) -> int:
    """The most words that a term is written to match."""
    reaches = [reach(child) for child in children(term)]
    return sum(reaches) if term[0] in ("phrase", "multiword") else max(reaches, default=1)


def with_marks(node: Node) -> Node:
    """The rule with its first term marked, in each alternative that marks none itself."""
    kind, parts = node[0], list(children(node))
    if kind == "or":
        return (kind, *map(with_marks, parts))
    if is_term(node):
        return node if kind == "mark" else ("mark", node)
    if kind not in ("and", "near"):
        return node
    chosen = [number for number, part in enumerate(parts) if has_mark(part)]
    for number in chosen or range(len(parts)):
        parts[number] = with_marks(parts[number])
        if not chosen and has_mark(parts[number]):
            break
    return (*node[: _FIRST_CHILD[kind]], *parts)


def cues_of(node: Node) -> tuple[tuple[str, ...], ...]:
    """The few groups of words, rarest first, that a sentence needs for the rule to hold."""
    return tuple(dict.fromkeys(_needs(node)))[:_MOST_CUE_GROUPS]


def _needs(node: Node) -> Cues:
    kind, parts = node[0], children(node)
    if kind == "words":
        lemmas = () if node[1] == "F" else node[2]
        # Rules ignore capitals, but the lemmas of names have them.
        spellings = (one for text in lemmas for one in (text, text.capitalize(), text.upper()))
        return [(*node[2], *dict.fromkeys(">" + spelling for spelling in spellings))]
    if kind in ("not", "optional"):
        return []
    if kind == "except":
        return _needs(parts[0])
    needs = [_needs(part) for part in parts]
    if kind in ("either", "or"):
        if not all(needs):
            return []
        ranks = range(_MOST_CUE_GROUPS)
        return [
            tuple(dict.fromkeys(cue for groups in needs for cue in groups[: rank + 1][-1]))
            for rank in ranks[: max(map(len, needs))]
        ]
    # What a rule underlines is usually its rarest term.
    ranked = [
        (not has_mark(part) or number > 0, _commonness(group), group)
        for part, groups in zip(parts, needs)
        for number, group in enumerate(groups)
    ]
    return [group for _, _, group in sorted(ranked)]


def _commonness(group: Sequence[str]) -> float:
    """A guess from length alone: in any language the short words are the frequent ones."""
    return sum(0.25 ** min(len(cue.lstrip(">")), 8) for cue in group)
