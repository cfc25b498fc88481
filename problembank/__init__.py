"""A problem bank and exam generator for mechanics of materials and machine design.

Each name is imported when first used, so that the command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from problembank.errors import InputError
    from problembank.exam.exam_file import load_exam
    from problembank.exam.key import read_key
    from problembank.grading.verdict import grade_answer
    from problembank.problem.loading import load

__all__ = ["InputError", "grade_answer", "load", "load_exam", "read_key"]

_HOMES = {
    "InputError": "errors",
    "grade_answer": "grading.verdict",
    "load": "problem.loading",
    "load_exam": "exam.exam_file",
    "read_key": "exam.key",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'problembank' has no attribute '{name}'")
    return getattr(import_module(f"problembank.{_HOMES[name]}"), name)
