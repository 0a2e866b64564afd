"""Inkwright's life inside Writer, called by the thin components in extension/.

    profile/   the user's settings, own rules and log, as files      (no UNO)
    checking/  from a paragraph of Writer's to its underlines        (no UNO)
    office/    all talk with LibreOffice; `session` ties it together
    dialogs/   the options page and the Tools > Inkwright commands

In the .oxt this package has a name of its own and holds gc_core: see tools/oxt/package.py.
"""
