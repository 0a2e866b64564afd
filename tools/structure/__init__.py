"""Trains and scores the tagger and the parser; see docs/structure.md."""
