"""A real server, a real browser, and a visitor who uses them as a person would."""

import copy
import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from playwright.sync_api import Error, expect

import diodes
from tests.browser.traffic import Traffic
from tests.support import ROOT

PATIENCE = 40_000
BROWSERS = (
    "chromium-headless-shell",  # First, since it has no interface of its own to load.
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
)
FLAGS = [
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost",
    # Emulating a graphics card is slower than drawing without one.
    "--disable-gpu",
    "--disable-software-rasterizer",
    # A new tab then finds its scripts already compiled: see `contexts.py`.
    "--process-per-site",
]
STREAMLIT = (sys.executable, "-m", "streamlit", "run", "app.py")
PROJECTOR, PHONE = {"width": 1280, "height": 720}, {"width": 390, "height": 844}
# Until a run ends, Streamlit keeps the elements that it replaces beside the new ones.
FRESH = "[data-stale=false]"
BOARDS = "[class*=st-key-board-]"
# For three frames in a row, since a board hears its data, and answers, after it is drawn.
AT_REST = f"""async () => {{
    const DRAWN = ".board:not(.game-frame)";
    const mounted = (slot) =>
        [...slot.querySelectorAll("*")].some((it) => it.shadowRoot?.querySelector(DRAWN));
    for (let frames = 0; frames < 3; frames++) {{
        await new Promise(requestAnimationFrame);
        // The game on a page of its own has no Streamlit to wait for.
        if (document.querySelector(".game-frame[data-mode]")) continue;
        if (!document.querySelector("[data-test-script-state=notRunning]")) return false;
        if (document.querySelector("[data-stale=true], [data-testid=stSkeleton]")) return false;
        if (document.querySelector(".loading-work")) return false;
        if (![...document.querySelectorAll("{BOARDS}")].every(mounted)) return false;
    }}
    return true;
}}"""

expect.set_options(timeout=PATIENCE)


def launch_browser(playwright):
    """An installed Chromium or Chrome, or else a downloaded one, or else None."""
    installed = [{"executable_path": path} for path in map(shutil.which, BROWSERS) if path]
    for options in [*installed, {"channel": "chrome"}, {}]:
        try:
            return playwright.chromium.launch(args=FLAGS, **options)
        except Error:
            continue
    try:
        install = [sys.executable, "-m", "playwright", "install", "chromium"]
        subprocess.run(install, check=True, capture_output=True, timeout=600)
        return playwright.chromium.launch(args=FLAGS)
    except (Error, subprocess.SubprocessError):
        return None


class Server:
    def __init__(self, command=STREAMLIT, folder=ROOT, base="", **launch):
        port = free_port()
        self.url = f"http://localhost:{port}/{base}".rstrip("/")
        self.command = [*command, "--server.port", str(port), "--server.headless", "true"]
        self.command += ["--server.baseUrlPath", base] if base else []
        self.folder, self.launch = folder, launch
        # Never the rooms or the runs of whoever runs the tests.
        self.rooms = tempfile.TemporaryDirectory()
        self.lab = tempfile.TemporaryDirectory()
        places = {"DIODES_ROOMS": self.rooms.name, "DIODES_LAB": self.lab.name}
        launch["env"] = {**(launch.get("env") or os.environ), **places}

    def __enter__(self):
        self.log = tempfile.TemporaryFile()
        self.process = subprocess.Popen(
            self.command, cwd=self.folder, stdout=self.log, stderr=subprocess.STDOUT, **self.launch
        )
        deadline = time.monotonic() + PATIENCE / 1000
        while time.monotonic() < deadline and self.process.poll() is None:
            try:
                ping(self.url)
                return self
            except OSError:
                time.sleep(0.1)
        self.__exit__()
        raise RuntimeError(f"The server did not start:\n{self.output}")

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        self.log.seek(0)
        self.output = self.log.read().decode(errors="replace")
        self.log.close()
        assert "Uncaught app" not in self.output, self.output

    def restart(self):
        self.__exit__()
        self.__enter__()


