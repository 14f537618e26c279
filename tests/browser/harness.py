"""A real server, a real browser, and a visitor who uses them as a person would."""

import json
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
from tests.support import ROOT

PATIENCE = 40_000
BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
FLAGS = [
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost",
    # Emulating a graphics card is slower than drawing without one.
    "--disable-gpu",
    "--disable-software-rasterizer",
]
PROJECTOR, PHONE = {"width": 1280, "height": 720}, {"width": 390, "height": 844}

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
    def __init__(self, command=(sys.executable, "-m", "streamlit", "run", "app.py"), folder=ROOT):
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = probe.getsockname()[1]
        self.url = f"http://localhost:{port}"
        self.command = [*command, "--server.port", str(port), "--server.headless", "true"]
        self.folder = folder

    def __enter__(self):
        self.log = tempfile.TemporaryFile()
        self.process = subprocess.Popen(
            self.command, cwd=self.folder, stdout=self.log, stderr=subprocess.STDOUT
        )
        deadline = time.monotonic() + PATIENCE / 1000
        while time.monotonic() < deadline and self.process.poll() is None:
            try:
                build_opener(ProxyHandler({})).open(f"{self.url}/_stcore/health").close()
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

    def __init__(self, browser, url, viewport=PROJECTOR, **options):
        self.url, self.faults = url, []
        self.context = browser.new_context(viewport=viewport, **options)
        self.context.set_default_timeout(PATIENCE)
        self.context.on("request", self.note_if_outside)
        self.context.on("weberror", lambda report: self.faults.append(report.error.stack))
        self.page = self.context.new_page()
        self.caption = self.page.locator(".caption")
        self.status = self.page.locator(".st-key-status")

    def note_if_outside(self, request):
        if request.url.startswith("http") and not request.url.startswith(self.url):
            self.faults.append(f"Requested {request.url}")

    def leave(self):
        self.context.close()
        assert not self.faults

    def open(self, path):
        self.page.goto(f"{self.url}/{path}")
        self.page.locator(".board :is(.node, td)").first.wait_for(state="attached")
        self.settle()
        return self

    def settle(self):
        self.page.locator("[data-test-script-state=notRunning]").wait_for()

    def go(self, name):
        """By the navigation bar, which keeps the session."""
        self.page.get_by_role("link", name=name, exact=True).click()
        expect(self.page.get_by_role("heading", name=name, exact=True)).to_be_visible()
        self.settle()

    def button(self, name):
        """The board's by label. Streamlit's by text, since it adds icons' names to labels."""
        exact = self.page.locator(f'.board button[aria-label="{name}"]:visible')
        streamlits = "button:visible, [data-testid=stPageLink-NavLink]"
        loose = self.page.locator(streamlits).filter(has=self.page.get_by_text(name, exact=True))
        return exact.or_(loose).first

    def press(self, name):
        self.button(name).click()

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
        if not self.page.locator("input[type=file]").count():
            self.press("Open")
            self.settle()
        file = {"name": name, "mimeType": "application/json", "buffer": content.encode()}
        self.page.locator("input[type=file]").set_input_files(file)

    def load(self, puzzle):
        self.upload(puzzle)
        eventually(self.rows, puzzle.table.rows)
        expect(self.page.locator("input[type=file]")).to_have_count(0)
        self.settle()
        # A closing popover hands the focus back to its button a frame or two later.
        self.page.evaluate(
            "async () => { for (const _ of '1234') await new Promise(requestAnimationFrame); }"
        )

    def download(self, name):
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
        frame = self.page.locator(".st-key-graph iframe").element_handle().content_frame()
        frame.wait_for_function("window.graph?.light && graph.blocked")
        return frame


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
