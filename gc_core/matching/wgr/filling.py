"""Fills in a description or a replacement with the words that a match saved."""

from __future__ import annotations

from collections.abc import Sequence

from ...text.capitals import with_case_of
from .grammar import Grammar
from .program import FIRST_FIX, ROW_VERB, WHOLE_MATCH, Edit, Template
from .search import Marks
from .words import PUNCTUATION, WORD, Unit, capitalised

_LOOKBACK = 4  # words between an auxiliary and its participle
_SHORT_WORD = 3  # letters; a title may leave such words in lower case


class Match:
    """One match in one sentence, whose templates can be filled in."""

    def __init__(
        self, text: str, units: Sequence[Unit], marks: Marks, grammar: Grammar, locale: str
    ) -> None:
        self._text = text
        self._units = units
        self._marks = marks
        self._grammar = grammar
        self._locale = locale
        self.start = marks[WHOLE_MATCH][0].start
        self.end = marks[WHOLE_MATCH][-1].end
        self.found = text[self.start : self.end]
        self.opens_sentence = all(unit.is_sign for unit in self._before(self.start))

    def _before(self, offset: int) -> list[Unit]:
        return [unit for unit in self._units if unit.end <= offset][-_LOOKBACK:]

    def fill(self, template: Template, first_fix: str = "", moves_words: bool = False) -> str:
        """With `moves_words`, the sentence's first word loses its capital when it moves back."""
        filled = ""
        after_gap = False
        for source, edits in template:
            if isinstance(source, str):
                piece = source
            elif source == FIRST_FIX:
                piece = first_fix
            else:
                piece = self._saved(source, moves_words and bool(filled))
            for edit in reversed(edits):
                piece = self._edit(piece, edit)
            # An optional word that was absent must not leave its space behind.
            if after_gap and piece[:1] in tuple(" ,.;:!?"):
                filled = filled.rstrip(" ")
            after_gap = not piece
            filled += piece
        return filled.strip(" ")

    def _saved(self, mark: int, moved: bool = False) -> str:
        units = self._marks.get(mark)
        if not units:
            return ""
        saved = self._text[units[0].start : units[-1].end]
        opens = self.opens_sentence and units[0].start == self.start
        if moved and opens and self._grammar.is_common_word(units[0].text):
            return saved[0].lower() + saved[1:]
        return saved

    def _edit(self, piece: str, edit: Edit) -> str:
        letter, mark, form = edit
        if letter == "L":
            return piece.lower()
        model = self._saved(mark).partition(" ")[0].strip(PUNCTUATION) if mark else ""
        if letter == "C":
            return with_case_of(model, piece.lower()) if model else piece
        word = WORD.search(piece)
        if not word:
            return piece
        if letter == ROW_VERB:
            form = self._row_form(mark, model, form.split("/"))
            changed = self._grammar.in_form(word[0], "V", form, self._locale, lemma=True)
        else:
            forms = [form] if form else self._grammar.forms_of(model, letter)
            changed = word[0]
            if forms:
                changed = self._grammar.in_form(changed, letter, forms[0], self._locale)
        return piece[: word.start()] + changed + piece[word.end() :]

    def _row_form(self, mark: int, verb: str, lemmas: list[str]) -> str:
        forms = self._grammar.forms_of(verb, "V", lemmas) or ["B"]
        if len(forms) > 1 and "E" in forms:
            before = self._before(self._marks[mark][0].start)
            if self._grammar.wants_participle(before):
                return "E"
        return forms[0]

    def is_title(self, spelled_out: Sequence[bool]) -> bool:
        """Whether the words are in Title Case, although the rule's own are in lower case."""
        words = WORD.findall(self.found)
        long_words = [word for word in words[1:] if len(word) > _SHORT_WORD]
        if any(spelled_out) or not long_words or self.found.isupper():
            return False
        return all(word[0].isupper() for word in [words[0], *long_words])

    def with_capitals(self, fix: str, spelled_out: Sequence[bool]) -> str:
        """Give a fix the text's capitals, but not those `spelled_out` in the rule's own words."""
        words = WORD.findall(self.found)
        if not words:
            return fix
        if len(self.found) > 1 and self.found.isupper() and not all(spelled_out):
            return fix.upper()
        if self.is_title(spelled_out):
            fix = WORD.sub(lambda word: _as_in_title(word[0], words), fix)
        if words[0][0].isupper() and (self.opens_sentence or not spelled_out[0]):
            return capitalised(fix)
        return fix


def _as_in_title(word: str, found: list[str]) -> str:
    capital = len(word) > _SHORT_WORD or capitalised(word) in found[1:]
    return capitalised(word) if capital else word
