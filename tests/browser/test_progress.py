"""The clock, the awards, the review, the daily puzzle and a player's progress."""

import datetime
import json
import re

from playwright.sync_api import expect

from diodes.game.hints import hint
from diodes.game.levels import daily
from tests.browser.harness import eventually
from tests.browser.playing import (
    MEDIUM,
    dealt,
    from_menu,
    heading,
    load,
    place,
    progress,
    sentence,
    shared,
    stars,
    with_saved,
)
from tests.game.playing import Player, graded

MONDAY = datetime.date(2026, 12, 28)


def in_order(puzzle):
    """The diodes, in an order in which each follows from those before."""
    moves = [advice.move for advice in Player().following(puzzle) if advice.move]
    return [arc for arc, action in moves if action == "block"]


def on(visitor, day):
    visitor.context.clock.set_fixed_time(datetime.datetime.combine(day, datetime.time(12)))
    return visitor.open("game/")


def win_the_daily(visitor, day):
    expect(heading(visitor)).to_contain_text(f"{day.day} {day:%B}")
    place(visitor, graded(*daily(day), 2).answer)
    expect(sentence(visitor)).to_contain_text("Solved")


def test_a_timed_puzzle_is_covered_until_the_clock_starts_and_sets_a_best_time(visitor):
    visitor.context.clock.install()
    page = from_menu(visitor.open("game/?level=easy&no=2-1"), "Time me").page
    expect(page.get_by_role("timer")).to_be_hidden()
    puzzle = dealt(visitor, "easy")
    page.reload()
    for part in (".network", ".clues", "table"):
        expect(page.locator(part)).to_be_hidden()
    visitor.press("Start the clock")
    page.clock.run_for(20_000)
    page.reload()
    place(visitor, puzzle.answer)
    expect(sentence(visitor)).to_have_text(re.compile(r"Solved in 0:2\d!"))
    assert stars(visitor) == ["No slips", "No guesses", "No hints"]
    open_arcs = len(puzzle.network.arcs) - len(puzzle.answer)
    expect(page.locator("[data-flow]")).to_have_count(open_arcs)
    visitor.press("Watch the solver").press("Pause")
    slider = page.get_by_role("slider", name="Position in the run")
    slider.fill(slider.get_attribute("max"))
    expect(sentence(visitor)).to_contain_text("the copies agree")
    assert visitor.diodes() == set(puzzle.answer)
    expect(from_menu(visitor, "New puzzle").page.get_by_role("dialog")).to_contain_text("best 0:2")


def test_a_slip_and_a_guess_each_cost_a_star_and_the_review_shows_where(visitor):
    puzzle = graded("hard", 0, 2)
    page = shared(visitor, puzzle).page
    *early, last = in_order(puzzle)
    wrong = next(arc for arc in puzzle.network.arcs if arc not in puzzle.answer)
    place(visitor, [wrong])
    place(visitor.press("Undo"), [last, *early])
    assert stars(visitor) == ["No hints"]
    result = page.get_by_label("Your result").input_value()
    assert "".join(result.splitlines()[2:-1]) == "❌🔶" + "🟩" * len(early)
    assert "→" not in result
    visitor.press("Review")
    expect(sentence(visitor)).to_contain_text("with 1 wrong mark and 1 lucky guess")
    mine, line = (page.get_by_role("list", name=name) for name in ("Your moves", "Shortest line"))
    expect(mine.locator("[data-tag=guess]")).to_contain_text("→".join(last))
    expect(line.get_by_text("Block")).to_have_count(len(puzzle.answer))
    line.get_by_role("button").first.click()
    expect(sentence(visitor)).to_have_text(hint(puzzle, [], []).steps[1].text)
    mine.locator("[data-tag=wrong]").click()
    assert visitor.diodes() == {wrong}


def test_a_day_counts_once_and_only_its_own_day_adds_to_the_streak(visitor):
    sunday, tuesday, wednesday = (MONDAY + datetime.timedelta(days) for days in (-1, 1, 2))
    result = visitor.page.get_by_label("Your result")
    for day, fact in [
        (MONDAY, "1-day streak"),
        (MONDAY, "played again"),
        (tuesday, "2-day streak"),
    ]:
        from_menu(on(visitor, day), "Today’s puzzle")
        if fact == "played again":
            visitor.press("Play again")
        expect(visitor.button("Hint")).to_be_visible()
        win_the_daily(visitor, day)
        assert fact in result.input_value()
    visitor.context.grant_permissions(["clipboard-read"])
    visitor.press("Copy result")
    assert visitor.page.evaluate("navigator.clipboard.readText()") == result.input_value()
    progress(on(visitor, wednesday + datetime.timedelta(1)))
    expect(visitor.page.locator(".figures")).to_have_text(
        "0 days streak2 days best streak2 puzzles solved0 hunts found"
    )
    expect(visitor.button(f"{sunday.day} December")).to_be_enabled()
    win_the_daily(visitor.press("30 December"), wednesday)
    progress(visitor)
    for label in ("29 December, solved on the day", "30 December, solved later"):
        expect(visitor.button(label)).to_be_visible()


def test_a_daily_puzzle_that_version_1_saved_goes_on_and_counts_for_its_day(visitor):
    on(with_saved(visitor, game="game-v1-daily.json", profile="profile-v1-tuned.json"), MONDAY)
    puzzle = graded(*daily(MONDAY))
    assert (visitor.rows(), visitor.diodes()) == (puzzle.table.rows, {puzzle.answer[0]})
    place(visitor, puzzle.answer[1:])
    expect(progress(visitor)).to_contain_text(
        re.compile("1 day streak.*2 puzzles solved.*Races: you 1,")
    )


def test_progress_goes_to_another_browser_and_a_bad_file_changes_nothing(visit):
    saves = {"game": "game-v1.json", "profile": "profile-v1-tuned.json"}
    sender = with_saved(visit(), **saves).open("game/")
    progress(sender)
    text = sender.download("Download progress")
    receiver = shared(visit(), MEDIUM)
    place(receiver, MEDIUM.answer[:1])
    progress(receiver)
    saves = "Object.keys(localStorage).sort()"
    before = receiver.page.evaluate(saves)
    for bad, words in [
        (text[:-9], "not a Diodes progress file"),
        ("[]", "not a Diodes progress file"),
        (json.dumps(json.loads(text) | {"version": 3}), "newer"),
        (text.replace('"blocked":[0,3]', '"blocked":[0,33]'), "damaged"),
        (json.dumps(json.loads(text) | {"tallies": [{"solved": None}]}), "damaged"),
    ]:
        expect(load(receiver, bad)).to_contain_text(words)
    assert receiver.page.evaluate(saves) == before
    for words in ("1 more puzzle solved", "already has everything"):
        expect(load(receiver, text)).to_contain_text(words)
    assert receiver.press("Close").diodes() == set(MEDIUM.answer[:1])
    from_menu(receiver, "Opening, 2 of")
    eventually(receiver.diodes, {("A", "B"), ("C", "A")})
