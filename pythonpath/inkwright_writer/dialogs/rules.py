"""The rules dialog: search all rules, read about one, and switch it on or off."""

from __future__ import annotations

from gc_core.syntax.model import Option, Rule

from ..explanations import Marked, explain, first_change, topic
from ..office.session import session
from .window import Dialog


class RulesDialog(Dialog):
    def __init__(self) -> None:
        super().__init__("rules")
        self._checker = session().checker
        self._chosen = self._checker.preferences
        self._options = self._checker.book.options
        self._own = {entry.name: entry for entry in self._checker.my_rules.entries()}
        order = {name: number for number, name in enumerate(self._options)}
        rules = [rule for rule in self._checker.book.rules.values() if rule.message]
        rules.sort(key=lambda rule: (rule.file not in self._own, order.get(rule.option, -1)))
        self._titles = {rule.id: self._title(rule) for rule in rules}
        self._searchable = [(rule, self._words(rule)) for rule in rules]
        self._listed: list[Rule] = []
        self._fill()
        self.on_typing("search", self._fill)
        self.on_choice("changed", self._fill)
        self.on_choice("rules", self._describe)
        self.on_press("rules", self._switch)
        self.on_space_bar("rules", self._switch)
        self.on_choice("use", self._switch)
        self.on_ok(self._save)

    def _option(self, rule: Rule) -> Option | None:
        return self._options.get(rule.option)

    def _is_on(self, rule: Rule) -> bool:
        return self._chosen.rule_is_on(rule, self._option(rule))

    def _title(self, rule: Rule) -> str:
        if rule.file in self._own:
            return f"My rules: {self._own[rule.file].label}: {rule.message}"
        change = first_change(rule)
        return f"{topic(self._option(rule))}: {change and f'{change}   ·   '}{rule.message}"

    def _words(self, rule: Rule) -> str:
        examples = (example.text for example in rule.examples if example.expected)
        return _folded(" ".join((rule.id, self._titles[rule.id], *examples)))

    def _row(self, rule: Rule) -> str:
        return f"{'☑' if self._is_on(rule) else '☐'}  {self._titles[rule.id]}"

    def _fill(self) -> None:
        phrase = _folded(self["search"].Text.strip())
        wanted, only_changed = phrase.split(), self["changed"].State
        found = [
            (phrase not in words, rule)
            for rule, words in self._searchable
            if all(word in words for word in wanted)
            and (not only_changed or rule.id in self._chosen.rules)
        ]
        found.sort(key=lambda pair: pair[0])  # the very phrase first
        self._listed = [rule for _, rule in found]
        self.set_rows("rules", map(self._row, self._listed), 0)
        self["count"].Label = f"{len(found):,} of {len(self._searchable):,} rules"
        self._describe()

    def _describe(self) -> None:
        row = self.selected_row("rules")
        self["use"].Enabled = row is not None
        if row is None:
            self["details"].Text = "No rule matches."
            return
        rule = self._listed[row]
        option = self._option(rule)
        explanation = explain(rule, option)
        parts = [explanation.message]
        for wrong, right in explanation.corrections:
            fixed = f"\nRight: {''.join(right)}" if right else ""
            parts.append(f"Wrong: {_bracketed(wrong)}{fixed}")
        parts += [f"Fine: {text}" for text in explanation.look_alikes]
        state = "" if self._chosen.option_is_on(option) else ", which is off"
        parts.append(f"Name: {rule.id}" + (f"\nOption: {topic(option)}{state}" if option else ""))
        self["details"].Text = "\n\n".join(parts)
        self["use"].State = int(self._is_on(rule))

    def _switch(self) -> None:
        row = self.selected_row("rules")
        if row is not None:
            rule = self._listed[row]
            self._chosen = self._chosen.with_rule(rule, self._option(rule), not self._is_on(rule))
            self.replace_row("rules", row, self._row(rule))
            self._describe()

    def _save(self) -> None:
        if self._chosen != self._checker.preferences:
            self._checker.save_preferences(self._chosen)
            session().recheck()


def _folded(text: str) -> str:
    return text.casefold().replace("’", "'")


def _bracketed(pieces: Marked) -> str:
    return "".join(f"[{piece}]" if number % 2 else piece for number, piece in enumerate(pieces))
