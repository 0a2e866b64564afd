"""Drives a real LibreOffice, for `make run`, `make install`, the tests and the benchmark."""