class Visitor:
    """Notes each script error, and each request that leaves the server."""

    def __init__(self, browser, url, viewport=PROJECTOR, lender=None, **options):
        self.url, self.faults, self.lender = url, [], lender
        self._context = lender.lend(url, **options) if lender else browser.new_context(**options)
        self._context.set_default_timeout(PATIENCE)
        self._context.on("request", self.note_if_outside)
        self._context.on("weberror", self.note_error)
        self._open_tab(viewport)

    def second_tab(self):
        other = copy.copy(self)
        other._open_tab(self.page.viewport_size)
        return other

    def _open_tab(self, viewport):
        self.page = self._context.new_page()
        self.page.set_viewport_size(viewport)
        self.traffic = Traffic(self.page)
        self.caption = self.page.locator(f"{FRESH} .caption, main > .game-frame .caption")
        self.centrepiece = self.page.locator('[data-cell="0,1"], .js-plotly-plot, .lobby').first
        self.status = self.page.locator(".st-key-status")

    @property
    def context(self):
        """A test that asks for it may change it, so it is not passed on to the next."""
        self.lender = None
        return self._context

    def note_error(self, report):
        self.faults.append(report.error.stack or report.error.message)

    def note_if_outside(self, request):
        if request.url.startswith("http") and not request.url.startswith(self.url):
            self.faults.append(f"Requested {request.url}")

    def leave(self):
        if self.lender:
            self._context.remove_listener("request", self.note_if_outside)
            self._context.remove_listener("weberror", self.note_error)
            self.lender.take_back(self._context)
        else:
            self._context.close()
        faults = self.faults + self.traffic.messages.faults
        assert not faults, faults

    def open(self, path):
        self.page.goto(f"{self.url}/{path}")
        return self.settle()

    def settle(self, patience=PATIENCE):
        """Wait until Python has answered all that was done so far, and the page shows it."""
        deadline = time.monotonic() + patience / 1000
        while self.traffic.pending or not self.page.evaluate(AT_REST) or self.traffic.pending:
            assert time.monotonic() < deadline, "The page did not come to rest."
            self.page.wait_for_timeout(40)
        if self.traffic.overlapped and not self.traffic.socket.is_closed():
            # By the time that it answers this, the server has read every request before it.
            self.traffic.overlapped = False
            ping(self.url)
            return self.settle(patience)
        return self

    def sit_through_restart(self, server):
        with self.page.expect_websocket():
            server.restart()
        self.page.locator("[data-test-connection-state=CONNECTED]").wait_for()
        self.settle()

    def go(self, name):
        """By the navigation bar, which keeps the session."""
        self.page.get_by_role("link", name=name, exact=True).click()
        expect(self.page).to_have_title(f"{name} · Diodes")
        self.settle()

    def button(self, name):
        """The board's by label. Streamlit's by text, since it adds icons' names to labels."""
        exact = self.page.locator(f'.board button[aria-label="{name}"]:visible')
        streamlits = "button:visible, [data-testid=stPageLink-NavLink]"
        loose = self.page.locator(f"{streamlits}, .result-card a").filter(
            has=self.page.get_by_text(name, exact=True)
        )
        return exact.or_(loose).first

    def press(self, name):
        """Does not wait for Python. Before a read that does not wait either, `settle`."""
        self.button(name).click()
        return self

    def play_out(self):
        """Solve tells the outcome only once the run has got there."""
        jump = self.settle().page.get_by_role("button", name=re.compile("^Jump to"))
        if jump.is_visible():
            jump.click()
        return self.settle()

    def close_popover(self):
        self.settle().page.keyboard.press("Escape")
        expect(self.page.get_by_test_id("stPopoverBody")).to_be_hidden()
        self.settle()

    def node(self, name):
        return self.page.get_by_role("button", name=f"Node {name}", exact=True).first

    def half(self, source, target):
        name = f"Diode against {source}→{target}"
        return self.page.get_by_role("button", name=name, exact=True).first

    def cell(self, row, column):
        return self.page.locator(f'[data-cell="{row},{column}"]').first

    def rows(self, table=0):
        script = """(table) => [...table.tBodies[0].rows].map((row) =>
            [...row.querySelectorAll("td")].map((cell) => cell.textContent || "-").join(""))"""
        return tuple(self.page.locator(".board table").nth(table).evaluate(script))

    def diodes(self, within=".board"):
        labels = self.page.locator(f'{within} .half[aria-pressed="true"]').evaluate_all(
            "(halves) => halves.map((half) => half.ariaLabel)"
        )
        return {tuple(label.removeprefix("Diode against ").split("→")) for label in labels}

    def attributes(self, selector, name):
        """Read all at once, so that the page cannot change in between."""
        script = "(all, name) => all.map((one) => one.getAttribute(name))"
        return self.page.locator(selector).evaluate_all(script, name)

    def on_board(self, x, y):
        """A point of the board's frame, on the screen."""
        script = """(svg, [x, y]) => {
            const point = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
            return [point.x, point.y];
        }"""
        return self.page.locator(".network").evaluate(script, [x, y])

    def drag(self, start, end):
        mouse = self.page.mouse
        mouse.move(*centre(start))
        mouse.down()
        mouse.move(*centre(end), steps=3)
        mouse.up()

    def upload(self, content, name="puzzle.json"):
        if isinstance(content, diodes.Puzzle):
            content = diodes.dumps(content)
        if not self.settle().page.locator("input[type=file]").count():
            self.press("Open").settle()
        file = {"name": name, "mimeType": "application/json", "buffer": content.encode()}
        self.page.locator("input[type=file]").set_input_files(file)

    def load(self, puzzle):
        self.upload(puzzle)
        eventually(self.rows, puzzle.table.rows)
        expect(self.page.locator("input[type=file]")).to_have_count(0)
        # This also outlasts the frame or two in which a closing popover hands the focus back.
        self.settle()

    def download(self, name):
        self.settle()
        with self.page.expect_download() as started:
            self.press(name)
        return Path(started.value.path()).read_text(encoding="utf-8")

    def saved(self):
        return diodes.loads(self.download("Save"))

    def result(self):
        return json.loads(self.download("Result"))

    def set_number(self, label, value):
        field = self.page.get_by_role("spinbutton", name=label)
        # A popover that is closing may take the focus back in the middle of typing.
        eventually(lambda: field.fill(str(value)) or field.input_value(), str(value))
        field.press("Tab")

    def graph(self):
        frame = self.settle().page.locator(".st-key-graph iframe").element_handle().content_frame()
        frame.wait_for_function("window.graph?.light && graph.blocked")
        return frame


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def ping(url):
    build_opener(ProxyHandler({})).open(f"{url}/_stcore/health", timeout=PATIENCE / 1000).close()


def centre(target):
    if isinstance(target, list | tuple):
        return target
    box = target.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def eventually(read, expected):
    deadline = time.monotonic() + PATIENCE / 2000
    while (seen := read()) != expected and time.monotonic() < deadline:
        time.sleep(0.1)
    assert seen == expected, f"Saw {seen!r}"
