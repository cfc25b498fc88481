"""A page for each student: what they gave, how it was read and marked, and what to look at."""

from collections.abc import Container, Iterator
from functools import cache
from html import escape

from markupsafe import Markup

from problembank.exam.key import Issued
from problembank.grading.class_results import ClassResults
from problembank.grading.overrides import TOTAL
from problembank.grading.parts import answer_text
from problembank.grading.results import PaperResult
from problembank.typeset.file_names import file_stems
from problembank.typeset.page_kit import Questions, environment, style

MAX_QUOTED = 500
_GAP = "<gap>"  # it goes in unescaped, so no text can imitate it


def feedback_pages(
    graded: ClassResults, *, show_answers: bool = False
) -> Iterator[tuple[str, str]]:
    """A file name and a page for each result. No page holds a key unless `show_answers`."""
    template = environment().get_template("feedback.html")
    macro = vars(environment().get_template("feedback-part.html").module)["part"]
    questions = Questions(graded.key)

    @cache
    def frame(*shared: object) -> str:
        """A class has few different parts, apart from what was typed, so each is rendered once."""
        return str(macro(Markup(_GAP), *shared)).replace("%", "%%").replace(_GAP, "%s")

    def problem(issued: Issued, result: PaperResult, by_hand: Container[str]) -> tuple[str, Markup]:
        title, asked = questions.of(issued)
        html = []
        for name, answer in issued.answers.items():
            part = result.parts[answer.label]
            own = [part.typed[:MAX_QUOTED], part.message] if part.typed else []
            own += [answer_text(answer)] if show_answers else []
            heading = (part.label, asked[name], bool(part.typed), show_answers)
            mark = (part.status, part.rule, part.score, part.max, part.hint, part.label in by_hand)
            html.append(frame(*heading, *mark) % tuple(map(escape, own)))
        return title, Markup("".join(html))

    stems = file_stems(graded.students)
    for result in graded.results:
        by_hand = graded.overrides.get(result.student, {})
        page = template.render(
            exam=graded.key.exam,
            versions=graded.key.versions,
            style=style("feedback"),
            student=graded.students[result.student],
            result=result,
            total_by_hand=TOTAL in by_hand,
            problems=[
                problem(each, result, by_hand) for each in graded.papers[result.paper].problems
            ],
        )
        yield f"{stems[result.student]}.html", page
