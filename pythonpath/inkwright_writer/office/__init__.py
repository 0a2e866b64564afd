"""Everything that talks to LibreOffice through UNO. Start with `session`."""
