# Each target installs what it needs on Debian or Ubuntu and says so; see tools/setup.sh.

PYTHON := .venv/bin/python
SETUP := sh tools/setup.sh

.PHONY: help run oxt install test lint clean

help:
	@echo "make run      open a sample in Writer on a throw-away profile (no display: print the findings)"
	@echo "make oxt      build dist/inkwright.oxt"
	@echo "make install  add it to LibreOffice (as root: for all users)"
	@echo "make test     run all tests, those in real LibreOffice included"
	@echo "make lint     run ruff and mypy"
	@echo "make clean    remove what these targets made in this folder"

run: oxt
	@$(SETUP) writer
	$(PYTHON) -m tools.office.demo dist/inkwright.oxt

oxt:
	@$(SETUP) python
	$(PYTHON) build_oxt.py

install:
	@$(SETUP) writer python
	$(PYTHON) build_oxt.py --install

# The tests of one file share a LibreOffice session, so a file stays with one worker.
test:
	@$(SETUP) writer screen python-dev
	$(PYTHON) -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile

lint:
	@$(SETUP) python-dev
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy

clean:
	rm -rf .venv build dist .hypothesis .mypy_cache .pytest_cache .ruff_cache
