import pytest

from gc_core import Checker, InkwrightError
from gc_core.engine import Engine, Settings
from gc_core.language.pack import find_pack
from gc_core.language.rulebook import load_rulebook
from gc_core.text.sentences import MAX_PARAGRAPH_CHARACTERS, MAX_SENTENCE_TOKENS


def analysed(text):
    return list(Engine(load_rulebook(find_pack("en-US")[0]), Settings("en-US")).sentences(text))


@pytest.mark.parametrize(
    "marked",
    [
        "It rained.| We stayed in!| Did you?| No.",
        "Dr. Okoye met Mrs. Lane at St. Mary's.| They talked.",
        "J. R. Hartley wrote it.| Nobody read it.",
        "Bring pens, paper, etc. to the exam.",
        "Bring pens, paper, etc.| The rest is provided.",
        "She moved to the U.S. in May and joined the U.S. Navy.",
        "It costs $3.50, e.g. at example.com or in prices.txt.| Go there.",
        "See Fig. 3 and No. 5.| He said no.| She left.",
        '"Who is it?" she asked.| "It is me."| He came in.',
        "We waited... and waited.",
        "We left.| then it rained.",
        "It was proved.[3]| Others agreed.",
        "1. Open the box.",
        "Shopping list|\nApples|\nPears",
        "This line was broken by an editor that wraps its text near the\nThames and goes on.",
        "one paragraph|\n\nanother one",
    ],
)
def test_sentences_end_at_the_bars(marked):
    found = [located.sentence.text for located in analysed(marked.replace("|", ""))]
    assert found == [piece.strip() for piece in marked.split("|")]


@pytest.mark.parametrize(
    ("token", "kind"),
    [
        ("don't", "WORD"),
        ("mother-in-law's", "WORD"),
        ("Prof.", "WORD"),
        ("R&D", "WORD"),
        ("1,250.75", "NUM"),
        ("21st", "ORDINAL"),
        ("10:45", "HOUR"),
        ("e.g.", "ACRONYM"),
        ("https://example.org/a?b=c", "LINK"),
        ("ann.lee@example.org", "LINK"),
        ("notes_2.txt", "FILE"),
        ("/usr/share/dict", "FOLDER"),
        ("#grammar", "HASHTAG"),
        ("...", "PUNC"),
        ("€", "SIGN"),
    ],
)
def test_each_of_these_is_one_token(token, kind):
    (located,) = analysed(f"Look at {token}, please.")
    assert [(t.text, t.word.kind) for t in located.sentence.tokens[2:-3]] == [(token, kind)]


def test_tokens_lead_back_to_the_users_own_characters():
    text = "😀 The cafe\u0301 isn’t co\u00adoperating\u200b.\r\n\r\nFine\u00a0then."
    found = [
        (token.text, text[slice(*located.span(token.start, token.end))])
        for located in analysed(text)
        for token in located.sentence.tokens
    ]
    assert found[2:5] == [
        ("café", "cafe\u0301"),
        ("isn't", "isn’t"),
        ("cooperating", "co\u00adoperating"),
    ]
    assert found[5:] == [(".", "."), ("Fine", "Fine"), ("then", "then"), (".", ".")]


def test_an_endless_sentence_is_cut_and_loses_no_token():
    sentences = [located.sentence for located in analysed("on and " * 400)]
    assert [len(s.tokens) for s in sentences] == [MAX_SENTENCE_TOKENS, MAX_SENTENCE_TOKENS, 200]
    assert [s.cut for s in sentences] == [False, True, True]


def test_a_paragraph_beyond_the_limit_is_refused_by_name():
    with pytest.raises(InkwrightError, match="1,000,001 characters.*limit is 1,000,000"):
        Checker().check("x" * (MAX_PARAGRAPH_CHARACTERS + 1))
