from playwright.sync_api import expect

import diodes
from tests.browser.playing import TOUCH
from tests.support import broken_by_networkx, puzzle_of

HALF_HIDDEN = diodes.generate("grid", 6, diodes=6, seed=34)
SQUARE = puzzle_of("ABCD", "AB BC CD DA", ["-?1?", "?-0?", "0?-?", "0??-"])
IN_FULL = diodes.generate("grid", 6, diodes=6, hidden=0, seed=34)


def test_the_lesson_does_what_its_text_says(visitor):
    page = visitor.open("learn").page
    expect(page.get_by_text("Sean Deyo")).to_be_visible()
    for arc in ["BC", "AB", "AD"]:
        visitor.half(*arc).click()
    expect(visitor.caption).to_contain_text("with fewer?")
    visitor.half("B", "C").click()
    expect(visitor.caption).to_contain_text("Right: 2 diodes")
    assert visitor.rows()[0] == "-000"

    visitor.press("Next").settle()
    visitor.press("Follow the recipe")
    assert not broken_by_networkx(IN_FULL, visitor.diodes())
    last = min(visitor.diodes())
    for _ in range(2):
        visitor.half(*last).click()
    expect(visitor.caption).to_contain_text("Solved")
    visitor.press("Half hidden")
    visitor.press("Follow the recipe")
    broken = broken_by_networkx(HALF_HIDDEN, visitor.diodes())
    assert page.locator("td.broken").count() == len(broken) > 0

    visitor.press("Next").settle()
    satisfied = page.locator(".card[data-ok=true]")
    expect(visitor.caption).to_contain_text("Click a dot")
    expect(page.locator(".card[data-ok=false] .half.ringed")).to_have_count(3)
    visitor.press("Show me")
    expect(satisfied).to_have_count(4)
    expect(visitor.caption).to_contain_text("6 diodes, and no fewer will do")
    visitor.half("D", "C").click()
    expect(visitor.caption).to_contain_text("but with 7 diodes")

    visitor.press("Next").settle()
    for _ in range(2):
        expect(page.get_by_role("list", name="Averages")).to_contain_text("B→A 0.25")
        visitor.press("Concur: vote")
        expect(visitor.caption).to_have_text("Rounded, the copies agree. But 3 cells are broken.")
        visitor.press("Divide: fix")
        expect(visitor.caption).to_contain_text("Every copy is satisfied, but they disagree")

    visitor.press("Next").settle()
    for words in ("the projection", "the reflection", "is the error", "keeps pushing"):
        expect(visitor.press("Step").caption).to_contain_text(words)
    plane = page.locator(".plane")
    box = plane.bounding_box()
    for x, y in [(0.3, 0.05), (0.7, 0.95), (0.45, 0.3)]:
        plane.click(position={"x": x * box["width"], "y": y * box["height"]})
        expect(visitor.caption).to_contain_text("The answer is xᴮ")
        trail = page.locator(".trail").bounding_box()
        assert box["y"] <= trail["y"] <= trail["y"] + trail["height"] <= box["y"] + box["height"]
    expect(visitor.press("Plain turns").caption).to_contain_text("Stuck")
    expect(visitor.press("Real copies").press("Run").caption).to_contain_text("it is a solution")
    assert not broken_by_networkx(SQUARE, visitor.diodes(".vote"))

    visitor.press("Next").settle()
    visitor.play_out().press("Jump to solution")
    expect(visitor.caption).to_contain_text("Solution found")
    visitor.cell(0, 1).click()
    expect(visitor.caption).to_contain_text("copy for A→B")
    expect(visitor.button("Duel the solver")).to_be_visible()

    visitor.press("Next").settle()
    page.reload()
    visitor.settle().cell(0, 1).hover()
    expect(visitor.caption).to_contain_text("A→B has current in 8 of 9 suspects")
    for habit, questions in [("Ask the surest", 7), ("Ask the least sure", 3)]:
        for _ in range(questions):
            visitor.press(habit)
        # Of nine suspects: seven at depth 3 and two at 4, against one at each depth and two at 8.
        averages = f"the least sure takes {29 / 9:.1f}, and the surest {44 / 9:.1f}"
        expect(visitor.caption).to_have_text(
            f"Found in {questions} questions. On average {averages}."
        )
        visitor.press("New fault")
    visitor.press("Duel the solver")
    expect(page.get_by_role("heading", name="Your first duel")).to_be_visible()


def test_on_a_phone_each_steps_feedback_is_in_view(visit):
    phone = visit(**TOUCH)
    for step in range(1, 8):
        expect(phone.open(f"game/#learn?step={step}").caption).to_be_in_viewport(ratio=1)
        assert "lick" not in phone.page.locator(".learn").inner_text()
