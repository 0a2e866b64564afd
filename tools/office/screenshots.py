"""Retakes the pictures in docs/images from real Writer.

python -m tools.office.screenshots dist/inkwright.oxt
"""

from __future__ import annotations

import argparse
import time
from pathlib import Path

from .demo import SAMPLE
from .instance import Profile
from .screen import Box, OfficeOnScreen, Screen

IMAGES = Path(__file__).resolve().parents[2] / "docs" / "images"
_TITLE_BAR, _BORDER = 20, 1
_SECONDS_TO_PAINT = 2


def photograph_dialog(office: OfficeOnScreen, title: str, name: str) -> None:
    left, top, width, height = office.box(title)
    office.point_at(Box(0, 0, 1, 1))  # or a tooltip would show
    time.sleep(_SECONDS_TO_PAINT)
    frame = Box(left - _BORDER, top - _TITLE_BAR, width, height + _TITLE_BAR - _BORDER)
    office.photograph(IMAGES / f"{name}.png", frame)
    office.click("Cancel")
    office.wait_until_gone(title)


def take_all(office: OfficeOnScreen) -> None:
    office.new_document(SAMPLE.read_text(encoding="utf-8")).wait_until_checked()
    office.right_click("works")
    office.point_at(office.box("work"))
    time.sleep(_SECONDS_TO_PAINT)
    heading = office.place_of("Notes")
    office.photograph(IMAGES / "underline.png", Box(heading.left - 30, heading.top - 25, 1000, 270))
    office.press("Escape")

    office.menu("Options…")
    office.point_at(office.box("Agreement"))
    photograph_dialog(office, "Options - *", "options")

    office.menu("Rules…")
    office.box("Inkwright: Rules")
    office.type("agree")
    photograph_dialog(office, "Inkwright: Rules", "rules")

    office.menu("My Rules…")
    office.box("Inkwright: My Rules")
    office.type("web site\twebsite\tOur house style has one word.\tVisit our web site today.")
    office.click("Try")
    photograph_dialog(office, "Inkwright: My Rules", "my-rules")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("extension", type=Path)
    extension = parser.parse_args().extension
    with Screen() as screen, Profile() as profile:
        profile.install(extension)
        with OfficeOnScreen(profile, screen) as office:
            take_all(office)


if __name__ == "__main__":
    main()
