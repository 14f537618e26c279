"""The whole way: from a street file to a puzzle, a lesson, and homework that is marked."""

import re

import networkx as nx
from playwright.sync_api import expect

import diodes
from tests.browser.harness import PHONE
from tests.browser.homework import do_homework, mark_homework, published, set_homework
from tests.browser.playing import place
from tests.browser.teaching import add_to_lesson, click_on_to, slide
from tests.browser.test_making import DIODES, ONE_WAY, TWO_WAY
from tests.game.playing import solutions_by_clingo

STREETS = nx.DiGraph([*ONE_WAY, *TWO_WAY, *(street[::-1] for street in TWO_WAY)])


def make_a_puzzle(teacher):
    page = teacher.open("build").page
    teacher.upload("\n".join(nx.generate_graphml(STREETS)), "town.graphml")
    expect(page.get_by_text(re.compile("8 nodes.* 10 wires"))).to_be_visible()
    teacher.settle().press("Use this puzzle").settle().go("Class")
    page.get_by_role("radio", name="My puzzle").click()
    page.get_by_text("Keep mine").click()
    page.get_by_label("Title").fill("Old town")
    teacher.settle().press("Make it")
    expect(page.get_by_text("with one solution")).to_be_visible()
    teacher.settle().go("Build")
    made = teacher.saved()
    assert solutions_by_clingo(made) == [set(DIODES)]
    return made


def give_a_lesson(teacher, student, made):
    page = teacher.page
    add_to_lesson(teacher, 1)
    teacher.press("Make a puzzle").press("Room")
    expect(teacher.button("From Build")).to_have_attribute("aria-pressed", "true")
    add_to_lesson(teacher, 2)
    page.get_by_role("radio", name="Lesson").click()
    page.get_by_label("Lesson title").wait_for()
    teacher.press("Present")
    expect(slide(teacher).get_by_role("heading", name="Old town")).to_be_visible()
    click_on_to(teacher, "2 of 2")
    expect(page.locator(".room-code")).not_to_be_empty()
    student.page.goto(f"{teacher.url}/join?code={page.locator('.room-code').inner_text()}")
    expect(page.locator(".joined")).to_have_text("1 joined")
    click_on_to(teacher, "2 of 2")
    place(student, set(DIODES) - set(made.given_blocked))
    expect(page.locator(".result")).to_contain_text("The class wins!")


def test_a_teachers_week(visit, browser, tmp_path):
    teacher = visit()
    made = make_a_puzzle(teacher)
    give_a_lesson(teacher, visit(viewport=PHONE, has_touch=True), made)

    diodes.save(made, town := tmp_path / "town.json")
    right, partly, copier = students = ["s001", "s002", "s003"]
    puzzles = set_homework(folder := tmp_path / "week", students, "--on", town, "--count", 2)
    assert {puzzle.network for own in puzzles.values() for puzzle in own} == {made.network}
    with published(folder) as site:
        codes = {
            right: do_homework(browser, site, right, puzzles[right]),
            partly: do_homework(browser, site, partly, puzzles[partly], wrong={2}),
        }
    marks = mark_homework(folder, codes | {copier: codes[right]})
    assert [marks[student]["score"] for student in students] == ["2", "1", ""]
    assert marks[partly]["feedback"].startswith("Puzzle 2: Current leaks from")
    assert f"is that of {right}" in marks[copier]["notes"]
