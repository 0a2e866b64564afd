"""How much a document may hold. A 2,000-page book has about 6 million characters."""

from __future__ import annotations

from ..errors import InkwrightError

MAX_FILE_BYTES = 500_000_000  # office files, with their pictures
MAX_TEXT_SIZE = 50_000_000  # bytes of text or Markdown, or characters of prose in an office file
MAX_LINES = 2_000_000
MAX_PARAGRAPHS = 1_000_000
MAX_UNPACKED_BYTES = 200_000_000  # the XML that is read from one office file
MAX_ZIP_MEMBERS = 100_000
MAX_XML_TAGS = 20_000_000
MAX_XML_DEPTH = 200
MAX_MARKDOWN_DEPTH = 100


def enforce(amount: int, limit: int, unit: str) -> None:
    if amount > limit:
        raise InkwrightError(f"the file is over the limit of {limit:,} {unit}")
