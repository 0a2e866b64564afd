"""What keeps a user's rule file harmless: checked conditions and patterns that always end."""
