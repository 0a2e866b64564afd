"""The user's choices. Only departures from the defaults are kept, so new defaults apply."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

from .storage import field

if TYPE_CHECKING:
    from gc_core.syntax.model import Option, Rule

APPLICATION = "Writer"  # the column of the rule files' options that gives the defaults


class Preferences(NamedTuple):
    options: dict[str, bool]
    rules: dict[str, bool]  # a rule's own switch outranks its option
    colours: bool

    @classmethod
    def decode(cls, fields: dict[str, Any]) -> Preferences:
        return cls(
            _switches(fields, "options"), _switches(fields, "rules"), field(fields, "colours", True)
        )

    def option_is_on(self, option: Option | None) -> bool:
        return option is None or self.options.get(option.name, on_by_default(option))

    def rule_is_on(self, rule: Rule, option: Option | None) -> bool:
        return self.rules.get(rule.id, self.option_is_on(option))

    def with_option(self, option: Option, on: bool) -> Preferences:
        return self._replace(options=_set(self.options, option.name, on, on_by_default(option)))

    def with_rule(self, rule: Rule, option: Option | None, on: bool) -> Preferences:
        return self._replace(rules=_set(self.rules, rule.id, on, self.option_is_on(option)))

    def rules_switched(self, on: bool) -> frozenset[str]:
        return frozenset(rule for rule, state in self.rules.items() if state == on)


def on_by_default(option: Option) -> bool:
    return option.defaults.get(APPLICATION, next(iter(option.defaults.values()), True))


def _set(switches: dict[str, bool], name: str, on: bool, default: bool) -> dict[str, bool]:
    others = {other: state for other, state in switches.items() if other != name}
    return others if on == default else {**others, name: on}


def _switches(fields: dict[str, Any], name: str) -> dict[str, bool]:
    stored: dict[str, Any] = field(fields, name, {})
    return {switch: field(stored, switch, False) for switch in stored}
