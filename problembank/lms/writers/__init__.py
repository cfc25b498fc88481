"""One module for each format. Each has `write(bank) -> bytes`."""
