"""One document model, written as PDF, LaTeX and HTML."""
