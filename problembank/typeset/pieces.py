"""Set each distinct piece of a batch once, to be placed on as many pages as show it.

Most of a paper is the same for every student, and its statements and figures come again in the
solutions. Typst would lay out each repeat afresh, which takes four times as long.
"""

from collections.abc import Iterable, Mapping

from problembank.typeset.pdf.parts import Piece
from problembank.typeset.pdf.reader import Reader
from problembank.typeset.typst_engine import compile_pdf
from problembank.typeset.typst_source import is_drawing, pieces_source


class Pieces:
    """Pieces by their Typst source."""

    def __init__(self) -> None:
        self.set: dict[str, Piece] = {}

    def add(self, sources: Iterable[str]) -> Mapping[str, Piece]:
        new = [source for source in dict.fromkeys(sources) if source not in self.set]
        if new:
            reader = Reader(compile_pdf(pieces_source(new)), b"/R%d_" % len(self.set))
            for source, page in zip(new, reader.pages, strict=True):
                self.set[source] = (reader.whole if is_drawing(source) else reader.operators)(page)
        return self.set
