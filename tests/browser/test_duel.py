"""The duel, as a player meets it."""

import re
from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

import diodes
from diodes.files import link
from diodes.standalone.stock import DUEL_SEEDS
from tests.browser.playing import TOUCH, from_menu, heading, progress, sentence, share_link, swipe
from tests.game.playing import graded


def play(player, puzzle, right):
    """Calls the first `right` wires rightly. Returns what was said of each round."""
    said, hidden = [], list(puzzle.network.wires)
    for turn in range(8):
        if turn % 2:
            expect(sentence(player)).to_contain_text(" picks ")
            wire = re.search(r"picks (\w)–(\w)", sentence(player).inner_text()).groups()
        else:
            player.half(*(wire := hidden[0])).click()
        hidden.remove(wire)
        truth = (wire in puzzle.answer) + 2 * (wire[::-1] in puzzle.answer)
        calls = ["Both ways", "→".join(wire[::-1]), "→".join(wire), "Dead"]
        player.page.get_by_label(calls[truth if turn < right else 3 - truth], exact=True).click()
        player.press("Call it")
        said.append(sentence(player).inner_text())
        assert ("You were right" in said[-1]) == (turn < right)
        if turn == 3:
            player.page.reload()
            expect(sentence(player)).to_have_text(said[-1])
        player.press("See the result" if turn == 7 else "Next round")
    return said


def test_a_first_duel_is_coached_on_a_phone_and_leads_to_a_rated_one(visit):
    phone = from_menu(visit(**TOUCH).open("game/"), "Duel")
    expect(heading(phone)).to_have_text("Your first duel")
    expect(phone.press("Coach").page.locator(".half.picked")).to_have_count(2)
    expect(sentence(phone)).to_contain_text(re.compile("is (blocked|open)"))
    phone.page.reload()
    swipe(phone, "B", "A")
    expect(phone.page.get_by_label("B→A", exact=True)).to_have_attribute("aria-pressed", "true")
    assert phone.page.locator(".game-stage").evaluate("(it) => it.scrollHeight == it.clientHeight")
    play(phone, graded("medium", DUEL_SEEDS[0], 2), right=8)
    expect(sentence(phone)).to_contain_text("You beat Spark, 8 to")
    expect(heading(phone.press("Next duel"))).to_contain_text("Duel with")
    expect(progress(phone)).not_to_contain_text("rating")


def test_a_duel_is_rated_reviewed_opened_in_solve_and_the_same_for_a_friend(visit):
    puzzle, player = graded("hard", DUEL_SEEDS[5], 2), visit()
    page = player.open("game/?level=hard&rival=10&no=5#duel").page
    said = play(player, puzzle, right=2)
    its = sum("Glow was right" in each for each in said)
    expect(sentence(player)).to_contain_text(f"Glow wins, {its} to 2")
    expect(page.get_by_role("region", name="Result")).to_contain_text(
        re.compile(r"Rating 9\d\d \(−")
    )
    assert "→" not in page.get_by_label("Your result").input_value()
    friend = visit()
    friend.page.goto(share_link(player))
    assert play(friend, puzzle, right=2) == said

    rounds = player.press("Review").page.get_by_role("group", name="Rounds").get_by_role("button")
    expect(rounds).to_contain_text(
        [re.compile("reasoned| lucky")] * 2 + [re.compile("missed|unlucky")] * 6
    )
    rounds.nth(2).click()
    expect(sentence(player.press("Solver’s votes"))).to_contain_text("After 10 iterations")
    solve = page.get_by_role("link", name="Open this run in Solve")
    query = {
        key: value
        for key, (value,) in parse_qs(urlsplit(solve.get_attribute("href")).query).items()
    }
    settings = {"measured_only": True, "shortcuts": True, "min_cut": True, "beta": 0.5}
    run = diodes.solve(
        link.decode(query["puzzle"]),
        "paper",
        seed=int(query["seed"]),
        max_iterations=10,
        history=True,
        **settings,
    )
    estimate = run.history.concur[5:].mean(axis=0)
    assert player.diodes() == {
        arc for arc, xb in zip(run.history.arcs, estimate, strict=True) if xb >= 0.495
    }
    solve.click()
    page.wait_for_url("**/solve*")
    expect(player.play_out().page.locator(".readouts")).to_contain_text(
        f"Iteration 10error {run.history.error[-1]:.2g}"
    )

    player.open("game/?level=hard&rival=1&no=5#duel")
    play(player, puzzle, right=8)
    expect(page.get_by_role("region", name="Result")).to_contain_text("Unrated")
