"""Helpers for capitals: where a sentence starts, what is a name, and what only looks like one."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..words import has, in_heading, is_finished, is_unknown, neighbour, word_at, word_set

if TYPE_CHECKING:
    from gc_core.text.tokens import Token

__all__ = [
    "as_name",
    "is_lone_capital",
    "is_month",
    "is_place",
    "is_stray_common_word",
    "is_stray_small_word",
    "is_lower_case_name",
    "with_capitals",
    "is_pronoun_i",
    "opens_without_capital",
]


# A paragraph that starts so goes on from a formula or a quotation set above it.
_CONTINUES = word_set("where which whose whom or nor with whereas")
_NAMES_A_LETTER = word_set("""
    a an the each every any of by per letter letters vowel variable index item row column node
    element number unit vector step point part section type class state level period year country
    term subscript current rate lowercase dotted short long let
""")
_SMALL_IN_NAMES = word_set("of the")
_SURE_NAMES = ("is:month", "is:weekday", "is:language", "is:country", "is:nationality")
_ODD_CAPITALS = {
    name.lower(): name
    for name in word_set("USA UK EU TV DNA DVD NASA NATO FBI BBC GPS PhD YouTube iPhone iPad USSR")
}
# Adjectives that have lost their capital in these phrases.
_NATURALISED = word_set("""
    fries fry toast door doors window windows numeral numerals cheese chard blinds sprouts ink type
    press horn braid dressing
""")
_TRAVELS = word_set("go come live fly travel move be bear work study grow up trip back arrive stay")
_REPORTS = word_set("""
    say ask think wonder reply answer write shout cry tell read add state declare question call name
    title entitle be word phrase motto slogan song book film movie album novel poem play show like
    sing whisper exclaim note explain mean click select choose press label mark
""")
_MAY_KEEP_CAPITAL = word_set("he his what how why who")  # for God, or to open a question
_PARTIES = word_set("you your we our")
_OPEN_NO_TITLE = word_set("you is are was were to of and have has")
_BEFORE_VERB = word_set("i we you they he she can will should must")
_BEFORE_COMMON_NOUN = word_set("a an my your his her our many some two three play plays played eat")
# Everyday nouns, which unlike "the Party" or "the Court" seldom stand for a name.
_EVERYDAY = word_set("""
    people student teacher friend parent child car dog cat money food water computer doctor
    scientist job phone thing problem idea brother sister family country lunch dinner breakfast
    homework math weather apple banana coffee pizza bicycle bike engineer lawyer nurse knowledge
    information customer morning afternoon evening football basketball soccer tennis guitar piano
    movie boy girl
