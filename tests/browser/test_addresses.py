"""Each view has a link, and following one costs the visitor nothing."""

import pytest
from playwright.sync_api import expect

import diodes
from diodes.files import link

PUZZLE = diodes.generate(nodes=5, seed=2)


def copied_link(visitor):
    """What the Copy button puts on the clipboard, less the server's address."""
    page = visitor.settle().press("Share").settle().page
    page.get_by_role("button", name="Copy", exact=True).first.click()
    page.evaluate("addEventListener('paste', (e) => (pasted = e.clipboardData.getData('text')))")
    page.keyboard.press("Control+v")
    return page.evaluate("pasted").removeprefix(f"{visitor.url}/")


def test_a_runs_link_gives_that_run_and_verifys_link_its_placement(visit):
    run = diodes.solve(PUZZLE, "paper", seed=7, beta=0.2)
    first = visit().open(f"solve?puzzle={link.encode(PUZZLE)}&method=paper&seed=7&beta=0.2")
    second = visit().open(copied_link(first))
    expect(second.play_out().status).to_contain_text(f"Solved in {run.iterations:,} iterations")
    second.go("Verify")
    first.open(copied_link(second))
    expect(first.status).to_contain_text("seed 7")
    assert first.result()["blocked"] == [list(arc) for arc in run.blocked]


def test_links_set_ones_own_work_aside_and_a_reload_keeps_later_edits(visitor):
    visitor.open("build").cell(0, 1).click()
    own = visitor.saved()
    visitor.open(f"verify?puzzle={link.encode(diodes.generate(nodes=4))}")
    visitor.open(f"build?puzzle={link.encode(PUZZLE, True)}")
    assert (visitor.rows(), visitor.diodes()) == (PUZZLE.table.rows, set(PUZZLE.answer))
    visitor.page.reload()
    assert visitor.settle().press("Back to my work").saved() == own
    visitor.page.reload()
    assert visitor.saved() == own


def test_a_damaged_link_says_so_and_changes_nothing(visitor):
    own = visitor.open("build").saved()
    visitor.open(f"solve?puzzle={link.encode(PUZZLE)}&seed=seven")
    expect(visitor.page.get_by_role("alert").first).to_contain_text("seed must be a number")
    assert visitor.saved() == own


def test_labs_address_follows_the_topic(visitor):
    visitor.open("lab").page.get_by_role("radio", name="Hidden").click()
    expect(visitor.page).to_have_url(f"{visitor.url}/lab?topic=hidden")
    expect(visitor.open(copied_link(visitor)).page.get_by_text("Half hidden is")).to_be_visible()


@pytest.mark.parametrize(
    ("older", "words"),
    [
        ("delete Iterator.prototype.toArray; delete Array.prototype.toSorted", "Verified"),
        (
            "RegExp = new Proxy(RegExp, {construct: (Real, [source, flags]) => "
            "new Real(source, flags === 'v' && !source ? '?' : flags)})",
            "It needs Safari 17",
        ),
    ],
)
def test_an_older_browser_works_or_is_told_why_not(visitor, older, words):
    visitor.page.add_init_script(older)
    if "Safari" in words:
        visitor.page.route("**/static/js/*", lambda route: route.abort())
    visitor.page.goto(f"{visitor.url}/verify")
    expect(visitor.page.get_by_text(words)).to_be_visible()


def test_share_leaves_a_dark_page_dark(visit):
    page = visit(color_scheme="dark").open("build").press("Share").settle().page
    expect(page.get_by_role("textbox", name="Link")).to_be_visible()
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
