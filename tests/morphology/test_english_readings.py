"""What the English dictionary says about words that rules depend on."""

import pytest

from gc_core.language.pack import find_pack
from gc_core.morphology.lexicon import Lexicon

LEXICON = Lexicon(find_pack("en")[0].folder / "dictionary")


def has(word, fields):
    return any(set(fields.split()) <= set(each.split()) for each in LEXICON.readings(word))


@pytest.mark.parametrize(
    ("word", "fields"),
    [
        ("mice", "st:mouse po:noun is:plural is:count is:irregular"),
        ("sheep", "po:noun is:singular"),
        ("sheep", "po:noun is:plural"),
        ("soles", "st:sole po:noun is:plural"),
        ("blinds", "st:blind po:noun is:plural"),
        ("hypotheses", "st:hypothesis is:plural"),
        ("stopped", "st:stop po:verb is:participle"),
        ("rewound", "st:rewind is:past"),
        ("singeing", "st:singe is:gerund"),
        ("were", "st:be po:aux is:past is:plural"),
        ("happiest", "st:happy po:adj is:superlative"),
        ("advice", "po:noun is:mass"),
        ("committee", "is:collective"),
        ("teacher", "is:person is:count"),
        ("dog", "po:verb is:rare"),
        ("themselves", "st:they po:pron is:plural is:third is:reflexive"),
        ("doesn't", "st:do po:aux is:3sg is:negative is:contraction"),
        ("colour", "is:gb"),
        ("traveled", "is:us"),
        ("café", "po:noun"),
        ("Tuesday", "po:name is:weekday"),
        ("March", "po:name is:month"),
        ("Kenya", "po:name is:country"),
        ("Swahili", "po:name is:language"),
        ("Italians", "po:noun is:plural is:nationality"),
        ("Dr.", "po:name is:abbreviation"),
        ("John's", "st:John po:name is:possessive"),
        ("women's", "st:woman is:plural is:possessive"),
        ("dog'll", "st:dog po:noun is:contraction"),
        ("well-known", "po:adj"),
        ("ex-presidents", "st:ex-president po:noun is:plural"),
        ("ex-wife's", "st:ex-wife is:possessive"),
        ("sisters-in-law", "st:sister-in-law is:plural"),
        ("re-painted", "st:re-paint po:verb is:past is:compound"),
        ("forty-two", "po:num"),
    ],
)
def test_word_has_reading(word, fields):
    assert has(word, fields), LEXICON.readings(word)


@pytest.mark.parametrize(
    ("word", "fields"),
    [
        *((word, "po:noun") for word in ("in", "a", "are", "or", "does", "forty-two")),
        *((word, "is:count") for word in ("advice", "information", "furniture", "luggage")),
        *((word, "is:mass") for word in ("car", "idea", "student")),
        *((word, "is:singular") for word in ("police", "scissors", "criteria", "things")),
        *((word, "is:comparative") for word in ("number", "liver", "archer")),
        *((word, "is:us") for word in ("tire", "program", "learned")),
        ("news", "is:plural"),
        ("researches", "po:noun"),
        ("larger", "is:positive"),
        ("went", "is:participle"),
        ("hoped", "st:hop"),
        ("belay", "st:belie"),
        ("dog", "po:noun is:rare"),
        ("hypotheses", "is:variant"),
    ],
)
def test_known_word_lacks_reading(word, fields):
    assert LEXICON.readings(word)
    assert not has(word, fields), LEXICON.readings(word)


@pytest.mark.parametrize(
    "word",
    [
        "informations",
        "advices",
        "goed",
        "outgoed",
        "childs",
        "gooder",
        "beautifuler",
        "sheeps",
        "criterias",
        "deaves",
        "alot",
        "recieve",
        "dont",
        "london",
        "english",
        "wives's",
    ],
)
def test_mistake_is_unknown(word):
    assert LEXICON.readings(word) == ()


@pytest.mark.parametrize(
    ("words", "marks"),
    [
        ("hour honestly heirs FBI x-ray hour-long", {"is:vowelsound"}),
        ("university one European used US one-legged user-made", {"is:consonantsound"}),
        ("herb historic", {"is:vowelsound", "is:consonantsound"}),
        ("house umbrella unimportant onerous us NASA quarter-hourly", set()),
    ],
)
def test_first_sound_is_marked_where_the_letter_misleads(words, marks):
    for word in words.split():
        fields = LEXICON.readings(word)[0].split()
        assert {"is:vowelsound", "is:consonantsound"}.intersection(fields) == marks, word


def test_capitals_may_be_added_but_not_dropped():
    assert LEXICON.readings("Mice") == LEXICON.readings("MICE") == LEXICON.readings("mice")
    assert LEXICON.stems("MCCOY") == ["McCoy"]
    assert LEXICON.readings("mIce") == LEXICON.readings("Mccoy") == ()


def test_usual_reading_comes_first():
    assert LEXICON.readings("saw")[0].startswith("st:see po:verb is:past")
    assert LEXICON.readings("John")[0] == "st:John po:name is:singular"


def test_homophones():
    assert set(LEXICON.homophones("There")) == {"their", "they're"}
    assert LEXICON.homophones("elephant") == ()


@pytest.mark.parametrize(
    ("word", "other"),
    [
        ("Colour", "Color"),
        ("centers", "centres"),
        ("travelling", "traveling"),
        ("tyres", "tires"),
        ("learnt", "learned"),
        ("neighbour's", "neighbor's"),
        ("tire", ""),
        ("table", ""),
    ],
)
def test_other_regions_spelling(word, other):
    assert LEXICON.variant(word) == other


def test_every_field_is_documented(pytestconfig):
    page = (pytestconfig.rootpath / "docs" / "dictionary.md").read_text(encoding="utf-8")
    assert "is:compound" in LEXICON.fields
    assert [field for field in LEXICON.fields if f"`{field[3:]}`" not in page] == []
