"""Inkwright's checking engine."""
