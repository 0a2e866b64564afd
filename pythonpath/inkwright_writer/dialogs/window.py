"""What all dialogs need: their controls by name, events as plain calls, and message boxes."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterable, Iterator
from typing import Any

import uno
import unohelper
from com.sun.star.awt import (
    XActionListener,
    XFocusListener,
    XItemListener,
    XKeyListener,
    XMouseListener,
    XTextListener,
)
from com.sun.star.awt.MessageBoxButtons import BUTTONS_OK, BUTTONS_OK_CANCEL
from com.sun.star.awt.PosSize import POS

from gc_core import InkwrightError

from ..office.services import create, desktop
from ..office.session import session
from ..product import EXTENSION_FOLDER, product

Action = Callable[[], None]


class Window:
    """`window["name"]` is a control's model, which holds its text and state."""

    def __init__(self, container: Any) -> None:
        self.container = container
        self._acting = False

    def __getitem__(self, name: str) -> Any:
        return self.control(name).Model

    def control(self, name: str) -> Any:
        return self.container.getControl(name)

    def on_press(self, name: str, action: Action) -> None:
        """A button is pressed, or a row of a list is double-clicked."""
        self.control(name).addActionListener(self._listener(action))

    def on_choice(self, name: str, action: Action) -> None:
        self.control(name).addItemListener(self._listener(action))

    def on_typing(self, name: str, action: Action) -> None:
        self.control(name).addTextListener(self._listener(action))

    def on_attention(self, name: str, action: Action) -> None:
        """The mouse or the keyboard's focus has come to the control."""
        self.control(name).addFocusListener(self._listener(action))
        self.control(name).addMouseListener(self._listener(action))

    def on_space_bar(self, name: str, action: Action) -> None:
        self.control(name).addKeyListener(self._listener(action))

    def set_rows(self, name: str, rows: Iterable[str], selected: int) -> None:
        uno.invoke(self[name], "setPropertyValue", ("StringItemList", _strings(rows)))
        self.control(name).selectItemPos(selected, True)

    def replace_row(self, name: str, position: int, row: str) -> None:
        self[name].setItemText(position, row)
        self.control(name).selectItemPos(position, True)

    def selected_row(self, name: str) -> int | None:
        position = int(self.control(name).SelectedItemPos)
        return position if position >= 0 else None

    def _listener(self, action: Action) -> _Listener:
        def act() -> None:
            if self._acting:  # the event is only the echo of a change made by another action
                return
            self._acting = True
            try:
                with reporting_failures("using a dialog"):
                    action()
            finally:
                self._acting = False

        return _Listener(act)


class Dialog(Window):
    def __init__(self, name: str) -> None:
        layout = address_of(f"dialogs/{name}.xdl")
        super().__init__(create("awt.DialogProvider").createDialog(layout))
        outer, own = desktop().CurrentFrame.ContainerWindow.PosSize, self.container.PosSize
        left, top = (outer.Width - own.Width) // 2, (outer.Height - own.Height) // 2
        self.container.setPosSize(max(left, 0), max(top, 0), 0, 0, POS)

    def run(self) -> bool:
        """Show the dialog until it is closed. True if that was with OK."""
        try:
            return bool(self.container.execute())
        finally:
            self.container.dispose()

    def on_ok(self, save: Action) -> None:
        """The dialog stays open, with the user's work, if saving fails."""

        def save_and_close() -> None:
            save()
            self.container.endDialog(1)

        self.on_press("ok", save_and_close)


def address_of(path: str) -> str:
    return str(uno.systemPathToFileUrl(str(EXTENSION_FOLDER / path)))


def tell(message: str, kind: str = "INFOBOX") -> None:
    _message_box(message, kind, BUTTONS_OK)


def confirm(question: str) -> bool:
    return _message_box(question, "QUERYBOX", BUTTONS_OK_CANCEL) == 1


@contextlib.contextmanager
def reporting_failures(during: str) -> Iterator[None]:
    """LibreOffice drops an exception without a word, so the user is told here."""
    try:
        yield
    except InkwrightError as error:
        tell(str(error), "ERRORBOX")
    except OSError as error:
        tell(f"Cannot use {error.filename or 'the file'}: {error.strerror}.", "ERRORBOX")
    except Exception as error:
        session().log.failure(during, error)
        tell(f"Something went wrong. The log is {session().log.path}.", "ERRORBOX")


def _message_box(message: str, kind: str, buttons: int) -> int:
    toolkit = create("awt.Toolkit")
    parent = toolkit.ActiveTopWindow or desktop().CurrentFrame.ContainerWindow
    box_type = uno.Enum("com.sun.star.awt.MessageBoxType", kind)
    box = toolkit.createMessageBox(parent, box_type, buttons, product().title, message)
    try:
        return int(box.execute())
    finally:
        box.dispose()


def _strings(rows: Iterable[str]) -> Any:
    return uno.Any("[]string", tuple(rows))


class _Listener(
    unohelper.Base,
    XActionListener,
    XFocusListener,
    XItemListener,
    XKeyListener,
    XMouseListener,
    XTextListener,
):
    def __init__(self, action: Action) -> None:
        self._action = action

    def _act(self, event: Any) -> None:
        self._action()

    def _pass(self, event: Any) -> None:
        """The interfaces demand a method for events that we have no use for."""

    def keyPressed(self, event: Any) -> None:
        if event.KeyChar == " ":
            self._act(event)

    actionPerformed = itemStateChanged = textChanged = focusGained = mouseEntered = _act
    focusLost = keyReleased = mouseExited = mousePressed = mouseReleased = disposing = _pass
