import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from gc_core.language.pack import find_pack
from gc_core.morphology.lexicon import Lexicon

LEXICON = Lexicon(find_pack("en")[0].folder / "dictionary")


@pytest.mark.parametrize(
    ("word", "features", "expected"),
    [
        ("went", "base", "go"),
        ("Went", "3sg", "Goes"),
        ("RUN", "gerund", "RUNNING"),
        ("saw", "base", "see"),
        ("found", "3sg", "finds"),
        ("hang", "past", "hung"),
        ("lied", "participle", "lied"),
        ("are", "past", "were"),
        ("is", "past", "was"),
        ("was", "past plural", "were"),
        ("do", "3sg", "does"),
        ("don't", "3sg", "doesn't"),
        ("isn't", "gerund", ""),
        ("person", "plural", "people"),
        ("people", "singular", "person"),
        ("analysis", "plural", "analyses"),
        ("Mice", "singular", "Mouse"),
        ("American", "plural", "Americans"),
        ("ex-boyfriend", "plural", "ex-boyfriends"),
        ("child's", "plural", "children's"),
        ("this", "plural", "these"),
        ("I", "objective", "me"),
        ("him", "reflexive", "himself"),
        ("good", "superlative", "best"),
        ("advice", "plural", ""),
        ("beautiful", "comparative", ""),
        ("blorf", "plural", ""),
        ("go", "nosuchfeature", ""),
    ],
)
def test_inflect(word, features, expected):
    assert LEXICON.inflect(word, *features.split()) == expected


def test_locale_chooses_the_spelling():
    assert LEXICON.inflect("travel", "past", locale="en-US") == "traveled"
    assert LEXICON.inflect("travel", "past", locale="en-NZ") == "travelled"
    assert LEXICON.inflect("learn", "past", locale="en-US") == "learned"
    assert LEXICON.inflect("travelling", "past") == "travelled"


def test_part_of_speech_chooses_the_lemma():
    assert LEXICON.inflect("better", "positive", pos="adj") == "good"
    assert LEXICON.inflect("better", "positive", pos="adv") == "well"
    assert LEXICON.inflect("went", "plural", pos="noun") == ""


def test_forms_of_a_lemma():
    forms = LEXICON.forms("eat")
    assert {form for form, _ in forms} == {"eat", "eats", "ate", "eaten", "eating"}
    assert ("ate", "st:eat po:verb is:past is:irregular") in forms
    assert LEXICON.forms("ate") == []


PIECES = ["dog", "Men", "re", "-", "'", "s", ".", "\t", "\n", "\x1e", "{", "İ", "ß", "\ud800", "1"]


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=6).map("".join))
@example("a-" * 5000 + "dog")
def test_any_text_gets_well_formed_answers(word):
    readings = LEXICON.readings(word)
    assert all(reading.startswith("st:") and " po:" in reading for reading in readings)
    assert bool(LEXICON.stems(word)) == bool(readings)
    assert LEXICON.spell(word) in (True, False)
    if plural := LEXICON.inflect(word, "plural"):
        assert any("is:plural" in reading for reading in LEXICON.readings(plural))
