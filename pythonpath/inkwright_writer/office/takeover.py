"""Makes Inkwright the active checker, once for each locale, and prepares the way back.

One checker serves a locale, and on a used profile LibreOffice keeps the old one. It also leaves a
locale with no checker when the active one is removed, unless it finds another that it has not
listed before. So the earlier checker is taken off that list at every start.

Call these functions on the main thread only: elsewhere `setConfiguredServices` can deadlock.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import uno

from ..product import product
from .services import configuration, create, to_locale

_PROOFREADER = "com.sun.star.linguistic2.Proofreader"
_LAST_FOUND = "/org.openoffice.Office.Linguistic/ServiceManager/LastFoundGrammarCheckers"


def at_start() -> None:
    taken = _record().TakenLocales
    take_over([locale for locale in product().locales if locale not in taken])


def take_over(locales: list[str]) -> None:
    manager, record, ours = create("linguistic2.LinguServiceManager"), _record(), product()
    if locales:
        earlier = set(record.EarlierCheckers)
        for locale in locales:
            earlier.update(_active(manager, locale))
            manager.setConfiguredServices(_PROOFREADER, to_locale(locale), (ours.proofreader,))
        _set_strings(record, "TakenLocales", {*record.TakenLocales, *locales})
        _set_strings(record, "EarlierCheckers", earlier - {ours.proofreader})
        record.commitChanges()
    last_found = configuration(_LAST_FOUND)
    for locale in ours.locales:
        if last_found.hasByName(locale) and _active(manager, locale) == [ours.proofreader]:
            others = set(manager.getAvailableServices(_PROOFREADER, to_locale(locale)))
            others.discard(ours.proofreader)
            hidden = others.intersection(record.EarlierCheckers) or others
            _set_strings(last_found, locale, {ours.proofreader, *(others - hidden)})
    last_found.commitChanges()


def locales_left_to_others() -> list[str]:
    manager, ours = create("linguistic2.LinguServiceManager"), product()
    return [locale for locale in ours.locales if _active(manager, locale) != [ours.proofreader]]


def _record() -> Any:
    return configuration(f"/{product().identifier}.Takeover")


def _active(manager: Any, locale: str) -> list[str]:
    return list(manager.getConfiguredServices(_PROOFREADER, to_locale(locale))[:1])


def _set_strings(node: Any, name: str, values: Iterable[str]) -> None:
    uno.invoke(node, "replaceByName", (name, uno.Any("[]string", tuple(sorted(values)))))
