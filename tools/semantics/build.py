"""Derives the table behind S@, T@ and G@ from WordNet 3.0 and ontology.txt.

    python -m tools.semantics.build WORDNET_FOLDER rules/en/semantics

gc_core/matching/ctx/table.py describes the files that it writes.
"""

from __future__ import annotations

import argparse
import gzip
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from gc_core.matching.ctx.table import Sense
from gc_core.syntax.ctx.programs import MAX_ENTRY_WORDS

from .wordnet import WordNet

ONTOLOGY = Path(__file__).with_name("ontology.txt")
# A sense this many times rarer than a word's commonest does more harm than good: a dog is no food.
RARE = 8
PARENTS = ("@", "@i")
PLACE_ROOTS = ("location.1", "land.4", "body_of_water.1", "geological_formation.1")
# WordNet makes the continents parts of hemispheres, which nobody asks for by name.
NOT_PLACES = ("hemisphere.1", "old_world.1", "west.1", "east.2")
# WordNet puts these in an ocean and on no continent.
ALSO_PART_OF = {"west_indies.1": "north_america.1"}


class Ontology:
    """Says what each synset is, what it is about and where it lies."""

    def __init__(self, wordnet: WordNet, definition: str) -> None:
        self.synsets = wordnet.synsets
        self.roots: dict[str, dict[str, list[str]]] = {"S": {}, "T": {}}
        self.paths: list[str] = []
        for line in definition.splitlines():
            if line and not line.startswith("#"):
                path, *names = line.split()
                self.paths.append(path)
                for name in names:
                    self.roots[path[0]].setdefault(wordnet.noun(name), []).append(path[2:])
        self.place_roots = set(map(wordnet.noun, PLACE_ROOTS))
        self.not_places = set(map(wordnet.noun, NOT_PLACES))
        self.wholes = {wordnet.noun(a): [wordnet.noun(b)] for a, b in ALSO_PART_OF.items()}
        self.taxon = wordnet.noun("taxonomic_group.1")
        self.ancestry = cache(self._ancestry)
        self.types = cache(self._types)

    def sense(self, synset: str) -> Sense:
        return Sense(
            bool(self.synsets[synset].linked("@i")),
            _most_specific(self.types(synset)),
            _most_specific(self.themes(synset)),
            tuple(sorted(self.places(synset))),
        )

    def _ancestry(self, synset: str) -> frozenset[str]:
        parents = self.synsets[synset].linked(*PARENTS) if synset[0] == "n" else []
        return frozenset([synset]).union(*map(self.ancestry, parents))

    def _types(self, synset: str) -> frozenset[str]:
        if synset in self.roots["S"] or synset[0] != "n":
            return frozenset(self.roots["S"].get(synset, ()))
        return frozenset().union(*map(self.types, self.synsets[synset].linked(*PARENTS)))

    def themes(self, synset: str) -> set[str]:
        related = set(self.ancestry(synset))
        for ancestor in self.ancestry(synset):
            related.update(*map(self.ancestry, self.synsets[ancestor].linked(";c")))
        return {theme for one in related for theme in self.roots["T"].get(one, ())}

    def places(self, synset: str) -> set[str]:
        """A place and all that contain it. "Peruvian" gets those of Peru."""
        waiting = [synset, *self.synsets[synset].linked("#p", "#m", "\\")]
        seen: set[str] = set()
        while waiting:
            place = waiting.pop()
            if place not in seen and self.is_place(place):
                seen.add(place)
                waiting += self.synsets[place].linked("#p") + self.wholes.get(place, [])
        return {self.synsets[place].words[0] for place in seen}

    def is_place(self, synset: str) -> bool:
        if synset[0] != "n" or not self.synsets[synset].linked("@i"):
            return False
        ancestry = self.ancestry(synset)
        return bool(ancestry & self.place_roots) and not ancestry & self.not_places


def _most_specific(paths: Iterable[str]) -> tuple[str, ...]:
    paths = sorted(paths)
    return tuple(path for path in paths if not any(p.startswith(path + ">") for p in paths))


def entries(wordnet: WordNet, ontology: Ontology) -> Iterator[tuple[str, str, Sense]]:
    """Each term, as spelled, with a word class and a sense."""
    for (lemma, word_class), synsets in wordnet.senses.items():
        if lemma.count("_") >= MAX_ENTRY_WORDS:
            continue
        counts = [wordnet.counts.get((lemma, word_class, n + 1), 0) for n in range(len(synsets))]
        for synset, count in zip(synsets, counts):
            sense = ontology.sense(synset)
            if not any(sense[1:]) or ontology.taxon in ontology.ancestry(synset):
                continue
            for word in wordnet.synsets[synset].words:
                common_enough = (count + 1) * RARE > max(counts) or not word.islower()
                if word.lower() == lemma and common_enough:
                    yield word.replace("_", " "), word_class, sense


def build(wordnet_folder: Path, output: Path) -> None:
    wordnet = WordNet(wordnet_folder)
    ontology = Ontology(wordnet, ONTOLOGY.read_text(encoding="utf-8"))
    found = list(dict.fromkeys(entries(wordnet, ontology)))
    # The commonest senses get the shortest numbers.
    uses = Counter(sense for _, _, sense in found)
    senses = sorted(uses, key=lambda sense: (-uses[sense], sense))
    numbers = {sense: number for number, sense in enumerate(senses)}
    words: dict[str, list[str]] = {}
    for word, word_class, sense in found:
        words.setdefault(word, []).append(f"{word_class}{numbers[sense]}")
    places = sorted({f"G@{place}" for sense in senses for place in sense.places})

    output.mkdir(parents=True, exist_ok=True)
    (output / "paths.txt").write_bytes(_lines(ontology.paths + places))
    word_lines = sorted(f"{word}\t{' '.join(codes)}" for word, codes in words.items())
    for name, lines in ("words", word_lines), ("senses", list(map(_sense_line, senses))):
        (output / f"{name}.tsv.gz").write_bytes(gzip.compress(_lines(lines), mtime=0))
    print(f"{len(words):,} terms, {len(senses):,} kinds of sense, {len(places):,} places")


def _sense_line(sense: Sense) -> str:
    lists = (" ".join(paths) for paths in (sense.types, sense.themes, sense.places))
    return "\t".join(["instance" if sense.instance else "class", *lists])


def _lines(lines: Iterable[str]) -> bytes:
    return "".join(line + "\n" for line in lines).encode("utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description="Derive the semantic table from WordNet 3.0.")
    parser.add_argument("wordnet", type=Path, help="the folder that holds data.noun")
    parser.add_argument("output", type=Path)
    args = parser.parse_args()
    if not (args.wordnet / "data.noun").is_file():
        parser.error(f"no data.noun in {args.wordnet}")
    build(args.wordnet, args.output)


if __name__ == "__main__":
    main()
