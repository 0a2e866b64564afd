"""The files in samples/ were saved by LibreOffice 7.4; the others are built here."""

import pytest
from documents.builders import SAMPLES, docx, fodt, run, texts, unzipped, zipped

from gc_core.documents.formats import read_document

SAVED = ["orchard.odt", "orchard.fodt", "orchard.docx"]


def languages(name, data):
    return [[mark for _, mark in p.languages] for p in read_document(name, data).passages]


@pytest.mark.parametrize("name", SAVED)
def test_a_saved_document_reads_the_same_in_every_format(name):
    passages = read_document(name, (SAMPLES / name).read_bytes()).passages
    american = [(0, "en-US")]
    assert [(p.part, p.paragraph, p.text, p.languages) for p in passages] == [
        ("", 1, "Orchard notes", american),
        ("", 2, "She picked a apple & left.", american),
        ("", 3, "We sold the new crates.", american),
        ("", 4, "The colour is grey.", [(0, "en-GB")]),
        ("", 5, "Il a a peine dormi.", [(0, "fr-FR")]),
        ("", 6, "He said bon appetit and sat down.", [(0, "en-US"), (8, "fr-FR"), (19, "en-US")]),
        ("", 7, "x = a apple", [(0, "zxx")]),
        ("", 8, "Two  spaces,\ta tab and a link.", american),
        ("", 9, "Pears", american),
        ("", 10, "It is a orange.", american),
        ("", 11, "The end.", american),
        ("frame", 1, "In a box.", american),
        ("footnote", 1, "A note on the the harvest.", american),
        ("endnote", 1, "A last note.", american),
        ("header", 1, "At the top", american),
        ("footer", 1, "At the bottom", american),
    ]


@pytest.mark.parametrize("name", SAVED)
@pytest.mark.parametrize("rename", [str.upper, lambda name: "<stdin>"])
def test_the_format_is_found_without_the_usual_name(name, rename):
    data = (SAMPLES / name).read_bytes()
    assert texts(rename(name), data) == texts(name, data)


def test_odf_white_space_collapses_across_elements():
    body = '<text:p>\n  One <text:span> two</text:span>\n three<text:s text:c="2"/>four</text:p>'
    assert texts("a.fodt", fodt(body)) == ["One two three  four"]


def test_odf_deletions_kept_in_the_body_are_skipped():
    body = (
        '<text:tracked-changes><text:changed-region text:id="c"><text:deletion/>'
        "</text:changed-region></text:tracked-changes>"
        '<text:p>Keep <text:change-start text:change-id="c"/>not this '
        '<text:change-end text:change-id="c"/>that.</text:p>'
    )
    assert texts("a.fodt", fodt(body)) == ["Keep that."]


def test_odf_pictures_in_the_line_are_objects_and_indexes_are_skipped():
    body = (
        "<text:index-body><text:p>Contents</text:p></text:index-body>"
        '<text:p>Press <draw:frame text:anchor-type="as-char"><draw:image>'
        "<office:binary-data>QUJD</office:binary-data></draw:image></draw:frame> now.</text:p>"
    )
    assert texts("a.fodt", fodt(body)) == ["Press \ufffc now."]


def test_odf_language_comes_from_the_default_even_through_a_ring_of_styles():
    styles = (
        '<style:default-style style:family="paragraph">'
        '<style:text-properties fo:language="de" fo:country="DE"/></style:default-style>'
        '<style:style style:family="paragraph" style:name="A" style:parent-style-name="B"/>'
        '<style:style style:family="paragraph" style:name="B" style:parent-style-name="A"/>'
    )
    body = '<text:p>Eins</text:p><text:p text:style-name="A">Zwei</text:p>'
    assert languages("a.fodt", fodt(body, styles)) == [["de-DE"], ["de-DE"]]


def test_word_language_goes_from_defaults_through_styles_to_the_run():
    def style(name, inside):
        return f'<w:style w:styleId="{name}">{inside}</w:style>'

    styles = (
        '<w:docDefaults><w:rPrDefault><w:rPr><w:lang w:val="de-DE"/></w:rPr></w:rPrDefault>'
        "</w:docDefaults>"
        + style("Parent", '<w:rPr><w:lang w:val="en-GB"/></w:rPr>')
        + style("Child", '<w:basedOn w:val="Parent"/><w:rPr><w:lang w:eastAsia="ja-JP"/></w:rPr>')
        + style("French", '<w:rPr><w:lang w:val="fr-FR"/></w:rPr>')
    )
    french = '<w:rStyle w:val="French"/>'
    former = '<w:rPrChange><w:rPr><w:lang w:val="it-IT"/></w:rPr></w:rPrChange>'
    runs = run("b", former) + run("c", french) + run("d", french + '<w:lang w:val="en-US"/>')
    body = f'<w:p>{run("a")}</w:p><w:p><w:pPr><w:pStyle w:val="Child"/></w:pPr>{runs}</w:p>'
    assert languages("a.docx", docx(body, styles)) == [["de-DE"], ["en-GB", "fr-FR", "en-US"]]


def test_word_fields_show_their_result_and_a_table_of_contents_is_skipped():
    def field(code, result):
        begin, separate, end = (
            f'<w:r><w:fldChar w:fldCharType="{step}"/></w:r>'
            for step in ("begin", "separate", "end")
        )
        return f"{begin}<w:r><w:instrText>{code}</w:instrText></w:r>{separate}{result}{end}"

    contents = field(" TOC \\o", run("Heading") + field("PAGEREF x", run("3")))
    body = f"<w:p>{contents}</w:p><w:p>{run('See page ')}{field('PAGE', run('3'))}</w:p>"
    assert texts("a.docx", docx(body)) == ["See page 3"]


def test_word_paragraphs_join_where_the_mark_between_them_is_deleted():
    body = (
        f"<w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr>{run('It goes ')}</w:p>"
        f"<w:p><w:moveFrom>{run('away ')}</w:moveFrom>{run('on.')}</w:p><w:p>{run('Next.')}</w:p>"
    )
    assert texts("a.docx", docx(body)) == ["It goes on.", "Next."]


def test_word_formulas_are_objects_and_tab_stops_are_not_text():
    stops = "<w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>"
    body = f"<w:p>{stops}{run('So ')}<m:oMath><m:t>x</m:t></m:oMath>{run(' holds.')}</w:p>"
    assert texts("a.docx", docx(body)) == ["So \ufffc holds."]


def test_strict_word_files_are_read():
    members = unzipped(docx(f"<w:p>{run('Strict.')}</w:p>"))
    members["word/document.xml"] = members["word/document.xml"].replace(
        b"schemas.openxmlformats.org/wordprocessingml/2006/main",
        b"purl.oclc.org/ooxml/wordprocessingml/main",
    )
    assert texts("a.docx", zipped(members)) == ["Strict."]
