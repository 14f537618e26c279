"""The game's addresses on the app's own port. None of them opens a Streamlit session."""

import asyncio
import datetime
import gzip
import hashlib
from functools import lru_cache, partial
from pathlib import PurePath
from typing import NamedTuple

from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.routing import BaseRoute, Route

from diodes.server.requests import GameRequests
from diodes.server.shared_work import InWorker
from diodes.standalone.content import game_data
from diodes.standalone.page import INDEX, component_module, site_files
from diodes.standalone.stock import shipped_stock

GAME = "/game/"
# These were pages of their own, and are now modes of the game on the first page.
MODES = ("hunt", "learn")
# Python's own table of these comes from the system, and on Windows may call a script plain text.
MEDIA_TYPES = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".json": "application/json",
    ".png": "image/png",
}


class File(NamedTuple):
    packed: bytes
    tag: str


def routes(base: str, in_worker: InWorker) -> list[BaseRoute]:
    """`base` is the path that the whole app is served under, if any."""
    root = f"/{base.strip('/')}".rstrip("/")
    return [
        Route(f"{root}{GAME}api/{{name}}", GameRequests(in_worker).serve, methods=["POST"]),
        Route(f"{root}{GAME}{{name:path}}", SiteFiles().serve),
        Route(f"{root}/game", partial(_redirect, f".{GAME}", "")),
        *(Route(f"{root}/{mode}", partial(_redirect, "./", mode)) for mode in MODES),
        *(Route(f"{root}/{mode}/", partial(_redirect, "../", mode)) for mode in MODES),
    ]


async def _redirect(path: str, mode: str, request: Request) -> Response:
    """By a relative address, which stays right behind a proxy."""
    query = request.scope["query_string"].decode("latin-1")
    return RedirectResponse(path + (query and f"?{query}") + (mode and f"#{mode}"))


class SiteFiles:
    """They are made and packed once a day, however many ask for them together."""

    def __init__(self) -> None:
        self._making = lru_cache(maxsize=1)(
            lambda today: asyncio.create_task(asyncio.to_thread(_files_on, today))
        )

    async def serve(self, request: Request) -> Response:
        files = await asyncio.shield(self._making(datetime.date.today()))
        name = request.path_params["name"] or INDEX
        if name not in files:
            return PlainTextResponse("The game has no such file.", 404)
        packed, tag = files[name]
        headers = {"cache-control": "no-cache", "vary": "accept-encoding", "etag": tag}
        if tag in request.headers.get("if-none-match", ""):
            return Response(None, 304, headers)
        media_type = MEDIA_TYPES[PurePath(name).suffix]
        if "gzip" in request.headers.get("accept-encoding", ""):
            return Response(packed, 200, headers | {"content-encoding": "gzip"}, media_type)
        return Response(gzip.decompress(packed), 200, headers, media_type)


def _files_on(today: datetime.date) -> dict[str, File]:
    game = game_data(shipped_stock(today))
    files = site_files(game, served=True) | {"game.js": component_module(game)}
    return {
        name: File(gzip.compress(content), f'W/"{hashlib.sha256(content).hexdigest()[:16]}"')
        for name, content in files.items()
    }
