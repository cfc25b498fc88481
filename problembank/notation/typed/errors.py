"""Why typed text cannot be read, in a student's words."""

ONE_ANSWER = "This looks like more than one answer. Give a single one."
_MOST_QUOTED = 30


class UnreadableError(ValueError):
    """Its text is one or two whole sentences, fit to show to whoever typed."""


def quoted(text: str) -> str:
    """A short, printable piece of typed text for a message."""
    shown = "".join(char if char.isprintable() else "?" for char in text[:_MOST_QUOTED])
    return f"'{shown}{'...' if len(text) > _MOST_QUOTED else ''}'"


def sentence(fragment: str) -> str:
    """One of the grammar's messages as a sentence."""
    return fragment[:1].upper() + fragment[1:] + ("" if fragment.endswith((".", "?")) else ".")
