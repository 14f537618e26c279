"""From an empty board to a verified result, and what must hold on every page on the way."""

import re

import pytest
from playwright.sync_api import expect

import diodes
from tests.browser.harness import PHONE, Server, eventually
from tests.support import DEGENERATE, broken_by_networkx, puzzle_of


@pytest.fixture(scope="module")
def stopped_server():
    """Keeps its address from one start to the next, so the browser's cache stays warm."""
    return Server()


def test_draw_hide_watch_and_verify_with_a_reload_after_every_step(visit, stopped_server):
    with stopped_server as server:
        visitor = visit(server.url).open("build")
        page = visitor.page

        def reload():
            page.reload()
            return visitor.settle()

        visitor.press("Clear")
        for corner in [(130, 100), (470, 100), (470, 400), (130, 400)]:
            page.mouse.click(*visitor.on_board(*corner))
        reload()
        for u, v in ["AB", "BC", "CD", "DA"]:
            visitor.drag(visitor.node(u), visitor.node(v))
        assert reload().rows() == ("-111", "1-11", "11-1", "111-")
        for arc in ["BA", "BC", "DA"]:
            visitor.half(*arc).click()
        assert reload().rows() == ("-111", "0-00", "01-1", "011-")
        visitor.cell(0, 1).click()
        visitor.drag(visitor.cell(3, 0), visitor.cell(3, 2))
        drawn = puzzle_of("ABCD", "AB BC CD DA", ["-?11", "0-00", "01-1", "???-"])
        assert reload().rows() == drawn.table.rows

        visitor.press("Solve it").settle().press("Settings").settle().set_number("Seed", 7)
        visitor.close_popover()
        expected = diodes.solve(drawn, "paper", seed=7)
        assert reload().rows() == drawn.table.rows
        strengths = "(halves) => halves.map((half) => half.style.getPropertyValue('--strength'))"
        at_first = page.locator(".half").evaluate_all(strengths)
        visitor.press("Play")
        expect(page.locator(".readouts strong")).to_have_text(re.compile(r"\d\d"))
        assert page.locator(".half").evaluate_all(strengths) != at_first
        expect(visitor.play_out().status).to_contain_text(f"in {expected.iterations} iterations")
        visitor.press("Jump to solution")
        assert not broken_by_networkx(drawn, visitor.diodes())

        reload().press("Verify it").graph()
        for disturb in (lambda: visitor.sit_through_restart(server), reload):
            disturb()
            expect(visitor.status).to_contain_text("The placement matches all 8 measurements.")
            expect(visitor.status).to_contain_text("seed 7")
            assert visitor.result()["blocked"] == [list(arc) for arc in expected.blocked]

        fetched = "performance.getEntriesByType('resource').filter((it) => it.transferSize)"
        assert "/component/" not in str(page.evaluate(f"{fetched}.map((it) => it.name)"))
        visitor.go("Build")
        for _ in ("the placement shown", "the seed", "the hidden row", "the hidden cell"):
            visitor.press("Undo")
        assert visitor.rows() == ("-111", "0-00", "01-1", "011-")


def test_twenty_quick_edits_all_arrive_and_a_change_of_page_loses_nothing(visitor):
    before = visitor.open("build").saved()
    cells = list(before.table.cells())[:20]
    boxes = [visitor.cell(*map(before.network.nodes.index, cell)).bounding_box() for cell in cells]
    for box in boxes:
        visitor.page.mouse.click(box["x"] + 9, box["y"] + 9)
    edited = visitor.rows()
    visitor.go("Solve")
    eventually(visitor.rows, edited)
    visitor.go("Verify")
    eventually(visitor.rows, edited)
    visitor.go("Build")
    assert before.table.measurements.keys() ^ visitor.saved().table.measurements.keys() == set(
        cells
    )
    for _ in cells:
        visitor.press("Undo")
    eventually(visitor.saved, before)


@pytest.mark.parametrize("title", ["Verify", "Lab"])
def test_a_page_works_as_the_first_request_to_a_cold_server(visit, stopped_server, title):
    path = title.lower()
    with stopped_server as cold:
        visitor = visit(cold.url).open(path)
        page = visitor.page
        expect(page.get_by_role("heading", name=title, exact=True)).to_be_visible()
        expect(page.get_by_test_id("stTopNavLink").first).to_be_visible()
        expect(page.get_by_test_id("stSidebar")).to_have_count(0)
        expect(page.get_by_text("Page not found")).to_have_count(0)
        assert page.url.split("?")[0] == f"{cold.url}/{path}"
        expect(visitor.centrepiece).to_be_visible()
        if path == "verify":
            expect(visitor.status).to_contain_text("Verified")


@pytest.mark.parametrize(
    ("path", "action"),
    [
        ("", "Hint"),
        ("hunt", "How to play"),
        ("learn", "Next"),
        ("build", "Solve it"),
        ("solve", "Play"),
        ("verify", "Graph"),
    ],
)
def test_pages_fit_a_projector_and_a_phone(visit, path, action):
    projector = visit().open(path)
    for part in [
        projector.page.locator(".network, .st-key-graph iframe").first,
        projector.page.locator(".board table:visible").last,
        projector.button(action),
    ]:
        expect(part).to_be_in_viewport(ratio=0.99)
    phone = visit(viewport=PHONE, has_touch=True, is_mobile=True).open(path)
    assert phone.page.get_by_test_id("stMain").evaluate("(main) => main.scrollWidth") <= 390
    if path in ("", "hunt"):
        phone.press("Table")
    assert phone.cell(0, 1).bounding_box()["width"] >= 40


def test_degenerate_puzzles_go_all_the_way(visitor):
    visitor.open("build")
    for puzzle in DEGENERATE.values():
        visitor.load(puzzle)
        for page, verdict in [("Solve", "Solved"), ("Verify", "Verified")]:
            visitor.go(page)
            expect(visitor.play_out().status).to_contain_text(verdict)
            eventually(visitor.rows, puzzle.table.rows)
        visitor.go("Build")


def test_names_stay_text(visitor):
    names = [
        "</script><img src=x onerror=alert(1)>",
        "**a** :red[b] $c$ :smile:",
        "www.a.org -> d@e.org",
    ]
    network = diodes.Network(names, [names[:2], names[1:]])
    table = diodes.Table(names, ["-??", "?-?", "??-"])
    visitor.page.on("dialog", lambda dialog: visitor.faults.append(dialog.message))
    visitor.open("build").load(diodes.Puzzle(network, table, title=names[0], answer=network.arcs))
    visitor.cell(0, 1).hover()
    expect(visitor.caption).to_contain_text(f"from {names[0]} to {names[1]}")
    visitor.go("Verify")
    visitor.press("By hand").settle()
    note = visitor.page.get_by_test_id("stMarkdown").filter(has_text="differs from")
    expect(visitor.page.locator(".switches [aria-pressed=true]")).to_have_count(0)
    for name in names:
        eventually(lambda name=name: name in note.inner_text().replace("\u2060", ""), True)
    assert visitor.graph().evaluate("graph.puzzle.names") == names
    assert names[0] not in visitor.download("Graph")
    assert note.locator("a, img, strong, .katex").count() == 0
