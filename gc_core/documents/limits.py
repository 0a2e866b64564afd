"""How much a document may hold. A 2,000-page book has about 6 million characters."""

MAX_FILE_BYTES = 500_000_000  # office files, with their pictures
MAX_TEXT_BYTES = 50_000_000  # text and Markdown files, and the prose of an office file
MAX_UNPACKED_BYTES = 200_000_000  # the XML that is read from one office file
MAX_XML_DEPTH = 200
MAX_MARKDOWN_DEPTH = 100
