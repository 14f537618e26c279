import datetime
import re
from dataclasses import replace
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import diodes
from diodes.files import link
from diodes.game.levels import LEVELS, daily, graded_puzzle
from diodes.game.path import PATH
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


def test_the_first_chapter_is_won_by_touch_and_lights_the_map(visit):
    phone = visit(**TOUCH).open("game/")
    for puzzle, words in PATH[0].lessons:
        expect(sentence(phone)).to_have_text(words.replace("click", "tap").replace("Click", "Tap"))
        for arc in puzzle.answer:
            phone.half(*arc).tap()
        expect(sentence(phone)).to_contain_text("Solved!")
        if puzzle is PATH[0].lessons[-1].puzzle:
            expect(phone.page.get_by_text("Chapter 1 complete")).to_be_visible()
        phone.press("Next puzzle")
    expect(heading(phone)).to_have_text("Path 6: The only way")
    expect(from_menu(phone, "The path").page.locator(".lamp.lit")).to_have_count(5)
    expect(phone.button("6. The only way")).to_have_attribute("aria-current", "step")
    expect(sentence(shared(phone, MEDIUM))).to_contain_text("still leak")


def test_a_game_is_won_by_keyboard_alone_and_the_network_is_one_tab_stop(visitor):
    page = visitor.open("game/?path=3").page
    expect(page.locator(".network [tabindex='0']")).to_have_count(1)
    visitor.button("Share").focus()
    page.keyboard.press("Tab")
    # From the dot beside A on its wire to B, and round the square.
    for key in ["Enter", "ArrowRight", "Enter", "ArrowRight", "ArrowDown", "Shift+ArrowDown"]:
        page.keyboard.press(key)
    for key in ["ArrowDown", "ArrowDown", "ArrowLeft", "o", "ArrowLeft", "ArrowLeft", "ArrowUp"]:
        page.keyboard.press(key)
    assert visitor.attributes(".half.open", "aria-label") == [
        f"Diode against {arc}" for arc in ("B→D", "D→C")
    ]
    page.keyboard.press("Enter")
    expect(sentence(visitor)).to_contain_text("Solved")
    page.keyboard.press("Enter")
    expect(heading(visitor)).to_contain_text("Path 4")


def test_a_placement_other_than_the_answer_wins_and_goes_to_verify(visitor):
    mine = [("B", "A"), ("B", "C")]
    place(shared(visitor, AMBIGUOUS, with_answer=True), mine)
    expect(sentence(visitor)).to_contain_text("Solved")
    visitor.press("Verify mine").page.wait_for_url("**/verify*")
    expect(visitor.settle().status).to_contain_text("Verified")
    assert visitor.result()["blocked"] == [list(arc) for arc in mine]


@pytest.mark.parametrize("level", LEVELS)
def test_following_hints_finishes_each_level(visitor, level):
    puzzle = dealt(visitor.open("game/"), level, "2-1")
    assert visitor.rows() == puzzle.table.rows
    follow_hints(visitor)
    assert stars(visitor) == ["No slips", "No guesses"]
    assert visitor.diodes() == set(puzzle.answer)


def test_a_hint_points_out_a_wrong_move_first_and_draws_its_reason(visitor):
    page = shared(visitor, MEDIUM).page
    wrong = next(arc for arc in MEDIUM.network.arcs if arc not in MEDIUM.answer)
    place(visitor, [wrong])
    for step in ["Hint", "Show the move"]:
        visitor.press(step)
    expect(page.locator(".half.ringed")).to_have_count(1)
    visitor.button("Make the move").dblclick(delay=30)
    expect(visitor.button("Hint")).to_be_visible()
    assert visitor.diodes() == set()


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
        expect(sentence(player)).to_contain_text("Solved")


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
    assert stars(player) == ["No slips", "No guesses"]
    place(player.press("Next puzzle"), titled(player, "medium").answer)
    expect(sentence(player)).to_contain_text("Solved")


@pytest.mark.parametrize("version", [1, 2])
def test_a_game_saved_by_each_version_opens(visitor, version):
    samples = {name: f"{name}-v{version}.json" for name in ("game", "profile", "shelf")}
    with_saved(visitor, **samples).open("game/")
    expect(heading(visitor)).to_contain_text("Opening, 2 of")
    assert visitor.diodes() == {("A", "B"), ("C", "A")}
    visitor.press("Undo")
    assert visitor.diodes() == {("A", "B")}
    menu = visitor.press("Menu").page.get_by_role("dialog")
    expect(menu.get_by_role("button", name="The path")).to_contain_text("1 of 40 solved")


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
    expect(phone.page.locator(".network .pointed, .source")).to_have_count(0)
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


def test_the_other_kinds_of_puzzle_are_dealt(visitor):
    menu = from_menu(visitor.open(""), "New puzzle").page.get_by_role("dialog")
    expect(menu).not_to_contain_text("Build")
    visitor.open("build").cell(0, 1).click()
    built = visitor.rows()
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
