"""The room's addresses on the app's own port."""

import asyncio
import gzip
import sys
from contextlib import suppress

from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import BaseRoute, Route, WebSocketRoute

from diodes.board.lone_file import lone_file
from diodes.room.serving.rooms import Rooms
from diodes.room.serving.sockets import RoomSocket

JOIN, SOCKET = "/join", "/room/socket"
# The most that macOS grants. Its default of 256 is fewer than a lecture hall.
OPEN_FILES = 10_240


def routes(rooms: Rooms) -> list[BaseRoute]:
    allow_many_sockets()
    return [Route(JOIN, StudentPage().serve), WebSocketRoute(SOCKET, RoomSocket(rooms))]


class StudentPage:
    """One file, made and packed once however many ask for it together."""

    def __init__(self) -> None:
        self._making: asyncio.Task[bytes] | None = None

    async def serve(self, request: Request) -> Response:
        self._making = self._making or asyncio.create_task(asyncio.to_thread(_packed_page))
        packed = await asyncio.shield(self._making)
        headers = {"cache-control": "no-cache", "vary": "accept-encoding"}
        if "gzip" in request.headers.get("accept-encoding", ""):
            return HTMLResponse(packed, headers=headers | {"content-encoding": "gzip"})
        return HTMLResponse(gzip.decompress(packed), headers=headers)


def _packed_page() -> bytes:
    app = "classroom/student/app.js"
    page = lone_file(app, None, "Diodes", "Joining your class…", "hosts/room.js")
    return gzip.compress(page.encode())


def allow_many_sockets() -> None:
    if sys.platform != "win32":
        import resource

        now, most = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = OPEN_FILES if most == resource.RLIM_INFINITY else min(OPEN_FILES, most)
        with suppress(ValueError, OSError):
            if 0 <= now < wanted:
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, most))
