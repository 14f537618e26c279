"""No work is lost: to a second tab, to storage that refuses, or to a puzzle that replaces it."""

import json

import pytest
from playwright.sync_api import expect

import diodes
from diodes.files import link
from diodes.game.levels import graded_puzzle
from tests.browser.harness import eventually
from tests.browser.playing import from_menu, progress
from tests.support import SAMPLES

MEDIUM = graded_puzzle("medium", 1)
# It hears no events. A late reply makes a tab look in storage too, so that is frozen until a touch.
FALL_ASLEEP = """() => {
    for (const type of ["storage", "focus", "visibilitychange"])
        addEventListener(type, (event) => event.stopImmediatePropagation(), true);
    const [before, { getItem }] = [{ ...localStorage }, Storage.prototype];
    Storage.prototype.getItem = function (key) {
        return this === localStorage ? (before[key] ?? null) : getItem.call(this, key);
    };
    addEventListener("pointerdown", () => (Storage.prototype.getItem = getItem), true);
}"""
REFUSALS = {
    "full": """Storage.prototype.setItem = () => {
        throw new DOMException("Full", "QuotaExceededError");
    };""",
    "off": """for (const name of ["localStorage", "sessionStorage"])
        Object.defineProperty(window, name, { get() { throw new Error("Switched off"); } });""",
}


def playing(visitor, puzzle=MEDIUM):
    return visitor.open(f"?puzzle={link.encode(puzzle)}")


def sleeping_tab(visitor, path):
    tab = visitor.second_tab().open(path)
    tab.page.evaluate(FALL_ASLEEP)
    return tab


def test_tabs_on_one_drawing_follow_each_other_and_one_that_slept_drops_nothing(visitor):
    first = visitor.open("build")
    before = first.saved()
    awake, asleep = first.second_tab().open("solve"), sleeping_tab(first, "build")
    for column in (1, 3):
        first.cell(0, column).click()
    eventually(awake.rows, first.rows())
    assert asleep.rows() == before.table.rows
    asleep.cell(0, 5).click()
    all_three = before.table.hiding([("A", "B"), ("A", "D"), ("A", "F")])
    for tab in (first, awake, asleep):
        eventually(tab.rows, all_three.rows)
    assert first.saved().table == all_three


def test_tabs_on_one_game_follow_each_other_and_its_win_counts_once(visitor):
    one, two, three, *rest = MEDIUM.answer
    first = playing(visitor)
    first.half(*one).click()
    awake, asleep = first.second_tab().open(""), sleeping_tab(first, "")
    first.half(*two).click()
    eventually(awake.diodes, {one, two})
    assert asleep.diodes() == {one}
    asleep.half(*three).click()
    eventually(first.diodes, {one, two, three})
    for arc in rest:
        first.half(*arc).click()
    for tab in (first, awake):
        expect(tab.page.locator(".sentence")).to_contain_text("Solved")
        expect(progress(tab)).to_contain_text("1 puzzle solved")


def test_a_move_in_one_game_leaves_another_tabs_game_within_reach(visitor):
    other = graded_puzzle("easy", 2)
    first = playing(visitor)
    second = playing(first.second_tab(), other)
    second.half(*other.answer[0]).click()
    second.page.close()
    first.half(*MEDIUM.answer[0]).click()
    from_menu(first, other.title)
    assert (first.rows(), first.diodes()) == (other.table.rows, {other.answer[0]})


@pytest.mark.parametrize("refusal", REFUSALS)
def test_without_storage_work_outlives_a_change_of_page_and_the_page_warns(visitor, refusal):
    visitor.page.add_init_script(REFUSALS[refusal])
    playing(visitor).half(*MEDIUM.answer[0]).click()
    expect(visitor.page.get_by_role("alert")).to_contain_text("not saving your work")
    visitor.go("Build")
    visitor.cell(0, 1).click()
    drawn = visitor.rows()
    visitor.go("Play")
    assert visitor.diodes() == {MEDIUM.answer[0]}
    visitor.go("Build")
    assert visitor.rows() == drawn


@pytest.mark.parametrize("edited", [False, True])
def test_watching_a_game_in_solve_can_be_undone_in_build_even_after_a_reload(visitor, edited):
    visitor.open("build")
    if edited:
        visitor.cell(0, 1).click()
    drawn, easy = visitor.saved(), graded_puzzle("easy", 1)
    playing(visitor, easy)
    for arc in easy.answer:
        visitor.half(*arc).click()
    visitor.press("Open in Solve")
    expect(visitor.status).to_be_visible()
    visitor.settle().open("build")
    assert visitor.rows() == easy.table.rows
    visitor.press("Undo")
    eventually(visitor.saved, drawn)


def test_two_tabs_drawings_from_version_1_both_come_back(visitor):
    own = json.loads((SAMPLES / "draft-v1.json").read_text(encoding="utf-8"))
    latest = {**own["stack"]["present"], "title": "In another tab"}
    shared = own | {"stamp": [own["stamp"][0] + 1, 0], "stack": own["stack"] | {"present": latest}}
    for place, draft in [("sessionStorage", own), ("localStorage", shared)]:
        text = json.dumps(json.dumps(draft))
        visitor.page.add_init_script(f"{place}['diodes.draft'] ??= {text}")
    visitor.open("build").press("Undo")
    eventually(visitor.saved, diodes.load(SAMPLES / "puzzle-v1.json"))
    for _ in own["stack"]["past"]:
        visitor.press("Undo")
    eventually(lambda: visitor.saved().title, "In another tab")


def test_a_chosen_theme_holds_at_every_address(visitor):
    page = visitor.open("").page
    page.get_by_test_id("stMainMenuButton").click()
    page.get_by_role("menuitemradio", name="Dark").click()
    visitor.open("build")
    expect(page.get_by_test_id("stApp")).to_have_css("background-color", "rgb(16, 21, 29)")
    expect(page.locator(".network-pane")).to_have_css("background-color", "rgb(25, 33, 44)")
    page.evaluate("localStorage.clear()")
    expect(visitor.open("build").centrepiece).to_be_visible()
