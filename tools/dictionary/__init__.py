"""Regenerates the English dictionary. Start at `__main__.py`."""
