"""Grading a sheet, and bringing the results in an exam's folder up to date."""

import gc
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from problembank.errors import InputError
from problembank.exam.key import Key, read_key
from problembank.files import write_atomic
from problembank.grading import record, score_sheet
from problembank.grading.class_results import ClassResults
from problembank.grading.gradebook import Gradebook, upload
from problembank.grading.identity import Directory
from problembank.grading.kept_scores import KeptScores
from problembank.grading.overrides import shell_word
from problembank.grading.record import Job
from problembank.grading.responses import SheetOptions
from problembank.grading.sheet_marking import class_of, mark_sheet
from problembank.grading.stale_key import edited_files
from problembank.typeset.feedback import feedback_pages
from problembank.typeset.report import report_html

REPORT = "report.html"
FEEDBACK = "feedback"
_MARK = b'name="generator" content="problembank"'  # only our own pages are ever removed


@contextmanager
def collector_paused() -> Iterator[None]:
    """A large class is a million objects that all stay in use, so searching them is time lost."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.freeze()  # thawed objects count as old, so they are not all searched at once
            gc.unfreeze()
            gc.enable()


@collector_paused()
def grade_sheet(
    directory: Path | str,
    responses: Path | str,
    *,
    gradebooks: Iterable[Gradebook | str] = (),
    options: SheetOptions | None = None,
    roster: Path | None = None,
    gradebook_column: str | None = None,
    show_answers: bool = False,
) -> ClassResults:
    """Grade `responses` against the key in `directory`, and write all the results there."""
    directory = Path(directory)
    key = read_key(directory)
    options, warnings = _with_earlier_students(directory, key, options or SheetOptions(), roster)
    job = Job(
        Path(responses),
        options,
        roster,
        tuple(map(Gradebook, gradebooks)),
        gradebook_column,
        show_answers,
    )
    if edited := edited_files(directory, key):
        warnings.append(
            f"{', '.join(edited)} changed after the key was made, and these scores are by the old "
            f"key. To apply the change: problembank regrade {shell_word(str(directory))}"
        )
    marked = mark_sheet(key, job.responses, job.options, job.roster)
    marked = replace(marked, warnings=warnings + marked.warnings)
    kept = KeptScores.read(directory)
    graded = marked.with_overrides(*kept.save(marked.with_overrides(kept.overrides)))
    codes = {each.paper: graded.papers[each.paper].code for each in marked.results}
    record.write_job(directory, replace(job, codes=codes))
    return write_results(directory, graded, job)


def _with_earlier_students(
    directory: Path, key: Key, options: SheetOptions, roster: Path | None
) -> tuple[SheetOptions, list[str]]:
    """Add the last job's mistyped ids, and warn of any that has become a student's own."""
    try:
        last = record.read_job(directory)
    except InputError:  # grading again is the cure for a damaged record
        last = None
    if last is None or not last.options.students:
        return options, []
    known = Directory(class_of(key, roster))
    restated = {typed.casefold() for typed in options.students}
    kept, warnings = {}, []
    for typed, meant in last.options.students.items():
        if typed.casefold() in restated:
            continue
        if len(found := known.by_id(typed)) != 1:
            kept[typed] = meant
        elif found != known.by_id(meant):
            warnings.append(
                f'the earlier --student "{typed}={meant}" was not applied, '
                f"as '{typed}' is the id of a student. Give it again if it still holds."
            )
    return replace(options, students=kept | options.students), warnings


def write_results(directory: Path, graded: ClassResults, job: Job) -> ClassResults:
    """Write everything; what comes back also has the warnings about the gradebook files."""
    uploads = [
        upload(graded, gradebook, job.gradebook_column if gradebook in job.gradebooks else None)
        for gradebook in Gradebook
        if gradebook in job.gradebooks or (directory / gradebook.filename).exists()  # none go stale
    ]
    report = report_html(graded)
    record.write_grades(directory, score_sheet.grades_csv(graded))
    for each in uploads:
        write_atomic(directory / each.filename, each.data)
    write_atomic(directory / REPORT, report)
    _replace_pages(directory / FEEDBACK, feedback_pages(graded, show_answers=job.show_answers))
    graded.warnings.extend(warning for each in uploads for warning in each.warnings)
    return graded


def _replace_pages(folder: Path, pages: Iterable[tuple[str, str]]) -> None:
    """Write beside the folder first, so that a full disk leaves the earlier pages whole."""
    staging = folder.with_name(f".{folder.name}.partial")
    shutil.rmtree(staging, ignore_errors=True)
    staging.mkdir()
    try:
        earlier = {path.name for path in folder.glob("*.html")}
        changed = []
        for name, page in pages:
            data = page.encode("utf-8")
            if name not in earlier or (folder / name).read_bytes() != data:
                (staging / name).write_bytes(data)
                changed.append(name)
            earlier.discard(name)
        if not folder.exists():
            staging.rename(folder)
            return
        for name in earlier:
            if _MARK in (folder / name).read_bytes()[:400]:
                (folder / name).unlink()
        for name in changed:
            (staging / name).replace(folder / name)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
