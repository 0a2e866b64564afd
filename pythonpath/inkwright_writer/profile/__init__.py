"""What Inkwright keeps in the user's LibreOffice profile."""
