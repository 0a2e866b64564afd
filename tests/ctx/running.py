"""Runs context rules from strings, with the English dictionary and models."""

from gc_core.engine import Engine, Settings
from gc_core.language.pack import find_pack
from gc_core.language.rulebook import load_rulebook
from gc_core.matching.ctx.categories import Classifier
from gc_core.syntax.ctx import parse_model
from gc_core.syntax.source import source_from_text

PACK, LOCALE = find_pack("en-US")


def source(text):
    return source_from_text("test.ctx", text)


def engine(rules):
    return Engine(load_rulebook(PACK, [source(rules)], builtin=False), Settings(LOCALE))


def underlined(rule, text, above=""):
    problems = engine(f"{above}\nrule: r\nfind: {rule}\nmessage: Found.").check(text)
    return [text[problem.start : problem.end] for problem in problems]


def classify(model, text):
    sentences = (located.sentence for located in engine("").sentences(text))
    categories = Classifier(parse_model(source(model)), PACK).classify(sentences)
    return [(category.code, category.relevance) for category in categories]