""")


def opens_without_capital(first: Token) -> bool:
    """Whether a paragraph starts with a whole sentence, unlike a list item, in lower case."""
    sentence = first.sentence
    if not sentence.opens_paragraph or not first.text.islower() or first.lower in _CONTINUES:
        return False
    if not first.readings or has(first, "is:abbreviation") or word_at(first, 1) in ".):=(":
        return False
    if len(first.text) == 1 and first.text != "a":
        return False
    stop = sentence.text.rstrip("\"'”)")[-1:]
    if stop not in (".", "?", "!") or len(sentence.tokens) < 4:
        return False
    if stop == "." and first.pos in ("VERB", "AUX") and has(first, "is:3sg"):
        return False  # its subject is in a heading or the cell before
    return stop != "." or not sentence.closes_paragraph or _is_statement(first)


def _is_statement(first: Token) -> bool:
    """The last item of a list ends with a stop too, but is seldom a clause with a subject."""
    if first.lower in ("please", "thank", "thanks", "let's"):
        return True
    if first.lower in ("how", "what", "whether", "why", "who", "that", "to"):
        return False
    return any(
        token is first or (token.head is not None and token.head.dep == "root")
        for token in first.sentence.tokens
        if token.dep in ("nsubj", "nsubj:pass", "expl")
    )


def is_pronoun_i(letter: Token) -> bool:
    """As opposed to a variable, a numeral or the letter itself."""
    before, after = word_at(letter, -1), neighbour(letter, 1)
    if after is None or before in _NAMES_A_LETTER or before[-1:].isdigit():
        return False
    if before and not before[0].isalpha() and before not in ',.;:!?("“—–-':
        return False
    text = letter.sentence.text
    if after.text in ",.?!":
        ends_clause = before in ("and", "than", "am", "do", "did", "was", "can", "will")
        return ends_clause and len(word_at(letter, -2)) > 1 and "=" not in text
    if after.start == letter.end or not after.text[0].isalpha() or len(after.text) < 2:
        return False
    if before == "and" and after.lower in ("the", "a", "an"):  # "x is the mean and i the index"
        return False
    if after.lower in ("and", "or", "in", "to", "of", "for", "th", "at", "on", "from", "with"):
        return before in ("am", "was")
    if has(after, "is:3sg") and ("=" in text or after.lower in ("is", "denotes", "equals")):
        return False
    return before != "for" or not has(after, "is:3sg")


def as_name(first: Token, last: Token) -> str:
    words = first.sentence.tokens[first.index : last.index + 1]
    if first.lower == "new" and first.text.islower() and _follows_article(first):
        return ""
    if first.lower in ("native", "central", "north", "south") and last.text[0].isupper():
        is_direction = first.lower == "central" or last.lower in ("african", "american")
        if is_direction:  # "native American plants" are not Native American
            return ""
    if last.lower in ("day", "empire", "revolution", "prize", "prizes") and first.text[0].isupper():
        return ""  # house styles differ
    return " ".join(map(_in_name, words))


def _follows_article(token: Token) -> bool:
    after = neighbour(token, 1)
    if after is None or (after.lower != "jersey" and after.text.islower()):
        return False
    return word_at(token, -1) not in ("in", "to", "from", "of")


def _in_name(token: Token) -> str:
    if token.lower in _SMALL_IN_NAMES:
        return token.text
    return token.text.upper() if token.lower == "ii" else token.text[0].upper() + token.text[1:]


def with_capitals(word: Token) -> str:
    return _ODD_CAPITALS.get(word.text) or word.text.capitalize()


def is_lower_case_name(word: Token) -> bool:
    """Whether the dictionary has the word with a capital only, and no typo is likelier."""
    text = word.sentence.text
    if not word.text.islower() or text[word.start - 1 : word.start] in tuple("./\\_@#=-"):
        return False
    if word.text in _ODD_CAPITALS:
        return word.text != "eu" or word_at(word, -1) == "the"
    readings = word.sentence.lexicon.readings(word.text.capitalize())
    if not readings or len(word.text) < 4 or word_at(word, 1) in _NATURALISED:
        return False
    if any(field in reading for reading in readings for field in _SURE_NAMES):
        return not any("is:abbreviation" in reading for reading in readings)
    others = (neighbour(word, -1), neighbour(word, 1))
    if len(word.text) < 5 or any(other and is_unknown(other) for other in others):
        return False
    if word.pos not in ("PROPN", "NOUN") or word.readings:
        return False
    if all(other and other.text[0].isupper() for other in others):  # "Andrea della Robbia"
        return False
    return word.pos == "PROPN" or word_at(word, -1) in ("in", "to", "from", "at", "on", "near")


def is_month(word: Token) -> bool:
    """Tells "in march" from "the last march" and "which of these may, of course, fail"."""
    if not word.text.islower():
        return False
    before, after = word_at(word, -1), word_at(word, 1)
    if after[:1].isdigit() or word_at(word, -2)[:1].isdigit():
        return True
    if word.lower == "may" and after in (",", "and", "to", "of"):
        return before in ("in", "since", "until") and word_at(word, -2) != "live"
    return before != "of" and word_at(word, -2) not in ("the", "a", "his", "their", "our", "her")


def is_place(word: Token) -> bool:
    """Tells "flew to turkey" from "allergic to turkey" and "in china cups"."""
    after, before = neighbour(word, 1), neighbour(word, -2)
    if not word.text.islower() or (after is not None and after.pos == "NOUN"):
        return False
    if word.lower not in ("turkey", "china") or word_at(word, -1).startswith("visit"):
        return True
    if before is not None and not _TRAVELS.isdisjoint(before.word.lemmas):
        return True
    return word.lower == "china" and word_at(word, -1) == "in"


def _is_mid_sentence(word: Token) -> bool:
    before = neighbour(word, -1)
    if before is None or word.sentence.text[before.end : word.start] != " ":
        return False
    return is_finished(word) and not in_heading(word) and not _in_quotation(word)


def _in_quotation(word: Token) -> bool:
    before = word.sentence.text[: word.start]
    return before.count('"') % 2 == 1 or before.rfind("“") > before.rfind("”") or " '" in before


def is_stray_small_word(word: Token) -> bool:
    """A capital may also open a title, or words that somebody says or thinks."""
    if word.index == 0 or word.text.isupper():
        return False
    tokens = word.sentence.tokens
    following = tokens[word.index + 1 : word.index + 3]
    if len(following) < 2 or any(map(_is_capitalised, following)) or not following[0].readings:
        return False
    if word.lower in _PARTIES and _has_defined_terms(word):
        return False
    before = tokens[word.index - 1]
    is_stray = _is_stray_after_comma(word) if before.text == "," else _is_stray_after(before, word)
    return is_stray and _is_mid_sentence(word)


def _is_capitalised(token: Token) -> bool:
    return token.text[0].isupper() and token.text != "I"


def _has_defined_terms(word: Token) -> bool:
    """Whether other common words have capitals too, as "You" and "the Work" do in a contract."""
    return any(
        token is not word
        and _is_capitalised(token)
        and (token.lower in _PARTIES or (token.index > 0 and _is_common_noun(token)))
        for token in word.sentence.tokens
    )


def _is_common_noun(token: Token) -> bool:
    return any("po:noun" in reading for reading in token.sentence.lexicon.readings(token.lower))


def _reports(token: Token) -> bool:
    return not _REPORTS.isdisjoint(token.word.lemmas)


def _is_stray_after_comma(word: Token) -> bool:
    text = word.sentence.text
    if text.endswith("?") or ":" in text or "\n" in text:  # a thought, a list or verse
        return False
    return not any(map(_reports, word.sentence.tokens[max(0, word.index - 4) : word.index]))


def _is_stray_after(before: Token, word: Token) -> bool:
    if not before.text.islower() or _reports(before) or word.lower in _MAY_KEEP_CAPITAL:
        return False
    if before.pos == "ADP":
        return word.pos in ("DET", "PRON")
    return before.pos in ("CCONJ", "SCONJ", "AUX", "PRON") or word.lower in _OPEN_NO_TITLE


def is_lone_capital(word: Token) -> bool:
    """Whether no capital stands near enough to make the word part of a name or a list of terms."""
    tokens = word.sentence.tokens
    near = (
        *tokens[max(1, word.index - 1) : word.index],
        *tokens[word.index + 1 : word.index + 4],
    )
    if any(map(_is_capitalised, near)) or word_at(word, 1)[:1].isdigit():
        return False
    return _is_mid_sentence(word)


def is_stray_common_word(word: Token) -> bool:
    """Most common nouns can name a body, an office or a defined term, so few are reported."""
    if word.index == 0 or not word.text[1:].islower():
        return False
    before = word.sentence.tokens[word.index - 1]
    if not _EVERYDAY.isdisjoint(word.word.lemmas):
        is_stray = before.lower in _BEFORE_COMMON_NOUN or (
            before.pos == "ADJ" and before.text.islower()
        )
    elif before.lower in ("very", "so", "too", "really"):
        is_stray = has(word, "po:adj")
    else:
        is_stray = before.lower in _BEFORE_VERB and word.pos == "VERB" and has(word, "po:verb")
    return is_stray and is_lone_capital(word)
