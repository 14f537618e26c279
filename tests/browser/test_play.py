import datetime
import json
import re
from dataclasses import replace

import pytest
from playwright.sync_api import expect

import diodes
from diodes.files import link
from diodes.game.contest import race
from diodes.game.levels import LEVELS, daily, graded_puzzle
from diodes.game.opening import OPENING
from tests.browser.harness import PHONE, Server, eventually
from tests.support import SAMPLES, puzzle_of

MEDIUM = graded_puzzle("medium", 1)
# Two solutions: the answer, and one with a diode against B→A too.
AMBIGUOUS = puzzle_of("ABC", "AB BC", ["-1?", "?-0", "?1-"], answer=[("B", "C")])


def sentence(player):
    return player.page.locator(".sentence")


def shared(player, puzzle, with_answer=False):
    return player.open(f"?puzzle={link.encode(puzzle, with_answer)}")


def new_puzzle(player, label, number=None):
    player.page.get_by_text("New puzzle").click()
    if number is not None:
        player.page.get_by_label("Puzzle no.").fill(str(number))
    player.press(label)


def dealt(player, level, number=None):
    new_puzzle(player, level.capitalize(), number)
    title = player.page.locator(".title")
    expect(title).to_contain_text(re.compile(f"^{level.capitalize()} "))
    return graded_puzzle(level, int(title.inner_text().split()[-1]))


def place(player, arcs):
    for arc in arcs:
        player.half(*arc).click()


def scores(player, contest):
    return player.page.locator(".scores tr", has_text=contest).locator("td")


def test_the_opening_series_is_won_by_clicks(visitor):
    visitor.open("")
    for lesson in OPENING:
        expect(sentence(visitor)).to_have_text(lesson.sentence)
        place(visitor, lesson.puzzle.answer)
        expect(sentence(visitor)).to_contain_text("Solved!")
        visitor.press("Next puzzle")
    expect(visitor.page.locator(".title")).to_contain_text("Easy ")


def test_a_game_is_won_by_keyboard_alone(visitor):
    page = shared(visitor, MEDIUM).page
    wanted = {f"Diode against {u}→{v}" for u, v in MEDIUM.answer}
    for _ in range(120):
        page.keyboard.press("Tab")
        focused = page.locator(".board").evaluate(
            "(it) => it.getRootNode().activeElement?.ariaLabel"
        )
        if focused in wanted:
            page.keyboard.press("Enter")
            wanted.remove(focused)
        if not wanted:
            break
    expect(sentence(visitor)).to_contain_text("Solved in")
    page.keyboard.press("Enter")
    expect(page.locator(".title")).to_contain_text("Easy ")


def test_a_game_is_won_by_touch(visit):
    phone = visit(viewport=PHONE, has_touch=True, is_mobile=True).open("")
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
    expect(scores(visitor, "Out-guess")).to_have_text(["1", str(right)])
    expect(visitor.page.locator(".ending td.broken")).to_have_count(2)
    visitor.press("Verify mine").settle()
    expect(visitor.status).to_contain_text("Verified")
    assert visitor.result()["blocked"] == [list(arc) for arc in mine]


@pytest.mark.parametrize("level", LEVELS)
def test_following_hints_finishes_each_level(visitor, level):
    page = visitor.open("").page
    puzzle = dealt(visitor, level, 1)
    assert visitor.rows() == puzzle.table.rows
    follow = """async (board) => {
        const [hint, words] = [".hint", ".sentence"].map((name) => board.querySelector(name));
        for (const end = Date.now() + 90_000; !hint.hidden && Date.now() < end; ) {
            if (words.textContent !== "Thinking…") hint.click();
            await new Promise((resolve) => setTimeout(resolve, 5));
        }
    }"""
    page.locator(".board").evaluate(follow)
    expect(sentence(visitor)).to_contain_text("Solved in")
    expect(sentence(visitor)).to_contain_text("the race is not counted")
    assert visitor.diodes(".side:first-child") == set(puzzle.answer)


def test_a_hint_points_out_a_wrong_move_first_and_draws_its_reason(visitor):
    page = shared(visitor, MEDIUM).page
    wrong = next(arc for arc in MEDIUM.network.arcs if arc not in MEDIUM.answer)
    place(visitor, [wrong])
    for step in ["Hint", "Why?"]:
        visitor.press(step)
    expect(page.locator(".field td.pointed").first).to_be_visible()
    eventually(lambda: page.keyboard.press("h") or visitor.button("Hint").is_visible(), True)
    assert visitor.diodes(".field") == set()


def test_the_table_shows_what_is_broken_unless_that_is_switched_off(visitor):
    page = shared(visitor, MEDIUM).page
    checked = diodes.verify(MEDIUM, [])
    expect(page.locator("td.broken")).to_have_count(len(checked.broken))
    page.locator("td.broken").first.hover()
    expect(visitor.caption).to_have_text(str(checked.witness(*checked.broken[0])))
    page.get_by_label("Mark broken cells").uncheck()
    expect(page.locator("td.broken")).to_have_count(0)
    page.locator("td.none").first.hover()
    expect(page.locator("[data-flow]")).to_have_count(0)


