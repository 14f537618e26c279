"""The room's addresses on the app's own port."""

import asyncio
import gzip
import re

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import BaseRoute, Route, WebSocketRoute

from diodes.board.lone_file import lone_file
from diodes.room.serving.listening import allow_many_sockets
from diodes.room.serving.rooms import Rooms
from diodes.room.serving.sockets import RoomSocket, is_our_page

SOCKET, CHECK = "/room/socket", "/room/check"
# As a phone's keyboard may write it: with a capital, or a slash at the end.
JOIN = re.compile(r"^/join/?$", re.IGNORECASE)


def routes(rooms: Rooms) -> list[BaseRoute]:
    allow_many_sockets()
    join = Route("/join", StudentPage().serve)
    join.path_regex = JOIN
    return [join, Route(CHECK, check), WebSocketRoute(SOCKET, RoomSocket(rooms))]


async def check(request: Request) -> Response:
    """A page is never told why its socket failed, so it asks here whether it would be let in."""
    host = request.headers.get("host", "")
    is_welcome = is_our_page(request.query_params.get("origin", ""), host)
    return JSONResponse(
        {"isWelcome": is_welcome, "host": host}, headers={"cache-control": "no-store"}
    )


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
