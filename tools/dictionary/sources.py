"""Readers for the outside sources: SCOWL, WordNet, LemmInflect, CMUdict and the treebank."""

from __future__ import annotations

import gzip
import importlib.util
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

UNLISTED = 100  # the SCOWL level of a word that SCOWL lacks
_LAST_LEVEL = 70  # the higher levels are mostly word-game lists
_WORDNET_CLASSES = {"1": "noun", "2": "verb", "3": "adj", "4": "adv", "5": "adj"}
_PERSON_FILE = 18  # WordNet's lexicographer file noun.person
_TREEBANK_CLASSES = {"NOUN": "noun", "VERB": "verb", "ADJ": "adj", "ADV": "adv", "PROPN": "name"}
_LIST_NAME = re.compile(
    r"(english|american|british|british_z|variant_[12]|british_variant_1)"
    r"-(words|upper|proper-names|abbreviations)\.(\d+)"
)


class Scowl:
    """Which spellings exist, how common they are (10 to 70) and on which side of the Atlantic."""

    def __init__(self, folder: Path) -> None:
        self.levels: dict[str, int] = {}
        self.lists: dict[str, set[str]] = defaultdict(set)  # by spelling, and by kind of word
        for path in sorted(folder.iterdir()):
            name = _LIST_NAME.fullmatch(path.name)
            if not name or int(name[3]) > _LAST_LEVEL:
                continue
            words = path.read_text(encoding="utf-8").split()
            words += [without_accents(word) for word in words if not word.isascii()]
            self.lists[name[1]].update(words)
            self.lists[name[2]].update(words)
            level = _LAST_LEVEL if name[1] == "variant_2" else int(name[3])  # seldom used
            for word in words:
                self.levels[word] = min(level, self.level(word))

    def level(self, word: str) -> int:
        return self.levels.get(word, UNLISTED)

    def __contains__(self, word: str) -> bool:
        return word in self.levels


class WordNet:
    """Each word's classes, how often each was met in tagged text, and which nouns are people."""

    def __init__(self, folder: Path) -> None:
        self.classes: dict[str, set[str]] = defaultdict(set)
        self.counts: Counter[tuple[str, str]] = Counter()
        synsets: dict[str, tuple[bool, list[str]]] = {}
        for pos in ("noun", "verb", "adj", "adv"):
            for parts in _records(folder / f"data.{pos}"):
                words = [
                    word.partition("(")[0] for word in parts[4 : 4 + 2 * int(parts[3], 16) : 2]
                ]
                for word in words:
                    self.classes[word].add(pos)
                if pos == "noun":
                    synsets[parts[0]] = (int(parts[1]) == _PERSON_FILE and "@i" not in parts, words)
        self.classes = dict(self.classes)
        for key, _, count in _records(folder / "cntlist.rev"):
            lemma, _, sense = key.partition("%")
            self.counts[lemma, _WORDNET_CLASSES[sense[0]]] += int(count)
        first_sense: dict[str, bool] = {}
        for parts in _records(folder / "index.noun"):
            for offset in parts[-int(parts[2]) :]:
                is_person, words = synsets[offset]
                for word in words:
                    if word.lower() == parts[0]:
                        first_sense.setdefault(word, is_person)
                        first_sense[word] |= is_person and word.endswith("man")  # "fireman"
        self.people = {word for word, is_person in first_sense.items() if is_person}


class Treebank:
    """How often each form has each class, and how often a singular noun lacks a determiner."""

    def __init__(self, path: Path) -> None:
        self.forms: Counter[tuple[str, str]] = Counter()
        self.lemmas: Counter[tuple[str, str]] = Counter()
        self.bare: Counter[str] = Counter()
        self.determined: Counter[str] = Counter()
        data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        for sentence in data.decode("utf-8").split("\n\n"):
            rows = [line.split("\t") for line in sentence.splitlines()]
            self._count([row for row in rows if row[0].isdigit() and "Typo" not in row[5]])

    def _count(self, rows: list[list[str]]) -> None:
        specified = {row[6] for row in rows if row[7] in ("det", "nmod:poss", "nummod")}
        for number, form, lemma, upos, tag, _, _, relation, *_ in rows:
            pos = _TREEBANK_CLASSES.get(upos, "closed")
            self.forms[form if pos == "name" else form.lower(), pos] += 1
            self.lemmas[lemma, pos] += 1
            if tag == "NN" and form.islower() and relation in ("nsubj", "obj", "obl", "nmod"):
                (self.determined if number in specified else self.bare)[form] += 1


def without_accents(word: str) -> str:
    letters = unicodedata.normalize("NFD", word)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def read_lemminflect() -> dict[tuple[str, str], list[list[str]]]:
    """For each lemma and class, the spellings of each inflected form."""
    data = _package_file("lemminflect", "resources/infl_lu.csv.gz").read_bytes()
    rows = (line.split(",") for line in gzip.decompress(data).decode("utf-8").splitlines())
    return {(row[0], row[1]): [cell.split("/") if cell else [] for cell in row[2:]] for row in rows}


def read_cmudict() -> dict[str, list[tuple[str, ...]]]:
    """Each word's pronunciations, the usual one first."""
    sounds = defaultdict(list)
    for line in _package_file("cmudict", "data/cmudict.dict").read_text("utf-8").splitlines():
        word, *phones = line.partition("#")[0].split()
        sounds[word.partition("(")[0]].append(tuple(phones))
    return dict(sounds)


def _package_file(package: str, name: str) -> Path:
    """A data file of an installed package, whose code we have no need to run."""
    spec = importlib.util.find_spec(package)
    if spec is None or spec.origin is None:
        raise FileNotFoundError(f"the package {package} is missing: pip install '.[data]'")
    return Path(spec.origin).parent / name


def _records(path: Path) -> Iterator[list[str]]:
    for line in path.read_text(encoding="utf-8").splitlines():
        if not line.startswith(" "):  # the licence at the top is indented
            yield line.partition("|")[0].split()


class Sources:
    def __init__(self, scowl: Path, wordnet: Path, treebank: Path) -> None:
        self.scowl = Scowl(scowl)
        self.wordnet = WordNet(wordnet)
        self.treebank = Treebank(treebank)
        self.inflections = read_lemminflect()
        self.sounds = read_cmudict()
