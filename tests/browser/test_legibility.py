"""What shows from the back of the room, and on a phone."""

import io

import pytest
from PIL import Image
from playwright.sync_api import expect

import diodes
from diodes.ui.shell.examples import example
from diodes.ui.shell.navigation import PAGES, TITLES
from tests.browser.harness import PHONE, eventually

PANEL, PAPER, DIODE = (244, 246, 249), (255, 255, 255), (11, 99, 182)
SMALLEST_TYPE = """(board) => Math.min(...[...board.querySelectorAll(":not(svg *, sup)")]
    .filter((it) => it.checkVisibility() && [...it.childNodes].some((node) => node.data?.trim()))
    .map((it) => parseFloat(getComputedStyle(it).fontSize)))"""


def pixels(locator):
    return Image.open(io.BytesIO(locator.screenshot())).convert("RGB")


def test_a_page_says_that_it_is_loading_before_any_script_arrives(visitor):
    visitor.page.route("**/static/js/**", lambda route: route.abort())
    visitor.page.goto(f"{visitor.url}/build")
    expect(visitor.page.get_by_role("status")).to_have_text("Loading Diodes…")


def test_dead_wires_and_crossings_and_current(visitor):
    page, puzzle = visitor.open("build").page, example()
    dead = [(u, v) for u, v in puzzle.network.wires if {(u, v), (v, u)} <= set(puzzle.answer)]
    assert dead
    expect(page.locator(".half.dead")).to_have_count(2 * len(dead))
    assert page.locator(".dead-wires").get_attribute("d").count("M") == len(dead)

    # Three wires pass through the hexagon's middle, and only one is inked there.
    inked = """(wires, points) =>
        points.map(([x, y]) => wires.isPointInStroke(new DOMPoint(x, y)))"""
    near_middle = [
        [middle + (end - middle) * 0.04 for middle, end in zip((300, 250), place, strict=True)]
        for place in puzzle.positions.values()
    ]
    assert sum(page.locator(".wires").evaluate(inked, near_middle)) == 2

    visitor.cell(0, 2).hover()
    charge = page.locator(".charge").first
    offset = charge.evaluate("(it) => getComputedStyle(it).strokeDashoffset")
    expect(charge).not_to_have_css("stroke-dashoffset", offset)
    page.emulate_media(reduced_motion="reduce")
    expect(charge).to_have_css("display", "none")


def test_the_heat_map_has_the_diodes_colour_and_hides_what_is_unplayed(visitor):
    heat = visitor.open("solve").page.locator(".heat .track")

    def colours_near_the_end():
        image = pixels(heat)
        return {image.getpixel((image.width - 8, y)) for y in range(2, image.height - 2)}

    assert PANEL in (unplayed := colours_near_the_end())
    assert not {PAPER, DIODE} & unplayed
    visitor.play_out()
    for colour in (PAPER, DIODE):
        assert any(max(map(abs, map(int.__sub__, it, colour))) < 6 for it in colours_near_the_end())


def test_right_to_left_names_keep_their_order_round_an_arrow(visitor):
    first, second = "אלף", "בית"
    network = diodes.Network([first, second], [(first, second)])
    table = diodes.Table(network.nodes, ["-0", "1-"])
    visitor.open("build").load(diodes.Puzzle(network, table, answer=[(first, second)]))
    lefts = """(element, names) => names.map((name) => {
        const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
        while (walker.nextNode() && !walker.currentNode.data.includes(name));
        const [range, text] = [new Range(), walker.currentNode];
        range.setStart(text, text.data.indexOf(name));
        range.setEnd(text, text.data.indexOf(name) + name.length);
        return range.getBoundingClientRect().left;
    })"""

    def in_order(element):
        one, other = element.evaluate(lefts, [first, second])
        return one < other

    visitor.page.locator(".half").first.hover()
    assert in_order(visitor.caption)
    visitor.go("Verify")
    visitor.page.locator(".switches button").first.dispatch_event("click")
    assert in_order(visitor.page.get_by_text("differs from the puzzle"))


def test_a_clicker_presents_solve_and_verify_in_large_type(visitor):
    page = visitor.open("solve").page
    visitor.press("Present")
    eventually(lambda: page.evaluate("!!document.fullscreenElement"), True)

    def fits_in_large_type(*parts):
        assert page.locator(".board:has(table)").evaluate(SMALLEST_TYPE) >= 18
        for part in (".board table", ".caption", *parts):
            expect(page.locator(part).last).to_be_in_viewport(ratio=0.99)

    fits_in_large_type(".network", ".axis")
    for key, state in [("PageDown", "Pause"), ("ArrowRight", "Play")]:
        page.keyboard.press(key)
        expect(page.locator(".transport .play")).to_have_text(state)
    visitor.play_out().page.keyboard.press("PageDown")
    expect(visitor.status).to_contain_text("Verified")
    visitor.settle()
    fits_in_large_type(".st-key-graph iframe")
    for key, cell in [("PageDown", "A to B"), ("PageDown", "A to D"), ("PageUp", "A to B")]:
        page.keyboard.press(key)
        expect(visitor.caption).to_contain_text(f"from {cell}")
    page.keyboard.press("Escape")
    expect(visitor.button("Result")).to_be_visible()


def test_a_clicker_goes_through_learn(visitor):
    page = visitor.open("learn").page
    visitor.press("Present")

    def click(times):
        for _ in range(times):
            page.keyboard.press("PageDown")
        visitor.settle()

    click(2)
    expect(visitor.caption).to_contain_text("Right: 2 diodes")
    for clicks, step in [(1, "Hiding"), (4, "Divide"), (2, "Concur"), (5, "Reflect")]:
        click(clicks)
        expect(page.get_by_role("heading", name=f"Learn: {step}")).to_be_visible()
        expect(page.locator(".lesson")).to_be_in_viewport(ratio=0.99)
    page.keyboard.press("PageUp")
    expect(page.get_by_role("heading", name="Learn: Concur")).to_be_visible()


@pytest.mark.parametrize("width", [360, 390])
def test_a_phone_shows_every_page_s_tab_and_a_message_never_moves_the_board(visit, width):
    phone = visit(viewport=PHONE | {"width": width}, has_touch=True, is_mobile=True).open("")
    page = phone.page
    for name in PAGES:
        expect(page.get_by_role("link", name=TITLES[name])).to_be_in_viewport(ratio=1)

    def place():
        return phone.settle().page.locator(".network").first.bounding_box()["y"]

    at_first = place()
    for _ in range(3):
        page.locator(".hint").tap()
        assert place() == at_first
    phone.go("Solve")
    at_first = place()
    phone.play_out()
    assert place() == at_first
