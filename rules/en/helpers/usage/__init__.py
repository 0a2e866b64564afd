"""Errors found by statistics. See docs/usage-models.md.

`edits` proposes small changes with the help of `ngrams` and `words`, `features` describes each,
`network` scores it, and `findings` decides which to report. Start at `findings`.
"""
