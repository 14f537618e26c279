"""The game away from the app: as a file and as a site. Also the linker that both are made with."""

import io
import os
import re
import subprocess
import sys
import zipfile
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import pytest
from playwright.sync_api import expect

from diodes.board.linker import linked
from diodes.board.sources import WEB, with_imports
from diodes.files import link
from diodes.game.hunt.levels import graded_hunt
from tests.browser.engine_visitor import EngineVisitor, labelled
from tests.browser.engines import installed, webkit
from tests.browser.harness import PHONE, Visitor, eventually, free_port
from tests.browser.playing import (
    MEDIUM,
    among_modules,
    dealt,
    declare,
    follow_hints,
    from_menu,
    heading,
    new_hunt,
    new_puzzle,
    place,
    probe,
    sentence,
    share_link,
    shared,
    stars,
)
from tests.game.playing import graded

TITLE = "</script><b>Mine</b>"
FOLDER = "course/week 3/diodes"
HUNT = graded_hunt("easy", 2)
TOO_OLD = """RegExp = new Proxy(RegExp, { construct(real, parts) {
    if (parts[1] === "v") throw new SyntaxError("Invalid flags");
    return new real(...parts);
} });"""
EXPORTS = """(modules) => modules.map((exports) => Object.entries(exports)
    .map(([name, value]) => [name, typeof value === "function" ? value.name : value])
    .map((entry) => JSON.stringify(entry, (_, it) => typeof it === "bigint" ? `${it}` : it))
    .sort())"""


def downloaded(visitor, label):
    with visitor.page.expect_download() as started:
        visitor.press(label)
    return Path(started.value.path()).read_bytes()


@contextmanager
def static_host(folder):
    port = free_port()
    command = [sys.executable, "-u", "-m", "http.server", str(port), "--bind", "127.0.0.1"]
    quiet = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, cwd=folder, **quiet) as process:
        try:
            process.stdout.readline()
            yield f"http://localhost:{port}"
        finally:
            process.kill()


@pytest.fixture
def site(tmp_path):
    command = [sys.executable, "-m", "diodes", "site", "--out", tmp_path / FOLDER]
    subprocess.run(command, check=True, capture_output=True)
    return tmp_path


def play_every_mode(player, number):
    """Each with a reload in the middle."""
    first, *rest = dealt(player, "easy", f"2-{number}").answer
    place(player, [first])
    player.page.reload()
    place(player, rest)
    assert stars(player) == ["No slips", "No guesses", "No hints"]

    new_hunt(player, "Easy", number)
    hunt = graded_hunt("easy", number)
    cell, *rest = hunt.solver_readings
    probe(player, [cell])
    player.page.reload()
    probe(player, rest)
    declare(player, hunt.faults)
    expect(sentence(player)).to_contain_text("A dead heat")

    player.page.goto(f"{player.page.url.partition('#')[0]}#duel?level=hard&rival=30&no={number}")
    player.page.locator(".duel .half").first.click()
    player.press("Dead").press("Call it").page.reload()
    expect(sentence(player)).to_contain_text("Beam")
    expect(player.press("Next round").page.locator(".half.picked")).to_have_count(2)

    from_menu(player, "Learn").press("6 Solution").page.reload()
    player.play_out().press("Jump to solution")
    expect(player.caption).to_contain_text("Solution found")


def test_the_menu_writes_a_file_that_needs_no_request(visitor, tmp_path):
    page = from_menu(shared(visitor, replace(MEDIUM, title=TITLE)), "Offline copy").page
    page.get_by_text("Add this puzzle").click()
    file, requests = tmp_path / "diodes.html", []
    file.write_bytes(downloaded(visitor, "Download the file"))
    with zipfile.ZipFile(io.BytesIO(downloaded(visitor, "Download the site"))) as site:
        assert b"Mine" in site.read("index.html")
    page.goto("about:blank")
    page.on("request", lambda request: requests.append(request.url))
    page.goto(file.as_uri())
    expect(heading(visitor)).to_have_text(TITLE)
    follow_hints(visitor)
    assert visitor.diodes() == set(MEDIUM.answer)
    result = page.get_by_label("Your result").input_value()
    assert str(tmp_path) not in result
    play_every_mode(visitor, 2)
    expect(new_puzzle(visitor, "Hard", "2-101")).to_contain_text("This copy has nos. 2-1 to 2-100")
    field = from_menu(visitor.press("Close"), "Open a link").page.get_by_role("textbox")
    field.fill(result)
    field.press("Enter")
    expect(heading(visitor)).to_have_text(TITLE)
    assert {request.partition("#")[0] for request in requests} == {file.as_uri()}


