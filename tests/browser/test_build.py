import json
import time
from dataclasses import replace

import pytest
from playwright.sync_api import expect

import diodes
from tests.browser.harness import PHONE, centre, eventually
from tests.support import SAMPLES, SQUARE, broken_by_networkx


@pytest.fixture
def builder(visitor):
    return visitor.open("build")


def test_every_kind_of_edit_is_one_step_of_undo_and_redo(builder):
    page = builder.page

    def rename():
        builder.node("B").dblclick()
        page.keyboard.type("Zoë")
        page.keyboard.press("Enter")

    def using(tool, action):
        return lambda: (builder.press(tool), action())

    edits = [
        lambda: builder.press("Add node"),
        lambda: builder.drag(builder.node("A"), builder.node("C")),
        lambda: builder.half("A", "C").click(),
        rename,
        using("Move", lambda: builder.drag(builder.node("A"), builder.on_board(60, 60))),
        using("Erase", lambda: builder.half("E", "F").click()),
        lambda: builder.node("D").click(),
        lambda: page.get_by_role("rowheader", name="From C").click(),
        lambda: page.get_by_role("columnheader", name="To F").click(),
        lambda: page.get_by_role("slider", name="Hidden").fill("7"),
        lambda: builder.press("Typed in"),
        lambda: builder.cell(0, 1).click(),
    ]

    def board():
        typed = builder.button("Typed in").get_attribute("aria-pressed")
        if typed == "true":
            # A typed table's diodes are those that Python deduces.
            expect(page.locator(".findings.stale")).to_have_count(0)
            builder.settle()
        wires = page.locator(".wires").get_attribute("d")
        return (
            builder.rows(),
            builder.diodes(),
            page.locator(".node").all_text_contents(),
            wires,
            typed,
        )

    states = [board()]
    for edit in edits:
        edit()
        states.append(board())
        assert states[-1] != states[-2]
    assert "".join(states[-3][0]).count("?") == 7
    for state in reversed(states[:-1]):
        builder.press("Undo")
        assert board() == state
    for state in states[1:]:
        page.keyboard.press("Control+Shift+z")
        assert board() == state
    eventually(lambda: builder.saved().table.rows, states[-1][0])
    saved = builder.saved()
    assert saved.network.nodes == ("A", "Zoë", "C", "E", "F", "G")
    assert (saved.positions["A"], set(saved.answer)) == ((60, 60), states[-3][1])


def test_deleting_keeps_each_diode_on_its_arc(builder):
    before = builder.diodes()
    builder.node("B").click()
    builder.press("Delete node")
    assert builder.diodes() == {arc for arc in before if "B" not in arc}
    eventually(lambda: set(builder.saved().answer), builder.diodes())
    assert not broken_by_networkx(builder.saved(), builder.diodes())


def test_measurements_can_be_typed(builder):
    builder.load(SQUARE)
    seen = []
    for _ in range(3):
        builder.cell(0, 1).click()
        seen.append(builder.rows()[0])
    builder.cell(0, 1).press("ArrowDown")
    expect(builder.cell(1, 1)).to_be_focused()
    builder.cell(1, 1).press("ArrowLeft")
    expect(builder.cell(1, 0)).to_be_focused()
    builder.cell(1, 0).press("1")
    assert builder.rows()[1] == "1-0?"
    assert seen == ["-11?", "-01?", "-?1?"]
    eventually(lambda: builder.saved().table.rows, ("-?1?", "1-0?", "0?-?", "0??-"))


def test_a_taken_name_is_refused(builder):
    builder.node("B").dblclick()
    builder.page.keyboard.type("A")
    builder.page.keyboard.press("Enter")
    expect(builder.caption).to_have_text("Another node is already named A.")
    expect(builder.node("B")).to_be_visible()


def test_the_keyboard_alone_can_draw(builder):
    for name in ["Clear", "Add node", "Add node"]:
        builder.button(name).press("Enter")
    builder.node("A").press("Enter")
    builder.node("B").press("Enter")
    builder.half("A", "B").press(" ")
    builder.cell(1, 0).press("Enter")
    assert (builder.rows(), builder.diodes()) == (("-0", "?-"), {("A", "B")})


