"""Drawings as PNG, for the systems that will not show SVG."""

import io
import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from PIL import Image

from problembank.figure.drawing import Drawing
from problembank.typeset.typst_engine import compile_pngs
from problembank.typeset.typst_source import drawing as drawing_source
from problembank.typeset.typst_source import pieces_source

SCALE = 1.5  # device pixels to a CSS pixel
_CSS_PIXELS_PER_INCH = 96
_BATCH = 25
_GREYS = [level * 17 for level in range(16) for _ in "rgb"]
_NEAREST_GREY = [round(value / 17) for value in range(256)]


def css_size(drawing: Drawing) -> tuple[int, int]:
    """The width and height at which to show the drawing's PNG."""
    pixels = _CSS_PIXELS_PER_INCH / 72
    return round(drawing.width * pixels), round(drawing.height * pixels)


def pngs(drawings: Sequence[Drawing]) -> list[bytes]:
    """One PNG for each drawing, on white."""
    distinct = list(dict.fromkeys(drawings))
    batches = [distinct[start : start + _BATCH] for start in range(0, len(distinct), _BATCH)]
    with ThreadPoolExecutor(min(os.cpu_count() or 1, 8)) as pool:
        made = [png for batch in pool.map(_render, batches) for png in batch]
    by_drawing = dict(zip(distinct, made, strict=True))
    return [by_drawing[drawing] for drawing in drawings]


def _render(drawings: list[Drawing]) -> list[bytes]:
    pages = compile_pngs(pieces_source(map(drawing_source, drawings)), _CSS_PIXELS_PER_INCH * SCALE)
    return list(map(_with_few_colours, pages))


def _with_few_colours(png: bytes) -> bytes:
    """A line drawing needs only 16 greys. An author's coloured picture gets 256 colours."""
    image = Image.open(io.BytesIO(png))
    red, green, blue = (band.tobytes() for band in image.reduce(4).split()[:3])
    if red == green == blue:
        small = image.getchannel("G").point(_NEAREST_GREY)
        small.putpalette(_GREYS)
    else:
        small = image.convert("RGB").quantize(method=Image.Quantize.FASTOCTREE)
    output = io.BytesIO()
    small.save(output, "PNG", compress_level=4)
    return output.getvalue()
