"""The tree functions, on trees written out here so that no model is involved."""

import pytest

from gc_core.structure import tree
from gc_core.text.tokens import Sentence, Token, Word


def build(description):
    """Tokens by their text, from items of the form word/TAG/relation/head."""
    items = [item.split("/") for item in description.split()]
    sentence = Sentence(" ".join(item[0] for item in items), None, "en-US")
    tokens, start = {}, 0
    for index, (text, tag, dep, _) in enumerate(items):
        token = tokens[text] = Token(
            Word(text, "WORD", ()), start, start + len(text), index, sentence
        )
        token.pos, token.dep, start = tag.partition(":")[0], dep, token.end + 1
    for text, _, _, head in items:
        if head:
            tokens[text].head = tokens[head]
            tokens[head].children = (*tokens[head].children, tokens[text])
    sentence.tokens = list(tokens.values())
    sentence.notes[tree.TAGS_NOTE] = (sentence.tokens, [item[1] for item in items])
    return tokens


BAKERS = """The/DET/det/bakers old/ADJ/amod/bakers bakers/NOUN/nsubj/left who/PRON:wh/nsubj/work
    work/VERB:finite/acl:relcl/bakers in/ADP/case/town our/PRON:possessive/nmod:poss/town
    town/NOUN/obl/work have/AUX:finite/aux/left left/VERB:participle/root/ and/CCONJ/cc/sold
    sold/VERB:participle/conj/left it/PRON/obj/sold ./PUNCT/punct/left"""
TROUBLE = """Trouble/NOUN/nsubj/late is/AUX:finite/cop/late that/SCONJ/mark/late we/PRON/nsubj/late
    are/AUX:finite/cop/late late/ADJ/root/"""
CLEAR = """It/PRON/expl/clear is/AUX:finite/cop/clear clear/ADJ/root/ that/SCONJ/mark/won
    they/PRON/nsubj/won won/VERB:finite/csubj/clear"""
NURSE = """If/SCONJ/mark/asked asked/VERB:participle/advcl/nurse ,/PUNCT/punct/nurse
    is/AUX:finite/cop/nurse she/PRON/nsubj/nurse a/DET/det/nurse very/ADV/advmod/kind
    kind/ADJ/amod/nurse nurse/NOUN/root/ ?/PUNCT/punct/nurse"""


@pytest.mark.parametrize(
    ("description", "function", "word", "expected"),
    [
        (BAKERS, tree.subject, "have", "bakers"),
        (BAKERS, tree.subject, "sold", "bakers"),
        (BAKERS, tree.subject, "work", "bakers"),
        (TROUBLE, tree.subject, "is", "Trouble"),
        (TROUBLE, tree.subject, "are", "we"),
        (CLEAR, tree.subject, "is", "It"),
        (NURSE, tree.subject, "is", "she"),
        (NURSE, tree.subject, "asked", None),
        (BAKERS, tree.phrase_head, "our", "town"),
        (BAKERS, tree.phrase_head, "have", "left"),
        (NURSE, tree.phrase_head, "very", "nurse"),
        (BAKERS, tree.phrase_start, "town", "our"),
        (BAKERS, tree.phrase_start, "old", "The"),
        (NURSE, tree.phrase_start, "nurse", "a"),
        (BAKERS, tree.phrase_end, "bakers", "town"),
        (NURSE, tree.phrase_end, "a", "nurse"),
        (BAKERS, tree.clause_head, "our", "work"),
        (BAKERS, tree.clause_head, "it", "sold"),
        (BAKERS, tree.clause_start, "town", "who"),
        (BAKERS, tree.clause_start, "it", "sold"),
        (NURSE, tree.clause_start, "asked", "If"),
        (BAKERS, tree.clause_end, "The", "left"),
        (NURSE, tree.clause_end, "If", "asked"),
    ],
    ids=lambda value: getattr(value, "__name__", str(value).partition("/")[0]),
)
def test_answer(description, function, word, expected):
    found = function(build(description)[word])
    assert (found and found.text) == expected
    assert function(None) is None


def test_child_is_the_first_with_one_of_the_relations():
    tokens = build(BAKERS)
    assert tree.child(tokens["bakers"], "amod", "det") is tokens["The"]
    assert tree.child(tokens["bakers"], "obj") is None


def test_subclass():
    tokens = build(BAKERS)
    assert [tree.subclass(tokens[word]) for word in ("left", "who", "old")] == [
        "participle",
        "wh",
        "",
    ]
