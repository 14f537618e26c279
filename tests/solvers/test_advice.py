import pickle
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

import diodes
from diodes import diagnose, next_measurement
from diodes.model.table import table_of
from diodes.solvers.advice import Advising
from diodes.solvers.measuring import listing, suspects
from tests.solvers import optima
from tests.solvers.oracles import any_puzzle, every_solution, solvable_by_clingo
from tests.support import DEGENERATE, SQUARE, puzzle_of


def measuring(puzzle, cell, current):
    cells = {**puzzle.table.measurements, cell: current}
    return replace(puzzle, table=table_of(puzzle.network.nodes, cells))


def hunts(count):
    for seed in range(count):
        puzzle = any_puzzle(seed)
        plan = optima.random_plan(puzzle, seed % 3, seed) if seed % 4 else None
        faults = None if plan is None else seed % 5
        yield puzzle, plan, faults, optima.tables_by_enumeration(puzzle, plan, faults)


def with_current(puzzle, tables, cell):
    index = puzzle.network.node_index
    return int(tables[:, index[cell[0]], index[cell[1]]].sum())


def test_the_choice_halves_the_distinct_tables():
    sizes = set()
    for puzzle, plan, faults, tables in hunts(250):
        advice = Advising(puzzle, plan, faults).finish()
        sizes.add(min(len(tables), 3))
        assert (advice.tables, advice.complete) == (len(tables), True)
        assert advice.status == ("solved" if len(tables) else "impossible")
        assert (advice.cell is None) == (len(tables) < 2)
        if advice.cell:
            yes = with_current(puzzle, tables, advice.cell)
            sides = advice.if_no_current.rules_out, advice.if_current.rules_out
            assert sides == (yes, len(tables) - yes)
            assert min(sides) == np.minimum(tables.sum(0), (~tables).sum(0)).max()
    assert sizes == {0, 1, 2, 3}


def test_what_a_result_is_said_to_block_is_blocked_in_every_solution():
    named = 0
    for puzzle, plan, faults, _ in hunts(120):
        advice = Advising(puzzle, plan, faults).finish()
        for current, prospect in ((True, advice.if_current), (False, advice.if_no_current)):
            for arc in prospect.blocks if prospect else ():
                blocked, _ = every_solution(measuring(puzzle, advice.cell, current))
                assert blocked[:, puzzle.network.arc_index[arc]].all()
                named += 1
    assert named > 20


@pytest.mark.parametrize("steps", [0, 4])
def test_a_sample_never_hides_that_the_suspects_disagree(monkeypatch, steps):
    monkeypatch.setattr(listing, "MOST_SETS", 0)
    monkeypatch.setattr(suspects, "SAMPLES", 6)
    monkeypatch.setattr(suspects, "STEPS_PER_SAMPLE", steps)
    for puzzle, plan, faults, tables in hunts(200):
        advice = Advising(puzzle, plan, faults).finish()
        assert advice.tables <= len(tables)
        assert (advice.cell is None) == (len(tables) < 2) == advice.complete
        assert advice.cell is None or 0 < with_current(puzzle, tables, advice.cell) < len(tables)


def test_listing_holds_on_more_nodes_than_fit_a_word():
    puzzle = diodes.generate("ring", 70, diodes=30, hidden=1, seed=1)
    plan = set(puzzle.answer)
    changes = [(), *combinations(puzzle.network.arcs, 1)]
    tables = {diodes.verify(puzzle, plan ^ set(change)).table for change in changes}
    assert Advising(puzzle, plan, 1).finish().tables == len(tables)


def test_with_no_plan_either_result_is_possible_by_clingo():
    for seed in range(4):
        puzzle = diodes.generate(nodes=14, hidden=0.8, seed=seed)
        advice = Advising(puzzle).finish()
        assert not advice.complete
        assert min(advice.if_current.rules_out, advice.if_no_current.rules_out) > advice.tables / 3
        assert all(solvable_by_clingo(measuring(puzzle, advice.cell, way)) for way in (True, False))
        assert pickle.loads(pickle.dumps(advice)) == advice


def test_a_hunt_ends_with_the_true_table():
    made = diodes.generate("grid", 12, diodes=17, hidden=1, seed=5)
    puzzle, plan = made, optima.random_plan(made, 2, 5)
    truth = diodes.verify(made, made.answer).table
    while cell := next_measurement(puzzle, plan, 2):
        assert puzzle.table.reading(cell) is None
        puzzle = measuring(puzzle, cell, truth.reading(cell))
    assert puzzle.table.measured <= 16
    assert diodes.verify(puzzle, diagnose(puzzle, plan).blocked).table == truth


def test_running_out_of_time_is_not_taken_for_nothing_to_measure():
    with pytest.raises(TimeoutError, match="time limit"):
        next_measurement(diodes.generate(nodes=400, hidden=0.9), time_limit=1e-6)


def test_odd_puzzles():
    cells = {name: next_measurement(puzzle) for name, puzzle in DEGENERATE.items()}
    assert [name for name, cell in cells.items() if cell] == ["all hidden"]
    assert next_measurement(puzzle_of("AB", "AB", ["-?", "?-"]), [], 10**30) == ("A", "B")


@pytest.mark.parametrize(
    ("plan", "faults", "words"),
    [([], None, "neither"), (None, 1, "neither"), ([], -1, "whole"), ([("A", "C")], 1, "no wire")],
)
def test_bad_arguments_are_named(plan, faults, words):
    with pytest.raises(diodes.InputError, match=words):
        next_measurement(SQUARE, plan, faults)
