"""A page for each student: what they gave, how it was read and marked, and what to look at."""

from collections.abc import Iterator
from functools import cache

from problembank.grading.class_results import ClassResults
from problembank.grading.overrides import TOTAL
from problembank.grading.parts import answer_text
from problembank.typeset.file_names import file_stems
from problembank.typeset.page_kit import Questions, environment, style


def feedback_pages(
    graded: ClassResults, *, show_answers: bool = False
) -> Iterator[tuple[str, str]]:
    """A file name and a page for each result. No page holds a key unless `show_answers`."""
    template = environment().get_template("feedback.html")
    mark = vars(environment().get_template("feedback-mark.html").module)["mark"]
    questions = Questions(graded.key)
    shared = {
        "exam": graded.key.exam,
        "versions": graded.key.versions,
        "style": style("feedback"),
        "answer_text": answer_text if show_answers else None,
        "TOTAL": TOTAL,
        "mark": cache(mark),  # a class has few different ones
    }
    stems = file_stems(graded.students)
    for result in graded.results:
        problems = [
            (*questions.of(issued), issued.answers.items())
            for issued in graded.papers[result.paper].problems
        ]
        page = template.render(
            shared,
            student=graded.students[result.student],
            result=result,
            parts=result.parts,
            problems=problems,
            overrides=graded.overrides.get(result.student, {}),
        )
        yield f"{stems[result.student]}.html", page
