"""The error of a figure that cannot be read or drawn."""

from collections.abc import Iterator
from contextlib import contextmanager

KeyPath = tuple[str | int, ...]


class FigureError(ValueError):
    """`path` leads to the key at fault, from the top of the figure as it was written."""

    def __init__(self, message: str, path: KeyPath = ()) -> None:
        super().__init__(message)
        self.message = message
        self.path = path


@contextmanager
def blamed(path: KeyPath) -> Iterator[None]:
    """Report a ValueError raised inside as a fault of this key, unless it names its own."""
    try:
        yield
    except ValueError as error:
        if isinstance(error, FigureError) and error.path:
            raise
        raise FigureError(str(error), path) from None
