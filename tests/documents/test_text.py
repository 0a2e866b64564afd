import codecs

import pytest
from documents.builders import SAMPLES, texts

from gc_core.documents.formats import read_document

TEXT = "She didn’t see the café.\nIt was “shut”.\n\nA second one.\n"
WRAPPED = "This line is long enough for an editor to have wrapped it before"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        *((b"", name) for name in ("utf-8", "cp1252", "utf-16-le", "utf-16-be")),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (codecs.BOM_UTF32_LE, "utf-32-le"),
    ],
)
def test_every_way_of_saving_reads_alike_and_encodes_back(mark, encoding, line_end):
    data = mark + TEXT.replace("\n", line_end).encode(encoding)
    document = read_document("a.txt", data)
    assert [passage.text for passage in document.passages] == TEXT.strip().split("\n\n")
    assert str(document.place(document.passages[1], 2, 8)) == "a.txt:4:3"
    assert document.encoding.encode(document.source) == data


def test_a_named_encoding_is_used_unless_the_file_has_a_mark():
    assert read_document("a.txt", "Łódź".encode("cp1250"), encoding="cp1250").source == "Łódź"
    assert read_document("a.txt", "Łódź".encode("utf-16"), encoding="cp1250").source == "Łódź"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (f"{WRAPPED}  \n   Monday came.", [f"{WRAPPED}\nMonday came."]),
        (f"{WRAPPED * 3}\nMonday came.", [WRAPPED * 3, "Monday came."]),
        ("Title\n=====\nthe text", ["Title", "=====", "the text"]),
        ("Buy\na) the pears\n   and figs\n2. jam", ["Buy", "a) the pears\nand figs", "2. jam"]),
        ("\n \n\t\n", []),
    ],
)
def test_plain_paragraphs(source, expected):
    assert texts("a.txt", source) == expected


def test_a_long_file_with_no_blank_lines_is_cut_between_sentences():
    passages = texts("a.txt", "One sentence\non two lines.\n" * 50_000)
    assert max(map(len, passages)) < 11_000
    assert all(passage.endswith("lines.") for passage in passages)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_the_markdown_sample(line_end):
    source = (SAMPLES / "orchard.md").read_text(encoding="utf-8").replace("\n", line_end)
    assert texts("a.md", source) == [
        "Orchard notes",
        "She picked a apple from the the tree by the café, and didn’t say “thanks”.",
        "Call an \ufffc or a \ufffc with the old tool",
        "It costs $5 or $6, so \ufffc holds",
        "A quoted line that goes on & on & on.",
        *("Fruit", "Note", "pear", "a \ufffc or a orange"),
        "\u2029\u2029One bold line\u2029\u2029Another\u2029\u2029",
    ]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("A ![a *b*](c.png) and <https://a.org> and https://a.org/_b_/c_(d).", "A @ and @ and @."),
        ("[![badge](a.svg)](b) Go to [https://a.org](https://a.org), then.", "@ Go to @, then."),
        ("A [link][ref] and [ref].\n\n[ref]: https://a.org 'a apple'", "A link and ref."),
        ("Stars * and snake_case and \\*this\\* stay.", "Stars * and snake_case and *this* stay."),
        ("One <!-- a\nb --> two <kbd>a a</kbd> in <folder>.", "One two @ in @."),
        ("It is ~~bad~~ ***good***.", "It is @ good."),
        ("A hard  \nbreak and\\\nanother.", "A hard\nbreak and\nanother."),
        ("- [x] Done[^1] by {{ name }} :tada:", "Done by @ @"),
        ("[^1]: First note.\n[^2]: Second note.", "¶First note. ¶Second note."),
        ("> [!NOTE]\n> Take care.", "¶Take care."),
        ("$$\na a\n\n- b\n$$\nSo \\(x\\) and $$y$$.", "So @ and @."),
        ("+++\na = 1\n+++\nTitle\n=====\n\n    code", "Title"),
        ("---\n\nNo front matter.\n\n---", "No front matter."),
        ("## Title {#id} ##", "Title "),
        ("<script>\na apple\n</script>\n\n1. > -\tTabbed\n   >\ttext", "Tabbed text"),
    ],
)
def test_markdown_prose(source, expected):
    assert texts("a.md", source) == [expected.replace("@", "\ufffc").replace("¶", "\u2029")]


def test_markdown_places_point_into_the_source():
    source = "| a | a |\n|---|---|\n\n> - One &amp; *two*\r\n>   th**re**e"
    document = read_document("a.md", source.encode())
    _, cell, item = document.passages
    assert str(document.place(cell, 0, 1)) == "a.md:1:7"
    place = document.place(item, item.text.index("three"), len(item.text))
    assert (place.line, place.column, source[place.start : place.end]) == (5, 5, "th**re**e")


def test_a_markdown_paragraph_longer_than_one_stretch_loses_nothing():
    assert texts("a.md", "A *b* `c`\n" * 5000) == [" ".join(["A b \ufffc"] * 5000)]
