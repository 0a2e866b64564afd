"""Files that cannot be read get one line that names the cause."""

import random
import struct
import zipfile

import pytest
from documents.builders import SAMPLES, docx, fodt, texts, unzipped, zipped

from gc_core.documents import limits
from gc_core.documents.formats import read_document
from gc_core.documents.model import DocumentError

LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
REFUSED = {
    "locked.odt": ((SAMPLES / "locked.odt").read_bytes(), "password-protected"),
    "locked.docx": ((SAMPLES / "locked.docx").read_bytes(), "password-protected"),
    "cut.odt": ((SAMPLES / "orchard.odt").read_bytes()[:3000], "damaged"),
    "cut.fodt": ((SAMPLES / "orchard.fodt").read_bytes()[:3000], "damaged"),
    "empty.docx": (b"", "damaged"),
    "empty.fodt": (b"", "damaged"),
    "hollow.docx": (zipped({"word/styles.xml": "<a/>"}), "word/document.xml is missing"),
    "alien.docx": (zipped({"word/document.xml": "<a/>"}), "not a Word document"),
    "crowd.odt": (b"PK\x01\x02" * 100_001, "100,000 zip members"),
    "other.zip": (zipped({"a.txt": "Text."}), "not a Writer or Word document"),
    "sheet.fodt": (fodt("").replace(b"office:text", b"office:chart"), "not an OpenDocument text"),
    "bzip.odt": (zipped({"content.xml": fodt("")}, zipfile.ZIP_BZIP2), "unknown compression"),
    "paper.pdf": (b"%PDF-1.7\n", "PDF"),
    "picture.txt": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary"),
    "noise.md": (random.Random(1).randbytes(4000), "binary"),
    "mixed.txt": ("Café\n“Tea”\n".encode() + b"caf\xe9", "line 3 is not valid utf-8"),
    "nul.txt": (b"One line.\r\nAnd a\0 second.", "line 2 has a NUL"),
    "odd.txt": ("Tea".encode("utf-16") + b"!", "damaged"),
    "laughs.fodt": (
        fodt("<text:p>&e9;</text:p>", prologue=f'<!DOCTYPE a [<!ENTITY e0 "ha">{LAUGHS}]>'),
        "entities are never resolved",
    ),
    "deep.fodt": (fodt("<text:p>" + "<text:span>" * 100_000), "200 levels of nesting"),
    "deep.docx": (docx("<w:tbl>" * 100_000), "200 levels of nesting"),
    "quotes.md": (b">" * 100_000 + b" Deep.", "100 levels of nesting"),
    "lists.md": (b"- " * 1000 + b"Deep.", "100 levels of nesting"),
    "lines.txt": (b"\n" * 2_000_001, "2,000,000 lines"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_the_cause_is_named_on_one_line(name):
    data, cause = REFUSED[name]
    with pytest.raises(DocumentError, match=f"^{name}: .*{cause}.*\\Z"):
        read_document(name, data)


def test_an_entity_never_reads_another_file(tmp_path):
    other = tmp_path / "other.txt"
    other.write_text("Private.")
    prologue = f'<!DOCTYPE a [<!ENTITY other SYSTEM "{other.as_uri()}">]>'
    with pytest.raises(DocumentError, match="never resolved"):
        read_document("a.fodt", fodt("<text:p>&other;</text:p>", prologue=prologue))


@pytest.mark.parametrize(
    ("size", "cause"), [(3_000_000_000, "200,000,000 bytes of unpacked XML"), (50, "damaged")]
)
def test_a_zip_bomb_is_refused_whatever_size_it_claims(size, cause):
    data = bytearray(zipped({"content.xml": fodt(" " * 5_000_000)}))
    struct.pack_into("<I", data, data.rindex(b"PK\x01\x02") + 24, size)
    with pytest.raises(DocumentError, match=cause):
        read_document("bomb.odt", bytes(data))


@pytest.mark.parametrize(
    ("limit", "unit"),
    [("MAX_XML_TAGS", "XML tags"), ("MAX_PARAGRAPHS", "paragraphs"), ("MAX_TEXT_SIZE", "char")],
)
def test_each_limit_on_an_office_file_is_enforced(monkeypatch, limit, unit):
    monkeypatch.setattr(limits, limit, 50)
    with pytest.raises(DocumentError, match=f"limit of 50 {unit}"):
        read_document("a.fodt", fodt("<text:p>Word</text:p>" * 51))


def test_a_huge_count_of_spaces_takes_no_memory():
    body = f'<text:p>a<text:s text:c="{"9" * 5000}"/>b</text:p>'
    assert texts("a.fodt", fodt(body)) == ["a" + " " * 100 + "b"]


SCRAPS = [
    *(b"<", b">", b'"', b"&", b"\0", b"\xff", b"\r", b"\n", b"\t", b"|", b"`", b"[", b"](", b"*"),
    *(b"$$\n", b"> ", b"- ", b"\\", b"&#0;", b"<![CDATA[", b"<text:s/>", b"<w:p/>", b"\xc2\xa0"),
]


def mutate(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(data) + 1)
        other = chance.randrange(len(data) + 1)
        scrap = chance.choice(
            [chance.choice(SCRAPS), chance.randbytes(2), data[other : other + 30]]
        )
        data[at : at + chance.choice([0, 1, len(scrap), 20])] = scrap
    return bytes(data)


def shuffle_values(xml, chance):
    """Leaves the XML well-formed, so that the damage reaches the reader."""
    parts = xml.split(b'="')
    for _ in range(len(parts) // 10):
        index = chance.randrange(len(parts))
        if index and b"xmlns" not in parts[index - 1][-30:] and index > 3:
            value = chance.choice([b"", b"-1", b"none", b"end", chance.choice(parts[1:])])
            parts[index] = value.split(b'"')[0] + b'"' + parts[index].partition(b'"')[2]
    return b'="'.join(parts)


def damaged(name, data, chance):
    change = chance.choice([mutate, shuffle_values])
    if name.endswith(".fodt"):
        return change(data, chance)
    if name.endswith(".md") or chance.random() < 0.4:
        return mutate(data, chance)
    members = unzipped(data)
    member = chance.choice([name for name in members if name.endswith((".xml", ".rels"))])
    return zipped({**members, member: change(members[member], chance)}, zipfile.ZIP_STORED)


@pytest.mark.parametrize("name", ["orchard.md", "orchard.odt", "orchard.fodt", "orchard.docx"])
def test_fuzzed_files_are_read_or_refused_with_our_own_error(name, rounds=250):
    original = (SAMPLES / name).read_bytes()
    chance = random.Random(name)
    refused = 0
    for _ in range(rounds):
        try:
            document = read_document(name, damaged(name, original, chance))
        except DocumentError as error:
            assert "\n" not in str(error)
            refused += 1
            continue
        for passage in document.passages:
            place = document.place(passage, 0, len(passage.text))
            assert 0 <= place.start < place.end <= len(place.text)
    assert 0 < refused < rounds
