"""Cut PDFs into one for each student, and bind them into one for the printer."""

import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from copy import copy
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import pikepdf


@dataclass(frozen=True)
class Section:
    """So many pages in a row. With a `title` they get a bookmark."""

    title: str
    pages: int


def bookmarked_lengths(data: bytes) -> list[int]:
    """How many pages there are from each bookmark to the next."""
    with pikepdf.open(io.BytesIO(data)) as pdf:
        index = {page.obj.objgen: number for number, page in enumerate(pdf.pages)}
        starts = []
        item = pdf.Root.Outlines.get("/First")
        while item is not None:
            starts.append(index[item.Dest[0].objgen])
            item = item.get("/Next")
        return [end - start for start, end in pairwise([*starts, len(index)])]


def extract(data: bytes, selections: Iterable[tuple[str, Iterable[int]]]) -> Iterator[bytes]:
    """A PDF for each title and its page numbers, which count from 0."""
    with pikepdf.open(io.BytesIO(data)) as whole:
        pages = [page.obj for page in whole.pages]
        for title, numbers in selections:
            output = io.BytesIO()
            with pikepdf.new() as part:
                # A page may be wanted twice, and each needs an object of its own.
                copies = (copy(part.copy_foreign(pages[n])) for n in numbers)
                _set_pages(part, list(map(part.make_indirect, copies)))
                _save(part, output, title)
            yield output.getvalue()


def bind(
    sources: Iterable[tuple[Path, Sequence[Section]]],
    target: Path,
    title: str,
    *,
    double_sided: bool = False,
) -> None:
    """One PDF of all. If `double_sided`, each section starts on a fresh sheet."""
    with ExitStack() as stack:
        bound = stack.enter_context(pikepdf.new())
        pages: list[pikepdf.Object] = []
        bookmarks = []
        for path, sections in sources:
            # From memory, since a large class has more parts than a process may have open files.
            source = stack.enter_context(pikepdf.open(io.BytesIO(path.read_bytes())))
            copies = [bound.copy_foreign(page.obj) for page in source.pages]
            for section in sections:
                own, copies = copies[: section.pages], copies[section.pages :]
                bookmarks.append((section.title, own[0]))
                pages += own + [
                    _blank_like(bound, own[0]) for _ in range(double_sided and len(own) % 2)
                ]
            pages += copies
        _set_pages(bound, pages)
        if bookmarks:
            with bound.open_outline() as outline:
                outline.root.extend(
                    pikepdf.OutlineItem(name, pikepdf.Array([page, pikepdf.Name.Fit]))
                    for name, page in bookmarks
                )
        with target.open("wb") as stream:
            _save(bound, stream, title)


def _blank_like(pdf: pikepdf.Pdf, page: pikepdf.Object) -> pikepdf.Object:
    blank = pikepdf.Dictionary(
        Type=pikepdf.Name.Page,
        MediaBox=list(page.MediaBox.as_list()),
        Resources=pikepdf.Dictionary(),
        Contents=pdf.make_stream(b""),
    )
    return pdf.make_indirect(blank)


def _set_pages(pdf: pikepdf.Pdf, pages: list[pikepdf.Object]) -> None:
    # All at once: adding one page at a time takes time that grows with the pages already there.
    tree = pdf.Root.Pages
    for page in pages:
        page.Parent = tree
    tree.Kids = pikepdf.Array(pages)
    tree.Count = len(pages)


def _save(pdf: pikepdf.Pdf, stream: io.BufferedWriter | io.BytesIO, title: str) -> None:
    if title:
        pdf.docinfo[pikepdf.Name.Title] = title
    pdf.save(
        stream,
        min_version="1.7",
        deterministic_id=True,
        fix_metadata_version=False,
        stream_decode_level=pikepdf.StreamDecodeLevel.none,
    )
