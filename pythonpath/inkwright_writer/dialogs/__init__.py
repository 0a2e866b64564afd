"""The options page and the dialogs of the Tools > Inkwright menu. Layouts are in oxt/dialogs."""
