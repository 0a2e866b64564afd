"""The page under Tools > Options. Its check boxes are laid out by tools/oxt/options_page.py."""

from __future__ import annotations

from functools import partial
from typing import Any

from ..office import takeover
from ..office.session import session
from ..product import OPTION_BOX, product
from ..profile.preferences import Preferences
from .window import Window


class OptionsPage(Window):
    def __init__(self, container: Any) -> None:
        super().__init__(container)
        self._checker = session().checker
        self._boxes = {
            OPTION_BOX + name: option
            for name, option in self._checker.book.options.items()
            if self.control(OPTION_BOX + name)  # those of personal rule files have no box
        }
        for name in (*self._boxes, "colours", "activate", "reset"):
            self.on_attention(name, partial(self._show_help, name))
        self.on_press("reset", self._reset)
        self._left_to_others = takeover.locales_left_to_others()
        self["activate"].EnableVisible = bool(self._left_to_others)
        self.show_saved()

    def show_saved(self) -> None:
        self._show(self._checker.preferences)
        self["activate"].State = 0
        if self._left_to_others or self._checker.faults():
            self[
                "help"
            ].Label = f"⚠ Not everything is in use. Tools > {product().title} > About says why."

    def save(self) -> None:
        chosen = self._shown._replace(colours=bool(self["colours"].State))
        for name, option in self._boxes.items():
            chosen = chosen.with_option(option, bool(self[name].State))
        if self["activate"].State:
            takeover.take_over(self._left_to_others)
        if chosen != self._checker.preferences:
            self._checker.save_preferences(chosen)
            session().recheck()

    def _show(self, preferences: Preferences) -> None:
        self._shown = preferences
        self["colours"].State = int(preferences.colours)
        for name, option in self._boxes.items():
            self[name].State = int(preferences.option_is_on(option))

    def _reset(self) -> None:
        self._show(Preferences.decode({}))

    def _show_help(self, name: str) -> None:
        self["help"].Label = self[name].HelpText
