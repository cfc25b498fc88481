"""The one error that bad input raises."""

import difflib
from collections.abc import Iterable
from os import PathLike


class InputError(ValueError):
    """Something a user gave cannot be used: says where, what, and how to mend it."""

    def __init__(
        self,
        message: str,
        *,
        file: str | PathLike[str] | None = None,
        line: int | None = None,
        cure: str | None = None,
    ) -> None:
        super().__init__(message)
        self.message = message
        self.file = None if file is None else str(file)
        self.line = line
        self.cure = cure

    def __str__(self) -> str:
        place = ", ".join(filter(None, [self.file, f"line {self.line}" if self.line else None]))
        text = f"{place}: {self.message}" if place else self.message
        if not self.cure:
            return text
        return f"{text}{'' if text.endswith(('.', '?', '!')) else '.'} {self.cure}"


def did_you_mean(word: str, options: Iterable[str]) -> str:
    """A sentence naming the closest option, or "" when none is close."""
    by_folded = {option.casefold(): option for option in options}
    close = difflib.get_close_matches(word[:200].casefold(), by_folded, n=1, cutoff=0.6)
    return f"Did you mean '{by_folded[close[0]]}'?" if close else ""


def suggest(word: str, options: Iterable[str]) -> str:
    """The closest option, or else all of them."""
    listed = list(options)
    return did_you_mean(word, listed) or f"Choose from: {', '.join(listed)}."
