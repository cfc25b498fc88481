"""The work of `generate` in pieces of a fixed size, so no file depends on how many run at once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from pathlib import Path

from problembank.exam.key import Key
from problembank.figure.drawing import Drawing
from problembank.typeset import pdf_pages
from problembank.typeset.answer_key import NOTE, key_tables, owner
from problembank.typeset.booklets import PrintedPaper
from problembank.typeset.document import Booklet, Engine, printable
from problembank.typeset.latex_engine import compile_latex
from problembank.typeset.latex_source import LatexWriter
from problembank.typeset.pdf_pages import Section
from problembank.typeset.typst_engine import compile_pdf, unprintable
from problembank.typeset.typst_source import booklets_source, drawings_source, key_source

PROBLEMS_TO_A_BATCH = 75
PAPERS_TO_A_KEY_BATCH = 120


class Side(Enum):
    """Which folder: what is handed out, or what is kept."""

    PAPERS = "papers"
    KEYS = "keys"


@dataclass(frozen=True)
class Batch:
    """`key` holds only this batch's papers. Files go in `folder`, parts to bind in `scratch`."""

    number: int
    key: Key
    stems: Mapping[str, str]
    links: Mapping[str, str]
    sides: tuple[Side, ...]
    engine: Engine
    folder: Path
    scratch: Path

    def latex_folder(self, side: Side) -> Path:
        return self.folder / side.value / "latex"

    def part(self, of: str) -> Path:
        return self.scratch / f"{of}-{self.number}.pdf"


@dataclass
class Built:
    """`lettering` is what the LaTeX sources need drawn; `unprintable` what no font has."""

    sections: dict[Side, list[Section]] = field(default_factory=dict)
    lettering: dict[Side, set[str]] = field(default_factory=dict)
    unprintable: set[str] = field(default_factory=set)
    key_tables: str = ""


def build_booklets(batch: Batch) -> Built:
    """Write the LaTeX sources and their figures, and with the built-in engine the PDFs too."""
    size = batch.key.exam.paper
    printed = [PrintedPaper(batch.key, paper) for paper in batch.key.papers]
    booklets = {
        side: [
            one.questions(batch.links.get(one.paper.student))
            if side is Side.PAPERS
            else one.solutions()
            for one in printed
        ]
        for side in batch.sides
    }
    built = Built()
    _write_figures(batch, booklets)
    for side, own in booklets.items():
        writer = LatexWriter(size)
        for paper, booklet in zip(batch.key.papers, own, strict=True):
            stem = batch.stems[paper.student]
            source = writer.booklet(booklet, f"figures/{stem}.pdf")
            (batch.latex_folder(side) / f"{stem}.tex").write_bytes(source.encode("utf-8"))
        built.lettering[side] = writer.lettering.needed
        labels = (
            drawing.svg for one in own for drawing in one.drawings() if not drawing.svg.isascii()
        )
        built.unprintable |= unprintable("".join([*writer.lettering.needed, *labels]))
        if batch.engine is Engine.BUILTIN:
            pdf = compile_pdf(booklets_source(own, size))
            built.sections[side] = _keep(batch, side, pdf, pdf_pages.bookmarked_lengths(pdf))
    return built


def compile_booklets(batch: Batch) -> Built:
    """Make the PDFs from the LaTeX sources, once those and their support files are written."""
    files = [f"{batch.stems[paper.student]}.tex" for paper in batch.key.papers]
    source = LatexWriter(batch.key.exam.paper).collection(files, double_sided=False)
    built = Built()
    for side in batch.sides:
        compiled = compile_latex(source, batch.latex_folder(side), batch.number)
        built.sections[side] = _keep(batch, side, compiled.pdf, compiled.booklet_lengths)
    return built


def build_key_tables(batch: Batch) -> Built:
    size = batch.key.exam.paper
    tables = [table for paper in batch.key.papers for table in key_tables(batch.key, paper)]
    if batch.engine is Engine.BUILTIN:
        source = key_source(key_title(batch.key), NOTE, tables, size)
        batch.part("key").write_bytes(compile_pdf(source))
    writer = LatexWriter(size)
    latex = writer.key_tables(tables)
    return Built(lettering={Side.KEYS: writer.lettering.needed}, key_tables=latex)


def key_title(key: Key) -> str:
    return printable(f"{key.exam.title}: key")


def _write_figures(batch: Batch, booklets: Mapping[Side, Sequence[Booklet]]) -> None:
    wanted: dict[Path, list[Drawing]] = {
        batch.latex_folder(side) / "figures" / f"{batch.stems[paper.student]}.pdf": drawings
        for side, own in booklets.items()
        for paper, booklet in zip(batch.key.papers, own, strict=True)
        if (drawings := booklet.drawings())
    }
    if not wanted:
        return
    distinct = list(dict.fromkeys(drawing for own in wanted.values() for drawing in own))
    page = {drawing: number for number, drawing in enumerate(distinct)}
    selections = [("", [page[drawing] for drawing in own]) for own in wanted.values()]
    files = pdf_pages.extract(compile_pdf(drawings_source(distinct)), selections)
    for path, data in zip(wanted, files, strict=True):
        path.write_bytes(data)


def _keep(batch: Batch, side: Side, pdf: bytes, lengths: list[int]) -> list[Section]:
    """Keep a batch's PDF for binding, and cut the papers' into one for each student."""
    papers = batch.key.papers
    sections = [Section(owner(batch.key, p), n) for p, n in zip(papers, lengths, strict=True)]
    batch.part(side.value).write_bytes(pdf)
    if side is Side.PAPERS:
        title = printable(batch.key.exam.title)
        selections = [
            (f"{title}: {section.title}", range(sum(lengths[:at]), sum(lengths[: at + 1])))
            for at, section in enumerate(sections)
        ]
        for paper, data in zip(papers, pdf_pages.extract(pdf, selections), strict=True):
            (batch.folder / side.value / f"{batch.stems[paper.student]}.pdf").write_bytes(data)
    return sections
