"""What the usage rules report, and the training errors that they learn from."""

import pytest

from gc_core import Checker
from gc_core.engine import Engine, Settings
from gc_core.language.pack import find_pack
from gc_core.language.rulebook import load_rulebook
from rules.en.helpers.usage.edits import Passage, Proposer
from rules.en.helpers.usage.features import Describer
from rules.en.helpers.usage.network import FIRST_WIDTH
from rules.en.helpers.usage.tables import NETWORK, NGRAMS, WORDS, lines_of, read_tables
from rules.en.helpers.usage.words import WordFacts
from tools.usage.listed import ListedNgrams
from tools.usage.slips import Spoiler


@pytest.fixture(scope="module")
def book():
    return load_rulebook(find_pack("en")[0])


@pytest.fixture(scope="module")
def corrected(book):
    """Applies the fixes of the usage rules alone."""
    written = [name for name, rule in book.rules.items() if rule.message and "usage_" not in name]
    checker = Checker(disabled=written)

    def correct(text):
        for problem in reversed(checker.check(text)):
            text = text[: problem.start] + problem.suggestions[0] + text[problem.end :]
        return text

    return correct


@pytest.fixture(scope="module")
def analyse(book):
    engine = Engine(book, Settings("en-US"))
    return lambda text: next(engine.sentences(text)).sentence


@pytest.mark.parametrize(
    ("faulty", "correct"),
    [
        ("They moved to a knew house last year.", "They moved to a new house last year."),
        ("In the recent years prices have gone up.", "In recent years prices have gone up."),
        ("Their is a big different between them.", "There is a big difference between them."),
        ("We sat down in middle of the room.", "We sat down in the middle of the room."),
    ],
)
def test_fixes(corrected, faulty, correct):
    assert corrected(faulty) == correct
    assert corrected(correct) == correct


@pytest.mark.parametrize(
    "text",
    [
        "They moved to a knew house last year",
        "They Moved to a Knew House Last Year.",
        "They moved to a Knew house last year.",
        'They moved to a "knew" house last year.',
        "The woman who sold the cars has left.",
    ],
)
def test_left_alone(corrected, text):
    assert corrected(text) == text


def test_the_network_was_trained_on_these_features(analyse):
    ngrams, facts, tables = ListedNgrams(NGRAMS), WordFacts(WORDS), read_tables(NETWORK)
    passage = Passage(analyse("They moved to a knew house.").tokens, ngrams)
    edit = next(Proposer(ngrams, facts).edits(passage))
    labels, measures = Describer(ngrams, facts).describe(passage, edit)
    assert len(labels) == len(lines_of(tables["labels"]))
    assert len(measures) * FIRST_WIDTH == len(tables[f"{edit.kind}.measures"])


def test_undoing_the_training_slips_restores_the_sentence(analyse):
    ngrams = ListedNgrams(NGRAMS)
    spoiler = Spoiler(ngrams, WordFacts(WORDS), seed=3)
    sentence = analyse("The boys want to buy a red car for the trip in May.")
    undone = 0
    for _ in range(200):
        text, undos = spoiler.spoil(sentence)
        for undo in sorted(undos, reverse=True):
            rest = text[undo.offset :].split(" ")[undo.removes :]
            new = [ngrams.words[undo.new]] if undo.new else []
            text = text[: undo.offset] + " ".join(new + rest)
            undone += 1
        assert text.lower() == sentence.text.lower()
    assert undone > 100
