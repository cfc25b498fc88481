"""Named parts placed by expressions, drawn as one SVG. Knows no problem."""
