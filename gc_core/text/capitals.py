"""Carries capitals over from one word to another."""


def with_case_of(model: str, word: str) -> str:
    """The word with the capitals of the model added to its own."""
    if len(model) > 1 and model.isupper():
        return word.upper()
    return word[:1].upper() + word[1:] if model[:1].isupper() else word
