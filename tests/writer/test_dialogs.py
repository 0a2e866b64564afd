"""The options page and the Tools > Inkwright menu, by mouse and keyboard."""

import pytest

from gc_core import __version__
from tools.office.bridge import wait_for
from tools.office.screen import Box, box_of, has_role, has_state, showing

TEXT = "The new printers works well. We saw the the dog. Please action the widget."
OPTIONS = "Options - *"


@pytest.fixture(scope="module")
def shared_document(shared_office):
    return shared_office.new_document(TEXT)


@pytest.fixture
def document(office, shared_document):
    return shared_document


def close(office, button, window):
    office.click(button)
    office.wait_until_gone(window)


def restore_defaults(office):
    office.menu("Options…")
    office.click("Restore Defaults")
    close(office, "OK", OPTIONS)


def wait_for_text(office, words):
    """In the dialog's last large text box, which can be read only by copying from it."""

    def shown():
        parts = showing(office.control("*Inkwright*", "DIALOG"))
        *_, box = (part for part in parts if has_role(part, "SCROLL_PANE"))
        office.click_at(box_of(box))
        office.press("ctrl+a", "ctrl+c")
        copied = office.create("datatransfer.clipboard.SystemClipboard").getContents()
        flavours = copied.getTransferDataFlavors() if copied else ()
        return bool(flavours) and words in str(copied.getTransferData(flavours[0]))

    wait_for(shown, f"“{words}” to show in the dialog", 60)


def test_the_options_page_is_whole_and_cancel_changes_nothing(office, document, profile):
    office.menu("Options…")
    office.box(OPTIONS)
    page = office.control("Agreement").AccessibleParent.AccessibleContext
    room = box_of(page.AccessibleParent.AccessibleContext)
    for left, top, width, height in map(box_of, list(showing(page))[1:]):
        assert room.left <= left and left + width <= room.left + room.width
        assert room.top <= top and top + height <= room.top + room.height

    office.click("Agreement")
    office.control("Subject and verb*", "LABEL")
    office.press("Tab", "space")
    wait_for(lambda: not has_state(office.control("Verb forms"), "CHECKED"), "the keys to act", 60)
    close(office, "Cancel", OPTIONS)
    assert "works" in [found.words for found in document.findings()]
    assert not (profile.user / "inkwright/en/settings.json").exists()


def test_the_extension_manager_leads_to_the_page_which_can_take_a_locale_back(office, document):
    office.choose_checkers("en-US")
    office.wait_for_underline("works", shown=False)
    office.press("ctrl+alt+e")
    left, top, width, height = office.box("", "TEXT")
    office.click_at(Box(left, top + 2 * height, width, 1))  # the first row under the search field
    office.click("Options", "Make Inkwright the active*")
    close(office, "OK", OPTIONS)
    close(office, "Close", "Extension*")
    office.wait_for_underline("works")


def test_colours_differ_by_group_and_can_be_turned_off(office, document):
    def colour(words):
        office.wait_for_underline(words)
        tints = office.tints(office.place_of(words))
        return min(tints, key=sum)  # the others are its blends with the paper

    grammar, wording = colour("works"), colour("the the")
    assert grammar != wording
    assert all(red < blue for red, _, blue in (grammar, wording))
    office.menu("Options…")
    office.click("Underline in the colour of each group")
    close(office, "OK", OPTIONS)
    wait_for(lambda: colour("works") == colour("the the"), "one colour for all", 60)
    restore_defaults(office)
    wait_for(lambda: colour("works") == grammar, "the colours to return", 60)


def test_the_menu_links_to_a_local_page_with_examples(office, document):
    office.right_click("works")
    office.control("Explanations*")
    finding = document.findings()[0]
    address = finding.properties["FullCommentURL"]
    assert address.startswith("file:///")
    with open(address.removeprefix("file://"), encoding="utf-8") as page:
        text = page.read()
    assert finding.rule in text and "<dt>Wrong" in text and "<dt>Right" in text


def test_a_rule_turned_off_at_the_cursor_is_turned_on_again_in_the_list(office, document):
    rule = document.findings()[0].rule
    office.wait_for_underline("works")
    office.click_at(office.place_of("works"))
    office.menu("Turn Off*")
    office.click("OK")
    office.wait_for_underline("works", shown=False)

    office.menu("Rules…")
    office.box("Inkwright: Rules")
    office.type(rule)
    office.click("Only rules*")
    office.control("1 of * rules", "LABEL")
    assert not has_state(office.control("Use this rule"), "CHECKED")
    office.press("Tab", "space")
    wait_for(lambda: has_state(office.control("Use this rule"), "CHECKED"), "the switch", 60)
    wait_for_text(office, "Wrong: ")
    close(office, "OK", "Inkwright: Rules")
    office.wait_for_underline("works")


def test_a_typed_rule_is_tried_underlined_exported_and_deleted(office, document, tmp_path):
    office.menu("My Rules…")
    office.box("Inkwright: My Rules")
    office.type("action the\tdeal with the\t\tWe action the plan.")
    office.click("Try")
    wait_for_text(office, "After the fix: We deal with the plan.")
    office.click("Export…")
    office.choose_file(tmp_path / "team.wgr")
    wait_for_text(office, "Exported")
    assert "find: action the\nfix: deal with the\n" in (tmp_path / "team.wgr").read_text("utf-8")
    close(office, "OK", "Inkwright: My Rules")
    office.wait_for_underline("action")

    office.menu("My Rules…")
    office.click("Delete")
    close(office, "OK", "Inkwright: My Rules")
    office.wait_for_underline("action", shown=False)


def test_a_faulty_imported_file_is_reported_and_the_others_work(office, document, tmp_path):
    (tmp_path / "good.grx").write_text("__[i](house)__ widget <<- ->> part && Say part.\n")
    (tmp_path / "bad.wgr").write_text("find: dog\nfxi: hound\n")
    (tmp_path / "good.ctx").write_text("rule: pets\nfind: [{{saw}} dog]~5\nfix: walked\n")
    office.menu("My Rules…")
    for name in ("good.grx", "good.ctx", "bad.wgr"):
        office.click("Import…")
        office.choose_file(tmp_path / name)
    wait_for_text(office, "bad.wgr, line 2: expected")
    close(office, "OK", "Inkwright: My Rules")
    wait_for(lambda: document.view.hasInfobar("org.inkwright.en"), "the warning", 60)
    for words in ("widget", "saw", "works"):
        office.wait_for_underline(words)


def test_about_shows_the_version_and_the_log(office, document, profile):
    office.menu("About…")
    office.control(f"Inkwright {__version__}", "LABEL")
    wait_for_text(office, str(profile.user / "inkwright/en/inkwright.log"))
    close(office, "Close", "About Inkwright")
