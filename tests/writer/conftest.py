"""Real LibreOffice. These tests are never skipped: `make test` installs what they need."""

import threading

import pytest

import build_oxt
from tools.office.instance import Office, Profile
from tools.office.screen import OfficeOnScreen, Screen


@pytest.fixture(scope="module", autouse=True)
def watchdog():
    """A call into LibreOffice has no time limit, so one that hangs is ended from outside."""
    timers = []
    start = Office.__init__

    def start_watched(office, *arguments):
        timers.append(threading.Timer(600, office.kill))
        timers[-1].start()
        start(office, *arguments)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Office, "__init__", start_watched)
        yield
    for timer in timers:
        timer.cancel()


@pytest.fixture(scope="session")
def extension(tmp_path_factory):
    output = tmp_path_factory.mktemp("dist") / "inkwright.oxt"
    assert build_oxt.main(["--output", str(output)]) == 0
    return output


@pytest.fixture(scope="session")
def screen():
    with Screen() as screen:
        yield screen


@pytest.fixture(scope="module")
def profile(extension):
    with Profile() as profile:
        profile.install(extension)
        yield profile


@pytest.fixture(scope="module")
def shared_office(profile, screen):
    with OfficeOnScreen(profile, screen) as office:
        yield office


@pytest.fixture
def office(shared_office, profile):
    """The file's one LibreOffice, with nothing left open by an earlier test and an empty log."""
    log = profile.user / "inkwright/en/inkwright.log"
    log.unlink(missing_ok=True)
    yield shared_office
    shared_office.press("Escape", "Escape", "Escape")
    assert not log.exists(), log.read_text(encoding="utf-8")
