"""A question's text and feedback as XHTML, worded the same in every format."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from html import escape

from lxml import etree

from problembank.figure.drawing import Drawing
from problembank.lms.model import NumberPart, Part, Picture, Question, digits, points_words
from problembank.lms.packing import fragment, one_line
from problembank.notation.numbers import NO_BREAK_SPACE, plain_number
from problembank.notation.text import Text
from problembank.typeset.html import MathStyle, solution_html, text_html

_MATHML = "{http://www.w3.org/1998/Math/MathML}"
_VOID = ("img", "br")


@dataclass(frozen=True)
class Markup:
    """`source` gives the address by which the format refers to a picture."""

    math: MathStyle
    pictures: Mapping[Drawing, Picture]
    source: Callable[[Picture], str]

    def text(self, text: Text) -> str:
        return self._portable(text_html(text, self.math))

    def paragraphs(self, texts: Iterable[Text]) -> str:
        return self._portable("".join(f"<p>{text_html(text, self.math)}</p>" for text in texts))

    def image(self, drawing: Drawing) -> str:
        picture = self.pictures[drawing]
        return (
            f'<img src="{escape(self.source(picture))}" alt="{escape(one_line(drawing.alt))}"'
            f' width="{picture.width}" height="{picture.height}"/>'
        )

    def situation(self, question: Question) -> str:
        """All that comes before the parts."""
        figure = f"<p>{self.image(question.figure)}</p>" if question.figure else ""
        return self.paragraphs(question.statement) + figure + _typing_note(question)

    def prompt(self, question: Question, part: Part) -> str:
        asked = self.text(("Find ", *part.prompt, "."))
        if len(question.parts) == 1:
            return asked
        # Not "(a)": Moodle turns (h), (n) and (y) into emoticons.
        return f"<b>{part.letter}.</b> {asked} ({points_words(part.points)})"

    def with_boxes(self, question: Question, box: Callable[[NumberPart], str]) -> str:
        """The whole question, for a format that puts its answer boxes in the text."""
        return self.situation(question) + "".join(
            f"<p>{self.prompt(question, part)}</p>"
            f"<p>{self.text((part.symbol,))} = {box(part)} {escape(part.unit)}</p>"
            for part in question.numbers
        )

    def above_box(self, question: Question) -> str:
        """A one-part question, for a format that puts the answer box under the text."""
        (part,) = question.numbers
        scaled = part.unit.startswith("×")
        unit = f" in {'units of ' * scaled}<b>{escape(part.unit.lstrip('×' + NO_BREAK_SPACE))}</b>"
        return (
            f"{self.situation(question)}<p>{self.prompt(question, part)}</p>"
            f"<p>Enter {self.text((part.symbol,))}{unit if part.unit else ''}:</p>"
        )

    def solution(self, question: Question, *, with_slips: bool = False) -> str:
        """The worked solution; `with_slips` where the format cannot answer a slip itself."""
        worked = self._portable(solution_html(question.solution, self.math, self.image))
        return worked + "".join(self._accepted(part, with_slips) for part in question.numbers)

    def _accepted(self, part: NumberPart, with_slips: bool) -> str:
        low, high = (digits(bound).replace("-", "−") for bound in (part.key.low, part.key.high))
        lines: list[Text] = [("Accepted for ", part.symbol, f": {low} to {_in(high, part)}.")]
        for slip in part.slips if with_slips else ():
            wrong = plain_number(float(slip.target.value), 3)
            lines.append((f"If you got {_in(wrong, part)}: ", *slip.hint))
        return self.paragraphs(lines)

    def _portable(self, xhtml: str) -> str:
        return _as_mathml2(xhtml) if self.math is MathStyle.MATHML else xhtml


def _in(number: str, part: NumberPart) -> str:
    return f"{number}{NO_BREAK_SPACE}{part.unit}" if part.unit else number


def _typing_note(question: Question) -> str:
    numbers = question.numbers
    if not numbers:
        return ""
    within = numbers[0].within
    if any(part.within != within for part in numbers):
        within = ", ".join(f"{part.within} for part {part.letter}" for part in numbers)
    return (
        "<p><i>Type the number alone, with no unit and no thousands separator. "
        f"It must be right to within {escape(within)}.</i></p>"
    )


def _as_mathml2(xhtml: str) -> str:
    """Without what only today's browsers know, and with no self-closed tag that HTML would
    leave open."""
    root = fragment(xhtml.replace("<wbr/>", " "))
    for math in root.iter(f"{_MATHML}math"):
        math.attrib.pop("class", None)
        if math.attrib.pop("displaystyle", None):
            style = math.makeelement(f"{_MATHML}mstyle", displaystyle="true")
            style.extend(list(math))
            math.append(style)
    for element in root.iter():
        if element.text is None and not len(element) and element.tag not in _VOID:
            element.text = ""
    whole: str = etree.tostring(root, encoding="unicode")
    return whole[whole.index(">") + 1 : -len("</div>")]
