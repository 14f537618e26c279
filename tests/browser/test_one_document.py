"""Build, Solve and Verify are views of one document, which no step loses a part of."""

import json

from playwright.sync_api import expect

import diodes
from diodes.draft import file
from tests.browser.harness import eventually
from tests.browser.test_files import fetched
from tests.files.importing import workbook
from tests.support import SAMPLES, puzzle_of

DRAWN = puzzle_of("ABC", "AB BC", ["-00", "1-1", "11-"], answer=[("A", "B")], title="Bench 4")
READINGS = "from,to,result\nA,B,1\nB,A,0"
NOTE_VERDICTS = """window.verdicts = new Set();
new MutationObserver(() => verdicts.add(document.querySelector(".st-key-status")?.innerText ?? ""))
    .observe(document, { childList: true, subtree: true, characterData: true });"""


def work_of(visitor):
    return file.loads(visitor.download("Save"))


def importing(visitor, name, content):
    visitor.press("Open").settle()
    upload = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    visitor.page.locator("input[type=file]").set_input_files(upload)
    visitor.settle().press("Use this puzzle").settle()


def test_a_diagnosis_outlasts_a_reload_and_a_rename_and_no_other_verdict_shows(visitor):
    visitor.open("build").load(DRAWN)
    importing(visitor, "data.csv", READINGS.encode())
    assert (visitor.diodes(), visitor.rows()) == ({("A", "B")}, ("-1?", "0-?", "??-"))
    visitor.page.add_init_script(NOTE_VERDICTS)
    faults = "a missing diode against A→{0}, and an extra diode against {0}→A"
    expect(visitor.open("verify").status).to_contain_text(faults.format("B"))
    assert "Verified" not in str(visitor.page.evaluate("[...verdicts]"))
    visitor.go("Build")
    visitor.node("B").press("F2")
    visitor.page.keyboard.type("Hub\n")
    visitor.go("Verify")
    expect(visitor.status).to_contain_text(faults.format("Hub"))


def test_hiding_a_clashing_reading_keeps_the_plan(visitor):
    visitor.open("build").load(DRAWN)
    importing(visitor, "measurements.xlsx", workbook(Sheet1="from,to,result\nA,B,1\nB,C,1\nA,C,0"))
    visitor.press("From diodes")
    assert visitor.rows() == DRAWN.table.rows
    visitor.press("Typed in")
    assert visitor.rows() == ("-10", "?-1", "??-")
    visitor.go("Verify")
    visitor.press("Solver's").press("Hide one").page.get_by_role("menuitem").first.click()
    eventually(lambda: work_of(visitor).puzzle.table.measured, 2)
    assert work_of(visitor).plan == DRAWN.answer


def test_a_try_by_hand_outlasts_other_edits_and_gives_nothing_away(visitor):
    visitor.open("build").load(DRAWN)
    visitor.go("Verify")
    visitor.press("By hand")
    expect(visitor.status).to_contain_text("Your turn")
    assert visitor.graph().evaluate("graph.differences()") == []
    switches = visitor.page.locator(".switches button")
    switches.nth(2).dispatch_event("click")
    visitor.open("verify").press("Solver's").settle()
    switches.nth(3).dispatch_event("click")
    visitor.go("Build")
    visitor.cell(0, 1).click()
    assert work_of(visitor).hand == (("B", "C"),)
    visitor.go("Verify")
    for _ in range(4):
        visitor.page.keyboard.press("Control+z")
    assert (work_of(visitor).hand, work_of(visitor).shown) == ((), "hand")


def test_builds_own_files_are_named_for_the_puzzle_and_open_as_a_plan(visitor, tmp_path):
    visitor.open("build").load(DRAWN)
    saved = fetched(visitor, "Save", tmp_path)
    book = fetched(visitor.press("Export"), "All in one workbook (xlsx)", tmp_path)
    assert (saved.name, book.name) == ("bench-4.json", "bench-4.xlsx")
    visitor.close_popover()
    visitor.half("A", "B").click()
    visitor.go("Verify")
    for path in (saved, book):
        visitor.press("Plan").settle().press("Open a plan").settle()
        visitor.page.locator("input[type=file]").set_input_files(path)
        expect(visitor.status).to_contain_text("a missing diode against A→B")
        visitor.settle().press("Undo").settle()
        assert work_of(visitor).plan == ()


def test_open_restores_all_that_save_wrote(visitor):
    text = (SAMPLES / "work-v1.json").read_text(encoding="utf-8")
    visitor.open("build").upload(text)
    expect(visitor.page.get_by_label("Title")).to_have_value("Lab")
    assert json.loads(visitor.open("build").download("Save"))["work"] == json.loads(text)["work"]
    assert visitor.saved().table == diodes.loads(text).table
