"""Where a long equation breaks: at "=", then between the terms of a side that is still too wide."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from problembank.notation.tex_subset import (
    FRACTIONS,
    TEXT,
    Applied,
    Atom,
    Fenced,
    Group,
    Kind,
    Node,
    Scripts,
    Space,
    parse_math,
)

_EQUALS_EM = 1.35
_LONGEST_LEAD_EM = 9.0
_DIGITS_TO_ZERO = str.maketrans("123456789", "000000000")
_STRUCTURE = re.compile(
    rf"{TEXT.pattern}|\\(?:left|right)(?![a-z])\s*(?:\\[a-z]+|\\?.)|\\.|.", re.S
)


@dataclass(frozen=True, slots=True)
class Piece:
    """A side of an equation, or some of its terms. `equals` puts "=" before it."""

    latex: str
    equals: bool = False


@dataclass(frozen=True, slots=True)
class Lines:
    """`lead` stands left of the first row, and the rows line up. `em` estimates the whole width."""

    lead: str
    rows: tuple[tuple[Piece, ...], ...]
    em: float

    def written(
        self, convert: Callable[[str], str], last: Callable[[str], str], indent: str
    ) -> list[str]:
        """Each row after "&", which TeX and Typst both align on. `last` wraps the last piece."""
        rows = []
        for number, row in enumerate(self.rows):
            sources = [convert(piece.latex) for piece in row]
            if number == len(self.rows) - 1:
                sources[-1] = last(sources[-1])
            pieces = ("= " * piece.equals + it for piece, it in zip(row, sources, strict=True))
            rows.append(f"&{indent * (number > 0 and not row[0].equals)}{' '.join(pieces)}")
        return rows


@lru_cache(maxsize=4096)
def break_lines(sides: tuple[str, ...], em: float, *, keep_last: bool = False) -> Lines:
    """The sides of an equation in rows no wider than `em`, where there is a place to break.

    `keep_last` leaves the last side in one piece, to go in a box.
    """
    has_lead = len(sides) > 1 and width(sides[0]) <= _LONGEST_LEAD_EM
    lead = sides[0] if has_lead else ""
    room = em - width(lead)
    rows: list[list[Piece]] = []
    widths: list[float] = []
    for index, side in enumerate(sides[has_lead:], has_lead):
        whole = width(side) + _EQUALS_EM <= room or (keep_last and index == len(sides) - 1)
        for number, latex in enumerate([side] if whole else terms(side)):
            needed = width(latex) + _EQUALS_EM
            if not rows or widths[-1] + needed > room or not (whole or number):
                rows.append([])
                widths.append(0.0)
            rows[-1].append(Piece(latex, equals=index > 0 and number == 0))
            widths[-1] += needed
    return Lines(lead, tuple(map(tuple, rows)), width(lead) + max(widths))


def terms(latex: str) -> list[str]:
    """`latex` cut before each + or - that is outside all brackets."""
    cuts = [0]
    depth = braces = 0
    last = "("
    for found in _STRUCTURE.finditer(latex):
        token = found[0]
        braces += (token == "{" or token.startswith(r"\left")) - (
            token == "}" or token.startswith(r"\right")
        )
        depth += (token in ("(", "[")) - (token in (")", "]"))
        spaced = latex[found.start() - 1 : found.end() + 1] == f" {token} "
        if token in ("+", "-") and spaced and depth == braces == 0 and last not in "(=<>+-^_,":
            cuts.append(found.start())
        last = token.strip() or last
    return [latex[start:end] for start, end in zip(cuts, [*cuts[1:], None], strict=True)]


@lru_cache(maxsize=4096)
def width(latex: str) -> float:
    """About how many em wide `latex` is when displayed."""
    return _shape_width(latex.translate(_DIGITS_TO_ZERO))


@lru_cache(maxsize=16384)
def _shape_width(latex: str) -> float:
    return _width(parse_math(latex))


def _width(node: Node | None) -> float:
    match node:
        case Atom(Kind.NUMBER, text):
            return 0.5 * len(text) - 0.22 * text.count(".")
        case Atom(Kind.OPERATOR, text):
            return 0.45 if text in ",;" else 0.72 if text == "⋅" else 1.25
        case Atom(Kind.BRACKET):
            return 0.39
        case Atom(Kind.LARGE):
            return 1.4
        case Atom(_, text):
            return sum(map(_letter_width, text))
        case Space(em):
            return em
        case Group((Atom(Kind.OPERATOR),)):
            return 0.4
        case Group(items):
            return sum(map(_width, items))
        case Applied(command, arguments) if command in FRACTIONS:
            return max(map(_width, arguments)) + 0.24
        case Applied(command, arguments):
            return _width(arguments[0]) + (command == r"\sqrt")
        case Scripts(base, below, above):
            return _width(base) + 0.8 * max(_width(below), _width(above)) + 0.05
        case Fenced(_, body, _):
            return _width(body) + 1.6
    return 0.0


def _letter_width(letter: str) -> float:
    return 0.95 if letter in "mMW" or letter > "\u2000" else 0.76 if letter.isupper() else 0.52
