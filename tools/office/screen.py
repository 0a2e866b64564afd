"""A virtual screen on which LibreOffice is used as a person would: by mouse and keyboard.

Controls are found by their labels, through the accessibility tree, and then really clicked.
"""

from __future__ import annotations

import contextlib
import os
import subprocess
from collections import Counter
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, NamedTuple

from .bridge import uno, wait_for
from .document import Document
from .instance import Office, Profile

WIDTH, HEIGHT = 1280, 860
_NOT_SEARCHED = ("DOCUMENT_TEXT", "TOOL_BAR", "STATUS_BAR", "TABLE", "LIST", "TREE")


class Box(NamedTuple):
    left: int
    top: int
    width: int
    height: int

    @property
    def geometry(self) -> str:
        return f"{self.width}x{self.height}+{self.left}+{self.top}"


class Screen(contextlib.AbstractContextManager["Screen"]):
    def __init__(self) -> None:
        self._server = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-screen", "0", f"{WIDTH}x{HEIGHT}x24", "-noreset"],
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        assert self._server.stdout
        self.display = f":{int(self._server.stdout.readline())}"
        self._environment = os.environ | {"DISPLAY": self.display, "LC_ALL": "C.UTF-8"}
        # Without a window manager no window would get the keyboard.
        self._manager = subprocess.Popen(
            ["openbox", "--sm-disable"],
            env=self._environment,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )

    def __exit__(self, *exception: object) -> None:
        for process in (self._manager, self._server):
            process.terminate()
            process.communicate()

    def run(self, *command: object) -> bytes:
        return subprocess.check_output(list(map(str, command)), env=self._environment)


