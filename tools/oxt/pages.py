"""One small HTML page for each rule, which "Explanations…" in Writer's menu opens.

A page for each, because not every system passes a #fragment of a file's address to the browser.
"""

from __future__ import annotations

from html import escape

from gc_core.language.rulebook import Rulebook
from gc_core.syntax.model import Rule
from pythonpath.inkwright_writer.explanations import PAGES, Marked, explain, page_name


def explanation_pages(book: Rulebook) -> dict[str, bytes]:
    return {
        f"{PAGES}/{page_name(rule.id)}": _page(book, rule).encode()
        for rule in book.rules.values()
        if rule.message
    }


def _page(book: Rulebook, rule: Rule) -> str:
    explanation = explain(rule, book.options.get(rule.option))
    topic = escape(explanation.topic)
    lines = [
        '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="style.css">',
        f"<title>{topic}</title><h1>{topic}</h1>",
        f'<p class="message">{escape(explanation.message)}</p>',
    ]
    for wrong, right in explanation.corrections:
        lines.append(f'<dl><dt>Wrong<dd class="wrong">{_marked(wrong)}')
        lines.append(f"<dt>Right<dd>{_marked(right)}</dl>" if right else "</dl>")
    lines += [f"<dl><dt>Fine<dd>{escape(text)}</dl>" for text in explanation.look_alikes]
    lines.append(f"<footer>To turn it off, find <code>{escape(rule.id)}</code>")
    lines.append("under Tools &gt; Inkwright &gt; Rules.</footer>")
    return "\n".join(lines)


def _marked(pieces: Marked) -> str:
    return "".join(
        f"<mark>{escape(piece)}</mark>" if number % 2 and piece else escape(piece)
        for number, piece in enumerate(pieces)
    )
