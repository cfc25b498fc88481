"""Use every core, from any script.

Threads, because Typst and pdflatex work outside Python's lock, and because multiprocessing would
run again a script that has no `if __name__ == "__main__"` guard.
"""

import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Self, TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")


class Workers:
    def __init__(self, count: int | None) -> None:
        self.pool = ThreadPoolExecutor(count or min(os.cpu_count() or 1, 4))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.pool.shutdown(cancel_futures=True)

    def start(self, function: Callable[[Job], Result], jobs: Iterable[Job]) -> Iterator[Result]:
        return self.pool.map(function, jobs)
