"""Makes small office files in memory."""

import io
import zipfile
from pathlib import Path

from gc_core.documents.formats import read_document

SAMPLES = Path(__file__).parent / "samples"
ODF_NAMESPACES = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in (
        *((name, name) for name in ("office", "style", "text", "table")),
        ("fo", "xsl-fo-compatible"),
        ("draw", "drawing"),
    )
)
WORD_NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"'
)


def zipped(members, method=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return data.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def fodt(body, styles="", prologue=""):
    return (
        f"{prologue}<office:document {ODF_NAMESPACES}><office:styles>{styles}</office:styles>"
        f"<office:body><office:text>{body}</office:text></office:body></office:document>"
    ).encode()


def docx(body, styles=""):
    document = f"<w:document {WORD_NAMESPACES}><w:body>{body}</w:body></w:document>"
    styles = f"<w:styles {WORD_NAMESPACES}>{styles}</w:styles>"
    return zipped({"word/document.xml": document, "word/styles.xml": styles})


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def texts(name, data):
    data = data.encode() if isinstance(data, str) else data
    return [passage.text for passage in read_document(name, data).passages]
