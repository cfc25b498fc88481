"""Let requests that arrive together share one trip to the database, and one wait for the disk."""

import asyncio
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Generic, TypeVar

from problembank.web.storage.store import StoreError

Item = TypeVar("Item")
Result = TypeVar("Result")

MAX_BATCH = 400
PATIENCE = 20  # seconds


class Batcher(Generic[Item, Result]):
    """Runs `work` in a thread of its own, on whatever has gathered since it last ran."""

    def __init__(self, work: Callable[[Sequence[Item]], Sequence[Result]]) -> None:
        self._work = work
        self._waiting: list[tuple[Item, asyncio.Future[Result]]] = []
        self._thread = ThreadPoolExecutor(1)
        self._running: asyncio.Task[None] | None = None

    async def __call__(self, item: Item) -> Result:
        future: asyncio.Future[Result] = asyncio.get_running_loop().create_future()
        self._waiting.append((item, future))
        if self._running is None or self._running.done():
            self._running = asyncio.create_task(self._drain())
        try:
            async with asyncio.timeout(PATIENCE):
                return await future
        except TimeoutError:
            raise StoreError(f"no answer in {PATIENCE} seconds") from None

    async def _drain(self) -> None:
        loop = asyncio.get_running_loop()
        while waiting := [each for each in self._waiting if not each[1].done()]:
            batch, self._waiting = waiting[:MAX_BATCH], waiting[MAX_BATCH:]
            items, futures = zip(*batch, strict=True)
            try:
                results = await loop.run_in_executor(self._thread, self._work, items)
            except Exception as error:
                for future in futures:
                    if not future.done():
                        future.set_exception(error)
            else:
                for future, result in zip(futures, results, strict=True):
                    if not future.done():
                        future.set_result(result)

    def close(self) -> None:
        self._thread.shutdown(cancel_futures=True)