def test_the_race_replays_a_real_run_and_the_end_counts_both_sides(visitor):
    page = visitor.open("").page
    puzzle = dealt(visitor, "easy", 1)
    visitor.press("Tuned")
    rival = race(puzzle, "tuned", "easy")
    expect(page.locator(".options")).to_contain_text(rival.pace_text)
    wrong = next(arc for arc in puzzle.network.arcs if arc not in puzzle.answer)
    place(visitor, [wrong])
    visitor.press("Undo")
    place(visitor, puzzle.answer)
    expect(sentence(visitor)).to_contain_text("You beat the tuned solver")
    ends = int(rival.times[-1])
    expect(scores(visitor, "Race").last).to_have_text(f"{ends // 60}:{ends % 60:02}")
    expect(scores(visitor, "Moves")).to_have_text(["1", str(rival.flips)])
    assert visitor.diodes(".side:nth-child(2)") == set(rival.history.placement(-1))
    page.get_by_role("slider", name="Position in the run").fill("0")
    assert visitor.diodes(".side:first-child") == set()
    expect(visitor.open("").page.locator(".scores")).to_contain_text("Races: you 1, solver 0")
    visitor.press("Watch it in Solve")
    expect(page.get_by_role("heading", name="Solve")).to_be_visible()
    eventually(visitor.rows, puzzle.table.rows)


def test_a_stuck_run_is_shown_as_stuck_and_is_beaten_outright(visitor):
    puzzle = next(
        puzzle
        for puzzle in (graded_puzzle("expert", seed) for seed in range(9))
        if not race(puzzle, "paper").finished
    )
    page = shared(visitor, puzzle).page
    expect(page.locator(".options")).to_contain_text("A real run")
    an_hour_on = """const saved = JSON.parse(sessionStorage["diodes.game"]);
        saved.game.seconds = 3600;
        sessionStorage["diodes.game"] = JSON.stringify(saved);"""
    page.add_init_script(an_hour_on)
    page.reload()
    expect(page.locator(".lane.solver")).to_contain_text("stuck")
    place(visitor, puzzle.answer)
    expect(sentence(visitor)).to_contain_text("You win outright")


def test_a_game_and_its_undo_history_outlive_a_reload_and_a_restart(visit):
    first, second, third, *rest = MEDIUM.answer
    with Server() as server:
        player = shared(visit(server.url), MEDIUM)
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


def test_a_game_saved_by_version_1_opens(visitor):
    for name in ("game", "profile", "shelf"):
        saved = json.dumps((SAMPLES / f"{name}-v1.json").read_text(encoding="utf-8"))
        visitor.page.add_init_script(f"localStorage['diodes.{name}'] ??= {saved}")
    visitor.open("")
    expect(visitor.page.locator(".title")).to_contain_text("Opening, 2 of")
    assert visitor.diodes() == {("A", "B"), ("C", "A")}
    visitor.press("Undo")
    assert visitor.diodes() == {("A", "B")}
    visitor.page.get_by_text("New puzzle").click()
    expect(visitor.button("Opening series")).to_contain_text("1 solved")
    visitor.page.get_by_text("unfinished").click()
    assert visitor.diodes() == {("A", "B"), ("C", "A")}


def test_a_shared_link_opens_in_a_second_browser_on_a_cold_server(visit):
    sender = visit().open("")
    puzzle = dealt(sender, "medium")
    sender.press("Share").settle()
    expect(sender.page.get_by_role("img", name="QR code")).to_be_visible()
    address = sender.page.get_by_test_id("stCode")
    plain = address.inner_text().split("puzzle=")[1]
    assert link.decode(plain) == replace(puzzle, answer=None)
    sender.page.get_by_text("Include the answer").click()
    eventually(lambda: link.decode(address.inner_text().split("puzzle=")[1]), puzzle)
    with Server() as cold:
        friend = visit(cold.url, viewport=PHONE).open(f"?puzzle={plain}")
        assert friend.rows() == puzzle.table.rows
        dealt(friend, "easy")
        expect(friend.page).to_have_url(f"{cold.url}/")


def test_a_damaged_link_is_explained_and_the_game_in_hand_stays(visitor):
    place(shared(visitor, MEDIUM), MEDIUM.answer[:1])
    visitor.open(f"?puzzle={link.encode(AMBIGUOUS)[:-4]}")
    expect(visitor.page.get_by_role("alert")).to_contain_text("could not be opened")
    assert visitor.diodes() == set(MEDIUM.answer[:1])


def test_a_game_left_for_another_can_be_taken_up_again(visitor):
    place(shared(visitor, MEDIUM), MEDIUM.answer[:2])
    new_puzzle(visitor, "Easy", 3)
    eventually(visitor.rows, graded_puzzle("easy", 3).table.rows)
    new_puzzle(visitor, MEDIUM.title)
    visitor.press("Undo")
    assert visitor.diodes() == set(MEDIUM.answer[:1])


def test_the_largest_puzzle_fits_one_phone_screen(visit):
    puzzle = graded_puzzle("expert", 0)
    phone = shared(visit(viewport=PHONE, has_touch=True, is_mobile=True), puzzle)
    assert len(phone.rows()) == 12
    for part in (".race", ".field .network", ".field table"):
        expect(phone.page.locator(part)).to_be_in_viewport(ratio=0.99)


def test_the_other_kinds_of_puzzle_are_dealt(visitor):
    built = visitor.open("build").rows()
    visitor.go("Play")
    new_puzzle(visitor, "The puzzle in Build")
    eventually(visitor.rows, built)
    new_puzzle(visitor, "Puzzle of the day")
    eventually(visitor.rows, graded_puzzle(*daily(datetime.date.today())).table.rows)
    new_puzzle(visitor, "One of the paper’s kind")
    title = visitor.page.locator(".title")
    expect(title).to_contain_text("The paper's kind")
    seed = int(re.search(r"\d+", title.inner_text())[0])
    assert visitor.rows() == diodes.generate(seed=seed).table.rows


def test_the_worksheet_downloads(visitor):
    visitor.open("").press("Worksheet").settle()
    with visitor.page.expect_download() as started:
        visitor.press("Download the PDF")
    assert started.value.path().read_bytes().startswith(b"%PDF")
