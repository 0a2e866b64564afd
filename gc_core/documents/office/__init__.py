"""Readers for OpenDocument and Word files.

container.py opens the zip and streams the XML within limits. odf.py and docx.py follow its
events, and hand text and styles to paragraphs.py.
"""
