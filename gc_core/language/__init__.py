"""A language folder: its settings, its rules, and their compiled form."""
