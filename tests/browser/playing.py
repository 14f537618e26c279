"""What the tests of the game do as a player."""

import json
import re
from contextlib import contextmanager

from playwright.sync_api import expect

from diodes.board.sources import WEB
from diodes.files import link
from tests.browser.harness import PHONE, centre
from tests.game.playing import graded
from tests.support import SAMPLES

MEDIUM = graded("medium", 1)
TOUCH = {"viewport": PHONE | {"height": 664}, "has_touch": True, "is_mobile": True}
FOLLOW_HINTS = """async (board) => {
    const [hint, words] = [".hint", ".sentence"].map((name) => board.querySelector(name));
    for (const end = Date.now() + 90_000; !hint.hidden && Date.now() < end; ) {
        if (words.textContent !== "Thinking…") hint.click();
        await new Promise((resolve) => setTimeout(resolve));
    }
}"""


@contextmanager
def among_modules(browser, folder=""):
    """An empty page that can import what is in `diodes/web`, with no server."""

    def serve(route):
        path = WEB / route.request.url.removeprefix("http://localhost/")
        route.fulfill(path=path) if path.is_file() else route.fulfill(content_type="text/html")

    with browser.new_page() as page:
        page.route("**", serve)
        page.goto(f"http://localhost/{folder}")
        yield page


def sentence(player):
    return player.page.locator(".sentence")


def shared(player, puzzle, with_answer=False):
    return player.open(f"game/?puzzle={link.encode(puzzle, with_answer)}")


def heading(player):
    return player.page.locator(".game-bar h1")


def from_menu(player, label):
    player.press("Menu").page.get_by_role("dialog").get_by_role("button", name=label).first.click()
    return player


def new_game(player, chooser, label, number):
    """A number is typed and entered, and anything else is picked from the list."""
    panel = from_menu(player, chooser).page.get_by_role("dialog")
    if number is None:
        panel.get_by_role("button", name=label).first.click()
    else:
        panel.get_by_label("Level").select_option(label.lower())
        panel.get_by_role("textbox").fill(str(number))
        panel.get_by_role("textbox").press("Enter")
    return panel


def new_puzzle(player, label, number=None):
    return new_game(player, "New puzzle", label, number)


def new_hunt(player, label, number=None):
    return new_game(player, "New hunt", label, number)


def progress(player):
    return from_menu(player, "Calendar and progress").page.get_by_role("dialog")


def load(player, text):
    file = {"name": "progress.json", "mimeType": "application/json", "buffer": text.encode()}
    player.page.locator("dialog input[type=file]").set_input_files(file)
    return player.page.locator("dialog [role=status]")


def share_link(player):
    link = player.press("Share").page.get_by_role("textbox", name="Link").input_value()
    player.press("Close")
    return link


def titled(player, level):
    """The puzzle that the title names, once it is of this level."""
    title = heading(player)
    expect(title).to_contain_text(re.compile(f"^{level.capitalize()} "))
    *second, seed = title.inner_text().split()[-1].split("-")
    return graded(level, int(seed), 2 if second else 1)


def dealt(player, level, number=None):
    new_puzzle(player, level.capitalize(), number)
    return titled(player, level)


def place(player, arcs):
    for arc in arcs:
        player.half(*arc).click()


def follow_hints(player):
    player.page.locator(".board.play").evaluate(FOLLOW_HINTS)


def stars(player, count=3):
    """The names of the awards that were won, of `count`."""
    expect(player.page.locator(".result-awards li")).to_have_count(count)
    return player.page.locator(".result-awards .earned strong").all_inner_texts()


def with_saved(player, **samples):
    """Its storage starts with these samples, by key."""
    for key, name in samples.items():
        saved = json.dumps((SAMPLES / name).read_text(encoding="utf-8"))
        player.page.add_init_script(f"localStorage['diodes.{key}'] ??= {saved}")
    return player


def probe(player, cells):
    for source, target in cells:
        player.node(source).click()
        player.node(target).click()


def declare(player, faults):
    place(player, faults)
    player.press("Declare")


def touch(player, points, milliseconds=0):
    """One finger, down at the first point and up at the last."""
    devtools = player.page.context.new_cdp_session(player.page)
    for place, (x, y) in enumerate(points):
        kind = "touchMove" if place else "touchStart"
        devtools.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    player.page.wait_for_timeout(milliseconds)
    devtools.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    devtools.detach()


def swipe(player, source, target):
    start, end = (complex(*centre(player.node(name))) for name in (source, target))
    points = (start + (end - start) * share for share in (0.3, 0.5, 0.7))
    touch(player, [(point.real, point.imag) for point in points])


def hold(player, *arc):
    # Long enough for the browser's own long press, too.
    touch(player, [centre(player.half(*arc))], 1200)


def clue(player, words):
    return player.page.get_by_role("button", name=words)
