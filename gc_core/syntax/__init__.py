"""The three rule languages, each parsed into the plain data of `model`."""
