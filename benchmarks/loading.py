"""What a first visit costs in each of the game's hosts, beside the release.

python -m benchmarks.loading [--loads N]

The browser's processor is slowed fourfold, and the server's is not. Each load is in a new context,
with nothing cached. A page is playable once the frame that holds its board has been drawn.

Requests and bytes are counted in a load of their own, by a relay between the browser and the
server, until the page falls quiet. So they include headers, WebSockets and the service worker.
"""

import re
import socket
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from socketserver import BaseRequestHandler, ThreadingTCPServer
from statistics import median
from tempfile import TemporaryDirectory
from threading import Thread
from typing import NamedTuple
from urllib.parse import urlsplit

import click
from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.game import print_table
from benchmarks.release import RELEASE, released, server_of
from tests.browser.harness import PROJECTOR, launch_browser
from tests.support import ROOT

SLOWED, QUIET_MS = 4, 2000
LOAD_SECONDS, MOST_REQUESTS, MOST_BYTES, MOST_FILE_BYTES = 1, 10, 300_000, 600_000
REQUEST_LINE = re.compile(rb"[A-Z]+ (/\S*) HTTP/1\.1\r\n")

WATCH_FOR_BOARD = """window.playable = new Promise((resolve, reject) => {
    setTimeout(reject, 60_000, new Error("No board was drawn in a minute."));
    const drawn = (root) => root?.querySelector(".half[data-arc]")?.getClientRects().length;
    const slots = () => [...document.querySelectorAll("[class*=st-key-board-] *")];
    const look = () => drawn(document) || slots().some((slot) => drawn(slot.shadowRoot))
        ? setTimeout(() => resolve(performance.now() / 1000))
        : requestAnimationFrame(look);
    look();
});"""


class Visit(NamedTuple):
    requests: int
    size: int
    seconds: list[float]

    def row(self) -> list[object]:
        times = (f"{pick(self.seconds):.2f} s" for pick in (median, max))
        return [self.requests, f"{self.size / 1000:,.0f} kB", *times]


class Relay(ThreadingTCPServer):
    """Notes the path of each request, and the size of all that passes either way."""

    daemon_threads, request_queue_size = True, 64

    def __init__(self, port: int) -> None:
        super().__init__(("127.0.0.1", 0), BaseRequestHandler)
        self.port = port
        self.paths: list[bytes] = []
        self.sizes: list[int] = []

    def finish_request(self, browser: socket.socket, _: object) -> None:
        with socket.create_connection(("localhost", self.port)) as server:
            Thread(target=self._pass_on, args=(server, browser), daemon=True).start()
            self._pass_on(browser, server)

    def _pass_on(self, source: socket.socket, target: socket.socket) -> None:
        with suppress(OSError):
            while chunk := source.recv(2**16):
                self.sizes.append(len(chunk))
                if request := REQUEST_LINE.match(chunk):
                    self.paths.append(request[1])
                target.sendall(chunk)
            target.shutdown(socket.SHUT_RDWR)


@contextmanager
def slow_page(browser: Browser) -> Iterator[Page]:
    with browser.new_context(viewport=PROJECTOR) as context:
        page = context.new_page()
        context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": SLOWED})
        yield page


def seconds_until_playable(page: Page, url: str) -> float:
    page.add_init_script(WATCH_FOR_BOARD)
    page.goto(url, wait_until="commit")
    return page.evaluate("playable")


def load_times(browser: Browser, url: str, loads: int) -> Iterator[float]:
    for _ in range(loads):
        with slow_page(browser) as page:
            yield seconds_until_playable(page, url)


def served_visit(browser: Browser, url: str, loads: int) -> Visit:
    """The counted load comes first, and so warms the server up for the timed ones."""
    address = urlsplit(url)
    with Relay(address.port) as relay, slow_page(browser) as page:
        Thread(target=relay.serve_forever, daemon=True).start()
        seconds_until_playable(page, f"http://localhost:{relay.server_address[1]}{address.path}")
        seen = 0
        while seen < len(relay.paths):
            seen = len(relay.paths)
            page.wait_for_timeout(QUIET_MS)
        relay.shutdown()
    return Visit(len(relay.paths), sum(relay.sizes), list(load_times(browser, url, loads)))


def file_visit(browser: Browser, loads: int) -> Visit:
    with TemporaryDirectory() as folder, slow_page(browser) as page:
        file, requested = Path(folder, "diodes.html"), []
        subprocess.run([sys.executable, "-m", "diodes", "standalone", "--out", file], check=True)
        page.on("request", lambda request: requested.append(request.url))
        seconds_until_playable(page, file.as_uri())
        page.wait_for_timeout(QUIET_MS)
        page.close()
        requests = sum(url.startswith("http") for url in requested)
        return Visit(requests, file.stat().st_size, list(load_times(browser, file.as_uri(), loads)))


@click.command(context_settings={"show_default": True})
@click.option("--loads", type=click.IntRange(1), default=5, help="Of each page, to time.")
def main(loads: int) -> None:
    """Exits with 1 if a target is missed."""
    with sync_playwright() as playwright:
        browser = launch_browser(playwright) or sys.exit("This benchmark needs Chromium or Chrome.")
        with released() as folder, server_of(folder) as server:
            before = served_visit(browser, f"{server.url}/", loads)
        with server_of(ROOT) as server:
            mounted = served_visit(browser, f"{server.url}/", loads)
            game = served_visit(browser, f"{server.url}/game/", loads)
        file = file_visit(browser, loads)
    visits = {"`/game/`": game, "`/`": mounted, f"`/` at {RELEASE}": before, "The file": file}
    print_table(
        "Page | Requests | Size | Playable, median | Slowest",
        ([name, *visit.row()] for name, visit in visits.items()),
    )
    verdicts = {
        f"`/game/` is playable within {LOAD_SECONDS} s": median(game.seconds) <= LOAD_SECONDS,
        f"`/game/` takes at most {MOST_REQUESTS} requests": game.requests <= MOST_REQUESTS,
        f"`/game/` takes at most {MOST_BYTES // 1000} kB": game.size <= MOST_BYTES,
        "`/` takes at most half of the release's requests": 2 * mounted.requests <= before.requests,
        f"The file is playable within {LOAD_SECONDS} s": median(file.seconds) <= LOAD_SECONDS,
        "The file makes no request": not file.requests,
        f"The file has at most {MOST_FILE_BYTES // 1000} kB": file.size <= MOST_FILE_BYTES,
    }
    print("", *(f"{claim}: {holds}." for claim, holds in verdicts.items()), sep="\n")
    sys.exit(0 if all(verdicts.values()) else 1)


if __name__ == "__main__":
    main()
