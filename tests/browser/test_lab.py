import csv
import re

from playwright.sync_api import expect

import diodes
from diodes.lab.shipped import shipped
from tests.browser.harness import FRESH, Server, centre, eventually


def test_a_shipped_point_opens_its_own_run_in_solve(visitor):
    page = visitor.open("lab").page
    page.get_by_role("radio", name="Hidden").click()
    expect(page.get_by_text("100 trials a point")).to_be_visible()
    expect(page.get_by_text("Half hidden is twice as hard")).to_be_visible()

    (summary,) = [
        s for s in shipped("hidden").summaries if (s.point.nodes, s.point.hidden) == (6, 27)
    ]
    point, trial = summary.point, summary.example
    puzzle = point.puzzle_of(trial, 0)
    run = diodes.solve(puzzle, "paper", seed=point.seed_of(trial, 0))
    marker = visitor.settle().page.locator(".scatterlayer .trace").nth(1).locator(".point").nth(27)
    page.mouse.move(*centre(marker))
    expect(page.locator(".hovertext")).to_contain_text("27 hidden")
    page.mouse.click(*centre(marker))
    expect(visitor.button("Jump to end")).to_be_enabled()
    expect(visitor.play_out().status).to_contain_text(f"Solved in {run.iterations:,} iterations")
    assert visitor.settle().rows() == puzzle.table.rows

    visitor.go("Lab")
    expect(page.get_by_text("Half hidden is twice as hard")).to_be_visible()


def test_a_run_of_ones_own_fills_in_and_can_be_stopped(visitor):
    page = visitor.open("lab").page
    page.get_by_role("radio", name="Step size").click()
    visitor.settle().press("Run it yourself").settle()
    visitor.set_number("Trials a point", 9000)
    visitor.press("Start")
    expect(page.get_by_role("alert")).to_contain_text("90,000 trials")
    visitor.settle().set_number("Trials a point", 2000)
    visitor.press("Start")

    counts = page.locator(f"{FRESH} .annotation-text").filter(has_not_text="5,000 runs")
    expect(counts.last).to_contain_text(re.compile(r"of [\d,]{2,} runs"))
    visitor.press("Stop")
    stopped = page.get_by_text(re.compile("Stopped after .* of 20,000 trials"))
    done = int(stopped.inner_text().split()[2].replace(",", ""))
    visitor.settle().press("Download")
    trials = list(csv.DictReader(visitor.download("Every trial (CSV)").splitlines()))
    assert len(trials) == done
    expect(counts).to_contain_text(
        f"{sum(int(row['capped']) for row in trials):,} of {done:,} runs"
    )


def test_a_run_goes_on_after_a_restart_and_only_its_own_browser_sees_it(visit):
    def stopped_at(visitor):
        words = visitor.page.get_by_text(re.compile("Stopped after .* of 20,000 trials"))
        return int(words.inner_text().split()[2].replace(",", ""))

    def stop_beyond(visitor, done):
        bar = visitor.page.get_by_text(re.compile(r"^[\d,]+ of 20,000 trials"))
        eventually(lambda: int(bar.inner_text().split()[0].replace(",", "")) > done, True)
        return stopped_at(visitor.press("Stop"))

    with Server() as server:
        mine = visit(server.url).open("lab?topic=step-size").press("Run it yourself").settle()
        mine.set_number("Trials a point", 2000)
        first = stop_beyond(mine.press("Start"), 0)
        trials = mine.settle().press("Download").download("Every trial (CSV)").splitlines()
        mine.open("lab?topic=hidden").press("Run it yourself").settle().press("Start")
        expect(mine.page.get_by_role("radio", name="Your run")).to_be_visible()
        server.restart()
        assert stopped_at(mine.open("lab?topic=step-size")) == first
        mine.press("Go on")
        expect(mine.button("Stop")).to_be_visible()
        mine.page.reload()
        stop_beyond(mine, first)
        later = mine.settle().press("Download").download("Every trial (CSV)").splitlines()
        assert set(trials) < set(later)
        other = visit(server.url).open("lab?topic=step-size")
        expect(other.page.get_by_role("radio", name="Your run")).to_have_count(0)
