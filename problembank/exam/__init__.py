"""The exam file, the roster, handing out variants, the key."""
