"""Repair and the next measurement on Build, and a plan's faults on Verify."""

import json
import re
from dataclasses import replace

import networkx as nx
from playwright.sync_api import expect

import diodes
from diodes.model.words import arrow
from tests.browser.harness import eventually
from tests.browser.test_exact_answers import marked
from tests.game.playing import solutions_by_clingo
from tests.solvers import optima
from tests.support import puzzle_of

# A→C breaks two chains. D→E, E→F and D→F clash too, and any one of them may go.
SLIPS = puzzle_of(
    "ABCDEF", "AB BC CD DE EF", ["-101??", "?-1???", "??-???", "??1-10", "????-1", "?????-"]
)
PATH = puzzle_of("ABC", "AB BC", ["-?0", "0-?", "?1-"])


def cells_marked(visitor, puzzle, name):
    places = (map(int, place.split(",")) for place in marked(visitor, name))
    return frozenset(tuple(puzzle.network.nodes[node] for node in place) for place in places)


def faults_shown(visitor, puzzle):
    return frozenset(puzzle.network.arcs[arc] for arc in visitor.graph().evaluate("graph.faults"))


def test_build_marks_the_fewest_doubts_and_hides_them_in_one_step(visitor):
    visitor.open("build").load(SLIPS)
    findings, repairs = visitor.page.locator(".findings"), optima.repairs_by_enumeration(SLIPS)
    expect(findings).to_contain_text("That is the fewest. Another set of 2 would also do")
    doubted = cells_marked(visitor, SLIPS, "doubted")
    assert doubted in repairs
    visitor.cell(0, 2).hover()
    expect(visitor.caption).to_contain_text("A→C is doubted. Current gets from A to")
    visitor.press("Hide the 2 doubted cells")
    solutions = solutions_by_clingo(replace(SLIPS, table=SLIPS.table.hiding(doubted)), most=0)
    expect(findings).to_contain_text(f"There are {len(solutions)} solutions.")
    assert visitor.rows() == SLIPS.table.hiding(doubted).rows
    visitor.press("Undo").press("Hide the other set instead")
    assert visitor.rows() in {SLIPS.table.hiding(other).rows for other in repairs - {doubted}}


def test_build_names_the_next_cell_until_nothing_is_left(visitor):
    visitor.open("build").load(PATH)
    advice, tables = visitor.page.locator(".advice"), optima.tables_by_enumeration(PATH, None, None)
    expect(advice).to_contain_text(f"Of the {len(tables)} full tables that fit")
    (cell,) = cells_marked(visitor, PATH, "advised")
    source, target = map(PATH.network.nodes.index, cell)
    with_current = tables[:, source, target].sum()
    expect(advice).to_contain_text(f"Measure {arrow(cell)} next.")
    expect(advice).to_contain_text(f"Current would rule out {len(tables) - with_current}")
    expect(advice).to_contain_text(f"No current would rule out {with_current}")
    visitor.cell(source, target).click()
    expect(advice).to_contain_text("Nothing left to measure.")
    assert marked(visitor, "advised") == set()


def test_verify_finds_the_faults_of_the_answer_and_of_a_plan(visitor):
    puzzle = replace(PATH, answer=[("C", "B"), ("B", "C")])
    visitor.open("build").load(puzzle)
    visitor.go("Verify")
    expect(visitor.status).to_contain_text("No other set of 2 would do.")
    (only,) = optima.diagnoses_by_enumeration(puzzle, set(puzzle.answer))
    eventually(lambda: faults_shown(visitor, puzzle), only)
    assert "No other set of 2 would do." in visitor.download("Graph")

    visitor.press("Open a plan")
    visitor.upload(json.dumps({"blocked": [["A", "C"]]}), "plan.json")
    expect(visitor.page.get_by_test_id("stPopoverBody")).to_contain_text("no wire")
    visitor.upload("from,to,blocked\nB,A,1\n", "plan.csv")
    expect(visitor.status).to_contain_text("Another single fault would do too")
    assert faults_shown(visitor, puzzle) in optima.diagnoses_by_enumeration(puzzle, {("B", "A")})
    visitor.press("Make the changes")
    expect(visitor.status).to_contain_text("Verified")
    eventually(lambda: faults_shown(visitor, puzzle), frozenset())


def test_the_faults_are_found_on_one_page_with_one_press_for_each_reading(visitor):
    plan, faults = {("B", "A"), ("C", "D")}, {("B", "A"), ("B", "C")}
    network = puzzle_of("ABCD", "AB BC CD", ["-???", "?-??", "??-?", "???-"])
    truth = nx.DiGraph(set(network.network.arcs) - (plan ^ faults))
    visitor.open("build").load(replace(network, answer=plan))
    visitor.press("Typed in").settle()
    (advised,) = cells_marked(visitor, network, "advised")
    visitor.go("Verify")
    question = visitor.page.locator(".next-reading:visible strong")
    expect(question).to_have_text("Measure from {} to {}:".format(*advised))
    visitor.press("Allow for more faults")
    while visitor.settle() and question.count():
        cell = re.findall(r"\b[A-D]\b", question.inner_text())
        visitor.press("Current" if nx.has_path(truth, *cell) else "No current")
    expect(visitor.status).to_contain_text("Finished: 2 faults found.")
    expect(visitor.status).to_contain_text("This assumes at most 2 faults")
    assert faults_shown(visitor, network) == faults


def test_diodes_drawn_before_the_table_was_typed_in_are_the_plan(visitor):
    drawn = puzzle_of("AB", "AB", ["-0", "1-"], answer=[("A", "B")])
    visitor.open("build").load(drawn)
    visitor.press("Typed in").cell(0, 1).press("1")
    visitor.settle().go("Verify")
    visitor.press("Plan")
    expect(visitor.status).to_contain_text("a missing diode against A")
    assert diodes.verify(drawn, visitor.result()["blocked"]).ok
