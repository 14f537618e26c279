from playwright.sync_api import expect

import diodes
from tests.support import broken_by_networkx

HALF_HIDDEN = diodes.generate("grid", 6, diodes=6, seed=34)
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
    visitor.press("Half hidden")
    visitor.press("Follow the recipe")
    broken = broken_by_networkx(HALF_HIDDEN, visitor.diodes())
    assert page.locator("td.broken").count() == len(broken) > 0

    visitor.press("Next").settle()
    satisfied = page.locator(".card[data-ok=true]")
    expect(visitor.caption).to_contain_text("Click a dot")
    expect(page.locator(".card[data-ok=false] .half.ringed")).to_have_count(3)
    visitor.press("Divide: fix each cell")
    expect(satisfied).to_have_count(4)

    visitor.press("Next").settle()
    for _ in range(2):
        visitor.press("Concur: take the vote")
        expect(visitor.caption).to_have_text("The copies agree, but 3 cells are broken.")
        visitor.press("Divide: fix each cell")
        expect(visitor.caption).to_contain_text("Every copy is satisfied, but they disagree")

    visitor.press("Next").settle()
    outcomes = page.locator(".cards.wide .card-status")
    expect(outcomes).to_contain_text(["Stuck", "the solution"])
    plane = page.locator(".plane").first
    for x, y, plain in [(0.58, 0.6, "the solution"), (0.9, 0.2, "Stuck"), (0.1, 0.1, "Stuck")]:
        box = plane.bounding_box()
        plane.click(position={"x": x * box["width"], "y": y * box["height"]})
        expect(outcomes).to_contain_text([plain, "the solution"])

    visitor.press("Next").settle()
    visitor.play_out().press("Jump to solution")
    expect(visitor.caption).to_contain_text("Solution found")
    visitor.cell(0, 1).click()
    expect(visitor.caption).to_contain_text("copy for A→B")
    expect(visitor.button("Now beat it")).to_be_visible()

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
    visitor.press("Go hunting")
    expect(page.get_by_role("heading", name="Your first hunt")).to_be_visible()
