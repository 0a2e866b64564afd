"""The wrong word: confused, repeated, split or joined."""
