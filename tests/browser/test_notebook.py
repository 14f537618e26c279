"""A notebook's outputs, several on one page."""

import pytest
from playwright.sync_api import expect

import diodes
from tests.browser.harness import Visitor, eventually
from tests.support import SAMPLES

PUZZLE = diodes.load(SAMPLES / "puzzle-v2.json")
# The page is answered by the test itself, so nothing listens here.
ADDRESS = "http://localhost/notebook"


@pytest.fixture
def notebook(browser):
    visitors = []

    def show(values, style="", **options):
        outputs = "".join(f"<section>{value._repr_html_()}</section>" for value in values)
        body = f'<!doctype html><meta charset="utf-8"><body style="{style}">{outputs}'
        visitors.append(visitor := Visitor(browser, ADDRESS, **options))
        visitor.page.route(ADDRESS, lambda it: it.fulfill(body=body, content_type="text/html"))
        visitor.page.goto(ADDRESS)
        return visitor.page

    yield show
    for visitor in visitors:
        visitor.leave()


def test_boards_replace_their_pictures_and_keep_to_themselves(notebook):
    history = diodes.solve(PUZZLE, "paper", seed=1, history=True).history
    wrong = diodes.verify(PUZZLE, [("B", "A"), ("Zoë", "A")])
    page = notebook([history, history, wrong, diodes.analyze(PUZZLE)], "color: white")
    expect(page.locator("img:visible")).to_have_count(0)
    played, still, checked, analysed = (page.frame_locator(f"iframe >> nth={i}") for i in range(4))
    played.get_by_role("button", name="Play").click()
    expect(played.locator(".readouts strong")).not_to_have_text("Iteration 1")
    played.get_by_role("button", name="Jump to").click()
    expect(played.locator(".caption")).to_contain_text("and verified")
    expect(still.locator(".readouts strong")).to_have_text("Iteration 1")
    checked.locator("td.broken").first.hover()
    expect(checked.locator(".caption")).to_have_text(str(wrong.witness(*wrong.broken[0])))
    expect(analysed.locator(".half:has(.padlock)")).to_have_count(3)
    expect(analysed.locator("html")).to_have_attribute("data-theme", "dark")
    for frame in page.main_frame.child_frames:
        eventually(lambda it=frame: it.evaluate("document.body.offsetHeight - innerHeight"), 0)
        assert frame.evaluate("origin") == "null"
    assert page.evaluate("localStorage.length + sessionStorage.length") == 0
    with page.expect_download() as picture:
        played.get_by_text("Picture", exact=True).click()
        played.get_by_role("button", name="PNG").click()
    assert picture.value.path().read_bytes().startswith(b"\x89PNG")


def test_where_scripts_do_not_run_the_picture_stays(notebook):
    page = notebook([PUZZLE, diodes.solve(PUZZLE)], java_script_enabled=False)
    assert page.locator("iframe").count() == 0
    assert [image.bounding_box()["width"] > 600 for image in page.locator("img").all()] == [
        True
    ] * 2
