import io

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

import diodes
from diodes.ui.shell.examples import example
from tests.browser.harness import eventually
from tests.support import broken_by_networkx, puzzle_of

PUZZLE = example()


def graph_point(frame, source, target, share):
    """A point along a wire of the pyvis graph, within its frame."""
    script = """([source, target, share]) => {
        const [from, to] = [source, target].map((name) =>
            graph.network.canvasToDOM(graph.network.getPosition(graph.puzzle.names.indexOf(name))));
        return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
    }"""
    return frame.evaluate(script, [source, target, share])


def points_to(picture):
    """Which way the one blue diode in a picture points, judged from its pixels alone."""
    red, _, blue = np.array(Image.open(io.BytesIO(picture)).convert("RGB"), dtype=int).T
    heights = [height for height in (blue - red > 100).sum(axis=1) if height]
    if not heights:
        return None
    # Past the bar at its tip, a triangle is thin. Towards its base it is thick.
    near_left, near_right = heights[len(heights) * 3 // 10], heights[len(heights) * 7 // 10]
    return "left" if near_left < near_right else "right"


@pytest.mark.parametrize(
    ("blocked", "rows", "conducts"),
    [(("A", "B"), ["-0", "1-"], "left"), (("B", "A"), ["-1", "0-"], "right")],
)
def test_a_diode_that_blocks_one_way_is_drawn_conducting_the_other(
    visitor, tmp_path, blocked, rows, conducts
):
    a_on_the_left = {"A": (100, 250), "B": (500, 250)}
    visitor.open("build").load(
        puzzle_of("AB", "AB", rows, positions=a_on_the_left, answer=[blocked])
    )
    assert points_to(visitor.page.locator(".network").screenshot()) == conducts
    visitor.go("Verify")
    expect(visitor.status).to_contain_text("Verified")
    eventually(lambda: points_to(visitor.graph().locator("canvas").screenshot()), conducts)

    (tmp_path / "graph.html").write_text(visitor.download("Graph"), encoding="utf-8")
    visitor.page.goto((tmp_path / "graph.html").as_uri())
    eventually(lambda: points_to(visitor.page.locator("canvas").screenshot()), conducts)


def test_a_placement_changed_by_hand_is_judged(visitor):
    visitor.open("verify").press("Puzzle's answer").settle()
    expect(visitor.page.get_by_text("the diodes that the puzzle was made from")).to_be_visible()
    frame, changed = visitor.graph(), [("C", "D"), ("C", "F"), ("A", "B")]
    for arc in changed:
        frame.locator("canvas").click(position=graph_point(frame, *arc, 0.3))
    placement = set(PUZZLE.answer) ^ set(changed)
    broken = broken_by_networkx(PUZZLE, placement)
    expect(visitor.status).to_contain_text(f"Not a solution. The placement breaks {len(broken)} of")
    expect(visitor.page.get_by_text("answer on A→B, C→D and C→F")).to_be_visible()
    expect(visitor.page.get_by_text("not a mistake")).to_have_count(0)
    assert visitor.rows(1) == diodes.verify(PUZZLE, placement).table.rows
    visitor.cell(2, 3).hover()
    expect(visitor.caption).to_have_text("Current leaks from C to D along their wire.")
    visitor.page.get_by_text("Every cell's witness").click()
    expect(visitor.page.locator("td[id^=glide-cell-3]:text-is('no')")).to_have_count(len(broken))
    result = visitor.result()
    assert (result["status"], set(map(tuple, result["blocked"]))) == ("undecided", placement)

    visitor.go("Solve")
    visitor.go("Verify")
    eventually(lambda: visitor.rows(1), diodes.verify(PUZZLE, placement).table.rows)
    visitor.press("Solver's")
    expect(visitor.status).to_contain_text("Verified")
    expect(visitor.page.get_by_text("A difference is not a mistake")).to_be_visible()


def test_twenty_quick_changes_by_hand_all_arrive(visitor):
    visitor.open("verify").press("Puzzle's answer").settle()
    expect(visitor.page.get_by_text("the diodes that the puzzle was made from")).to_be_visible()
    clicks = """async (switches) => {
        for (let i = 0; i < 20; i++) {
            switches[i % switches.length].click();
            await new Promise((resolve) => setTimeout(resolve, 25));
        }
    }"""
    visitor.page.locator(".switches button").evaluate_all(clicks)
    placement = set(PUZZLE.answer) ^ set(PUZZLE.network.arcs[2:])
    expect(visitor.status).to_contain_text(str(diodes.verify(PUZZLE, placement)))
    expect(visitor.page.get_by_text("answer on 16 arcs")).to_be_visible()
    assert visitor.rows(1) == diodes.verify(PUZZLE, placement).table.rows


def test_the_graph_is_laid_out_as_the_board(visitor):
    positions = visitor.open("verify").graph().evaluate("graph.points()")
    for (x, y), name in zip(positions, PUZZLE.network.nodes, strict=True):
        assert (x, y) == pytest.approx(PUZZLE.positions[name], abs=1)
