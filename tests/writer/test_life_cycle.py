"""Installing on a used profile, giving way to another checker, upgrading and removing."""

import shutil
from pathlib import Path

import pytest
from writer.stored import store

from gc_core.language.pack import find_pack
from gc_core.morphology.lexicon import Lexicon
from tools.office.bridge import locale, uno, wait_for
from tools.office.instance import Office, Profile
from tools.office.screen import OfficeOnScreen

SERVICE = "com.sun.star.linguistic2.Proofreader"
INKWRIGHT = "org.inkwright.en.Proofreader"
LIGHTPROOF = "org.openoffice.comp.pyuno.Lightproof.lightproof_en"


def active(office, tag):
    manager = office.create("linguistic2.LinguServiceManager")
    return manager.getConfiguredServices(SERVICE, locale(tag))


def started(profile):
    """A LibreOffice that has opened its first window and checked it."""
    office = Office(profile)
    office.new_document("Hello.").wait_until_checked()
    return office


@pytest.fixture(scope="module")
def used(extension):
    """A profile on which Lightproof was at work before Inkwright was installed."""
    with Profile() as profile:
        with started(profile) as office:
            assert active(office, "en-US") == (LIGHTPROOF,)
        profile.install(extension)
        yield profile


@pytest.fixture
def profile(used):
    with Profile() as profile:
        shutil.copytree(used.folder, profile.folder, dirs_exist_ok=True)
        yield profile


def test_the_next_start_draws_an_underline_and_a_right_click_fixes_it(profile, screen):
    with OfficeOnScreen(profile, screen) as office:
        document = office.new_document("The new printers works well.")
        office.wait_for_underline("works")
        assert not office.is_underlined("The new printers") and not office.is_underlined("well.")

        office.fix("works", "work")
        assert document.model.Text.String == "The new printers work well."
        document.wait_until_checked()
        office.wait_for_underline("The new printers work well.", shown=False)
        assert document.findings() == []


def test_an_option_stays_off_after_a_restart_and_ignore_all_does_not(profile, screen):
    store(profile, "my-rules.json", phrases=[{"id": "my_1", "find": "paper", "fix": "card"}])
    text = "The new printers works well. We use paper cups.\nShe has paper plates."
    with OfficeOnScreen(profile, screen) as office:
        document = office.new_document(text)
        office.wait_for_underline("works")
        office.menu("Options…")
        office.click("Agreement", "OK")
        office.wait_until_gone("Options - *")
        office.wait_for_underline("works", shown=False)
        office.wait_for_underline("paper plates")
        office.right_click("paper cups")
        office.click("Ignore All")
        office.wait_for_underline("paper plates", shown=False)
        assert "paper" not in [found.words for found in document.findings()]
    with Office(profile) as office:
        words = [found.words for found in office.new_document(text).findings()]
        assert words.count("paper") == 2 and "works" not in words


def test_the_engine_is_not_loaded_at_start_and_then_spells_as_libreoffice_does(profile):
    lexicon = Lexicon(find_pack("en")[0].folder / "dictionary")
    stock = Path("/usr/share/hunspell/en_US.dic").read_text("utf-8").split()
    stems = (line.partition("/")[0] for line in stock)
    stock_word = next(w for w in stems if w.isalpha() and len(w) > 6 and not lexicon.spell(w))
    rule = r"__[i](odd)__ \w+ <<- not spell(\0) ->> _ && Unknown."
    store(profile, "my-rules.json", files=[{"name": "a.grx", "text": rule}])
    with Office(profile) as office:
        office.set_grammar_checking(False)
        document = office.new_document(f"Hello, {stock_word} and zorblatt.")
        wait_for(lambda: active(office, "en-US") == (INKWRIGHT,), "the takeover")
        # Python leaves a cache beside each module that it has imported.
        assert not list(profile.user.rglob("gc_core/__pycache__"))
        assert [found.words for found in document.findings() if found.rule == "odd"] == ["zorblatt"]
        assert list(profile.user.rglob("gc_core/__pycache__"))

        dictionaries = office.create("linguistic2.DictionaryList")
        positive = uno().Enum("com.sun.star.linguistic2.DictionaryType", "POSITIVE")
        mine = dictionaries.createDictionary("mine", locale("en-US"), positive, "")
        office.on_main_thread(lambda: dictionaries.addDictionary(mine))
        office.on_main_thread(lambda: mine.setActive(True))
        office.on_main_thread(lambda: mine.add("zorblatt", False, ""))
        assert "odd" not in [found.rule for found in document.findings()]


def test_the_choice_of_another_checker_outlasts_a_restart_and_an_upgrade(profile, extension):
    with started(profile) as office:
        assert active(office, "en-US") == active(office, "en-GB") == (INKWRIGHT,)
        office.choose_checkers("en-US", LIGHTPROOF)
    store(profile, "settings.json", options={"agreement": False})
    profile.install(extension)
    with started(profile) as office:
        assert (active(office, "en-US"), active(office, "en-GB")) == ((LIGHTPROOF,), (INKWRIGHT,))
        document = office.new_document("The new printers works well. We saw the the dog.")
        document.set_locale("en-GB")
        words = [found.words for found in document.findings()]
        assert "the the" in words and "works" not in words


def test_lightproof_returns_after_removal_until_inkwright_does(profile, extension):
    with started(profile) as office:
        assert active(office, "en-US") == (INKWRIGHT,)
    profile.remove("org.inkwright.en")
    with started(profile) as office:
        assert active(office, "en-US") == active(office, "en-GB") == (LIGHTPROOF,)
    profile.install(extension)
    with started(profile) as office:
        assert active(office, "en-US") == (INKWRIGHT,)
