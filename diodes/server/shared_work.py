"""Work that routes wait for."""

import asyncio
from collections import OrderedDict
from collections.abc import Awaitable, Callable, Hashable
from functools import partial
from typing import Any, TypeAlias, TypeVar

from diodes.server.jobs import WorkLostError
from diodes.solvers.search import Progress, Slices

T = TypeVar("T")
InWorker: TypeAlias = Callable[[Callable[[Progress], Slices[Any]]], Awaitable[Any]]

MOST_AT_ONCE, MOST_WAITING, ANSWERS_KEPT = 4, 400, 128


class SharedWork:
    """Visitors who ask for the same thing have it done once. Only a few things run at a time."""

    def __init__(self, in_worker: InWorker) -> None:
        self._in_worker = in_worker
        self._turns = asyncio.Semaphore(MOST_AT_ONCE)
        self._running: dict[Hashable, asyncio.Task[Any]] = {}
        self._answers: OrderedDict[Hashable, Any] = OrderedDict()

    async def in_worker(self, slices: Callable[..., Slices[T]], *arguments: Hashable) -> T:
        async def in_turn() -> T:
            async with self._turns:
                answer: T = await self._in_worker(partial(slices, *arguments))
                return answer

        return await self.once((slices, arguments), in_turn)

    async def once(self, key: Hashable, work: Callable[[], Awaitable[T]]) -> T:
        async def run() -> T:
            try:
                answer = self._answers[key] = await work()
            finally:
                del self._running[key]
            if len(self._answers) > ANSWERS_KEPT:
                self._answers.popitem(last=False)
            return answer

        if key in self._answers:
            known: T = self._answers[key]
            return known
        if key not in self._running:
            if len(self._running) >= MOST_WAITING:
                raise WorkLostError("The server is busy. Try again in a minute.")
            self._running[key] = asyncio.create_task(run())
        task: asyncio.Task[T] = self._running[key]
        return await asyncio.shield(task)
