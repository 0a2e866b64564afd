"""Verb forms, tense, complements, negation and word order."""
