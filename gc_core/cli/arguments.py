"""The arguments that several commands share."""

from __future__ import annotations

import argparse
import codecs

from ..documents.formats import FORMATS
from ..syntax.source import RuleSource, read_source


def add_locale(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--locale",
        default="en-US",
        metavar="L",
        help="the locale of text with no language mark of its own (default: %(default)s)",
    )


def add_trust(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--trust-rules",
        action="store_true",
        help="let the rule files named here run any Python code",
    )


def add_rules(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--rules",
        action="append",
        default=[],
        metavar="FILE",
        help="add a .grx, .wgr or .ctx rule file; may be repeated",
    )
    add_trust(parser)


def rule_sources(args: argparse.Namespace) -> list[RuleSource]:
    """The files named by the arguments of `add_rules`."""
    return [read_source(path, args.trust_rules) for path in args.rules]


def add_inputs(parser: argparse.ArgumentParser) -> None:
    """The arguments that `inputs.Inputs` reads."""
    parser.add_argument(
        "files",
        nargs="*",
        metavar="FILE",
        help="a file, a folder, or - for standard input (the default)",
    )
    parser.add_argument(
        "--input-format",
        choices=FORMATS,
        help="read every input as this, whatever its name",
    )
    parser.add_argument(
        "--encoding",
        type=_encoding,
        metavar="NAME",
        help="the encoding of text and Markdown that has no byte-order mark",
    )


def _encoding(name: str) -> str:
    try:
        "".encode(name)
    except (LookupError, ValueError):
        raise argparse.ArgumentTypeError(f"unknown text encoding {name!r}") from None
    return codecs.lookup(name).name
