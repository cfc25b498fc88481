"""One variant as a PDF, for a template's author: as a student gets it, then worked."""

from os import PathLike
from pathlib import Path

from problembank.exam.record import paper_code, record
from problembank.files import write_atomic
from problembank.notation.text import Math
from problembank.problem.template import Variant
from problembank.typeset.answer_key import key_row
from problembank.typeset.booklets import PrintedProblem
from problembank.typeset.builtin_pages import booklet_pages
from problembank.typeset.document import Block, Booklet, Heading, KeyRow, Question, printable
from problembank.typeset.pdf.writer import pdf_of
from problembank.typeset.pieces import Pieces


def write_preview(variant: Variant, path: str | PathLike[str]) -> None:
    problem, issued = variant.problem, record(variant)
    printed = PrintedProblem(1, issued, variant)
    blocks: list[Block] = [
        *printed.asked(usual=None),
        Heading("Answers", "", new_page=True),
        *(_answer(key_row(problem, *item)) for item in issued.answers.items()),
        *printed.working(),
    ]
    title, about = printable(problem.title), printable(problem.id)
    booklet = Booklet(title, about, "", "", paper_code("", [issued]), tuple(blocks))
    (pages,) = booklet_pages([booklet], "letter", Pieces())
    write_atomic(Path(path), pdf_of(pages, title))


def _answer(row: KeyRow) -> Question:
    if row.accepted is None:
        return Question(row.label, (Math(f"{row.symbol} = {row.answer}"),), "")
    return Question(row.label, (Math(row.symbol), f" = {row.answer}"), row.accepted)
