"""Stage 4: running rules on paragraphs and sentences."""
