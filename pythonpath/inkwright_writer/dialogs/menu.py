"""The commands of the Tools > Inkwright menu."""

from __future__ import annotations

import platform

from ..checking.underlines import fit_problems
from ..office.documents import read_cursor
from ..office.services import configuration, create, desktop, properties
from ..office.session import session
from ..office.takeover import locales_left_to_others
from ..product import product
from .my_rules import MyRulesDialog
from .rules import RulesDialog
from .window import Dialog, address_of, confirm, reporting_failures, tell


def run_command(command: str) -> None:
    commands = {
        "turn_off": _turn_off_rule_at_cursor,
        "rules": lambda: RulesDialog().run(),
        "my_rules": lambda: MyRulesDialog().run(),
        "options": _open_options,
        "about": _show_about,
    }
    with reporting_failures(f"running the command {command}"):
        commands[command]()


def _turn_off_rule_at_cursor() -> None:
    checker = session().checker
    cursor = read_cursor(desktop().CurrentComponent)
    touched = []
    if cursor and cursor.locale in product().locales:
        text, deleted, fields = cursor.paragraph
        problems = fit_problems(text, checker.check(text, cursor.locale, deleted), deleted, fields)
        touched = [found for found in problems if found.start <= cursor.position <= found.end]
    if not touched:
        tell(f"First click inside words that {product().title} has underlined.")
        return
    problem = touched[-1]
    way_back = f"You can turn it on again under Tools > {product().title} > Rules."
    if confirm(f"Turn off this rule in all documents?\n\n{problem.message}\n\n{way_back}"):
        rule, option = checker.book.rules[problem.rule], checker.book.options.get(problem.option)
        checker.save_preferences(checker.preferences.with_rule(rule, option, False))
        session().recheck()


def _open_options() -> None:
    leaves = configuration("/org.openoffice.Office.OptionsDialog/Nodes/LanguageSettings/Leaves")
    page = properties(OptionsPageURL=leaves.getByName(product().identifier).OptionsPage)
    helper = create("frame.DispatchHelper")
    helper.executeDispatch(desktop().CurrentFrame, ".uno:OptionsTreeDialog", "", 0, page)


def _show_about() -> None:
    ours, checker = product(), session().checker
    rules = sum(1 for rule in checker.book.rules.values() if rule.message)
    warnings = checker.faults()
    if others := locales_left_to_others():
        warnings.append(f"It is not the active checker for {', '.join(others)}: see its options.")
    dialog = Dialog("about")
    dialog["heading"].Label = f"{ours.title} {ours.version}"
    dialog["icon"].ImageURL = address_of("icon.png")
    dialog["details"].Text = "\n\n".join(
        [
            f"{rules:,} rules for {ours.language}, on Python {platform.python_version()}.",
            *(f"⚠ {warning}" for warning in warnings),
            f"Your settings and rules:\n{session().folder}",
            f"The log of failures, which holds none of your text:\n{session().log.path}",
        ]
    )
    dialog.run()
