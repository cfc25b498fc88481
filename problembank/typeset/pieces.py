"""Set each distinct piece of a batch once, to be placed on as many pages as show it.

Most of a paper is the same for every student, and its statements and figures come again in the
solutions. Typst would lay out each repeat afresh, which takes four times as long.
"""

from collections.abc import Iterable, Mapping

from problembank.figure.drawing import Drawing
from problembank.typeset import typst_source
from problembank.typeset.figure_labels import without_labels
from problembank.typeset.pdf.parts import Piece
from problembank.typeset.pdf.reader import Reader
from problembank.typeset.typst_engine import compile_pdf

Source = str | Drawing  # a string is Typst source


class Pieces:
    def __init__(self) -> None:
        self.set: dict[Source, Piece] = {}

    def add(self, sources: Iterable[Source]) -> Mapping[Source, Piece]:
        """Set those that are new, in one run of Typst. Returns every piece so far."""
        new = [source for source in dict.fromkeys(sources) if source not in self.set]
        if not new:
            return self.set
        drawings = {it: without_labels(it) for it in new if isinstance(it, Drawing)}
        labels = (label.source for _, own in drawings.values() for label in own)
        texts = list(dict.fromkeys([*(it for it in new if isinstance(it, str)), *labels]))
        lines = [
            typst_source.drawing(svg, it.width, it.height) for it, (svg, _) in drawings.items()
        ]
        pdf = compile_pdf(typst_source.pieces_source([*texts, *lines]))
        reader = Reader(pdf, b"/R%d_" % len(self.set))
        self.set.update(zip(texts, map(reader.operators, reader.pages), strict=False))
        for (drawing, (_, own)), page in zip(
            drawings.items(), reader.pages[len(texts) :], strict=True
        ):
            placed = [(reader.whole(page), 0.0, 0.0, 1.0)]
            for label in own:
                piece = self.set[label.source]
                placed.append((piece, label.x - piece.width / 2, label.y, 1.0))
            self.set[drawing] = Piece.of(drawing.width, drawing.height, placed)
        return self.set
