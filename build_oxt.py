#!/usr/bin/env python3
"""Builds the LibreOffice extension, and with --install adds it to LibreOffice."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from gc_core import InkwrightError
from gc_core.language.pack import LanguagePack
from tools.office.programs import install
from tools.oxt.package import ROOT, default_output, package_files, write_archive


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--language",
        metavar="FOLDER",
        type=Path,
        default=ROOT / "rules" / "en",
        help="the language pack to build (default: rules/en)",
    )
    parser.add_argument(
        "--output",
        metavar="FILE",
        type=Path,
        help="default: dist/inkwright.oxt, or dist/inkwright-CODE.oxt for another language",
    )
    parser.add_argument(
        "--install", action="store_true", help="add it to LibreOffice (as root: for all users)"
    )
    args = parser.parse_args(argv)
    try:
        pack = LanguagePack(args.language.resolve())
        output = args.output or default_output(pack)
        write_archive(package_files(pack), output)
        print(f"Built {output} ({output.stat().st_size / 1e6:.1f} MB)")
        if args.install:
            install(output)
            print("Installed. It starts checking the next time LibreOffice starts.")
    except (InkwrightError, OSError) as error:
        print(f"build_oxt.py: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
