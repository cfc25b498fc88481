"""One question model, and one module for each LMS format."""
