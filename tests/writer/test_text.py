"""Underlines and fixes land on the right characters, whatever else the paragraph holds."""

import pytest
from writer.stored import store

from tools.office.bridge import locale, wait_for

WRONG = "The new printers works well."


@pytest.fixture(scope="module")
def profile(profile):
    """With a rule of two words, between which the tests put things that a fix must keep."""
    phrase = {"id": "my_1", "find": "paper cups", "fix": "paper mugs"}
    store(profile, "my-rules.json", phrases=[phrase])
    return profile


@pytest.fixture(scope="module")
def shared_document(shared_office):
    return shared_office.new_document()


@pytest.fixture
def document(office, shared_document):
    yield shared_document
    shared_document.model.RecordChanges = False
    shared_document.set_text("")


def found(document):
    return [(finding.words, *finding.suggestions[:1]) for finding in document.findings()]


def place(document, words):
    search = document.model.createSearchDescriptor()
    search.SearchString = words
    return document.model.findFirst(search)


def insert(document, service, where, **properties):
    content = document.model.createInstance(f"com.sun.star.text.{service}")
    for name, value in properties.items():
        content.setPropertyValue(name, value)
    document.pause()
    where.Text.insertTextContent(where, content, False)
    document.pause()
    return content


def insert_field(document, text):
    """In place of the word NAME, whose removal has Writer check the finished paragraph."""
    insert(document, "TextField.Author", place(document, "NAME").End, IsFixed=True).Content = text
    document.model.TextFields.refresh()
    document.pause()
    place(document, "NAME").String = ""


def portions(document):
    [paragraph] = document.model.Text
    return [(portion.TextPortionType, portion.String) for portion in paragraph]


def test_emoji_combining_marks_soft_hyphens_no_break_spaces_and_line_breaks(office, document):
    paragraphs = {
        "works well": "Hello 😀😀. The new printers works well. Bye 😀.",
        "works fast": "We like the cafe\u0301. The new printers works fast.",
        "wor\xadks": "The new prin\xadters wor\xadks nicely.",
        "works today": "The new\xa0printers\xa0works today.",
        "works now": "Hello there.\vThe new printers works now.",
    }
    text = "\n".join(paragraphs.values()) + "\n"
    document.set_text(text)
    assert found(document) == [(words.split()[0], "work") for words in paragraphs]
    for words in paragraphs:
        office.fix(words, "work")
    fixed = text.replace("wor\xadks", "work").replace("works", "work")
    assert document.model.Text.String == fixed.replace("\v", "\n")


def test_a_fix_keeps_a_footnote(office, document):
    document.set_text("We use paper cups.")
    insert(document, "Footnote", place(document, "paper").End).String = WRONG
    assert sorted(words.strip() for words, _ in found(document)) == ["cups", "works"]
    office.fix("cups", "*mugs")
    assert portions(document) == [("Text", "We use paper"), ("Footnote", "1"), ("Text", " mugs.")]


def test_a_fix_keeps_a_field(office, document):
    document.set_text("We NAME cups.")
    insert_field(document, "use paper")
    office.fix("cups", "*mugs")
    assert portions(document) == [
        ("Text", "We "),
        ("TextField", "use paper"),
        ("Text", " mugs."),
    ]


def test_the_text_of_a_field_is_not_underlined(document):
    document.set_text(f"NAME {WRONG}")
    insert_field(document, "We saw the the dog.")
    assert found(document) == [("works", "work")]


def test_tables_headers_and_frames(office, request):
    document = office.new_document("Hello.")
    request.addfinalizer(document.close)
    page = document.model.StyleFamilies.getByName("PageStyles").getByName("Standard")
    page.HeaderIsOn = True
    document.pause()
    page.HeaderText.String = "😀 The old printers works well."
    table = insert(document, "TextTable", document.model.Text.End)
    cell = table.getCellByName("A1")
    cell.String = "The big printers works fast."
    frame = insert(document, "TextFrame", document.model.Text.End, Width=9000)
    document.view.ViewCursor.gotoRange(frame.Start, False)
    office.type("The red printers works today.")
    for rest in ("well", "fast", "today"):
        office.fix(f"works {rest}", "work")
    assert [page.HeaderText.String, cell.String, frame.String] == [
        "😀 The old printers work well.",
        "The big printers work fast.",
        "The red printers work today.",
    ]


def test_a_frame_is_checked_when_its_document_is_opened(office, request, tmp_path):
    saved = office.new_document("Hello.")
    insert(saved, "TextFrame", saved.model.Text.End, Width=9000).String = f"Hello.\r{WRONG}"
    saved.model.storeToURL((tmp_path / "frame.odt").as_uri(), ())
    saved.close()
    request.addfinalizer(office.open((tmp_path / "frame.odt").as_uri()).close)
    office.wait_for_underline("works")


@pytest.mark.parametrize("cursor_inside", [True, False])
def test_text_is_checked_without_its_tracked_deletions(document, cursor_inside):
    document.set_text("We saw the the dog. We use paper tea cups.\nHello.")
    document.model.RecordChanges = True
    place(document, "the ").String = place(document, "tea ").String = ""
    document.view.ViewCursor.gotoRange(place(document, "dog" if cursor_inside else "Hello"), False)
    wait_for(lambda: found(document) == [("cups", "mugs")], "only the error that remains", 30)


def test_whole_deleted_paragraphs_raise_no_alarm(document):
    document.set_text(f"Hello. {WRONG}\nWe saw the the dog.\nWe use paper cups. {WRONG}")
    assert len(found(document)) == 4
    document.model.RecordChanges = True
    stretch = document.model.Text.createTextCursorByRange(place(document, "The new"))
    stretch.gotoRange(place(document, "cups. ").End, True)
    stretch.String = ""
    wait_for(lambda: found(document) == [("works", "work")], "only the error that remains", 30)


def test_a_sentence_in_another_language_is_left_alone(office, document):
    document.set_text(f"Hello. Das ist the the Hund. {WRONG}")
    document.pause()
    place(document, "Das ist the the Hund. ").CharLocale = locale("de-DE")
    office.wait_for_underline("works")
    assert not office.is_underlined("the the")


def test_a_paragraph_that_cannot_be_checked_gets_an_answer_and_a_log_entry(office, profile):
    proofreader = office.create("org.inkwright.en.Proofreader")
    endless = "Confidential " * 90_000
    answer = proofreader.doProofreading("1", endless, locale("en-US"), 0, 50, ())
    assert (answer.aErrors, answer.nBehindEndOfSentencePosition) == ((), 50)
    [error] = proofreader.doProofreading("1", WRONG, locale("en-US"), 0, len(WRONG), ()).aErrors
    assert error.aSuggestions[0] == "work"
    log = profile.user / "inkwright/en/inkwright.log"
    assert "InkwrightError" in log.read_text() and "Confidential" not in log.read_text()
    log.unlink()
