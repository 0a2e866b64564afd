"""`inkwright classify`: ranks the categories of a .ctx model for each document."""

from __future__ import annotations

import argparse
import json

from ...engine import Engine, Settings
from ...errors import InkwrightError
from ...language.pack import LanguagePack, find_pack
from ...language.rulebook import load_rulebook
from ...matching.ctx import unknown_sense
from ...matching.ctx.categories import Category, Classifier
from ...syntax.ctx import parse_model
from ...syntax.source import read_source
from ..arguments import add_inputs, add_locale
from ..inputs import Inputs
from ..terminal import paint, printable


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL.ctx", help="a context rule file with categories")
    add_inputs(parser)
    add_locale(parser)
    parser.add_argument(
        "--format", choices=("text", "json"), default="text", help="how to write the categories"
    )


def run(args: argparse.Namespace) -> int:
    pack, locale = find_pack(args.locale)
    classifier = _load(args.model, pack)
    engine = Engine(load_rulebook(pack, builtin=False), Settings(locale))
    inputs = Inputs(args)
    records: list[dict[str, object]] = []
    for document in inputs:
        try:
            categories = classifier.classify(
                located.sentence
                for passage in document.passages
                for located in engine.sentences(passage.text)
            )
        except InkwrightError as error:
            inputs.report(InkwrightError(f"{document.name}: {error}"))
            continue
        if args.format == "json":
            records += [{"file": document.name, **category._asdict()} for category in categories]
        else:
            for line in list(map(_describe, categories)) or ["no category"]:
                print(f"{paint(printable(document.name), 'bold')}: {printable(line)}")
    if args.format == "json":
        print(json.dumps(records, indent=2))
    return 2 if inputs.failures else 0


def _load(path: str, pack: LanguagePack) -> Classifier:
    source = read_source(path)
    model = parse_model(source)
    if not model.labels:
        raise source.error(0, "expected at least one category: in the model")
    if unknown := unknown_sense([vote.condition for vote in model.votes], model.entries, pack):
        raise source.error(*unknown)
    return Classifier(model, pack)


def _describe(category: Category) -> str:
    label = f" ({category.label})" if category.label != category.code else ""
    return f"{category.code} {category.relevance:.12g}{label}"
