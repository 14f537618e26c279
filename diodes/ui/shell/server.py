"""What the app adds to Streamlit's server."""

import asyncio
import os
import threading
import webbrowser
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

import streamlit as st
from starlette.datastructures import Headers, MutableHeaders
from starlette.middleware import Middleware
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from diodes.board import sources
from diodes.room.addresses import AUTOMATIC, CLASSROOM, EVERY_INTERFACE, class_address
from diodes.room.serving.listening import outlast_failed_accepts
from diodes.room.serving.rooms import Rooms
from diodes.room.serving.routes import JOIN, routes
from diodes.server import site, worker
from diodes.server.jobs import in_the_worker
from diodes.ui import internals
from diodes.ui.board.assets import CacheAssets

SCRIPT = Path(__file__).parents[1] / "main.py"
# Each would get us a page that we cannot add to: a packed one, or the browser's own copy.
SHORTCUTS = (b"accept-encoding", b"if-none-match", b"if-modified-since")


ROOMS = Rooms(in_the_worker)
ROUTES = [*routes(ROOMS), *site.routes(st.get_option("server.baseUrlPath"), in_the_worker)]


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    _keep_to_this_network()
    outlast_failed_accepts(asyncio.get_running_loop())
    worker.process.start()
    async with ROOMS.kept():
        _open_in_a_browser()
        yield


def _keep_to_this_network() -> None:
    if st.get_option("server.address") in EVERY_INTERFACE and not os.environ.get(CLASSROOM):
        os.environ[CLASSROOM] = AUTOMATIC
    internals.replace_address_lookups(class_address)


def _open_in_a_browser() -> None:
    """Streamlit does this for a plain script, but not for an app with routes of its own."""
    if st.get_option("server.headless"):
        return
    host, base = st.get_option("server.address"), st.get_option("server.baseUrlPath").strip("/")
    scheme = "https" if st.get_option("server.sslCertFile") else "http"
    host = "localhost" if host in EVERY_INTERFACE else f"[{host}]" if ":" in host else host
    address = f"{scheme}://{host}:{st.get_option('server.port')}/{base}"
    threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()


class FirstPaint:
    """Streamlit's page is blank until its scripts arrive. This adds what shows in the meantime."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or not _asks_for_a_page(scope):
            await self._app(scope, receive, send)
            return
        start: Message = {}
        page = bytearray()

        async def gather(message: Message) -> None:
            if message["type"] == "http.response.start":
                start.update(message)
            else:
                page.extend(message["body"])

        headers = [header for header in scope["headers"] if header[0] not in SHORTCUTS]
        await self._app({**scope, "headers": headers}, receive, gather)
        addition = sources.read("hosts/streamlit-loading.html").encode()
        body = bytes(page).replace(internals.ROOT_ELEMENT, addition + internals.ROOT_ELEMENT)
        MutableHeaders(scope=start)["content-length"] = str(len(body))
        await send(start)
        await send({"type": "http.response.body", "body": body})


def _asks_for_a_page(scope: Scope) -> bool:
    """Downloads and scripts have an extension, and pages have none."""
    wants_html = "text/html" in Headers(scope=scope).get("accept", "")
    path = scope["path"]
    is_streamlits = not ("." in path or JOIN.match(path) or path.endswith(site.GAME))
    return scope["method"] == "GET" and wants_html and is_streamlits


MIDDLEWARE = [Middleware(FirstPaint), Middleware(CacheAssets)]
