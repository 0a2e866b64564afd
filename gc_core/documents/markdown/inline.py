"""Finds the stretches of a Markdown block that are not prose.

markdown-it-py keeps no positions for inline tokens, so each of its inline rules is wrapped to
note where it matched. A table adds common extensions that CommonMark lacks.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

from markdown_it import MarkdownIt, rules_inline
from markdown_it.helpers import parseLinkLabel
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from ..model import OBJECT, PARAGRAPH_BREAK

Rule = Callable[[StateInline, bool], bool]

# Several inline rules are quadratic, so a longer block is parsed in stretches of this size.
_STRETCH = 10_000
_EXTENSIONS = (
    (r"(?<![^\n])\[\^[^\]\s]{1,80}\]:", PARAGRAPH_BREAK),  # the start of a footnote
    (r"\[\^[^\]\s]{1,80}\]", ""),  # a reference to one
    (r"\A\[[ xX]\](?= )", ""),  # a task's box
    (r"(?<![^\n])(?:\[![A-Za-z]+\]|(?:!!!|:::).*|:(?= ))", PARAGRAPH_BREAK),  # notes, definitions
    (r"\$\$[^$]{1,2000}\$\$|\$(?![\s$])[^$`]{1,500}(?<![\s\\])\$(?!\d)", OBJECT),  # formulas
    (r"\\\([^\n]{1,500}?\\\)", OBJECT),
    (r"\{[#.:][^{}\n]{1,200}\}", ""),  # attributes
    (r"\{[{%][^{}]{1,500}[%}]\}|\[\[[^\[\]\n]{1,200}\]\](?!\()", OBJECT),  # templates, wiki links
    (r"\[-?@[^\[\]]{1,300}\](?![(\[])", OBJECT),  # citations
    (r"(?<!\w):[a-z][a-z0-9_+-]{1,40}:(?!\w)", OBJECT),  # emoji
    (r"<sup>[^<]{0,200}</sup>", ""),
    *(
        (rf"(?is:<{tag}\b[^<>]*>(?:(?!<{tag}\b).)*?</{tag}>)", OBJECT)
        for tag in ("code", "kbd", "samp", "var", "tt", "pre", "script", "style", "svg", "math")
    ),
)
_EXTENSION = re.compile("|".join(f"({pattern})" for pattern, _ in _EXTENSIONS))
_STYLE_TAGS = re.compile(
    r"<!|</?(?:a|abbr|b|big|cite|del|dfn|em|font|i|ins|mark|q|s|small|span|strong|sub|sup|u|wbr)\b",
    re.IGNORECASE,
)
_BLOCK_TAGS = re.compile(
    r"</?(?:article|aside|blockquote|br|caption|center|d[dlt]|details|div|figcaption|figure|footer"
    r"|h[1-6r]|header|li|nav|[ou]l|p|section|summary|table|tbody|t[dhr]|tfoot|thead)\b",
    re.IGNORECASE,
)
_LINE_BREAK = re.compile(r"(?<![ \t])[ \t]*\n[ \t\n]*")
_URL = re.compile(
    r"""\b(?:(?:https?|ftp)://|www\.)(?:[^\s<>\[\]()`"“”]|\(\w*\)){0,2000}"""
    r"""(?:[^\s<>\[\]()`"“”.,;:!?'’*_~\\]|\(\w*\))"""
)


class Cut(NamedTuple):
    start: int
    end: int
    text: str = ""  # what a reader sees there


class _Notes:
    """What the rules find in one stretch."""

    def __init__(self) -> None:
        self.tokens: list[Token] = []
        self.cuts: list[Cut] = []
        # Whether a * or a ~~ is markup is known only when its partner has been looked for.
        self.delimiters: list[tuple[Token, Cut]] = []


