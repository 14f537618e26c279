import datetime
import math
import re
from dataclasses import replace
from itertools import combinations
from urllib.parse import urlsplit

import pytest
from diodes.game.opening import OPENING
from playwright.sync_api import expect
from pypdf import PdfReader

import diodes
from diodes.files import link
from diodes.game.contest import race
from diodes.game.hints import hint
from diodes.game.levels import LEVELS, daily, graded_puzzle
from tests.browser.harness import PHONE, Server, centre, eventually
from tests.browser.playing import (
    MEDIUM,
    TOUCH,
    dealt,
    follow_hints,
    from_menu,
    heading,
    new_puzzle,
    place,
    sentence,
    share_link,
    shared,
    stars,
    titled,
    with_saved,
)
from tests.game.playing import graded
from tests.support import puzzle_of

# Two solutions: the answer, and one with a diode against B→A too.
AMBIGUOUS = puzzle_of("ABC", "AB BC", ["-1?", "?-0", "?1-"], answer=[("B", "C")])


def test_the_opening_series_is_won_by_clicks(visitor):
    visitor.open("game/")
    for lesson in OPENING:
        expect(sentence(visitor)).to_have_text(lesson.sentence)
        place(visitor, lesson.puzzle.answer)
        expect(sentence(visitor)).to_contain_text("Solved!")
        visitor.press("Next puzzle")
    expect(heading(visitor)).to_contain_text("Easy ")


def test_a_game_is_won_by_keyboard_alone(visitor):
    page = shared(visitor, MEDIUM).page
    wanted = {f"Diode against {u}→{v}" for u, v in MEDIUM.answer}
    for _ in range(120):
        page.keyboard.press("Tab")
        focused = page.evaluate("document.activeElement.ariaLabel")
        if focused in wanted:
            page.keyboard.press("Enter")
            wanted.remove(focused)
        if not wanted:
            break
    expect(sentence(visitor)).to_contain_text("Solved in")
    page.keyboard.press("Enter")
    expect(heading(visitor)).to_contain_text("Easy ")


def test_a_game_is_won_by_touch(visit):
    phone = visit(**TOUCH).open("game/")
    for arc in OPENING[0].puzzle.answer:
        phone.half(*arc).tap()
    expect(sentence(phone)).to_contain_text("Solved!")


def test_a_placement_other_than_the_answer_wins_and_is_scored_on_the_hidden_cells(visitor):
    shared(visitor, AMBIGUOUS, with_answer=True)
    mine = [("B", "A"), ("B", "C")]
    place(visitor, mine)
    expect(sentence(visitor)).to_contain_text("Solved in")
    expect(visitor.page.locator("td.implied-0")).to_have_count(3)
    visitor.press("Reveal the hidden cells")
    truth = diodes.verify(AMBIGUOUS, AMBIGUOUS.answer).table.measurements
    theirs = diodes.verify(AMBIGUOUS, race(AMBIGUOUS, "paper").history.placement(-1)).table
    right = sum(theirs.measurements[cell] == truth[cell] for cell in map(tuple, ["AC", "BA", "CA"]))
    expect(visitor.page.locator(".result-awards")).to_contain_text(
        f"You 1, solver {right}, of 3 hidden"
    )
    expect(visitor.page.locator("td.broken")).to_have_count(2)
    visitor.press("Verify mine").page.wait_for_url("**/verify*")
    visitor.settle()
    expect(visitor.status).to_contain_text("Verified")
    assert visitor.result()["blocked"] == [list(arc) for arc in mine]


@pytest.mark.parametrize("level", LEVELS)
def test_following_hints_finishes_each_level(visitor, level):
    puzzle = dealt(visitor.open("game/"), level, "2-1")
    assert visitor.rows() == puzzle.table.rows
    follow_hints(visitor)
    expect(sentence(visitor)).to_contain_text("Solved in")
    expect(sentence(visitor)).to_contain_text("the race is not counted")
    assert visitor.diodes(".field") == set(puzzle.answer)


def test_a_hint_points_out_a_wrong_move_first_and_draws_its_reason(visitor):
    page = shared(visitor, MEDIUM).page
    wrong = next(arc for arc in MEDIUM.network.arcs if arc not in MEDIUM.answer)
    place(visitor, [wrong])
    for step in ["Hint", "Why?"]:
        visitor.press(step)
    expect(page.locator(".field td.pointed").first).to_be_visible()
    eventually(lambda: page.keyboard.press("h") or visitor.button("Hint").is_visible(), True)
    assert visitor.diodes(".field") == set()


