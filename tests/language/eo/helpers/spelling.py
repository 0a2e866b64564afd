"""Esperanto's accented letters, which are often typed with an x."""

__all__ = ["with_circumflexes"]


def with_circumflexes(word):
    return word.replace("cx", "ĉ").replace("Cx", "Ĉ")
