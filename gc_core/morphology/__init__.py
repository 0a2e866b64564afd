"""A word's readings and forms, from a Hunspell dictionary. Start at `lexicon.py`."""
