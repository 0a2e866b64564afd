"""Runs WGrammar rules on one sentence, without the rest of the checker."""

from gc_core.language.pack import find_pack
from gc_core.matching.wgr import check_codes, make_finder, make_text_finder
from gc_core.morphology.lexicon import Lexicon
from gc_core.syntax.source import source_from_text
from gc_core.syntax.wgr import parse, parse_sequence
from gc_core.text.tokens import Sentence

PACK = find_pack("en")[0]
LEXICON = Lexicon(PACK.folder / "dictionary")


def found(sequence, text):
    """What a bare sequence matches."""
    find = make_text_finder(parse_sequence(sequence), PACK, LEXICON)
    return [text[start:end] for start, end in find(text)]


def load(rules):
    source = source_from_text("mine.wgr", rules)
    rule_file = parse(source)
    check_codes(source, rule_file, PACK)
    return rule_file


def hits(rules, text):
    sentences = [Sentence(text, LEXICON, "en-US")]
    finders = [make_finder(search.program, PACK, LEXICON) for search in load(rules).searches]
    return sorted((hit for find in finders for hit in find(sentences)), key=lambda hit: hit.start)


def flagged(rules, text):
    return [text[hit.start : hit.end] for hit in hits(rules, text)]


def fixed(rules, text):
    """The text with each first suggestion applied."""
    for hit in reversed(hits(rules, text)):
        text = text[: hit.start] + hit.suggestions[0] + text[hit.end :]
    return text
