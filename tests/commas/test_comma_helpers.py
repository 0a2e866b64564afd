"""The comma rules' helpers and the training of their model, beyond what rule examples show."""

import random

import pytest

from gc_core import Checker
from gc_core.engine import Engine, Settings
from gc_core.language.pack import find_pack
from gc_core.language.rulebook import load_rulebook
from rules.en.helpers.commas.gaps import describe_gap, find_gaps
from rules.en.helpers.commas.model import MODEL_PATH, CommaModel
from rules.en.helpers.commas.slips import has_slips


@pytest.fixture(scope="module")
def parse():
    engine = Engine(load_rulebook(find_pack("en")[0], builtin=False), Settings("en-US"))
    return lambda text: next(engine.sentences(text)).sentence


def comma_alerts(text, **settings):
    problems = Checker(**settings).check(text)
    return [text[p.start : p.end] for p in problems if "comma" in p.rule]


@pytest.mark.parametrize(
    ("text", "word", "kind"),
    [
        ("After the long winter the river flooded.", "the", "opening"),
        ("The river rose but the bridge held.", "but", "conjunction"),
        ("The river rose which closed the road.", "which", "relative"),
        ("The river rose although no rain fell.", "although", "addition"),
    ],
)
def test_a_gap_has_the_kind_of_comma_that_would_fill_it(parse, text, word, kind):
    sentence = parse(text)
    assert (word, kind) in [(sentence.tokens[n].text, found) for n, found in find_gaps(sentence)]


def test_a_gap_with_a_comma_in_it_is_no_gap(parse):
    assert list(find_gaps(parse("The river rose, but the bridge held."))) == []


def test_the_shipped_model_reads_the_facts_that_gaps_give(parse):
    model = CommaModel(MODEL_PATH.read_bytes())

    def odds(text):
        sentence = parse(text)
        ((place, kind),) = find_gaps(sentence)
        return model.log_odds(describe_gap(sentence, place, kind))

    assert odds("The program was popular with the public but it did little to create jobs.") > 1
    assert odds("The room was small but cheap.") < -1


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("We recieved the parcel.", True),
        ("we received the parcel.", True),
        ("Yesterday i received the parcel.", True),
        ("We received the parcel.", False),
        ("We received the okonomiyakis.", False),
    ],
)
def test_slips(parse, text, expected):
    assert has_slips(parse(text).tokens[0]) is expected


def test_an_optional_comma_is_asked_for_only_beside_slips_or_when_strict():
    careful = "In 1850 the government built two mills."
    assert comma_alerts(careful) == []
    assert comma_alerts(careful, options={"strict": True}) == ["1850"]
    assert comma_alerts(careful.replace("two", "severel")) == ["1850"]


def test_no_jumble_of_comma_cues_makes_a_rule_fail():
    words = """, , , . ; " ( ) if when however but so and which who that the my Paris Ohio is was
    said for example we it's dogs cats than including to walking May 5 2010 n't please"""
    checker, chance = Checker(options={"strict": True}), random.Random(0)
    for _ in range(600):
        text = " ".join(chance.choices(words.split(), k=chance.randint(1, 9)))
        text = text.replace(" ,", ",") + chance.choice(("", ".", "?"))
        assert all(0 <= p.start < p.end <= len(text) for p in checker.check(text))


def test_training_learns_where_a_text_puts_its_commas(parse):
    from tools.commas.examples import make_examples, make_versions
    from tools.commas.network import Recipe, train

    text = ["The river rose, but the bridge held.", "The room was small but cheap."]
    examples = list(make_examples(make_versions(text, random.Random(0))))
    assert [example.lacks_comma for example in examples] == [True, False]
    model = CommaModel(train(examples * 200, Recipe(units=4, epochs=20)))
    lacking, complete = (model.log_odds(example.facts) for example in examples)
    assert lacking > 2 and complete < -2
