"""The parts of tools/dictionary that need none of the outside sources."""

from gc_core.language.pack import find_pack
from gc_core.morphology.lexicon import Lexicon
from tools.dictionary.classes import listed_entries
from tools.dictionary.entry import Entry
from tools.dictionary.hunspell_files import aff_text, dic_text
from tools.dictionary.word_lists import rows, sections

FOLDER = find_pack("en")[0].folder / "dictionary"
LEXICON = Lexicon(FOLDER)


def test_regular_forms_become_flags_and_others_lines():
    entries = [
        Entry("stop", "stop", "verb", "base"),
        Entry("stopped", "stop", "verb", "past"),
        Entry("mice", "mouse", "noun", "plural", ("count",)),
    ]
    assert dic_text(entries) == "2\nmice st:mouse po:noun is:count is:plural\nstop/!2d po:verb\n"


def test_affix_file_is_up_to_date():
    assert (FOLDER / "en.aff").read_text(encoding="utf-8") == aff_text()


def test_dictionary_has_every_listed_reading():
    for form, lemma, pos, inflection, marks in listed_entries("closed", "contractions", "extra"):
        fields = {f"st:{lemma}", f"po:{pos}", *(f"is:{m}" for m in (inflection, *marks) if m)}
        assert any(fields <= set(each.split()) for each in LEXICON.readings(form)), form


def test_first_listed_form_is_the_one_offered():
    for noun, (plurals,) in rows("plurals").items():
        assert LEXICON.inflect(noun, "plural", pos="noun") == plurals[0]
    for verb, (_, participles) in rows("verbs").items():
        forms = (form for form, reading in LEXICON.forms(verb) if "is:participle" in reading)
        assert participles[0] in forms, verb


def test_listed_mass_nouns_are_never_counted():
    for noun in sections("nouns")["mass"]:
        readings = [reading for _, reading in LEXICON.forms(noun) if "po:noun" in reading]
        assert readings, noun
        assert not any("is:count" in each or "is:plural" in each for each in readings), noun


def test_no_noun_is_in_two_lists_of_countability():
    lists = sections("nouns")
    headings = ("mass", "both", "count", "plural", "mass or plural")
    words = [word for heading in headings for word in lists[heading]]
    assert {word for word in words if words.count(word) > 1} == set()
