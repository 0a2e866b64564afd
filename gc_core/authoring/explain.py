"""Tells, line by line, how the engine saw a text and what each rule did with it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..engine import Engine, Settings
from ..language.rulebook import Rulebook
from ..matching.setup import Event
from ..problem import Problem
from ..text.tokens import Sentence, Token

_COLUMNS = ("#", "token", "class", "margin", "relation", "margin", "head", "readings")


def explain(book: Rulebook, settings: Settings, text: str) -> Iterator[str]:
    problems, events = _traced(book, settings, text)
    for number, located in enumerate(Engine(book, settings).sentences(text), 1):
        yield f"Sentence {number}: {located.sentence.text.strip()}"
        yield from _table(list(_token_rows(located.sentence)))
        yield ""
    events += _held_back_by_options(book, settings, text, events)
    yield "Rules, in the order that they ran:" if events else "No rule matched."
    yield from _table([_event_row(book, event) for event in events])
    yield ""
    yield "Alerts:" if problems else "No alerts."
    for problem in problems:
        words, fixes = text[problem.start : problem.end], " | ".join(problem.suggestions)
        arrow = f" → {fixes or '(delete)'}" if problem.suggestions else ""
        place = f"{problem.start}-{problem.end}"
        yield f"  {place} “{words}”{arrow}  [{problem.rule}] {problem.message}"


def _traced(book: Rulebook, settings: Settings, text: str) -> tuple[list[Problem], list[Event]]:
    events: list[Event] = []

    def note_failure(rule: str, error: Exception) -> None:
        events.append(Event("failed", rule, "", f"{type(error).__name__}: {error}"))

    return Engine(book, settings, None, note_failure, events.append).check(text), events


def _held_back_by_options(
    book: Rulebook, settings: Settings, text: str, seen: Sequence[Event]
) -> list[Event]:
    """A rule that is off leaves no trace, so check once more with everything on."""
    all_on = Settings(settings.locale, dict.fromkeys(book.option_names, True))
    fired = {(event.rule, event.text) for event in seen if event.kind == "alert"}
    held = []
    for kind, rule, words, _ in _traced(book, all_on, text)[1]:
        if kind == "alert" and (rule, words) not in fired:
            held.append(Event("suppressed", rule, words, _why_off(book, settings, rule)))
    return held


def _why_off(book: Rulebook, settings: Settings, rule: str) -> str:
    if rule in settings.disabled:
        return "the rule is disabled"
    name = book.rules[rule].option
    default = book.options[name].is_on(settings.application) if name in book.options else True
    if settings.options.get(name, default):
        return "it needs an option that is off"
    return f"the option {name} is off"


def _event_row(book: Rulebook, event: Event) -> tuple[str, ...]:
    kind, rule, words, detail = event
    if kind == "condition false":
        detail = f"{book.rules[rule].file}, {detail}"
    joint = "→" if kind in ("alert", "rewrite", "tag", "readings") else "–"
    return kind, rule, (f"“{words}”" if words else "") + (f" {joint} {detail}" if detail else "")


def _token_rows(sentence: Sentence) -> Iterator[tuple[str, ...]]:
    yield _COLUMNS
    for token in sentence.tokens:
        first, *others = token.readings or (f"({token.word.kind}, no reading)",)
        yield (str(token.index + 1), token.text, *_structure(token), first)
        yield from (("",) * (len(_COLUMNS) - 1) + (reading,) for reading in others)
        if token.clitic is not None:
            yield ("", token.clitic.text, *_structure(token.clitic), "")


def _structure(token: Token) -> tuple[str, ...]:
    if not token.pos:
        return ("",) * 5
    head = f"{token.head.index + 1} {token.head.text}" if token.head else ""
    return token.pos, f"{token.pos_margin:.1f}", token.dep, f"{token.dep_margin:.1f}", head


def _table(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [min(max(map(len, column)), 40) for column in zip(*rows)]
    for row in rows:
        yield "  " + "  ".join(map(str.ljust, row, widths)).rstrip()
