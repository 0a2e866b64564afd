"""Lets `python -m gc_core` stand for `inkwright`."""

from .cli import main

if __name__ == "__main__":
    raise SystemExit(main())
