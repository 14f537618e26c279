import json
import re

from playwright.sync_api import expect

from tests.browser.harness import PHONE
from tests.browser.teaching import add_to_lesson, click_on_to, open_lesson_file, slide
from tests.browser.test_accessibility import FAULTS, axe_script
from tests.support import SAMPLES

SAMPLE = (SAMPLES / "lesson-v1.json").read_text(encoding="utf-8")
DIODES = ".half[aria-pressed=true]"
OWN_WORK = (
    """() => Object.entries(localStorage).filter(([key]) => !/room|theme/i.test(key)).sort()"""
)


def prepare(teacher):
    add_to_lesson(teacher.open("build"), 1)
    teacher.press("Add to lesson")
    expect(teacher.page.get_by_text("step 1 of your lesson already")).to_be_visible()
    add_to_lesson(teacher.open("solve?method=paper&seed=7&beta=0.2"), 2)
    teacher.go("Verify")
    add_to_lesson(teacher, 3)
    add_to_lesson(teacher.open("lab?topic=step-size"), 4)
    add_to_lesson(teacher.open("#learn?step=4"), 5)
    add_to_lesson(teacher.open("game/#duel?level=hard&rival=30&no=17"), 6)
    teacher.open("class").page.get_by_role("button", name="Be the solver").click()
    add_to_lesson(teacher, 7)
    teacher.page.get_by_role("radio", name="Lesson").click()
    teacher.page.get_by_label("Lesson title").fill("<b>Week 1</b>")
    teacher.page.get_by_label("Note on step 7").fill("Ask *why*.")
    teacher.press("Move step 7 up").press("Remove step 1").press("Undo")
    teacher.page.reload()
    return teacher.download("Save")


def test_a_lesson_is_gathered_from_every_page_and_given_on_another_computer(visit):
    saved = prepare(visit())
    steps, sample = json.loads(saved)["steps"], json.loads(SAMPLE)
    assert json.loads(saved) | {"steps": None} == sample | {"steps": None}
    assert [(it["kind"], it["note"], it["query"].keys()) for it in steps] == [
        (it["kind"], it["note"], it["query"].keys()) for it in sample["steps"]
    ]

    teacher = visit().open("class?view=lesson")
    page = teacher.page
    expect(open_lesson_file(teacher, SAMPLE)).to_contain_text("has 7 steps")
    expect(open_lesson_file(teacher, saved[:300], "cut.json")).to_contain_text("cut.json: That")
    page.evaluate(f"() => {{ if (!window.axe) {{ {axe_script()} }} }}")
    assert page.evaluate(FAULTS) == []
    own_work = page.evaluate(OWN_WORK)
    teacher.press("Present")
    slide(teacher).locator(".half").first.click()
    expect(slide(teacher).locator(DIODES)).to_have_count(1)
    click_on_to(teacher, "2 of 7")
    expect(slide(teacher).locator(".st-key-status")).to_contain_text("Play it")
    click_on_to(teacher, "1 of 7", "PageUp")
    expect(slide(teacher).locator(".half").first).to_be_visible()
    expect(slide(teacher).locator(DIODES)).to_have_count(0)

    click_on_to(teacher, "2 of 7")
    expect(slide(teacher).get_by_role("button", name="Play", exact=True)).to_be_enabled()
    click_on_to(teacher, "2 of 7")
    slide(teacher).get_by_role("button", name=re.compile("^Jump to")).click()
    expect(slide(teacher).locator(".st-key-status")).to_contain_text("Solved")
    click_on_to(teacher, "3 of 7")
    expect(slide(teacher).locator(".st-key-status")).to_contain_text("Verified")
    click_on_to(teacher, "4 of 7")
    expect(slide(teacher).get_by_text("by the step size")).to_be_visible()
    click_on_to(teacher, "5 of 7")
    expect(slide(teacher).get_by_role("heading", name="Learn: Concur")).to_be_visible()
    teacher.press("Next step")

    code = page.locator(".room-code")
    expect(code).to_have_text(re.compile("[A-Z]{4}"))
    student = visit(viewport=PHONE).page
    student.goto(f"{teacher.url}/join?code={code.inner_text()}")
    expect(page.get_by_text("Ask *why*.")).to_be_hidden()
    page.keyboard.press("t")
    expect(page.get_by_text("Ask *why*.")).to_be_visible()
    click_on_to(teacher, "6 of 7")
    expect(student.get_by_text("Your clue:")).to_be_visible()
    teacher.press("Next step")
    page.reload()
    expect(slide(teacher).get_by_role("heading", name="hard no. 17")).to_be_visible()
    click_on_to(teacher, "6 of 7", "PageUp")
    expect(teacher.button("Back to the activity")).to_be_visible()
    expect(page.locator(".joined")).to_have_text("1 joined")
    click_on_to(teacher, "6 of 7")
    expect(teacher.button("Concur")).to_be_visible()
    teacher.press("End")
    expect(page.get_by_label("Lesson title")).to_have_value("<b>Week 1</b>")
    assert page.evaluate(OWN_WORK) == own_work


def test_the_ready_made_lesson_opens_with_one_press_and_every_step_shows(visitor):
    page = visitor.open("class?view=lesson").press("Open the ready-made lesson").page
    steps = json.loads(visitor.download("Save"))["steps"]
    visitor.press("Present")
    for number, step in enumerate(steps, 1):
        expect(page.locator(".show-bar h2")).to_have_text(step["title"])
        if step["kind"] != "room":
            expect(slide(visitor).locator(f"[data-mode={step['kind']}] svg").last).to_be_attached()
            expect(slide(visitor).get_by_role("alert", include_hidden=True)).to_be_empty()
        elif activity := step["query"].get("activity"):
            expect(page.locator(f"[data-kind={activity}]")).to_have_attribute(
                "aria-pressed", "true"
            )
        if number < len(steps):
            visitor.press("Next step")
    assert len(steps) > 5
