"""The functions that conditions may call. Each gets the match, `m`, before its own arguments."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, Callable, Union

from ..structure import tree
from ..text.tokens import Token
from .match import NOTHING, Match, Span, span_of
from .word_tests import Compile, pattern_compiler, readings_match, text_matches

Item = Union[Token, str, None]  # a reference, a text, or what word() or subject() did not find
REACH = 1000  # characters that word(), before() and after() see, so their cost has a bound
_WORD = re.compile(r"\w+(?:['-]\w+)*")
_TREE = (
    *("subject", "phrase_head", "phrase_start", "phrase_end"),
    *("clause_head", "clause_start", "clause_end", "child", "subclass"),
)


def rule_functions(compile: Compile) -> dict[str, Callable[..., Any]]:
    patterns = _PatternFunctions(compile)
    plain = (word, value, meta, space, tag, tagbefore, tagafter, spell, option, inflect)
    functions: dict[str, Any] = {function.__name__: function for function in plain}
    functions.update(define=define, addmorph=addmorph, analyse=patterns.morph0)
    functions.update({name: getattr(patterns, name) for name in dir(patterns) if name[0] != "_"})
    functions.update({name: _on_tree(getattr(tree, name)) for name in _TREE})
    return functions


def _text(item: Item) -> str:
    return item.text if isinstance(item, Token) else str(item or "")


def _dictionary_readings(m: Match, item: Item) -> tuple[str, ...]:
    return m.scope.setup.book.vocabulary[_text(item)].readings if _text(item) else ()


def _readings(m: Match, item: Item) -> tuple[str, ...]:
    if isinstance(item, Token):
        return item.readings
    chosen = isinstance(item, Span) and m.scope.readings.get(m.scope.origin(item.start))
    return chosen or _dictionary_readings(m, item)


def _set_readings(m: Match, item: Item, readings: Sequence[str]) -> bool:
    if readings and isinstance(item, (Token, Span)) and item is not NOTHING:
        token = item if isinstance(item, Token) else None
        m.scope.set_readings(item.start, tuple(dict.fromkeys(readings)), token)
    return True


class _PatternFunctions:
    def __init__(self, compile: Compile) -> None:
        self._compile = compile

    def morph(self, m: Match, item: Item, wanted: str, *more: Any, no_word: bool = False) -> bool:
        return self._judge(m, item, _readings(m, item), wanted, more, no_word)

    def morph0(self, m: Match, item: Item, wanted: str, *more: Any, no_word: bool = False) -> bool:
        return self._judge(m, item, _dictionary_readings(m, item), wanted, more, no_word)

    def select(self, m: Match, item: Item, wanted: str, unwanted: str = "") -> bool:
        kept = [r for r in _readings(m, item) if text_matches(r, wanted, unwanted, self._compile)]
        return _set_readings(m, item, kept)

    def exclude(self, m: Match, item: Item, pattern: str) -> bool:
        search = self._compile(pattern).search
        return _set_readings(m, item, [r for r in _readings(m, item) if not search(r)])

    def before(self, m: Match, wanted: str, unwanted: str = "") -> bool:
        return self._before(m.scope.view.text, m.whole().start, wanted, unwanted)

    def before0(self, m: Match, wanted: str, unwanted: str = "") -> bool:
        return self._before(m.scope.original, m.scope.origin(m.whole().start), wanted, unwanted)

    def after(self, m: Match, wanted: str, unwanted: str = "") -> bool:
        return self._after(m.scope.view.text, m.whole().end, wanted, unwanted)

    def after0(self, m: Match, wanted: str, unwanted: str = "") -> bool:
        end = m.scope.view.span(m.whole().start, m.whole().end)[1]
        return self._after(m.scope.original, end, wanted, unwanted)

    def textarea(self, m: Match, wanted: str, unwanted: str = "") -> bool:
        answers, text = m.scope.answers, m.scope.view.text
        if (wanted, unwanted) not in answers:
            answers[wanted, unwanted] = text_matches(text, wanted, unwanted, self._compile)
        return answers[wanted, unwanted]

    def _before(self, text: str, start: int, wanted: str, unwanted: str) -> bool:
        return text_matches(text[max(0, start - REACH) : start], wanted, unwanted, self._compile)

    def _after(self, text: str, end: int, wanted: str, unwanted: str) -> bool:
        return text_matches(text[end : end + REACH], wanted, unwanted, self._compile)

    def _judge(
        self,
        m: Match,
        item: Item,
        readings: Sequence[str],
        wanted: str,
        more: Sequence[Any],
        no_word: bool,
    ) -> bool:
        """After an unwanted pattern, `more` may hold `no_word` or the bounds of a slice."""
        unwanted = ""
        if more and isinstance(more[0], str):
            unwanted, more = more[0], more[1:]
        if more and isinstance(more[0], bool):
            no_word = more[0]
        elif more:
            readings = _dictionary_readings(m, _text(item)[more[0] : more[1] if more[1:] else None])
        if not _text(item):
            return no_word
        return readings_match(readings, wanted, unwanted, self._compile)


def word(m: Match, count: int) -> Span | None:
    """The nth word after the match, or before it if negative, with only spaces between."""
    text, whole = m.scope.view.text, m.whole()
    edge, step = (whole.end, 1) if count > 0 else (whole.start, -1)
    side = text[edge : edge + REACH] if step > 0 else text[max(0, edge - REACH) : edge][::-1]
    start = end = 0
    for _ in range(abs(count)):
        start = len(side) - len(side[end:].lstrip())
        found = _WORD.match(side, start)
        if not found or start == end:
            return None
        end = found.end()
    return span_of(text, *sorted((edge + step * start, edge + step * end))) if count else None


def value(m: Match, item: Item, choices: str, start: int = 0, stop: int | None = None) -> bool:
    text = _text(item)
    if isinstance(item, Token) and not text:
        text = "<start>" if item.index < 0 else "<end>"
    text = text[start:stop]
    if f"|{text}|" in choices:
        return bool(text)
    if text.isupper() and f"|{text.capitalize()}|" in choices:
        return True
    return text[:1].isupper() and f"|{text.lower()}|" in choices


def meta(m: Match, item: Item, kinds: str) -> bool:
    return bool(_text(item)) and m.scope.setup.book.vocabulary[_text(item)].kind in kinds.split("|")


def space(m: Match, item: Item, least: int, most: int | None = None) -> bool:
    """Whether the gap between a token and the next one has a length in this range."""
    if not isinstance(item, Token):
        return False
    following = next((t for t in m.tokens if t.index > item.index), item)
    gap = max(0, following.start - item.end)
    return least <= gap and (most is None or gap <= most)


def tag(m: Match, item: Item, names: str) -> bool:
    return isinstance(item, Token) and any("/" + name in item.keys for name in names.split("|"))


def tagbefore(m: Match, item: Item, names: str) -> bool:
    return isinstance(item, Token) and any(
        tag(m, t, names) for t in m.tokens if t.index < item.index
    )


def tagafter(m: Match, item: Item, names: str) -> bool:
    return isinstance(item, Token) and any(
        tag(m, t, names) for t in m.tokens if t.index > item.index
    )


def spell(m: Match, item: Item) -> bool:
    return m.scope.setup.lexicon.spell(_text(item))


def option(m: Match, name: str) -> bool:
    return m.scope.setup.options.get(name, False)


def inflect(m: Match, item: Item, *features: str) -> str:
    setup = m.scope.setup
    return setup.lexicon.inflect(_text(item), *features, locale=setup.settings.locale)


def define(m: Match, item: Item, readings: str | Sequence[str]) -> bool:
    return _set_readings(m, item, readings.split("|") if isinstance(readings, str) else readings)


def addmorph(m: Match, item: Item, readings: str) -> bool:
    return _set_readings(m, item, (*_readings(m, item), *readings.split("|")))


def _on_tree(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda m, item, *more: function(item, *more) if isinstance(item, Token) else None


RULE_FUNCTIONS = frozenset(rule_functions(pattern_compiler(trusted=True)))
