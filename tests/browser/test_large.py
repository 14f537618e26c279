"""Networks of more than 25 nodes, which are drawn on canvases."""

import io
import re
from itertools import pairwise

import networkx as nx
from PIL import Image
from playwright.sync_api import expect

import diodes
from tests.browser.harness import eventually
from tests.browser.playing import new_puzzle
from tests.support import broken_by_networkx, open_graph

# Dense, and with more nodes than fit one word of the board's bit sets.
PUZZLE = diodes.generate(nodes=40)
NAMES = PUZZLE.network.nodes
OPEN = open_graph(PUZZLE.network, PUZZLE.answer)
SYMBOLS = {(242, 169, 0): "1", (221, 227, 235): "0", (255, 255, 255): "?", (196, 20, 90): "x"}
HEADERS = 34


def rows_in(surface):
    """The table as its pixels show it, while all of it is in view."""
    png = surface.locator("canvas").first.evaluate(
        """async (canvas) => {
            const file = await new Promise((resolve) => canvas.toBlob(resolve));
            return [...new Uint8Array(await file.arrayBuffer())];
        }"""
    )
    image = Image.open(io.BytesIO(bytes(png))).convert("RGB")
    side, places = (image.width - HEADERS) / len(NAMES), range(len(NAMES))

    def symbol(row, column):
        colour = image.getpixel([int(HEADERS + (i + 0.5) * side) for i in (column, row)])
        return "-" if row == column else SYMBOLS.get(colour, " ")

    return tuple("".join(symbol(row, column) for column in places) for row in places)


def position(surface, source, target):
    side = (surface.bounding_box()["width"] - HEADERS) / len(NAMES)
    x, y = (HEADERS + (NAMES.index(node) + 0.5) * side for node in (target, source))
    return {"x": x, "y": y}


def test_a_large_network_is_usable_on_every_page(visitor):
    page = visitor.open("build").page
    visitor.upload(PUZZLE)
    table, reading = page.locator(".large-table .surface"), page.locator(".large-table .reading")
    expect(page.get_by_text("Drawing by hand is for up to 25 nodes.")).to_be_visible()
    expect(page.locator("input[type=file]")).to_have_count(0)
    visitor.settle()
    eventually(lambda: rows_in(table), PUZZLE.table.rows)

    hops = dict(nx.all_pairs_shortest_path_length(OPEN))
    far = next((s, t) for s in NAMES[33:] for t in NAMES if hops[s].get(t) == 4)
    table.hover(position=position(table, *far))
    expect(visitor.caption).to_contain_text("Current flows from {} to {} through".format(*far))
    between = re.findall(r"[A-Z]+", visitor.caption.inner_text().split("through")[1])
    assert len(between) == 3
    assert all(OPEN.has_edge(*arc) for arc in pairwise([far[0], *between, far[1]]))

    # The first click only zooms in, and keeps the same cell under the pointer.
    cell = next(cell for cell in PUZZLE.table.measurements if cell[0] == NAMES[20] != cell[1])
    table.click(position=position(table, *cell))
    expect(table).to_contain_class("zoomed")
    assert visitor.saved().table == PUZZLE.table
    table.click(position=position(table, *cell))
    assert visitor.saved().table == PUZZLE.table.hiding([cell])
    for key in ["End", "Shift+ArrowUp", "ArrowLeft"]:
        table.press(key)
    expect(reading).to_contain_text(f"{NAMES[10]}→{NAMES[38]}:")
    visitor.press("Undo").settle()

    visitor.go("Solve")
    total = len(PUZZLE.table.measurements)
    expect(page.locator(".score")).to_have_text(f"{total} of {total} measurements matched")

    visitor.go("Verify")
    visitor.press("Puzzle's answer").settle()
    arc = next(arc for arc in PUZZLE.answer[500:] if PUZZLE.table.measurements.get(arc) is False)
    page.get_by_label("Arc from").select_option(label=arc[0])
    page.get_by_label("Arc to").select_option(label=arc[1])
    visitor.press("Diode")
    broken = broken_by_networkx(PUZZLE, set(PUZZLE.answer) - {arc})
    expect(visitor.status).to_contain_text(f"breaks {len(broken)} of")
    visited = set()
    for _ in range(min(3, len(broken))):
        visitor.press("Next marked cell")
        visited.add(
            re.match(r"Current leaks from (\w+) to (\w+)", visitor.caption.inner_text()).groups()
        )
    assert len(visited) == min(3, len(broken))
    assert visited <= broken

    visitor.go("Play")
    new_puzzle(visitor, "The puzzle in Build")
    expect(table).to_be_visible()
    eventually(lambda: rows_in(table), PUZZLE.table.rows)
    visitor.press("Diode")
    expect(page.locator(".large-network .reading")).to_contain_text("400 wires, 1 diode.")
