"""Word classes and the dependency tree of a sentence. Start with `analyser`."""
