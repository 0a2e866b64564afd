"""Speed and memory, beside Harper and inside Writer."""
