"""A paragraph of prose with maths in it, ready for any renderer."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Math:
    """LaTeX maths, within the subset that every renderer can set."""

    latex: str


Text = tuple[str | Math, ...]


def as_plain(text: Text) -> str:
    """The paragraph with its maths left as LaTeX between dollar signs."""
    return "".join(span if isinstance(span, str) else f"${span.latex}$" for span in text)
