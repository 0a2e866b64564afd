"""Markdown: markdown-it-py finds the blocks, and inline.py the markup to cut from each.

The parser knows the lines of a block but not its columns, so each line of a block's content is
looked up in the source. What the cuts leave is the prose.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock

from .. import limits
from ..model import LINE_END, Passage, PassageBuilder, line_spans
from .inline import Cut, find_cuts

_FRONT_MATTER = re.compile(
    r"---[ \t]*\n(?=[^\n]*\S).*?\n(?:---|\.\.\.)[ \t]*(?=\n|\Z)|\+\+\+[ \t]*\n.*?\n\+\+\+",
    re.DOTALL,
)
_HTML_WITHOUT_PROSE = re.compile(r"\s*<(?:[!?]|(?:script|pre|style|textarea)\b)", re.IGNORECASE)


def read_markdown(source: str) -> list[Passage]:
    passages = (_passage(source, cuts) for _, cuts in _blocks(source) if cuts)
    return [passage for passage in passages if passage.text.strip()]


def markup_of(source: str) -> list[str]:
    """Everything but the prose. A fix must leave this as it is."""
    markup = []
    for kind, cuts in _blocks(source):
        markup.append(kind)
        markup += [source[cut.start : cut.end].strip() + cut.text for cut in cuts]
    return markup


def _blocks(source: str) -> Iterator[tuple[str, list[Cut]]]:
    """Each block token's kind and its cuts in the source. Two empty cuts mark its ends."""
    lines = line_spans(source)
    searchable = source.replace("\0", "\ufffd")  # as the parser sees it
    environment: dict[str, object] = {}
    tokens = _block_parser().parse(_without_front_matter(source), environment)
    cursor = 0
    in_table = False
    for token in tokens:
        limits.enforce(token.level + 1, limits.MAX_MARKDOWN_DEPTH, "levels of nesting")
        in_table = token.type == "table_open" or (in_table and token.type != "table_close")
        is_html = token.type == "html_block" and not _HTML_WITHOUT_PROSE.match(token.content)
        cuts: list[Cut] = []
        if token.map and (token.type == "inline" or is_html):
            content = token.content.replace("|", "\\|") if in_table else token.content
            content = content.strip()
            start = max(cursor, lines[token.map[0]][0])
            end = lines[min(token.map[1], len(lines)) - 1][1]
            cuts = _in_source(find_cuts(content, environment), content, searchable, start, end)
            cursor = cuts[-1].end if cuts else cursor
        yield token.type, cuts


def _without_front_matter(source: str) -> str:
    text = LINE_END.sub("\n", source)
    match = _FRONT_MATTER.match(text)
    return "\n" * match[0].count("\n") + text[match.end() :] if match else text


def _in_source(cuts: list[Cut], content: str, source: str, start: int, end: int) -> list[Cut]:
    """Move cuts in `content` to where its lines stand in `source[start:end]`."""
    line_starts, shifts = [], []
    offset = 0
    for line in content.split("\n"):
        core = line.strip(" \t")
        start = source.find(core, start, end)
        if start < 0:
            return []
        line_starts.append(offset)
        shifts.append(start - offset - line.find(core))
        start += len(core)
        offset += len(line) + 1

    def move(offset: int) -> int:
        return offset + shifts[bisect_right(line_starts, offset) - 1]

    cuts = [Cut(0, 0), *cuts, Cut(len(content), len(content))]
    return [Cut(move(cut.start), move(cut.end), cut.text) for cut in cuts]


def _passage(source: str, cuts: list[Cut]) -> Passage:
    builder = PassageBuilder(source)
    position = cuts[0].start
    after_space = True  # cutting must not leave two spaces side by side
    for cut in cuts:
        prose = source[position : cut.start]
        prose = prose.lstrip(" \t") if after_space else prose
        builder.copy(cut.start - len(prose), cut.start)
        after_space = prose[-1].isspace() if prose else after_space
        if cut.text and not (after_space and cut.text == " "):
            builder.replace(cut.start, cut.end, cut.text)
            after_space = cut.text.isspace()
        position = cut.end
    return builder.build()


@cache
def _block_parser() -> MarkdownIt:
    # The parser silently drops what is nested deeper, so it goes further than we accept.
    parser = MarkdownIt("commonmark", {"maxNesting": limits.MAX_MARKDOWN_DEPTH + 2})
    parser.block.ruler.before("fence", "math", _math_block, {"alt": ["paragraph"]})
    return parser.enable("table").disable(["inline", "text_join"])


def _math_block(state: StateBlock, first: int, last: int, silent: bool) -> bool:
    """Skip a formula between two lines of `$$`, whose own lines may look like Markdown."""

    def text(line: int) -> str:
        return state.src[state.bMarks[line] + state.tShift[line] : state.eMarks[line]]

    if not state.src.startswith("$$", state.bMarks[first] + state.tShift[first]):
        return False
    if text(first).rstrip() != "$$":
        return False
    closing = next((line for line in range(first + 1, last) if "$$" in text(line)), None)
    if closing is not None and not silent:
        state.line = closing + 1
    return closing is not None
