"""A student's homework site. `test_teachers_week.py` takes it on to the marks."""

import os

import pytest
from playwright.sync_api import expect

from diodes.homework.assignment import loads
from diodes.homework.code import written
from tests.browser.engine_visitor import EngineVisitor, labelled
from tests.browser.engines import installed, webkit
from tests.browser.harness import eventually
from tests.browser.homework import (
    hand_in_code,
    place,
    published,
    set_homework,
    solve,
    student_at,
)
from tests.browser.playing import TOUCH

STUDENTS = ["s001", "s002", "Ö+3@example.edu"]
OPTIONS = ("--level", "easy", "--count", 2, "--title", "</script><b>Week 1")


@pytest.fixture(scope="module")
def week(tmp_path_factory):
    folder = tmp_path_factory.mktemp("homework") / "week"
    puzzles = set_homework(folder, STUDENTS, *OPTIONS)
    with published(folder) as site:
        yield folder, site, puzzles


def test_work_outlasts_a_reload_a_second_tab_and_a_new_browser(browser, week):
    _, site, puzzles = week
    first, second = puzzles["s001"]
    with student_at(browser, site) as student:
        page = student.page
        page.get_by_label("Your id").fill("s00")
        page.keyboard.press("Enter")
        expect(page.get_by_role("alert")).to_contain_text("no homework for the id “s00”")
        page.get_by_label("Your id").fill(" S001 ")
        page.keyboard.press("Enter")
        expect(page.locator(".game-bar h1")).to_contain_text("</script><b>Week 1")
        expect(student.button("Hint")).to_have_count(0)
        solve(student, 1, first)
        student.press("Next puzzle")
        place(student, second.answer[:1])
        code = hand_in_code(student)
        page.reload()
        assert (hand_in_code(student), student.diodes()) == (code, set(second.answer[:1]))
        assert page.evaluate("document.documentElement.scrollHeight <= innerHeight")

        other = student.second_tab()
        other.page.goto(page.url)
        place(other, second.answer[1:2])
        eventually(student.diodes, set(second.answer[:2]))
        code = hand_in_code(student)
        assert code == hand_in_code(other)

        # A classmate on the same computer starts from nothing.
        page.goto(f"{site}/?student=s002")
        assert student.diodes() == set()
        classmates = hand_in_code(student)

    with student_at(browser, site, "s001") as student:
        field = student.press("Hand in").page.get_by_label("A code that you copied")
        field.fill(classmates)
        field.press("Enter")
        expect(student.page.get_by_role("alert")).to_contain_text("not yours")
        field.fill(code.lower())
        field.press("Enter")
        expect(student.page.locator(".sentence")).to_contain_text("Solved")
        assert hand_in_code(student) == code


def test_a_trial_is_not_handed_in_and_a_damaged_save_starts_afresh(browser, week):
    _, site, puzzles = week
    with student_at(browser, site, STUDENTS[2]) as student:
        empty = hand_in_code(student)
        place(student.press("What if"), puzzles[STUDENTS[2]][0].answer[:1])
        assert hand_in_code(student) == empty
        student.press("Keep")
        assert hand_in_code(student) != empty
        student.page.goto(f"{site}/")
        student.page.evaluate("""() => Object.entries(localStorage).forEach(([key, text]) =>
            localStorage.setItem(key, text.replaceAll('"blocked":[', '"blocked":[999,')))""")
        student.page.go_back()
        student.page.reload()
        assert hand_in_code(student) == empty


def test_hints_show_when_the_teacher_allows_them(browser, tmp_path):
    set_homework(tmp_path / "week", ["a"], "--hints", "--count", 1)
    with published(tmp_path / "week") as site, student_at(browser, site, "a") as student:
        expect(student.press("Hint").button("Show the move")).to_be_visible()


def test_webkit_gives_the_code_that_python_would(week):
    if not installed("webkit"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("WEBKIT NOT TESTED.")
    folder, site, puzzles = week
    mine, tags = puzzles["s001"], loads((folder / "assignment.json").read_bytes()).tags
    expected = written(tags["s001"], mine, [mine[0].answer, ()])
    with webkit() as command:
        student = EngineVisitor(command, site.removesuffix("/site"), TOUCH["viewport"], "")
        student.open("site/?student=s001")
        for tail, head in mine[0].answer:
            student.click(labelled(f"Diode against {tail}→{head}"))
        student.see(".sentence", "Solved")
        student.open("site/?student=s001").see("button", "Next puzzle")
        assert student.run("return all('.hand-in input')[0].value") == expected
