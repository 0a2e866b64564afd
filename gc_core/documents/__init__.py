"""Reads files into passages of prose that remember where they came from.

Start at formats.py, which picks a reader; model.py holds what every reader returns.
"""
