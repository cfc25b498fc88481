"""A page for each student: what they gave, how it was read and marked, and what to look at."""

from collections.abc import Container, Iterator
from functools import cache

from problembank.exam.key import Issued
from problembank.grading.class_results import ClassResults
from problembank.grading.overrides import TOTAL
from problembank.grading.parts import answer_text
from problembank.grading.results import PaperResult
from problembank.typeset.file_names import file_stems
from problembank.typeset.page_kit import Questions, environment, style

MAX_QUOTED = 500


def feedback_pages(
    graded: ClassResults, *, show_answers: bool = False
) -> Iterator[tuple[str, str]]:
    """A file name and a page for each result. No page holds a key unless `show_answers`."""
    template = environment().get_template("feedback.html")
    mark = cache(vars(environment().get_template("feedback-mark.html").module)["mark"])
    questions = Questions(graded.key)

    def problem(
        issued: Issued, result: PaperResult, by_hand: Container[str]
    ) -> tuple[str, list[tuple[str, ...]]]:
        title, asked = questions.of(issued)
        rows: list[tuple[str, ...]] = []
        for name, answer in issued.answers.items():
            part = result.parts[answer.label]
            key = answer_text(answer) if show_answers else ""
            given = mark(
                part.status, part.rule, part.score, part.max, part.hint, part.label in by_hand
            )
            rows.append(
                (part.label, asked[name], part.typed[:MAX_QUOTED], part.message, key, given)
            )
        return title, rows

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
