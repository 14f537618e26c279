"""The requests that the game's page makes, without a browser. Each has a connection of its own."""

import asyncio
import json
from contextlib import closing
from typing import Any
from urllib.parse import urlsplit

from benchmarks.classroom_tab import PATIENCE, FaultError
from diodes.game.levels import LATEST
from diodes.server.site import GAME


async def fetch_page(url: str) -> None:
    await _request(url, "GET", GAME)


async def ask_for_puzzle(url: str, level: str, number: int) -> dict[str, Any]:
    puzzle = await _post(url, "deal", {"level": level, "number": number, "edition": LATEST})
    title = puzzle["title"].lower()
    if not (title.startswith(level) and title.endswith(f"-{number}")):
        raise FaultError(f"Asked for {level} no. {number}, and was dealt {puzzle['title']}.")
    return puzzle


async def _post(url: str, name: str, request: dict[str, Any]) -> dict[str, Any]:
    return json.loads(await _request(url, "POST", f"{GAME}api/{name}", json.dumps(request)))


async def _request(url: str, method: str, path: str, body: str = "") -> bytes:
    """The reply's body, still compressed if the server compressed it."""
    server = urlsplit(url)
    lines = [f"{method} {path} HTTP/1.1", f"Host: {server.netloc}", "Connection: close"]
    if body:
        lines += ["Content-Type: application/json", f"Content-Length: {len(body.encode())}"]
    else:
        lines += ["Accept-Encoding: gzip"]
    reader, writer = await asyncio.open_connection(server.hostname, server.port)
    with closing(writer):
        writer.write("\r\n".join([*lines, "", body]).encode())
        try:
            reply = await asyncio.wait_for(reader.read(), PATIENCE)
        except TimeoutError:
            raise FaultError(f"Waited {PATIENCE} s for {path}.") from None
    head, _, content = reply.partition(b"\r\n\r\n")
    if not head.startswith(b"HTTP/1.1 200"):
        raise FaultError(f"{path} was refused: {content.decode(errors='replace')}")
    return content
