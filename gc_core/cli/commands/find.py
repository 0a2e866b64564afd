"""`inkwright find`: searches documents with a WGrammar sequence or a context rule, like grep."""

from __future__ import annotations

import argparse
import json
from collections.abc import Iterator
from typing import Callable, NamedTuple

from ...documents.model import Document, Passage
from ...engine import Engine, Settings
from ...errors import InkwrightError
from ...language.pack import find_pack
from ...language.rulebook import load_rulebook
from ...matching import ctx, wgr
from ...syntax.ctx import parse_query
from ...syntax.ctx.programs import Alert
from ...syntax.wgr import parse_sequence
from ...text.clean import clean_view
from ..arguments import add_inputs, add_locale
from ..inputs import Inputs
from ..terminal import paint, printable


class Match(NamedTuple):
    passage: Passage
    start: int
    end: int
    shown: tuple[int, int]  # the stretch of the passage to print around it


Searcher = Callable[[Document], Iterator[Match]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    query = parser.add_mutually_exclusive_group(required=True)
    query.add_argument("--wgrammar", metavar="SEQUENCE", help="a WGrammar word sequence")
    query.add_argument("--context", metavar="RULE", help="a context rule")
    add_inputs(parser)
    add_locale(parser)
    parser.add_argument(
        "--scope",
        choices=("sentence", "text"),
        help="try a context rule on each sentence (the default) or on each whole file",
    )
    parser.add_argument(
        "--format", choices=("text", "json"), default="text", help="how to write the matches"
    )


def run(args: argparse.Namespace) -> int:
    pack, locale = find_pack(args.locale)
    engine = Engine(load_rulebook(pack, builtin=False), Settings(locale))
    if args.context is not None:
        search = _context_searcher(args.context, engine, args.scope == "text")
    elif args.scope:
        raise InkwrightError("--scope goes with --context, not with --wgrammar")
    else:
        search = _sequence_searcher(args.wgrammar, engine)

    inputs = Inputs(args)
    found = False
    records = []
    for document in inputs:
        try:
            for match in search(document):
                found = True
                if args.format == "json":
                    records.append(_record(document, match))
                else:
                    print(_line(document, match))
        except InkwrightError as error:
            inputs.report(InkwrightError(f"{document.name}: {error}"))
    if args.format == "json":
        print(json.dumps(records, indent=2))
    return 2 if inputs.failures else 0 if found else 1


def _sequence_searcher(sequence: str, engine: Engine) -> Searcher:
    find = wgr.make_text_finder(parse_sequence(sequence), engine.book.pack, engine.lexicon)

    def search(document: Document) -> Iterator[Match]:
        for passage in document.passages:
            view = clean_view(passage.text)
            for start, end in find(view.text):
                span = view.span(start, end)
                yield Match(passage, *span, span)

    return search


def _context_searcher(rule: str, engine: Engine, whole_text: bool) -> Searcher:
    condition = parse_query(rule)
    if unknown := ctx.unknown_sense([condition], (), engine.book.pack):
        raise InkwrightError(unknown[1])
    find = ctx.make_finder(Alert(condition), engine.book.pack, engine.lexicon)

    def search(document: Document) -> Iterator[Match]:
        sentences = (
            (passage, located)
            for passage in document.passages
            for located in engine.sentences(passage.text)
        )
        contexts = [list(sentences)] if whole_text else ([one] for one in sentences)
        for context in contexts:
            origins = {located.sentence: (passage, located) for passage, located in context}
            for hit in find(list(origins)):
                passage, located = origins[hit.sentence]
                whole = located.span(0, len(hit.sentence.text))
                yield Match(passage, *located.span(hit.start, hit.end), whole)

    return search


def _record(document: Document, match: Match) -> dict[str, object]:
    place = document.place(match.passage, match.start, match.end)
    return {**place.fields(), "text": match.passage.text[match.start : match.end]}


def _line(document: Document, match: Match) -> str:
    place = printable(str(document.place(match.passage, match.start, match.end)))
    edges = (match.shown[0], match.start, match.end, match.shown[1])
    before, words, after = (printable(match.passage.text[a:b]) for a, b in zip(edges, edges[1:]))
    return f"{paint(place, 'bold')}: {before.lstrip()}{paint(words, 'red')}{after.rstrip()}"
