"""English-specific functions for the conditions of rules. Each module lists its own in __all__."""