class OfficeOnScreen(Office):
    def __init__(self, profile: Profile, screen: Screen) -> None:
        super().__init__(profile, {"DISPLAY": screen.display, "SAL_USE_VCLPLUGIN": "gen"})
        self.screen = screen
        self._toolkit = self.create("awt.Toolkit")

    def __enter__(self) -> OfficeOnScreen:
        return self

    def open(self, address: str) -> Document:
        document = super().open(address)
        document.view.Frame.ContainerWindow.IsMaximized = True
        document.view.ViewSettings.ZoomValue = 140
        wait_for(lambda: self.desktop.CurrentFrame == document.view.Frame, "the keyboard's focus")
        return document

    def press(self, *keys: str) -> None:
        self.screen.run("xdotool", "key", *keys)

    def type(self, text: str) -> None:
        self.screen.run("xdotool", "type", "--", text)

    def point_at(self, box: Box) -> None:
        x, y = box.left + min(box.width // 2, 30), box.top + box.height // 2
        self.screen.run("xdotool", "mousemove", x, y)

    def click_at(self, box: Box, button: int = 1) -> None:
        self.point_at(box)
        self.screen.run("xdotool", "click", button)

    def click(self, *labels: str) -> None:
        for label in labels:
            self.click_at(self.box(label))

    def control(self, label: str, role: str = "") -> Any:
        """Wait for the newest control with this label to show. In it, * is any text."""
        return wait_for(lambda: self.find(label, role), f"“{label}” to show", 60)

    def box(self, label: str, role: str = "") -> Box:
        """Where a control is, once the window manager has put its window in place."""
        control = window = self.control(label, role)
        while window and not has_role(window, "DIALOG", "ALERT"):
            window = window.AccessibleParent and window.AccessibleParent.AccessibleContext
        if window:
            wait_for(lambda: has_state(window, "ACTIVE"), f"the dialog with “{label}”", 60)
        seen = [Box(0, 0, 0, 0)]

        def has_settled() -> bool:
            seen.append(box_of(control))
            return seen[-1] == seen[-2] and min(seen[-1]) > 0

        wait_for(has_settled, f"“{label}” to settle", 60)
        return seen[-1]

    def menu(self, command: str) -> None:
        self.click("Tools", "Inkwright", command)

    def choose_file(self, path: Path) -> None:
        """In a file dialog that is opening."""
        self.box("File name:", "TEXT")
        self.press("ctrl+a")
        self.type(str(path))
        self.press("Return")
        self.wait_until_gone("File name:", "TEXT")

    def wait_until_gone(self, label: str, role: str = "") -> None:
        wait_for(lambda: not self.find(label, role), f"“{label}” to go", 60)

    def find(self, label: str, role: str = "") -> Any:
        # A window may close while it is being searched.
        with contextlib.suppress(uno().getClass("com.sun.star.uno.Exception")):
            for number in reversed(range(self._toolkit.TopWindowCount)):
                window = self._toolkit.getTopWindow(number)
                for control in (
                    showing(window.AccessibleContext) if window and window.isVisible() else ()
                ):
                    named = fnmatchcase(control.getAccessibleName(), label)
                    if named and (
                        has_role(control, role) if role else not has_role(control, "LABEL")
                    ):
                        return control
        return None

    def place_of(self, words: str) -> Box:
        """Where words of the document are drawn. They must be on one line."""
        words = words.replace("\xad", "-")  # as Writer shows a soft hyphen

        def search() -> Any:
            window = self.desktop.CurrentFrame.ComponentWindow.AccessibleContext
            paragraphs = (one for one in showing(window, ()) if has_role(one, "PARAGRAPH"))
            return next((one for one in paragraphs if words in one.Text), None)

        paragraph = wait_for(search, f"“{words}” to show", 60)
        start = len(paragraph.Text.partition(words)[0].encode("utf-16-le")) // 2
        first, last = (paragraph.getCharacterBounds(i) for i in (start, start + len(words) - 1))
        origin = paragraph.getLocationOnScreen()
        width = last.X + last.Width - first.X
        return Box(origin.X + first.X, origin.Y + first.Y, width, first.Height + 3)

    def is_underlined(self, words: str) -> bool:
        return sum(self.tints(self.place_of(words)).values()) > 10

    def wait_for_underline(self, words: str, shown: bool = True) -> None:
        what = f"the underline of “{words}” to {'show' if shown else 'go'}"
        wait_for(lambda: self.is_underlined(words) == shown, what, 60)

    def right_click(self, words: str) -> None:
        """Again if need be: for a moment after an edit, Writer still draws the old underlines."""

        def opens_menu() -> Any:
            self.wait_for_underline(words)
            self.click_at(self.place_of(words), button=3)
            with contextlib.suppress(TimeoutError):
                return wait_for(lambda: self.find("Ignore All"), "the menu", 10)
            self.press("Escape")
            return None

        wait_for(opens_menu, f"the menu for “{words}”", 60)

    def fix(self, words: str, suggestion: str) -> None:
        self.right_click(words)
        self.click(suggestion)
        self.wait_until_gone("Ignore All")

    def tints(self, box: Box) -> Counter[tuple[int, int, int]]:
        """The colours in a part of the screen, other than the greys of paper and letters."""
        data = self.screen.run(
            "import", "-silent", "-window", "root", "-crop", box.geometry, "-depth", 8, "rgb:-"
        )
        pixels = zip(data[0::3], data[1::3], data[2::3])
        return Counter(pixel for pixel in pixels if max(pixel) - min(pixel) > 40)

    def photograph(self, path: Path, box: Box | None = None) -> None:
        crop = ("-crop", box.geometry, "+repage") if box else ()
        self.screen.run("import", "-silent", "-window", "root", *crop, "-strip", path)


def box_of(control: Any) -> Box:
    corner, size = control.getLocationOnScreen(), control.getSize()
    return Box(corner.X, corner.Y, size.Width, size.Height)


def has_role(control: Any, *roles: str) -> bool:
    prefix = "com.sun.star.accessibility.AccessibleRole."
    return control.getAccessibleRole() in [uno().getConstantByName(prefix + role) for role in roles]


def has_state(control: Any, state: str) -> bool:
    wanted = uno().getConstantByName(f"com.sun.star.accessibility.AccessibleStateType.{state}")
    states = control.getAccessibleStateSet()
    return bool(states & wanted if isinstance(states, int) else states.contains(wanted))


def showing(control: Any, skipped: tuple[str, ...] = _NOT_SEARCHED) -> Iterator[Any]:
    """A control and all that show inside it, but for those with a skipped role."""
    if control and has_state(control, "SHOWING") and not has_role(control, *skipped):
        yield control
        for child in map(control.getAccessibleChild, range(control.getAccessibleChildCount())):
            if hasattr(child, "getAccessibleContext"):
                yield from showing(child.getAccessibleContext(), skipped)