def test_a_finger_can_draw(visit):
    phone = visit(viewport=PHONE, has_touch=True, is_mobile=True).open("build")
    touch = phone.context.new_cdp_session(phone.page)
    (x0, y0), (x1, y1) = centre(phone.node("A")), centre(phone.node("E"))
    # A slow stroke by its timestamps, since a tap during a fling only stops the fling.
    began = time.time() - 9
    for step in range(10):
        point = {"x": x0 + (x1 - x0) * step / 8, "y": y0 + (y1 - y0) * step / 8}
        kind = {0: "touchStart", 9: "touchEnd"}.get(step, "touchMove")
        event = {"type": kind, "touchPoints": [point] if step < 9 else []}
        touch.send("Input.dispatchTouchEvent", event | {"timestamp": began + step})
    expect(phone.half("A", "E")).to_be_attached()
    phone.half("A", "E").tap()
    eventually(lambda: ("A", "E") in phone.diodes(), True)


def test_the_board_and_the_verifier_give_the_same_witnesses(builder):
    puzzle = diodes.generate("grid", 6, hidden=0, seed=2)
    builder.load(puzzle)
    checked, number = diodes.verify(puzzle, puzzle.answer), puzzle.network.node_index
    for source, target in puzzle.table.cells():
        builder.cell(number[source], number[target]).focus()
        assert builder.caption.inner_text() == str(checked.witness(source, target))


def test_a_file_goes_in_and_comes_out_whole(builder):
    puzzle = diodes.load(SAMPLES / "puzzle-v1.json")
    builder.load(puzzle)
    assert builder.saved() == puzzle
    builder.cell(0, 2).click()
    hidden = replace(puzzle, table=puzzle.table.hiding([("A", "C")]))
    eventually(builder.saved, hidden)


@pytest.mark.parametrize("version", [1, 2, 3, 4])
def test_a_draft_saved_by_each_version_opens(visitor, version):
    draft = (SAMPLES / f"draft-v{version}.json").read_text(encoding="utf-8")
    visitor.page.add_init_script(f"localStorage['diodes.draft'] ??= {json.dumps(draft)}")
    visitor.open("build").press("Undo")
    eventually(visitor.saved, diodes.load(SAMPLES / "puzzle-v1.json"))


def test_generating_makes_the_librarys_puzzle(builder):
    builder.press("Generate").settle()
    for label, value in [("Nodes", 8), ("Diodes", 20), ("Seed", 4)]:
        builder.set_number(label, value)
    builder.press("Make the puzzle")
    puzzle = diodes.generate(nodes=8, diodes=20, seed=4)
    eventually(builder.rows, puzzle.table.rows)
    assert builder.diodes() == set(puzzle.answer)


def test_bad_input_is_named_and_the_puzzle_stays(builder):
    before, good = builder.saved(), json.loads(diodes.dumps(SQUARE))
    for content, cause in [
        ("{oops", "not valid JSON at line 1, column 2"),
        (json.dumps(good | {"wires": [["A", "Q"]]}), "Wire 1 names 'Q'"),
        (json.dumps(good | {"table": ["-"]}), "1 row for 4 nodes"),
    ]:
        builder.upload(content)
        expect(builder.page.get_by_role("alert")).to_contain_text(cause)
    builder.close_popover()
    builder.press("Generate").settle()
    builder.set_number("Diodes", 99)
    builder.press("Make the puzzle")
    expect(builder.page.get_by_text("from 0 to 18, not 99")).to_be_visible()
    builder.close_popover()
    assert (builder.saved(), builder.rows()) == (before, before.table.rows)


def test_an_empty_board_leads_back_to_an_example(builder):
    builder.press("Clear")
    builder.page.get_by_role("link", name="Solve", exact=True).click()
    builder.settle().press("Use the example")
    expect(builder.play_out().status).to_contain_text("Solved")
