"""Missing and stray commas: written tests, and a model for the rest."""
