"""The Tools > Inkwright menu; see oxt/config/Addons.xcu."""

from __future__ import annotations

from com.sun.star.task import XJobExecutor

from pythonpath.inkwright_writer.office.component import Component


class Commands(Component, XJobExecutor):
    def trigger(self, command: str) -> None:
        from pythonpath.inkwright_writer.dialogs.menu import run_command

        run_command(command)


g_ImplementationHelper = Commands.registration()
