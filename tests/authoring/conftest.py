import pytest

from gc_core.cli import main


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    """Runs the command in an empty folder, after writing files named like own_grx="…"."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, **files):
        for name, text in files.items():
            (tmp_path / name.replace("_", ".")).write_text(text, encoding="utf-8")
        status = main(arguments)
        printed = capsys.readouterr()
        return status, printed.out + printed.err

    return run
