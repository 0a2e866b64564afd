"""The noun phrase: number, articles, pronouns and adjectives."""
