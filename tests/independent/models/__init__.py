"""General mechanics that knows no problem. Everything is in SI base units."""
