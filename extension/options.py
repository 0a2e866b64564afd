"""The handler of the page under Tools > Options; see oxt/config/OptionsDialog.xcu."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from com.sun.star.awt import XContainerWindowEventHandler

from pythonpath.inkwright_writer.office.component import Component

if TYPE_CHECKING:
    from pythonpath.inkwright_writer.dialogs.options import OptionsPage


class Options(Component, XContainerWindowEventHandler):
    _page: OptionsPage | None = None

    def callHandlerMethod(self, window: Any, event: Any, method: str) -> bool:
        from pythonpath.inkwright_writer.dialogs.options import OptionsPage
        from pythonpath.inkwright_writer.dialogs.window import reporting_failures

        if method != "external_event":
            return False
        with reporting_failures("using the options page"):
            if event == "initialize":
                self._page = OptionsPage(window)
            elif self._page and event == "back":
                self._page.show_saved()
            elif self._page and event == "ok":
                self._page.save()
        return True

    def getSupportedMethodNames(self) -> tuple[str, ...]:
        return ("external_event",)


g_ImplementationHelper = Options.registration()
