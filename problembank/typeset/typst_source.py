"""The document model as Typst source. Users' text goes in as string literals, never as markup."""

from collections.abc import Sequence

from problembank.figure.drawing import Drawing
from problembank.notation.text import Math, Text
from problembank.typeset.document import (
    BODY_PT,
    Answers,
    Block,
    Booklet,
    Box,
    Display,
    Heading,
    Instructions,
    KeyTable,
    Paragraph,
    Picture,
    Question,
    breakable,
    equation_em,
    picture_width_pt,
    superscripts,
    text_width_pt,
)
from problembank.typeset.maths.lines import break_lines, width
from problembank.typeset.maths.typst import string, typst_math

_PAPER = {"letter": "us-letter", "a4": "a4"}
# Measuring costs a second layout, so it is kept for what the estimate puts near the margin.
_MEASURE_FROM = 0.8


def booklets_source(booklets: Sequence[Booklet], paper: str) -> str:
    calls = []
    for number, booklet in enumerate(booklets):
        texts = [booklet.title, booklet.course, booklet.name, booklet.student, booklet.code]
        fields = ",".join(map(string, [*texts, booklet.owner]))
        qr_code = _drawing(booklet.qr_code) if booklet.qr_code else "none"
        body = "\n".join(_block(block, paper) for block in booklet.blocks)
        calls.append(f"#booklet(<last-{number}>,{fields},{qr_code},{{\n{body}\n}})")
    return _document(paper, calls)


def key_source(title: str, note: str, tables: Sequence[KeyTable], paper: str) -> str:
    body = "\n".join(map(_key_table, tables))
    return _document(paper, [f"#key-pages({string(title)},{string(note)},{{\n{body}\n}})"])


def drawings_source(drawings: Sequence[Drawing]) -> str:
    """Each drawing on a page of its own size."""
    return _document(
        "a4",
        [
            f"#page(width:{drawing.width:f}pt,height:{drawing.height:f}pt,margin:0pt,"
            f"place({_drawing(drawing)}))"
            for drawing in drawings
        ],
    )


def _document(paper: str, calls: list[str]) -> str:
    opening = f'#import "/document.typ": *\n#show: setup.with("{_PAPER[paper]}")'
    return "\n".join([opening, *calls])


def _drawing(drawing: Drawing) -> str:
    return f"drawing({string(drawing.svg)},{drawing.width:f}pt)"


def _words(text: str) -> str:
    """An expression for text in which 10⁻⁶ has an exponent large enough to read."""
    pieces = superscripts(breakable(text))
    if len(pieces) == 1:
        return string(pieces[0])
    calls = (f"raised({string(it)})" if n % 2 else string(it) for n, it in enumerate(pieces))
    return f"({'+'.join(calls)})"


def _text(text: Text, paper: str) -> str:
    return "[" + "".join(f"#{_span(span, paper)};" for span in text) + "]"


def _span(span: str | Math, paper: str) -> str:
    if isinstance(span, str):
        return _words(span)
    room = text_width_pt(paper) * 0.7
    maths = f"${typst_math(span.latex)}$"
    near_margin = width(span.latex) * BODY_PT > room * _MEASURE_FROM
    return f"fit-inline({maths},{room:f}pt)" if near_margin else maths


def _block(block: Block, paper: str) -> str:
    match block:
        case Paragraph(text, strong=True):
            return f"subheading({_text(text, paper)})"
        case Paragraph(text, leads_in):
            return f"{'lead-in' if leads_in else 'par'}({_text(text, paper)})"
        case Instructions(paragraphs):
            return f"instructions({','.join(map(_words, paragraphs))})"
        case Heading(title, points, new_page):
            return "pagebreak();" * new_page + f"problem({_words(title)},{string(points)})"
        case Picture(drawing):
            size = picture_width_pt(paper, block)
            return f"picture({string(drawing.svg)},{size}pt,{string(drawing.alt)})"
        case Question(label, text, aside):
            return f"question({string(label)},{_text(text, paper)},{_words(aside)})"
        case Answers():
            rows = [
                _box(row[0]) if row[0].wide else f"pair({','.join(map(_box, row))})"
                for row in block.rows()
            ]
            return f"answers({','.join(rows)})"
        case Display():
            return _display(block, paper)


def _box(box: Box) -> str:
    symbol = f"${typst_math(box.symbol)}=$"
    return f"answer({string(box.label)},{symbol},{_words(box.unit)},{str(box.wide).lower()})"


def _display(display: Display, paper: str) -> str:
    room = equation_em(paper, display)
    lines = break_lines(display.sides, room, keep_last=bool(display.tag))
    boxed = (lambda it: f"#boxed($display({it})$,{string(display.tag)});") if display.tag else str
    lead = typst_math(lines.lead) if lines.lead else ""
    maths = "$ " + lead + " \\\n".join(lines.written(typst_math, boxed, "quad zws ")) + " $"
    return f"equation(fit({maths}))" if lines.em > room * _MEASURE_FROM else f"equation({maths})"


def _key_table(table: KeyTable) -> str:
    cells = [string(table.owner), string(table.code)]
    for row in table.rows:
        cells += [string(row.label), f"${typst_math(row.symbol)}$"]
        if row.accepted is None:
            cells.append(f"key-formula($display({typst_math(row.answer)})$)")
        else:
            cells += [_words(row.answer), _words(row.accepted)]
        cells.append(string(row.points))
    return f"key-table({','.join(cells)})"
