"""The base of the classes in extension/, and their registration."""

from __future__ import annotations

from typing import Any

import unohelper
from com.sun.star.lang import XServiceInfo

from ..product import product


class Component(unohelper.Base, XServiceInfo):
    """Known to LibreOffice as the extension's identifier, a dot and the name of the class."""

    services: tuple[str, ...] = ()

    def __init__(self, context: Any, *arguments: Any) -> None:
        """LibreOffice makes several of each, with or without arguments."""

    @classmethod
    def getImplementationName(cls) -> str:
        return f"{product().identifier}.{cls.__name__}"

    @classmethod
    def getSupportedServiceNames(cls) -> tuple[str, ...]:
        return cls.services or (cls.getImplementationName(),)

    def supportsService(self, name: str) -> bool:
        return name in self.getSupportedServiceNames()

    @classmethod
    def registration(cls) -> Any:
        """What LibreOffice looks for in a component's file, as `g_ImplementationHelper`."""
        helper = unohelper.ImplementationHelper()
        helper.addImplementation(cls, cls.getImplementationName(), cls.getSupportedServiceNames())
        return helper
