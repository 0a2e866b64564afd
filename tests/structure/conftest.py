import pytest

from gc_core.language.pack import find_pack
from gc_core.morphology.lexicon import Lexicon
from gc_core.structure.analyser import Analyser
from gc_core.text.tokenizer import Tokenizer
from gc_core.text.tokens import Sentence, Token, Word


class Reader:
    """Tokenizes and analyses sentences, with a word cache of its own."""

    def __init__(self, pack=None):
        english = find_pack("en")[0]
        self.lexicon = Lexicon(english.folder / "dictionary")
        self.analyser = Analyser(pack or english, self.lexicon)
        self.tokenizer = Tokenizer()
        self.words = {}

    def __call__(self, text):
        sentence = Sentence(text, self.lexicon, "en-US")
        for index, (start, end) in enumerate(self.tokenizer.spans(text)):
            word = text[start:end]
            if word not in self.words:
                self.words[word] = Word(
                    word, self.tokenizer.kind(word), self.lexicon.readings(word)
                )
            sentence.tokens.append(Token(self.words[word], start, end, index, sentence))
        self.analyser.analyse(sentence)
        return sentence

    def token(self, text, word):
        return next(token for token in self(text).tokens if token.text == word)


@pytest.fixture(scope="session")
def read():
    return Reader()


@pytest.fixture(scope="session")
def new_reader():
    return Reader
