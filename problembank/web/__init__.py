"""The student and instructor pages, and their store."""
