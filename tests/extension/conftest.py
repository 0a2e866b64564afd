from pathlib import Path

import pytest

from gc_core.language.pack import LanguagePack
from pythonpath.inkwright_writer.checking.checker import WriterChecker
from pythonpath.inkwright_writer.profile.log import Log


@pytest.fixture(scope="session")
def toy_pack():
    return LanguagePack(Path(__file__).parent / "toy_language")


@pytest.fixture
def start(toy_pack, tmp_path):
    """Each call is a new start of LibreOffice on the same profile."""
    return lambda: WriterChecker(toy_pack, tmp_path, Log(tmp_path / "inkwright.log"))
