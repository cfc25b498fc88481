"""Units, number formatting and the one expression grammar."""