def find_cuts(content: str, environment: Mapping[str, object]) -> list[Cut]:
    """The cuts in order, with no overlaps. `environment` holds the link definitions."""
    cuts = [
        Cut(*match.span(), "\n" if match[0].startswith("  ") else " ")
        for match in _LINE_BREAK.finditer(content)
    ]
    start = 0
    while start < len(content):
        end = start + _STRETCH
        if end < len(content):
            end = content.rfind(" ", end - _STRETCH // 2, end) + 1 or end
        found = _parse(content[start:end], environment)
        cuts += [Cut(start + cut.start, start + cut.end, cut.text) for cut in found]
        start = end
    return _merge(_with_urls(content, _merge(cuts)))


def _parse(stretch: str, environment: Mapping[str, object]) -> Iterator[Cut]:
    notes = _Notes()
    parser = _inline_parser()
    parser.inline.parse(stretch, parser, {**environment, "notes": notes}, notes.tokens)
    yield from notes.cuts
    struck_from = []
    for token, cut in notes.delimiters:
        if token.type == "s_open":
            struck_from.append(cut.start)
        elif token.type == "s_close" and struck_from:
            yield Cut(struck_from.pop(), cut.end, OBJECT)  # struck out, so no part of the sentence
        elif not token.content:
            yield cut


def _with_urls(content: str, cuts: list[Cut]) -> list[Cut]:
    """Add the URLs that start in the prose. They may run on over what looked like markup."""
    urls = []
    position = 0
    for cut in [*cuts, Cut(len(content), len(content))]:
        while position < cut.start:
            start = _URL.search(content, position, cut.start)
            url = start and _URL.match(content, start.start())
            if not url:
                break
            urls.append(Cut(*url.span(), OBJECT))
            position = url.end()
        position = max(position, cut.end)
    return cuts + urls


def _merge(cuts: list[Cut]) -> list[Cut]:
    merged: list[Cut] = []
    for cut in sorted(cuts, key=lambda cut: (cut.start, -cut.end)):
        if not merged or cut.start >= merged[-1].end:
            merged.append(cut)
        elif cut.end > merged[-1].end:
            merged[-1] = merged[-1]._replace(end=cut.end)
    return merged


@cache
def _inline_parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark").enable("strikethrough")
    parser.inline.ruler2.disable("fragments_join")
    for name, rule, note in (
        ("escape", rules_inline.escape, _note_escape),
        ("backticks", rules_inline.backtick, _note_code),
        ("strikethrough", rules_inline.strikethrough.tokenize, _note_delimiters),
        ("emphasis", rules_inline.emphasis.tokenize, _note_delimiters),
        ("link", rules_inline.link, _note_link),
        ("image", rules_inline.image, _note_object),
        ("autolink", rules_inline.autolink, _note_object),
        ("html_inline", rules_inline.html_inline, _note_html),
        ("entity", rules_inline.entity, _note_entity),
    ):
        parser.inline.ruler.at(name, _noting(rule, note))
    parser.inline.ruler.before("escape", "extension", _noting(_extension, _note_extension))
    return parser


def _noting(rule: Rule, note: Callable[[_Notes, StateInline, int], None]) -> Rule:
    def noting_rule(state: StateInline, silent: bool) -> bool:
        start = state.pos
        if not rule(state, silent):
            return False
        notes = state.env["notes"]
        # A picture's description is parsed apart, into tokens of its own.
        if not silent and state.tokens is notes.tokens:
            note(notes, state, start)
        return True

    return noting_rule


def _extension(state: StateInline, silent: bool) -> bool:
    match = _EXTENSION.match(state.src, state.pos, state.posMax)
    if match:
        state.pos = match.end()
    return bool(match)


def _note_extension(notes: _Notes, state: StateInline, start: int) -> None:
    match = _EXTENSION.match(state.src, start, state.posMax)
    if match and match.lastindex:
        notes.cuts.append(Cut(start, state.pos, _EXTENSIONS[match.lastindex - 1][1]))


def _note_escape(notes: _Notes, state: StateInline, start: int) -> None:
    token = state.tokens[-1]
    if token.type == "hardbreak":
        notes.cuts.append(Cut(start, state.pos, "\n"))
    elif token.content != token.markup:
        notes.cuts.append(Cut(start, state.pos, token.content))


def _note_entity(notes: _Notes, state: StateInline, start: int) -> None:
    notes.cuts.append(Cut(start, state.pos, state.tokens[-1].content))


def _note_object(notes: _Notes, state: StateInline, start: int) -> None:
    notes.cuts.append(Cut(start, state.pos, OBJECT))


def _note_code(notes: _Notes, state: StateInline, start: int) -> None:
    if state.src[start : state.pos].strip("`"):
        _note_object(notes, state, start)


def _note_link(notes: _Notes, state: StateInline, start: int) -> None:
    label_end = parseLinkLabel(state, start, True)
    notes.cuts += [Cut(start, start + 1), Cut(label_end, state.pos)]


def _note_html(notes: _Notes, state: StateInline, start: int) -> None:
    if _BLOCK_TAGS.match(state.src, start):
        text = PARAGRAPH_BREAK
    else:
        text = "" if _STYLE_TAGS.match(state.src, start) else OBJECT
    notes.cuts.append(Cut(start, state.pos, text))


def _note_delimiters(notes: _Notes, state: StateInline, start: int) -> None:
    """The rule has just pushed a run of delimiters as text tokens."""
    end = state.pos
    found = []
    for token in reversed(state.tokens):
        if end <= start:
            break
        found.append((token, Cut(end - len(token.content), end)))
        end -= len(token.content)
    notes.delimiters += reversed(found)
