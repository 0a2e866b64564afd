"""Rebuilds the usage models: the n-grams, the words, the network. See docs/usage-models.md."""

from __future__ import annotations

import argparse
from pathlib import Path

from gc_core.engine import Engine, Settings
from gc_core.language.pack import find_pack
from gc_core.language.rulebook import load_rulebook
from gc_core.morphology.lexicon import Lexicon
from rules.en.helpers.usage.tables import NETWORK, NGRAMS, WORDS
from rules.en.helpers.usage.words import WordFacts

from .examples import Collector
from .listed import ListedNgrams
from .ngrams import write_ngrams
from .sphinx import read_sphinx
from .texts import paragraphs
from .training import Trainer
from .words import write_words

LOCALE = "en-US"


def build_ngrams(args: argparse.Namespace) -> None:
    write_ngrams(read_sphinx(args.sphinx), NGRAMS)


def build_words(args: argparse.Namespace) -> None:
    lexicon = Lexicon(find_pack(LOCALE)[0].folder / "dictionary")
    write_words(read_sphinx(args.sphinx), ListedNgrams(NGRAMS), lexicon, args.wordnet, WORDS)


def build_network(args: argparse.Namespace) -> None:
    engine = Engine(load_rulebook(find_pack(LOCALE)[0], builtin=False), Settings(LOCALE))
    collector = Collector(engine, ListedNgrams(NGRAMS), WordFacts(WORDS))
    for path in args.texts:
        collector.read(paragraphs(path), args.copies)
        print(f"{path.name}: {len(collector.examples.right):,} examples so far", flush=True)
    trainer = Trainer(collector.examples)
    trainer.train()
    trainer.write(NETWORK)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.usage", description=__doc__)
    steps = parser.add_subparsers(required=True, dest="step")
    ngrams = steps.add_parser("ngrams", help="distil the trigram table")
    ngrams.set_defaults(run=build_ngrams)
    words = steps.add_parser("words", help="group the words and find their rivals")
    words.set_defaults(run=build_words)
    for step in (ngrams, words):
        step.add_argument("sphinx", type=Path, help="CMU Sphinx's en-us.lm.bin")
    words.add_argument("wordnet", type=Path, help="the folder of WordNet's data files")
    network = steps.add_parser("network", help="train the network")
    network.set_defaults(run=build_network)
    network.add_argument("texts", nargs="+", type=Path, help=".jsonl, .conllu, or WordNet's folder")
    network.add_argument("--copies", type=int, default=3, help="spoilt copies of each sentence")
    args = parser.parse_args()
    try:
        args.run(args)
    except OSError as error:
        raise SystemExit(str(error)) from error


if __name__ == "__main__":
    main()
