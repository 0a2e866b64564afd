"""Short forms of the UNO calls that several modules need."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import uno
import unohelper
from com.sun.star.awt import XCallback
from com.sun.star.beans import PropertyValue
from com.sun.star.lang import Locale


def create(service: str, *arguments: Any) -> Any:
    context = uno.getComponentContext()
    manager, name = context.ServiceManager, f"com.sun.star.{service}"
    if arguments:
        return manager.createInstanceWithArgumentsAndContext(name, arguments, context)
    return manager.createInstanceWithContext(name, context)


def desktop() -> Any:
    return uno.getComponentContext().getByName("/singletons/com.sun.star.frame.theDesktop")


def properties(**values: Any) -> tuple[Any, ...]:
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def configuration(path: str) -> Any:
    provider = create("configuration.ConfigurationProvider")
    return provider.createInstanceWithArguments(
        "com.sun.star.configuration.ConfigurationUpdateAccess", properties(nodepath=path)
    )


def elements(container: Any) -> Iterator[Any]:
    enumeration = container.createEnumeration()
    while enumeration.hasMoreElements():
        yield enumeration.nextElement()


def text_documents() -> Iterator[Any]:
    for component in elements(desktop().Components):
        if hasattr(component, "getRedlines"):
            yield component


def to_locale(tag: str) -> Any:
    language, _, country = tag.partition("-")
    if len(country) > 3:  # LibreOffice's form for a tag with a script or a variant
        return Locale("qlt", next((part for part in tag.split("-") if part.isupper()), ""), tag)
    return Locale(language, country, "")


def to_tag(locale: Any) -> str:
    if locale.Language == "qlt":
        return str(locale.Variant)
    return "-".join(filter(None, (locale.Language, locale.Country)))


def on_main_thread(action: Callable[[], None]) -> None:
    """Run the action later, when the main thread is free."""
    create("awt.AsyncCallback").addCallback(_Callback(action), None)


class _Callback(unohelper.Base, XCallback):
    def __init__(self, action: Callable[[], None]) -> None:
        self._action = action

    def notify(self, data: Any) -> None:
        self._action()
