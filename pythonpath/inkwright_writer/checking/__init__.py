"""From a paragraph as Writer hands it over to its underlines. Start with `checker`."""
