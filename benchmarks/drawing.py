"""What the board costs the browser, as the network grows. It must grow no faster than the table.

python -m benchmarks.drawing

The cost is processor time on the page's main thread: script, layout and painting. Unlike the time
on the clock, it is not rounded up to a whole frame, which would flatter small boards' growth.
"""

import datetime
import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from statistics import median
from threading import Thread
from typing import NamedTuple

from playwright.sync_api import Browser, Page, sync_playwright

import diodes
from diodes.board import payload, sources
from diodes.draft.data import draft_data
from diodes.draft.draft import Draft
from diodes.files import link
from diodes.standalone.content import game_data
from diodes.standalone.page import component_module
from diodes.standalone.stock import shipped_stock
from diodes.ui.board import modes
from tests.browser.harness import PROJECTOR, launch_browser

SIZES, SMALL, LARGE = (10, 25, 100, 200), 10, 100
FAMILIES = ("bipartite", "grid")
PAGES = {"Build": modes.BUILD, "Solve": modes.SOLVE, "Verify": modes.VERIFY, "Play": modes.GAME}
REPEATS, POINTS = 3, 5

PREPARE = """async ([module, styles, css, json]) => {
    const { mount } = await import("/hosts/streamlit.js");
    const slot = () =>
        document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
    const shell = ["hosts/streamlit-shell.js", []];
    const show = (mode, data) =>
        mount(...mode, { data, parentElement: slot(), setStateValue() {} });
    document.body.innerHTML = `<style>${css}</style><div data-testid="stApp"></div>`;
    // Off the page, it is fetched but not drawn.
    for (const mode of [shell, [module, styles]]) await mount(...mode, { parentElement: {} });
    window.draw = async () => {
        const [shellData, data] = JSON.parse(json);
        if (shellData) await show(shell, shellData);
        await show([module, styles], data);
    };
}"""
PAINTED = "async () => { for (const _ of '123') await new Promise(requestAnimationFrame); }"


class Scene(NamedTuple):
    """What a mode is sent. Build and Verify read the shell's draft, and the game its address."""

    data: dict[str, object]
    shell: dict[str, object] | None = None
    address: str = ""


def scenes(puzzle: diodes.Puzzle) -> dict[str, Scene]:
    """By the mode's name."""
    history = diodes.solve(puzzle, "tuned", history=True, max_iterations=40).history
    run = payload.history_data(puzzle.network, history)
    run |= {"id": "", "found": None, "threshold": None}
    common = {"puzzle": payload.puzzle_data(puzzle), "conflict": [], "choices": [], "faults": []}
    draft = draft_data(replace(Draft.of(puzzle), shown="answer"))
    shell = {"session": "", "stamp": None, "draft": draft, "changes": [], "linkOpened": False}
    return {
        "build": Scene({"stamp": [0, 0], "findings": None, "repair": None, "advice": None}, shell),
        "solve": Scene(common | {"animated": True, "run": run}),
        "verify": Scene(common | {"solution": None, "channel": ""}, shell),
        "game": Scene({"draft": None}, address=f"#puzzle?puzzle={link.encode(puzzle)}"),
    }


def milliseconds(page: Page, action: Callable[[], object]) -> float:
    tools = page.context.new_cdp_session(page)
    tools.send("Performance.enable", {"timeDomain": "threadTicks"})
    action()
    page.evaluate(PAINTED)
    metrics = tools.send("Performance.getMetrics")["metrics"]
    tools.detach()
    return 1000 * next(each["value"] for each in metrics if each["name"] == "TaskDuration")


def costs(browser: Browser, url: str, mode: modes.Mode, scene: Scene) -> tuple[float, float]:
    """Of drawing the board in a new tab, and of pointing at one of its cells."""
    css = sources.styles("board/palette.css") + "body { --game-height: 90vh }"
    with browser.new_context(viewport=PROJECTOR) as context:
        page, errors = context.new_page(), []
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(url + scene.address)
        data = json.dumps([scene.shell, scene.data])
        page.evaluate(PREPARE, [mode.module, mode.styles, css, data])
        drawing = milliseconds(page, lambda: page.evaluate("draw()"))
        box = page.locator("table, .large-table .surface").first.bounding_box()
        across = (box["x"] + box["width"] * (0.5 + 0.1 * i) for i in range(POINTS))
        moves = (partial(page.mouse.move, x, box["y"] + box["height"] / 3) for x in across)
        pointing = median(milliseconds(page, move) for move in moves)
    if errors:
        raise errors[0]
    return drawing, pointing


@contextmanager
def served() -> Iterator[str]:
    game = component_module(game_data(shipped_stock(datetime.date.today())))

    class Sources(SimpleHTTPRequestHandler):
        def do_GET(self) -> None:
            if self.path != modes.GAME.module:
                super().do_GET()
                return
            self.send_response(200)
            self.send_header("Content-Type", "text/javascript")
            self.end_headers()
            self.wfile.write(game)

        def log_message(self, *_: object) -> None:
            pass

    handler = partial(Sources, directory=sources.WEB)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://localhost:{server.server_port}/"
        server.shutdown()


def growths(browser: Browser, url: str, family: str) -> Iterator[float]:
    """Prints a row for each page and action."""
    data = {size: scenes(diodes.generate(family, size)) for size in SIZES}
    for name, mode in PAGES.items():
        runs = {
            n: [costs(browser, url, mode, data[n][mode.name]) for _ in range(REPEATS)]
            for n in SIZES
        }
        for i, action in enumerate(("draw", "point")):
            times = {n: median(run[i] for run in runs[n]) for n in SIZES}
            growth = times[LARGE] / times[SMALL]
            cells = " | ".join(f"{time:,.0f} ms" for time in times.values())
            print(f"| {family} | {name}: {action} | {cells} | {growth:.1f}× |", flush=True)
            yield growth


def main() -> int:
    sizes = " | ".join(f"n = {size}" for size in SIZES)
    print(f"| Network | Page | {sizes} | {LARGE} against {SMALL} |")
    print("| --- " * (len(SIZES) + 3) + "|")
    with sync_playwright() as playwright, served() as url:
        browser = launch_browser(playwright)
        if browser is None:
            sys.exit("This benchmark needs Chromium or Chrome.")
        worst = max(growth for family in FAMILIES for growth in growths(browser, url, family))
    allowed = LARGE * (LARGE - 1) / (SMALL * (SMALL - 1))
    print(f"\nThe table grows {allowed:.0f} times, and the cost at most {worst:.1f} times.")
    return 0 if worst <= allowed else 1


if __name__ == "__main__":
    sys.exit(main())
