"""Marks other than the comma, capitals and dates."""
