"""Stage 4: running rules on paragraphs and sentences.

A stage (`regexes`, `graphs` or `searches`) finds matches in a `Scope`. `actions` then carries out
what each rule says, which leaves alerts, immunities and rewrites in the scope.
"""