def test_a_hint_takes_the_light_from_the_last_cell_that_was_tapped(visit):
    phone = visit(**TOUCH).open("game/")
    puzzle = dealt(phone, "easy", 89101)
    phone.cell(4, 3).tap()
    phone.button("Hint").tap()
    (source, target), index = hint(puzzle, [], []).steps[0].cells[0], puzzle.network.node_index
    assert (source, target) != ("E", "D")
    eventually(
        lambda: phone.attributes("td.pointed", "data-cell"), [f"{index[source]},{index[target]}"]
    )


def test_the_table_starts_calm_and_shows_what_the_marks_break_unless_switched_off(visitor):
    page = shared(visitor, MEDIUM).page
    expect(page.locator("td.broken, td.settled")).to_have_count(0)
    source = next(cell[0] for cell, current in MEDIUM.table.measurements.items() if current)
    exits = [arc for arc in MEDIUM.network.arcs if arc[0] == source]
    place(visitor, exits)
    checked, measured = diodes.verify(MEDIUM, exits), MEDIUM.table.measurements
    cut_off = [cell for cell in checked.broken if measured[cell]]
    stopped = [cell for cell in measured if not measured[cell] and cell not in checked.broken]
    expect(page.locator("td.broken")).to_have_count(len(cut_off))
    expect(page.locator("td.settled")).to_have_count(len(stopped))
    page.locator("td.broken").first.hover()
    expect(visitor.caption).to_have_text(str(checked.witness(*cut_off[0])))
    page.get_by_label("Mark broken cells").uncheck()
    expect(page.locator("td.broken, td.settled")).to_have_count(0)
    page.locator("td.none").first.hover()
    expect(page.locator("[data-flow]")).to_have_count(0)


def test_the_bar_moves_with_every_mark_and_tells_no_right_one_from_a_wrong(visitor):
    bar = shared(visitor, MEDIUM).page.get_by_role("progressbar", name="You")
    wrong = next(arc for arc in MEDIUM.network.arcs if arc not in MEDIUM.answer)
    for count, arc in enumerate([MEDIUM.answer[0], wrong, MEDIUM.answer[1]], 1):
        place(visitor, [arc])
        expect(bar).to_have_js_property("value", count)


def test_a_game_and_its_undo_history_outlive_a_reload_and_a_restart(visit):
    first, second, third, *rest = MEDIUM.answer
    with Server() as server:
        player = visit(server.url).open(f"?puzzle={link.encode(MEDIUM)}")
        place(player, [first, second])
        player.page.reload()
        place(player.settle(), [third])
        player.sit_through_restart(server)
        player.press("Undo")
        player.press("Undo")
        eventually(player.diodes, {first})
        player.press("Redo")
        place(player, [third, *rest])
        expect(sentence(player)).to_contain_text("Solved in")


def test_with_the_server_away_a_game_is_hinted_won_scored_and_followed_by_the_next(visit):
    with Server() as server:
        player = visit(server.url).open("")
        dealt(player, "medium", "2-1")
        page = player.page
        with page.expect_console_message(lambda message: "Is Streamlit still" in message.text):
            server.process.kill()
    expect(new_puzzle(player, "Hard", "2-101")).to_contain_text("has to come from the server")
    expect(player.press("Close").page.get_by_role("dialog")).to_have_count(0)
    follow_hints(player)
    assert stars(player) == ["No slips"]
    place(player.press("Next puzzle"), titled(player, "medium").answer)
    expect(sentence(player)).to_contain_text("You beat the steady solver")


@pytest.mark.parametrize("version", [1, 2])
def test_a_game_saved_by_each_version_opens(visitor, version):
    samples = {name: f"{name}-v{version}.json" for name in ("game", "profile", "shelf")}
    with_saved(visitor, **samples).open("game/")
    expect(heading(visitor)).to_contain_text("Opening, 2 of")
    assert visitor.diodes() == {("A", "B"), ("C", "A")}
    visitor.press("Undo")
    assert visitor.diodes() == {("A", "B")}
    menu = visitor.press("Menu").page.get_by_role("dialog")
    expect(menu.get_by_role("button", name="Opening series")).to_contain_text("1 of 6 solved")


