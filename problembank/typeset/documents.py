"""Every document of an exam, from its key."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from problembank.exam.key import Key
from problembank.typeset import batches, pdf_pages
from problembank.typeset.answer_key import NOTE, key_csv
from problembank.typeset.batches import Batch, Built, Side
from problembank.typeset.document import Engine, printable
from problembank.typeset.latex_engine import compile_latex, write_support
from problembank.typeset.latex_source import LatexWriter
from problembank.typeset.workers import Workers

_BOUND = {Side.PAPERS: "all", Side.KEYS: "solutions"}


def write_documents(
    whole: Batch, workers: int | None, advance: Callable[[int], object]
) -> list[str]:
    """Returns warnings. `advance` is told of each paper, and again of each that pdflatex sets."""
    key = whole.key
    for side in whole.sides:
        (whole.latex_folder(side) / "figures").mkdir(parents=True)
    booklets = _divided(whole, max(1, batches.PROBLEMS_TO_A_BATCH // len(key.papers[0].problems)))
    tables = _divided(whole, batches.PAPERS_TO_A_KEY_BATCH)
    with Workers(workers) as pool:
        started = pool.start(batches.build_booklets, booklets)
        started_tables = pool.start(batches.build_key_tables, tables)
        built = _finished(booklets, started, advance)
        built_tables = list(started_tables)
        missing = set().union(*(one.unprintable for one in built))
        key_sources = _finish_latex(whole, built, built_tables)
        if whole.engine is Engine.LATEX:
            built = _finished(booklets, pool.start(batches.compile_booklets, booklets), advance)
            for batch, source in zip(tables, key_sources, strict=True):
                compiled = compile_latex(source, whole.latex_folder(Side.KEYS), runs=1)
                batch.part("key").write_bytes(compiled.pdf)
    for side in whole.sides:
        pdf_pages.bind(
            [
                (b.part(side.value), one.sections[side])
                for b, one in zip(booklets, built, strict=True)
            ],
            whole.folder / side.value / f"{_BOUND[side]}.pdf",
            printable(key.exam.title) + ": solutions" * (side is Side.KEYS),
            double_sided=side is Side.PAPERS,
        )
    keys = whole.folder / Side.KEYS.value
    pdf_pages.bind([(b.part("key"), []) for b in tables], keys / "key.pdf", batches.key_title(key))
    (keys / "key.csv").write_bytes(key_csv(key))
    return _font_warnings(key, missing)


def _divided(whole: Batch, size: int) -> list[Batch]:
    parts = []
    for number, start in enumerate(range(0, len(whole.key.papers), size)):
        key = replace(whole.key, papers=whole.key.papers[start : start + size])
        key.loaded.update(whole.key.loaded)
        students = [paper.student for paper in key.papers]
        stems = {student: whole.stems[student] for student in students}
        links = {student: whole.links[student] for student in students if student in whole.links}
        parts.append(replace(whole, number=number, key=key, stems=stems, links=links))
    return parts


def _finished(
    work: Sequence[Batch], results: Iterable[Built], advance: Callable[[int], object]
) -> list[Built]:
    built = []
    for batch, result in zip(work, results, strict=True):
        built.append(result)
        advance(len(batch.key.papers))
    return built


def _finish_latex(whole: Batch, booklets: list[Built], tables: list[Built]) -> list[str]:
    """Write the sources that span the class. Returns the key's, a batch at a time."""
    files = [f"{whole.stems[paper.student]}.tex" for paper in whole.key.papers]
    writer, title = LatexWriter(whole.key.exam.paper), batches.key_title(whole.key)
    source = writer.key(title, NOTE, [one.key_tables for one in tables])
    (whole.latex_folder(Side.KEYS) / "key.tex").write_bytes(source.encode("utf-8"))
    for side in whole.sides:
        folder = whole.latex_folder(side)
        source = writer.collection(files, double_sided=side is Side.PAPERS)
        (folder / f"{_BOUND[side]}.tex").write_bytes(source.encode("utf-8"))
        needed = (one.lettering.get(side, set()) for one in (*booklets, *tables))
        write_support(folder, writer.lettering.needed.union(*needed))
    return [writer.key(title, NOTE, [one.key_tables]) for one in tables]


def _font_warnings(key: Key, missing: set[str]) -> list[str]:
    if not missing:
        return []
    whose = [paper.student for paper in key.papers if missing & set(paper.name + paper.student)]
    characters = _some(f"{character} (U+{ord(character):04X})" for character in sorted(missing))
    where = f" in the name or id of {_some(whose)}" if whose else ""
    return [
        f"no font on this computer has {characters}, so a box is printed{where}. "
        "Install a font that has it, such as one of the Noto family, and generate again."
    ]


def _some(items: Iterable[str]) -> str:
    listed = list(items)
    return ", ".join(listed[:8]) + f" and {len(listed) - 8} more" * (len(listed) > 8)
