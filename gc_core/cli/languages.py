"""How the rule tools choose a language: an installed one, or a folder that is being written."""

from __future__ import annotations

import argparse
from pathlib import Path

from ..errors import InkwrightError
from ..language.pack import LanguagePack, find_pack


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--locale", metavar="L", help="the locale of the text (default: en-US)")
    parser.add_argument(
        "--language",
        type=Path,
        metavar="FOLDER",
        help="use the language in this folder, and trust its Python",
    )


def chosen_language(args: argparse.Namespace) -> tuple[LanguagePack, str]:
    if args.language is None:
        return find_pack(args.locale or "en-US")
    pack = LanguagePack(args.language.resolve())
    for locale in pack.locales:
        if (args.locale or pack.code).replace("_", "-").lower() in (locale.lower(), pack.code):
            return pack, locale
    raise InkwrightError(f"{args.language} serves these locales: {', '.join(pack.locales)}")
