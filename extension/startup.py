"""The job that LibreOffice runs when its first window opens; see oxt/config/Jobs.xcu."""

from __future__ import annotations

from typing import Any

from com.sun.star.task import XJob

from pythonpath.inkwright_writer.office import takeover
from pythonpath.inkwright_writer.office.component import Component
from pythonpath.inkwright_writer.office.session import session


class Startup(Component, XJob):
    def execute(self, arguments: Any) -> None:
        with session().log.guard("becoming the active checker"):
            takeover.at_start()


g_ImplementationHelper = Startup.registration()
