"""Keeps the server open to a whole class."""

import asyncio
import socket
import sys
from contextlib import suppress

# The most that macOS grants. Its default of 256 is fewer than a lecture hall.
OPEN_FILES = 10_240
RETRY_AFTER = 0.01


def allow_many_sockets() -> None:
    if sys.platform != "win32":
        import resource

        now, most = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = OPEN_FILES if most == resource.RLIM_INFINITY else min(OPEN_FILES, most)
        with suppress(ValueError, OSError):
            if 0 <= now < wanted:
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, most))


def outlast_failed_accepts(loop: asyncio.AbstractEventLoop) -> None:
    """Windows's event loop stops listening when a phone drops out while it is being accepted.

    That is CPython's issue 93821. The name `_proactor` is private, and other loops lack it.
    """
    if (proactor := getattr(loop, "_proactor", None)) is None:
        return
    accept = proactor.accept

    async def accept_with_retries(listener: socket.socket) -> object:
        while True:
            try:
                return await accept(listener)
            except OSError:
                if listener.fileno() == -1:
                    raise
                await asyncio.sleep(RETRY_AFTER)

    proactor.accept = lambda listener: loop.create_task(accept_with_retries(listener))
