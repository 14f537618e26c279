"""Windows's own event loop, on a made-up proactor whose first accept fails."""

import asyncio
import socket
from asyncio.proactor_events import BaseProactorEventLoop
from concurrent.futures import ThreadPoolExecutor

import pytest

from diodes.room.serving.listening import outlast_failed_accepts


class Proactor:
    accepts = 0

    def set_loop(self, loop):
        self.loop = loop

    def accept(self, listener):
        self.accepts += 1
        future = self.loop.create_future()
        if self.accepts == 1:
            future.set_exception(OSError(64, "The specified network name is no longer available"))
        return future

    def select(self, timeout):
        return []

    def close(self):
        pass


class Loop(BaseProactorEventLoop):
    pass


@pytest.mark.parametrize("is_guarded", [False, True])
def test_one_failed_accept_ends_listening_only_without_the_guard(is_guarded):
    loop = Loop(proactor := Proactor())
    if is_guarded:
        outlast_failed_accepts(loop)

    async def is_still_listening(listener):
        loop._start_serving(asyncio.Protocol, listener)
        while listener.fileno() != -1 and proactor.accepts < 2:
            await asyncio.sleep(0)
        is_open = listener.fileno() != -1
        for task in asyncio.all_tasks() - {asyncio.current_task()}:
            task.cancel()
        await asyncio.sleep(0)
        return is_open

    # In a thread of its own, since Playwright's loop may be running in this one.
    with socket.socket() as listener, ThreadPoolExecutor() as pool:
        running = pool.submit(loop.run_until_complete, is_still_listening(listener))
        assert running.result(60) == is_guarded
    loop.close()
