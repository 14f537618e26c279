"""A visitor in WebKit or Firefox, and the main loop as they go round it."""

import base64
import time

from tests.browser.harness import PATIENCE
from tests.support import broken_by_networkx, puzzle_of

# Neither browser's window is ever as narrow as a phone, so the app is shown in a frame.
FRAME = """const [path, { width, height }] = arguments;
    document.body.replaceChildren();
    const frame = document.body.appendChild(document.createElement("iframe"));
    frame.style = `position: fixed; inset: 0; border: 0; width: ${width}px; height: ${height}px`;
    frame.src = path;"""
# Puts `all(selector)` in scope, which also looks inside the boards, and `app`, the frame's window.
INSIDE = """const app = frames[0];
    const slots = app.document.querySelectorAll("[class*=st-key-board-] *");
    const roots = [app.document, ...[...slots].map((it) => it.shadowRoot).filter(Boolean)];
    const all = (selector) => roots.flatMap((root) => [...root.querySelectorAll(selector)]);
    if (!app.faults) {
        app.faults = [];
        app.addEventListener("error", ({ message }) => app.faults.push(message));
        app.addEventListener("unhandledrejection", ({ reason }) => app.faults.push(`${reason}`));
    }"""
FAULTS = """const shown = all("[data-testid=stException], [data-testid=stErrorElement]");
    const broken = app.document.body?.innerText.match(/BidiComponent Error.*/g) ?? [];
    return [...app.faults, ...broken, ...shown.map((it) => it.innerText)];"""
PLACE = """const [selector, text, [across, down]] = arguments;
    if (all("[data-stale=true], [data-test-script-state=running], #loading").length) return null;
    if (all(".tap-shield").length) return null;
    const wanted = (it) => it.getClientRects().length && it.textContent.includes(text);
    const found = all(selector).find(wanted);
    if (!found) return null;
    const box = found.getBoundingClientRect();
    if (box.top < 60 || box.bottom > app.innerHeight) found.scrollIntoView({ block: "center" });
    const { left, top, width, height } = found.getBoundingClientRect();
    return [left + across * width, top + down * height].map(Math.round);"""
ROWS = """const rows = all(".board table")[arguments[0]]?.tBodies[0].rows ?? [];
    const cells = (row) => [...row.querySelectorAll("td")].map((cell) => cell.textContent || "-");
    return [...rows].map((row) => cells(row).join(""));"""
DIODES = """return all(".half[aria-pressed=true]")
    .map((half) => half.getAttribute("aria-label").split(" ").at(-1).split("→"));"""


class EngineVisitor:
    def __init__(self, command, url, viewport, empty_page="_stcore/health"):
        self.command, self.viewport = command, viewport
        command("size", width=1380, height=1050)
        command("open", url=f"{url}/{empty_page}")
        self.command("run", script="localStorage.clear(); sessionStorage.clear()", args=[])

    def open(self, path):
        self.command("run", script=FRAME, args=[f"/{path}", self.viewport])
        return self

    def run(self, script, *arguments):
        return self.command("run", script=f"{INSIDE}\n{script}", args=arguments)

    def until(self, read, what):
        deadline = time.monotonic() + PATIENCE / 1000
        while True:
            seen = read()
            faults = [fault for fault in self.run(FAULTS) if "ResizeObserver loop" not in fault]
            assert not faults
            if seen:
                return seen
            assert time.monotonic() < deadline, f"Never saw {what}."
            time.sleep(0.1)

    def see(self, selector, text="", at=(0.5, 0.5)):
        """Its place on the screen, once the page is at rest."""
        return self.until(lambda: self.run(PLACE, selector, text, at), f"{selector} {text}")

    def see_rows(self, rows, table=0):
        self.until(lambda: tuple(self.run(ROWS, table)) == rows, f"the table {rows}")

    def stroke(self, start, *more):
        """A click, or with more places a drag."""
        moves = [{"type": "pointerMove", "x": x, "y": y} for x, y in (start, *more)]
        down, up = ({"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp"))
        mouse = {"type": "pointer", "id": "mouse", "parameters": {"pointerType": "mouse"}}
        self.command("act", actions=[mouse | {"actions": [moves[0], down, *moves[1:], up]}])

    def click(self, selector, text=""):
        self.stroke(self.see(selector, text))

    def picture(self):
        return base64.b64decode(self.command("picture"))


def labelled(name):
    return f'[aria-label="{name}"]'


def draw_mask_watch_verify(visitor, look=lambda stage: None):
    visitor.open("build").click(labelled("Clear"))
    for count, corner in enumerate([(0.3, 0.2), (0.7, 0.2), (0.7, 0.8), (0.3, 0.8)]):
        visitor.stroke(visitor.see(".network", at=corner))
        visitor.see(labelled(f"Node {'ABCD'[count]}"))
    for wire in ["AB", "BC", "CD", "DA"]:
        start, end = (visitor.see(labelled(f"Node {node}")) for node in wire)
        visitor.stroke(
            start, [(one + other) // 2 for one, other in zip(start, end, strict=True)], end
        )
    for tail, head in ["BA", "BC", "DA"]:
        visitor.click(labelled(f"Diode against {tail}→{head}"))
    visitor.see_rows(("-111", "0-00", "01-1", "011-"))
    for cell in ["0,1", "3,0"]:
        visitor.click(f'[data-cell="{cell}"]')
    drawn = puzzle_of("ABCD", "AB BC CD DA", ["-?11", "0-00", "01-1", "?11-"])
    visitor.see_rows(drawn.table.rows)
    visitor.see(".findings:not(.stale)", "solution")
    inked = "return app.getComputedStyle(all('.wires')[0]).stroke"
    assert visitor.run(inked).startswith("rgb")
    look("build")

    visitor.click("a", "Solve it")
    visitor.see(".st-key-status", "Play it")
    visitor.see_rows(drawn.table.rows)
    visitor.click(labelled("Play"))
    moved = r"return /\d\d/.test(all('.readouts strong')[0].textContent)"
    visitor.until(lambda: visitor.run(moved), "the run playing")
    visitor.click("[aria-label^='Jump to']")
    visitor.see(".st-key-status", "Solved")
    assert not broken_by_networkx(drawn, map(tuple, visitor.run(DIODES)))
    look("solve")

    visitor.click("a", "Verify it")
    visitor.see(".st-key-status", "Verified. The placement matches all 10 measurements.")
    visitor.see_rows(drawn.table.rows)
    visitor.see(".st-key-graph iframe")
    drawn_diodes = "return all('.st-key-graph iframe')[0].contentWindow.graph?.blocked?.length"
    visitor.until(lambda: visitor.run(drawn_diodes), "diodes in the graph")
    look("verify")
