"""One variant as a PDF, for a template's author: as a student gets it, then worked."""

from os import PathLike
from pathlib import Path

from problembank.exam.record import paper_code, record
from problembank.files import write_atomic
from problembank.notation.text import Math
from problembank.problem.template import Variant
from problembank.typeset.answer_key import key_row
from problembank.typeset.booklets import PrintedProblem
from problembank.typeset.document import Block, Booklet, Heading, KeyRow, Question, printable
from problembank.typeset.typst_engine import compile_pdf
from problembank.typeset.typst_source import booklets_source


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
    write_atomic(Path(path), compile_pdf(booklets_source([booklet], "letter"), tagged=True))


def _answer(row: KeyRow) -> Question:
    if row.accepted is None:
        return Question(row.label, (Math(f"{row.symbol} = {row.answer}"),), "")
    return Question(row.label, (Math(row.symbol), f" = {row.answer}"), row.accepted)
