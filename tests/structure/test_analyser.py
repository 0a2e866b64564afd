"""The shipped English models, on correct and on faulty sentences."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gc_core.language.pack import LanguagePack
from gc_core.structure import tree


@pytest.mark.parametrize(
    ("text", "right", "wrong", "subject"),
    [
        ("The keys to the cabinet near the doors {} missing.", "are", "is", "keys"),
        ("The author that the critics praise {} well.", "writes", "write", "author"),
        ("The new printers {} well.", "work", "works", "printers"),
        ("The cost of the repairs {} our budget.", "exceeds", "exceed", "cost"),
        ("People who live in cities {} more parks.", "need", "needs", "People"),
        ("I met the farmers who {} this land.", "own", "owns", "farmers"),
        ("She walks to school and {} her lunch there.", "eats", "eat", "She"),
        ("What {} these results mean?", "do", "does", "results"),
        ("There {} three reasons for the delay.", "are", "is", "reasons"),
        ("Here {} the tickets.", "are", "is", "tickets"),
        ("One of my friends {} in a bank.", "works", "work", "One"),
        ("The report, which two doctors wrote, {} a rise in cases.", "shows", "show", "report"),
        ("If it rains the children {} at home.", "stay", "stays", "children"),
    ],
)
def test_a_verb_finds_its_subject_whether_it_agrees_or_not(read, text, right, wrong, subject):
    for verb in (right, wrong):
        token = read.token(text.format(verb), verb)
        assert tree.subclass(token) == "finite"
        assert tree.subject(token).text == subject


@pytest.mark.parametrize(
    ("text", "word", "pos", "dep"),
    [
        ("We booked a table.", "table", "NOUN", "obj"),
        ("They will table the motion.", "table", "VERB", "root"),
        ("The price controls affect everyone.", "controls", "NOUN", "nsubj"),
        ("The bridge was built in 1930.", "was", "AUX", "aux:pass"),
        ("She is a well-known painter.", "well-known", "ADJ", "amod"),
        ("He gave up the idea.", "up", "ADP", "compound:prt"),
        ("The glorbs were frimbling loudly.", "frimbling", "VERB", "root"),
        ("I bought new car yesterday.", "car", "NOUN", "obj"),
        ("He did not came home.", "did", "AUX", "aux"),
        ("Although it was late he kept working.", "late", "ADJ", "advcl"),
    ],
)
def test_word_class_and_relation(read, text, word, pos, dep):
    token = read.token(text, word)
    assert (token.pos, token.dep) == (pos, dep)


@pytest.mark.parametrize(
    ("text", "word", "host", "clitic"),
    [
        ("It's cold today.", "It's", "PRON nsubj", "'s AUX cop"),
        ("We found Maria's bicycle.", "Maria's", "PROPN nmod:poss", "'s PART case"),
        ("They DON'T know.", "DON'T", "AUX aux", "N'T PART advmod"),
        ("I cannot swim.", "cannot", "AUX aux", "not PART advmod"),
    ],
)
def test_a_clitic_is_in_the_tree_but_not_among_the_tokens(read, text, word, host, clitic):
    token = read.token(text, word)
    extra = token.clitic
    assert f"{token.pos} {token.dep}" == host
    assert f"{text[extra.start : extra.end]} {extra.pos} {extra.dep}" == clitic
    assert extra.index == token.index
    assert extra in extra.head.children
    assert extra not in token.sentence.tokens


def test_a_contraction_answers_for_its_verb(read):
    token = read.token("There's two cats outside.", "There's")
    assert tree.subject(token).text == "cats"


def test_margins_show_doubt(read):
    clear = read.token("She wrote a letter.", "She")
    unclear = read.token("She saw the man with the telescope.", "telescope")
    assert clear.dep_margin > 3 > unclear.dep_margin


def test_a_language_without_models_is_left_alone(new_reader, tmp_path):
    config = "[language]\ncode = xx\nname = Test\nlocales = xx-XX\n"
    (tmp_path / "config.ini").write_text(config, encoding="utf-8")
    token = new_reader(LanguagePack(tmp_path)).token("Dogs bark.", "bark")
    assert (token.pos, token.dep, token.head) == ("", "", None)


def describe(sentence):
    return [
        (t.pos, t.pos_margin, t.dep, t.dep_margin, t.head and t.head.start) for t in sentence.tokens
    ]


WORDS = "the dog dogs that who is isn't it's 's and , . ( of run running big İ's 😀 3 n't"
TEXTS = st.lists(st.sampled_from(WORDS.split()) | st.text(max_size=4), max_size=40).map(" ".join)


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(TEXTS)
def test_any_text_gets_one_tree_whatever_is_cached(read, new_reader, text):
    sentence = read(text)
    nodes = [node for token in sentence.tokens for node in (token, token.clitic) if node]
    reached = [node for node in nodes if node.head is None]
    assert [node.dep for node in reached] == ["root"] * bool(nodes)
    for node in reached:
        assert list(node.children) == [other for other in nodes if other.head is node]
        assert tree.clause_start(node).index <= tree.clause_end(node).index
        assert tree.phrase_start(node).index <= tree.phrase_end(node).index
        assert tree.subject(node) in (None, *nodes)
        reached.extend(node.children)
    assert len(reached) == len(nodes)
    assert describe(new_reader()(text)) == describe(sentence)


@pytest.mark.parametrize("unit", ["very ", "big ", "of the dog ", "and run ", ", "])
def test_the_longest_sentences_are_parsed(read, unit):
    tokens = read(unit * (300 // len(unit.split()))).tokens
    assert sum(token.head is None for token in tokens) == 1
