"""The wheel, read-only and away from the checkout."""

import json
import os
import tomllib

import pytest
from playwright.sync_api import expect

import diodes
from diodes.files import link
from diodes.server.jobs import PREPARING
from diodes.ui.shell.examples import EXAMPLES, example
from diodes.ui.shell.navigation import TITLES
from tests.browser.harness import Server, eventually
from tests.installing import HANG, Installed
from tests.support import ROOT, SQUARE, broken_by_networkx

THEME = tomllib.loads((ROOT / ".streamlit" / "config.toml").read_text(encoding="utf-8"))["theme"]
TOO_LARGE_TO_INTERPRET = diodes.generate(nodes=8, hidden=0.9)


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    return Installed(tmp_path_factory.mktemp("installed"))


@pytest.fixture
def home(tmp_path):
    (tmp_path / "home").mkdir()
    diodes.save(SQUARE, tmp_path / "home" / "puzzle.json")
    return tmp_path / "home"


def environment(home, **more):
    return {"PATH": os.environ["PATH"], "HOME": str(home), "TMPDIR": str(home.parent), **more}


def test_the_wheel_holds_every_file_of_the_package(installed):
    def files(folder):
        found = (path for path in folder.rglob("[!.]*") if "__pycache__" not in path.parts)
        return {path.relative_to(folder) for path in found if path.is_file()}

    assert files(ROOT / "diodes") - files(installed.site / "diodes") == set()
    assert files(ROOT / "pages") == files(installed.site / "diodes" / "_app" / "pages")


@pytest.mark.parametrize(
    ("code", "refusal"),
    [
        ("import tests", "No module named 'tests'"),
        ("import playwright", "No module named 'playwright'"),
        ("import diodes; open(diodes.__file__ + '.new', 'w')", "Permission denied"),
    ],
    ids=["checkout", "undeclared", "writing"],
)
def test_the_install_is_as_bare_as_a_users(installed, home, code, refusal):
    assert refusal in installed.run("python", "-c", code, cwd=home, env=environment(home)).stderr


def test_the_app_serves_every_page_from_a_read_only_home_and_says_that_it_is_compiling(
    installed, home, visit
):
    home.chmod(0o555)
    with Server(installed.command("diodes", "app"), home, env=environment(home)) as server:
        visitor = visit(server.url)
        page = visitor.page
        page.goto(f"{server.url}/solve?puzzle={link.encode(TOO_LARGE_TO_INTERPRET)}")
        expect(page.get_by_text(PREPARING)).to_be_in_viewport()
        expect(visitor.centrepiece).to_be_visible()
        expect(visitor.settle(HANG * 1000).play_out().status).to_contain_text("Solved")
        for title in TITLES.values():
            page.get_by_role("link", name=title, exact=True).click()
            expect(page).to_have_title(f"{title} · Diodes")
            expect(visitor.settle(HANG * 1000).centrepiece).to_be_visible()

        visitor.press("Open a room")
        page.goto(f"{server.url}/join?code={page.locator('.room-code:visible').inner_text()}")
        expect(page.get_by_text("You are in.")).to_be_visible()
        visitor.open("build")
        primary = "rgb({}, {}, {})".format(*bytes.fromhex(THEME["primaryColor"][1:]))
        expect(visitor.button("Solve it")).to_have_css("background-color", primary)
        *_, last = EXAMPLES
        visitor.press("Examples")
        page.get_by_role("menuitem", name=last).click()
        eventually(visitor.rows, example(last).table.rows)
    assert "Traceback" not in server.output
    assert [path.name for path in home.iterdir()] == ["puzzle.json"]


def test_solve_compiles_once_and_keeps_its_kernels_in_the_home_folder(installed, home):
    diodes.save(TOO_LARGE_TO_INTERPRET, home / "large.json")

    def solve():
        command = ["diodes", "solve", "large.json", "--method", "paper", "--json"]
        ran = installed.run(*command, cwd=home, env=environment(home, NUMBA_DEBUG_CACHE="1"))
        assert ran.returncode == 0, ran.stderr
        *cache_log, line = ran.stdout.splitlines()
        assert not broken_by_networkx(TOO_LARGE_TO_INTERPRET, json.loads(line)["blocked"])
        return "\n".join(cache_log)

    assert f"saved to '{home}" in solve()
    assert "saved" not in (again := solve())
    assert f"loaded from '{home}" in again
