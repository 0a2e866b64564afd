"""The shipped tables, and the fast ways of reading them against slow and obvious ones."""

import json
import random
import struct

import pytest

from rules.en.helpers.usage import network
from rules.en.helpers.usage.edits import GATES
from rules.en.helpers.usage.findings import THRESHOLDS
from rules.en.helpers.usage.tables import NETWORK, NGRAMS, WORDS, lines_of, read_tables
from rules.en.helpers.usage.vocabulary import BREAK, UNKNOWN
from rules.en.helpers.usage.words import Likeness, WordFacts
from tools.usage.listed import ListedNgrams


@pytest.fixture(scope="module")
def ngrams():
    return ListedNgrams(NGRAMS)


def test_byte_planes_are_joined_into_numbers(tmp_path):
    values = [-300, 0, 1, 258]
    packed = struct.pack("<4h", *values)
    path = tmp_path / "sample.bin"
    header = b'[["numbers", "h", 4], ["text", "B", 3]]\n'
    path.write_bytes(header + packed[0::2] + packed[1::2] + b"a\nb")
    tables = read_tables(path)
    assert list(tables["numbers"]) == values
    assert lines_of(tables["text"]) == ["a", "b"]


def test_a_truncated_file_is_refused_by_name(tmp_path):
    path = tmp_path / "short.bin"
    path.write_bytes(b'[["numbers", "h", 4]]\n12345')
    with pytest.raises(ValueError, match="short.bin"):
        read_tables(path)


@pytest.mark.parametrize(
    ("usual", "odd"),
    [("depends on", "depends of"), ("one of the reasons", "one of the reason")],
)
def test_usual_phrases_score_higher(ngrams, usual, odd):
    def last_score(phrase):
        return ngrams.scores([ngrams.numbers[word] for word in phrase.split()])[1][-1]

    assert last_score(usual) > last_score(odd)


def test_a_run_of_words_scores_as_its_pairs_and_triples_do_alone(ngrams):
    chance = random.Random(1)
    words = [int(len(ngrams.words) ** chance.random() ** 2) for _ in range(2000)]
    pairs, triples = ngrams.scores(words)
    assert pairs != triples
    for at in range(2, len(words)):
        assert pairs[at] == ngrams.pair(words[at - 1], words[at])
        assert triples[at] == ngrams.scores(words[at - 2 : at + 1])[1][-1]


def test_every_word_is_found_by_its_spelling_and_its_number(ngrams):
    vocabulary = ngrams.vocabulary
    assert list(map(vocabulary.number, ngrams.words)) == list(range(len(ngrams.rarity)))
    assert [vocabulary.word(n) for n in range(0, len(ngrams.words), 500)] == ngrams.words[::500]
    assert [vocabulary.number(word) for word in ("abbe=", "zzqx", "", "=")] == [UNKNOWN] * 4


def test_an_unknown_word_neither_scores_nor_gives_a_score(ngrams):
    the = ngrams.numbers["the"]
    assert ngrams.scores([BREAK, the, UNKNOWN, the])[1][2:] == [0, 0]


def test_rivals(ngrams):
    facts = WordFacts(WORDS)

    def rivals(word):
        return {ngrams.words[other]: why for other, why in facts.rivals(ngrams.numbers[word])}

    assert rivals("car")["cars"] == Likeness.PLURAL
    assert rivals("children")["child"] == Likeness.SINGULAR
    assert rivals("different")["difference"] == Likeness.DERIVED
    assert rivals("tow")["two"] == Likeness.LETTERS_SWAPPED
    assert "color" not in rivals("colour")
    assert "she" not in rivals("he")


def plain_log_odds(tables, kind, rows, measures):
    def weighted(weights, inputs, width):
        return [
            sum(value * weights[row * width + lane] for row, value in inputs)
            for lane in range(width)
        ]

    width = network.FIRST_WIDTH
    by_label = weighted(tables["label_weights"], [(row, network.LABEL_STEP) for row in rows], width)
    by_measure = weighted(tables[f"{kind}.measures"], list(enumerate(measures)), width)
    sums = [one + other for one, other in zip(by_label, by_measure)]
    for layer, width in (("second", network.SECOND_WIDTH), ("output", 1)):
        inputs = [max(0, total) / network.UNIT for total in sums] + [1]
        sums = weighted(tables[f"{kind}.{layer}"], list(enumerate(inputs)), width)
    return sums[0] / network.UNIT


@pytest.mark.parametrize("kind", GATES)
def test_packed_arithmetic_matches_plain_arithmetic(kind):
    tables, chance = read_tables(NETWORK), random.Random(kind)
    labels, rows, first_row = [], [], 0
    for slot in map(json.loads, lines_of(tables["labels"])):
        choice = chance.randrange(len(slot))
        labels.append(slot[choice])
        rows.append(first_row + choice)
        first_row += len(slot)
    count = len(tables[f"{kind}.measures"]) // network.FIRST_WIDTH
    measures = [chance.randint(-60, 60) for _ in range(count)]
    packed = network.Network(NETWORK).log_odds(kind, labels, measures)
    assert packed == pytest.approx(plain_log_odds(tables, kind, rows, measures))


def test_every_kind_has_a_threshold():
    assert THRESHOLDS.keys() == GATES.keys()
