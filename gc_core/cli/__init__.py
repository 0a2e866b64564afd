"""The `inkwright` command: picks a module from commands/, runs it and turns errors into a status.

Only the chosen command is imported.
"""

from __future__ import annotations

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence

from ..errors import InkwrightError
from ..version import __version__
from .terminal import print_error

COMMANDS: dict[str, str] = {
    # The name of a module in commands/, and its line in the help.
    "check": "check text, Markdown, .odt, .fodt and .docx files",
    "explain": "show how a text is analysed and what each rule does with it",
    "rules": "list, test or lint rules",
    "find": "search text with a WGrammar sequence or a context rule",
    "classify": "rank the categories of a context model for each text",
}
FAILED = 2
# What a shell reports for a program ended by SIGINT or SIGPIPE.
INTERRUPTED = 130
PIPE_CLOSED = 141


def main(argv: Sequence[str] | None = None) -> int:
    _prepare_streams()
    try:
        status = _run(list(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
    except InkwrightError as error:
        print_error(error)
        return FAILED
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        _discard_output()
        return PIPE_CLOSED
    except OSError as error:
        cause = error.strerror or error
        print_error(f"{error.filename}: {cause}" if error.filename else cause)
        _discard_output()
        return FAILED
    return status


def _run(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="inkwright", description="Check grammar.")
    parser.add_argument("--version", action="version", version=f"inkwright {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if argv[:1] == [name]:
            module = importlib.import_module(f".commands.{name}", __name__)
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    args, rest = parser.parse_known_args(argv)
    # argparse takes a list of files only up to the next flag.
    if "files" in args and not any(word.startswith("-") and word != "-" for word in rest):
        args.files = [*args.files, *rest]
    elif rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    return int(args.run(args))


def _prepare_streams() -> None:
    """Never fail on a character that the terminal cannot show."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def _discard_output() -> None:
    """Python flushes standard output as it exits, and would report the failure again."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
