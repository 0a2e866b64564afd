"""LibreOffice's `uno` module, and waiting for things that LibreOffice does in its own time."""

from __future__ import annotations

import importlib
import sys
import time
from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar

from gc_core import InkwrightError

T = TypeVar("T")
_DEBIAN_PACKAGES = "/usr/lib/python3/dist-packages"


@cache
def uno() -> Any:
    """Imported late, as it replaces Python's import function. A venv does not see it by itself."""
    sys.path.append(_DEBIAN_PACKAGES)
    try:
        importlib.import_module("unohelper")  # for `callback`
        return importlib.import_module("uno")
    except ImportError as error:
        raise InkwrightError(
            f"cannot import LibreOffice's uno module ({error}); install python3-uno and use"
            " the system's version of Python, as the Makefile does"
        ) from None
    finally:
        sys.path.remove(_DEBIAN_PACKAGES)


def properties(**values: Any) -> tuple[Any, ...]:
    make = uno().getClass("com.sun.star.beans.PropertyValue")
    return tuple(make(Name=name, Value=value) for name, value in values.items())


def locale(tag: str) -> Any:
    language, _, country = tag.partition("-")
    return uno().createUnoStruct("com.sun.star.lang.Locale", language, country, "")


def callback(action: Callable[[], object]) -> Any:
    """An object through which LibreOffice can call the action."""
    bases = (uno().getClass("com.sun.star.awt.XCallback"), sys.modules["unohelper"].Base)
    return type("Callback", bases, {"notify": lambda self, data: action()})()


def wait_for(condition: Callable[[], T | None], what: str, seconds: float = 120) -> T:
    """The first true value that the condition gives."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited {seconds:g} s for {what}")
        time.sleep(0.1)
    return value