def test_a_site_plays_from_a_sub_folder_takes_an_update_and_then_needs_no_server(browser, site):
    index = site / FOLDER / "index.html"
    with static_host(site) as url:
        player = Visitor(browser, url)
        page = player.page
        page.add_init_script("navigator.storage.persist = async () => (window.asked = true)")
        play_every_mode(player.open(FOLDER), 1)
        assert page.evaluate("window.asked")
        devtools = player.context.new_cdp_session(page)
        assert not devtools.send("Page.getAppManifest")["errors"]

        place(player.open(f"{FOLDER}/?puzzle={link.encode(MEDIUM)}"), MEDIUM.answer[:1])
        friend = Visitor(browser, url)
        friend.page.goto(share_link(player))
        assert (friend.settle().rows(), friend.diodes()) == (MEDIUM.table.rows, set())
        friend.leave()

        page.wait_for_function("navigator.serviceWorker.controller")
        index.write_bytes(index.read_bytes().replace(b"<title>Diodes", b"<title>Newer"))
        later = index.stat().st_mtime + 60
        os.utime(index, (later, later))
        page.reload()
        expect(page).to_have_title("Newer")
    devtools.send("Network.clearBrowserCache")
    player.open(f"{FOLDER}/")
    expect(page).to_have_title("Newer")
    assert player.diodes() == set(MEDIUM.answer[:1])
    play_every_mode(player, 3)
    player.leave()


def test_a_site_plays_every_mode_in_webkit(site):
    if not installed("webkit"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("WEBKIT NOT TESTED.")
    puzzle = graded("easy", 1, 2)
    with static_host(site) as url, webkit() as command:
        player = EngineVisitor(command, url, PHONE, empty_page="")
        player.open(f"{FOLDER}/?puzzle={link.encode(puzzle)}")
        for tail, head in puzzle.answer:
            player.click(labelled(f"Diode against {tail}→{head}"))
        player.see(".sentence", "Solved")

        player.open(f"{FOLDER}/?level=easy&no=2#hunt")
        for node in (node for cell in HUNT.solver_readings for node in cell):
            player.click(labelled(f"Node {node}"))
        for tail, head in HUNT.faults:
            player.click(labelled(f"Diode against {tail}→{head}"))
        player.click(labelled("Declare"))
        player.see(".sentence", "A dead heat")

        player.open(f"{FOLDER}/#duel").click(".half")
        for label in ("Dead", "Call it", "Next round"):
            player.click(labelled(label))
        player.see(".sentence", "Spark picks")

        player.click(labelled("Menu"))
        player.click("dialog button", "Learn")
        for arc in ("A→B", "A→D"):
            player.click(labelled(f"Diode against {arc}"))
        player.see(".caption", "Right: 2 diodes")


def test_a_browser_too_old_for_streamlit_is_sent_to_the_game_which_opens_no_session(visitor):
    visitor.page.add_init_script(TOO_OLD)
    visitor.page.goto(f"{visitor.url}/hunt?level=easy&no=2", wait_until="commit")
    visitor.page.wait_for_url("**/game/**")
    expect(heading(visitor)).to_have_text("Easy hunt no. 2")
    sockets = []
    visitor.page.on("websocket", lambda socket: sockets.append(socket.url))
    visitor.page.reload()
    eventually(visitor.diodes, set(HUNT.plan))
    assert not sockets


def test_linked_modules_export_what_the_browser_finds_in_them(browser):
    modules = (path.relative_to(WEB).as_posix() for path in WEB.rglob("*.js"))
    # Streamlit's host fetches its modes, and the service worker is no module.
    unlinked = re.compile(r"hosts/(streamlit|service-worker)")
    paths = [path for path in modules if not unlinked.search(str(with_imports(path)))]
    with among_modules(browser) as page:
        fetched = f"Promise.all({paths}.map((path) => import(`/${{path}}`)))"
        ours, its = (page.evaluate(f"{it}.then({EXPORTS})") for it in (linked(*paths), fetched))
    assert all(its)
    assert dict(zip(paths, ours, strict=True)) == dict(zip(paths, its, strict=True))