def test_a_shared_link_opens_for_a_friend_in_the_game_and_in_the_app(visit):
    sender = visit().open("")
    puzzle = dealt(sender, "medium", 7)
    address = urlsplit(share_link(sender))
    assert address.path == "/game/"
    assert link.decode(address.query.split("puzzle=")[1]) == replace(puzzle, answer=None)
    friend = visit(viewport=PHONE)
    for page in ("game/", ""):
        assert friend.open(f"{page}?{address.query}").rows() == puzzle.table.rows
    other = dealt(friend, "easy")
    friend.page.go_back()
    eventually(friend.rows, puzzle.table.rows)
    friend.page.go_forward()
    eventually(friend.rows, other.table.rows)

    shared(sender, AMBIGUOUS, with_answer=True).press("Share")
    field = sender.page.get_by_role("textbox", name="Link")
    for answer in (None, AMBIGUOUS.answer):
        assert link.decode(field.input_value().split("puzzle=")[1]).answer == answer
        sender.page.get_by_text("Include the answer").click()


def test_a_double_tap_on_next_puzzle_spends_nothing(visit):
    phone = visit(**TOUCH).open("game/?level=easy&no=2-1")
    place(phone, titled(phone, "easy").answer)
    phone.button("Next puzzle").tap(trial=True)
    spot = centre(phone.button("Next puzzle"))
    for _ in range(2):
        phone.page.touchscreen.tap(*spot)
    expect(heading(phone)).to_contain_text("no. 2-2")
    expect(phone.page.locator(".field .pointed")).to_have_count(0)
    assert not phone.diodes()
    expect(phone.button("Hint")).to_be_visible()


def test_a_damaged_link_is_explained_and_the_game_in_hand_stays(visitor):
    place(shared(visitor, MEDIUM), MEDIUM.answer[:1])
    visitor.open(f"game/?puzzle={link.encode(AMBIGUOUS)[:-4]}")
    expect(visitor.page.get_by_role("alert")).to_contain_text("could not be opened")
    assert visitor.diodes() == set(MEDIUM.answer[:1])


def test_a_game_left_for_another_can_be_taken_up_again(visitor):
    place(shared(visitor, MEDIUM), MEDIUM.answer[:2])
    new_puzzle(visitor, "Easy", 3)
    eventually(visitor.rows, graded_puzzle("easy", 3).table.rows)
    from_menu(visitor, MEDIUM.title)
    visitor.press("Undo")
    assert visitor.diodes() == set(MEDIUM.answer[:1])


def test_the_largest_puzzle_fits_one_phone_screen(visit):
    puzzle = graded("expert", 0, 2)
    phone = shared(visit(**TOUCH), puzzle)
    assert len(phone.rows()) == 12
    for part in (".race", ".field .network", ".field table"):
        expect(phone.page.locator(part)).to_be_in_viewport(ratio=0.99)
    boxes = [phone.half(*arc).locator(".halo").bounding_box() for arc in puzzle.network.arcs]
    centres = [(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2) for box in boxes]
    assert min(math.dist(*pair) for pair in combinations(centres, 2)) >= 43


def test_the_other_kinds_of_puzzle_are_dealt(visitor):
    built = visitor.open("build").rows()
    visitor.go("Play")
    new_puzzle(visitor, "The puzzle in Build")
    eventually(visitor.rows, built)
    from_menu(visitor, "Today’s puzzle")
    eventually(visitor.rows, graded_puzzle(*daily(datetime.date.today()), 2).table.rows)
    new_puzzle(visitor, "One of the paper’s kind")
    title = heading(visitor)
    expect(title).to_contain_text("The paper's kind")
    seed = int(re.search(r"\d+", title.inner_text())[0])
    assert visitor.rows() == diodes.generate(seed=seed).table.rows


def test_the_worksheet_prints_a_graded_set_or_the_players_own_puzzle(visitor):
    def printed():
        with visitor.settle().page.expect_download() as started:
            visitor.press("Download the PDF")
        return " ".join(page.extract_text() for page in PdfReader(started.value.path()).pages)

    page = from_menu(visitor.open("game/"), "Worksheet").page
    page.get_by_label("Puzzles").fill("7")
    assert printed().count(graded("easy", 7, 2).title) == 2
    page.get_by_text("Reprint an older sheet").click()
    assert graded("easy", 1).title in printed()
    from_menu(shared(visitor, replace(AMBIGUOUS, title="My own three")), "Worksheet")
    assert "My own three" in printed()
