"""Conflicts, analysis and the choice of method, as the pages show them."""

import re

from playwright.sync_api import expect

import diodes
from diodes.ui.shell.examples import example
from diodes.ui.shell.runs import METHOD_NAMES
from tests.browser.harness import eventually
from tests.game.playing import solutions_by_clingo
from tests.support import SQUARE, broken_by_networkx, puzzle_of

CLASH = puzzle_of("ABCD", "AB BC CD", ["-10?", "?-1?", "??-1", "0??-"])
CLASHING = {"0,1", "0,2", "1,2"}


def marked(visitor, name):
    return set(visitor.settle().attributes(f"td.{name}", "data-cell"))


def arcs_marked(visitor, name):
    return set(map(int, visitor.settle().attributes(name, "data-arc")))


def use_method(visitor, method):
    visitor.page.get_by_role("combobox", name="Method").click()
    visitor.page.get_by_role("option", name=METHOD_NAMES[method]).click()
    visitor.settle()


def test_build_follows_the_analysis_as_cells_are_hidden(visitor):
    findings = visitor.open("build").page.locator(".findings:not(.stale)")
    visitor.page.get_by_role("rowheader", name="From A").click()
    puzzle = visitor.saved()
    analysis, index = diodes.analyze(puzzle), puzzle.network.node_index
    expect(findings).to_contain_text(f"{analysis.fewest_diodes} to {analysis.most_diodes} diodes")
    implied = analysis.table.measurements.keys() - puzzle.table.measurements.keys()
    for value in (0, 1):
        cells = [cell for cell in implied if analysis.table.measurements[cell] == value]
        assert marked(visitor, f"implied-{value}") == {f"{index[s]},{index[t]}" for s, t in cells}
    number = puzzle.network.arc_index
    assert arcs_marked(visitor, ".half.open") == {number[arc] for arc in analysis.always_open}
    certain = arcs_marked(visitor, ".half[aria-pressed=true]:not(.optional)")
    assert certain == {number[arc] for arc in analysis.always_blocked}
    visitor.load(puzzle_of("AB", "AB", ["-1", "0-"]))
    expect(findings).to_contain_text("Exactly one solution")


def test_build_marks_a_clash_and_offers_to_hide_a_cell(visitor):
    visitor.open("build").load(CLASH)
    findings = visitor.page.locator(".findings")
    expect(findings).to_contain_text(f"No solution. {diodes.solve(CLASH).reason}")
    assert marked(visitor, "broken") == CLASHING
    visitor.press("Hide A→C")
    solutions = solutions_by_clingo(visitor.saved(), most=0)
    expect(findings).to_contain_text(f"There are {len(solutions)} solutions.")
    assert (visitor.rows()[0], marked(visitor, "broken")) == ("-1??", set())


def test_one_click_settles_a_capped_run(visitor):
    visitor.open("build").load(CLASH)
    visitor.press("Solve it").play_out()
    expect(visitor.status).to_contain_text(re.compile("Undecided.*Impossible", re.DOTALL))
    visitor.press("Settle it exactly")
    expect(visitor.status).to_contain_text("Impossible")
    expect(visitor.page.locator(".score")).to_have_text(diodes.solve(CLASH).reason)
    assert marked(visitor, "broken") == CLASHING
    visitor.press("Hide one")
    visitor.page.get_by_role("menuitem", name="Hide B→C").click()
    expect(visitor.status).to_contain_text("Solved")
    visitor.go("Build")
    visitor.press("Undo")
    assert visitor.rows() == CLASH.table.rows


def test_the_diode_count_is_set_in_build_and_honoured_in_solve(visitor):
    visitor.open("build").load(SQUARE)
    visitor.page.get_by_text("Diodes allowed").click()
    visitor.set_number("At least", 6)
    assert visitor.saved().diode_count == diodes.DiodeCount(6)
    visitor.go("Solve")
    visitor.play_out().press("Jump to solution")
    assert len(visitor.diodes()) == 6


def test_every_method_and_variant_runs_from_solve(visitor):
    puzzle = diodes.generate("complete", 4, seed=1)
    visitor.open("build").load(puzzle)
    visitor.go("Solve")
    visitor.press("Settings")
    for label in [
        "Copies for measured",
        "Shortcuts for cells",
        "Exact projection",
        "List the base",
    ]:
        visitor.page.get_by_text(label).click()
    varied = diodes.solve(puzzle, "paper", measured_only=True, shortcuts=True, min_cut=True)
    visitor.close_popover()
    expect(visitor.play_out().status).to_contain_text(f"Solved in {varied.iterations} iteration")
    for method in list(METHOD_NAMES)[1:]:
        use_method(visitor, method)
        visitor.go("Verify")
        assert visitor.result()["method"] == method
        visitor.go("Solve")


def test_tuned_shows_what_was_settled_beforehand(visitor):
    use_method(visitor.open("solve"), "tuned")
    history = diodes.solve(example(), "tuned", history=True).history
    settled = {history.arcs.index(arc) for arc in history.settled}
    assert settled
    assert arcs_marked(visitor, ".half.settled") == settled


def test_methods_can_be_compared(visitor):
    visitor.open("solve").page.get_by_text("Compare the methods").click()
    verdicts = visitor.page.locator("[data-testid=stDataFrame] td[aria-colindex='2']")
    expected = [diodes.solve(example(), method).status for method in METHOD_NAMES]
    expect(verdicts).to_have_text(expected)


def test_verify_offers_each_other_solution_in_turn(visitor):
    puzzle = puzzle_of("AB", "AB", ["-1", "?-"])
    visitor.open("build").load(puzzle)
    visitor.go("Verify")
    first = visitor.rows(1)
    eventually(lambda: visitor.graph().evaluate("graph.choices"), [1])
    visitor.press("A different solution")
    eventually(lambda: {first, visitor.rows(1)}, {("-1", "0-"), ("-1", "1-")})
    assert not broken_by_networkx(puzzle, visitor.result()["blocked"])
    visitor.press("A different solution")
    expect(visitor.page.get_by_text("That was all 2 solutions")).to_be_visible()
