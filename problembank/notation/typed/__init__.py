"""Reading what people type, and handing it to the one expression grammar."""
