"""Cuts a clean sentence into tokens.

Every repeat that can fail is bounded, so the time is linear in the text.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from .tokens import Sentence, Token, Word

KINDS = (
    *("WORD", "NUM", "ORDINAL", "HOUR", "ACRONYM", "PUNC", "SIGN"),
    *("LINK", "FILE", "FOLDER", "HASHTAG", "HTML"),
)
_LETTER = r"[^\W\d_]"
_LINK_TAIL = r"""[^\s<>"“”]{0,2000}[^\s<>"“”.,;:!?')\]]"""
_FILE_TYPES = (
    "bat|bin|cfg|conf|cpp|css|csv|dll|docx?|exe|gif|gz|html?|ini|java|jpe?g|js|json|md|mp[34]|"
    "od[gpst]|oxt|pdf|php|png|pptx?|py|rs|rtf|sh|sql|svg|tar|tex|toml|txt|wav|xlsx?|xml|ya?ml|zip"
)
_DOMAINS = "au|ca|co|com|de|edu|eu|fr|gov|info|int|io|mil|net|nz|org|uk"
_SHAPES = {
    "LINK": rf"(?:[a-zA-Z]{{2,10}}://|www\.|mailto:|doi:){_LINK_TAIL}"
    r"|\w[\w.+-]{0,63}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,6}"
    rf"|(?:\w[\w-]{{0,62}}\.){{1,5}}(?:{_DOMAINS})\b(?:/{_LINK_TAIL})?",
    "FOLDER": r"(?<![\w/])(?:[A-Z]:\\|\\\\|~/|\.{1,2}/|/(?=[\w.-]{1,64}/))[\w./\\-]{0,260}[\w/\\]",
    "FILE": rf"(?:\w[\w./-]{{0,80}}|(?<![\w.]))\.(?:{_FILE_TYPES})\b",
    "HTML": r"</?[a-zA-Z][a-zA-Z0-9]{0,15}(?: [\w-]{1,30}=[^<>]{1,200})? ?/?>",
    "HASHTAG": rf"(?<!\w)[#@]{_LETTER}\w*",
    "ACRONYM": rf"(?:{_LETTER}\.){{2,8}}(?!\w)|(?:[A-Z]\.){{1,7}}[A-Z](?!\w)",
    "HOUR": r"\d\d?:\d\d(?::\d\d)?(?!\w)",
    "ORDINAL": r"\d+(?:{ordinals})(?![\w-])",
    "NUM": r"\d+(?:[.,/]\d+){0,8}(?![\w]|[-']\w|[.,]\d)",
    "WORD": r"(?<![\w'])(?:{abbreviations}|(?!I\.)[A-Z](?=\. [A-Z]))\.(?![\w.])"
    r"|\w+(?:(?:[-'&]|(?<=\d)[.,](?=\d))\w+)*",
    "PUNC": r"\.{2,}|-{2,}|[.,;:!?…'\"“”„«»‹›()\[\]{}–—¿¡-]",
    "SIGN": r"\S",
}
# Nearly every token is a plain word or a comma, so these are tried first.
_COMMON = r"[a-zA-Z]+(?![^ ,])|,"


class Tokenizer:
    def __init__(self, abbreviations: Iterable[str] = (), ordinals: Iterable[str] = ()) -> None:
        """`abbreviations` keep their full stop; `ordinals` are the endings of ordinal numbers."""
        shapes = "|".join(f"(?P<{kind}>{shape})" for kind, shape in _SHAPES.items())
        shapes = shapes.replace("{abbreviations}", _any_of(abbreviations))
        shapes = shapes.replace("{ordinals}", _any_of(ordinals))
        self._pattern = re.compile(f"(?! )(?:{_COMMON}|{shapes})")

    def spans(self, text: str) -> list[tuple[int, int]]:
        return [match.span() for match in self._pattern.finditer(text)]

    def kind(self, token: str) -> str:
        if token.isalpha():
            return "WORD"
        match = self._pattern.match(token)
        if match and match.lastgroup:
            return match.lastgroup
        return "PUNC" if token == "," else "WORD"

    def fill(self, sentence: Sentence, words: dict[str, Word]) -> None:
        """Give the sentence its tokens. `words` must make the entries that it lacks."""
        known = words.get
        sentence.tokens = [
            Token(known(match[0]) or words[match[0]], match.start(), match.end(), index, sentence)
            for index, match in enumerate(self._pattern.finditer(sentence.text))
        ]


def _any_of(words: Iterable[str]) -> str:
    return "|".join(map(re.escape, words)) or "(?!)"
