"""Stage 1: from the user's text to a clean view, sentences and tokens."""
