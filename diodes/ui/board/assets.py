"""The browser's files, by their address on the app's own server."""

import hashlib
from functools import cache
from pathlib import Path

from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from streamlit.components.v1 import declare_component

from diodes.board.sources import WEB


@cache
def served(folder: Path = WEB) -> str:
    """Have the app's own server offer a folder, and give its address relative to any page.

    Declaring a component is Streamlit's one way to serve files from inside a package. It does so
    only in a page's run, so the first call must come from one.
    """
    return f"./component/{declare_component(_edition(folder), path=folder).name}/"


def _edition(folder: Path) -> str:
    """Changes with the files, so that a browser never mixes old ones with new."""
    files = sorted(path for path in folder.rglob("*") if path.is_file())
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:12]


class CacheAssets:
    """Lets a browser keep these files. Their address changes with them, so none can go stale."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_to_keep(message: Message) -> None:
            if message["type"] == "http.response.start" and message["status"] == 200:
                MutableHeaders(scope=message)["cache-control"] = "max-age=31536000, immutable"
            await send(message)

        is_asset = f"/component/{__name__}." in scope.get("path", "")
        await self._app(scope, receive, send_to_keep if is_asset else send)
