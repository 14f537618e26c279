"""Be the solver is the library's iteration. The students here mend by trying every placement."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

import diodes
from diodes.model.errors import InputError
from diodes.model.table import table_of
from diodes.room.activities.rounds import SETTINGS
from diodes.room.activities.starting import copies_of
from diodes.room.requests import Mend
from tests.room.teaching import PUZZLE, Lesson
from tests.solvers.oracles import every_placement
from tests.support import SQUARE, broken_by_networkx

ROUNDS = 6
GIVING = replace(
    PUZZLE,
    given_blocked=PUZZLE.answer[:1],
    given_open=[arc for arc in PUZZLE.network.arcs if arc not in PUZZLE.answer][:2],
)


def mends_by_distance(puzzle, copy):
    """Every placement that satisfies this student's one cell, the nearest to their copy first."""
    (blocked, reach), (source, target) = every_placement(puzzle.network), copy["cell"]
    fitting = blocked[reach[:, source, target] == (puzzle.table.rows[source][target] == "1")]
    for arc, is_blocked in puzzle.given.items():
        fitting = fitting[fitting[:, puzzle.network.arc_index[arc]] == is_blocked]
    order = np.argsort(((fitting - copy["x"]) ** 2).sum(1))
    return [np.flatnonzero(fitting[place]).tolist() for place in (order[0], order[-1])]


def library_run(puzzle, seed):
    variant = {name: getattr(SETTINGS, name) for name in ("beta", "measured_only", "min_cut")}
    return diodes.solve(puzzle, method="paper", seed=seed, history=True, **variant)


@pytest.mark.parametrize(("puzzle", "seed"), [(SQUARE, 1), (PUZZLE, 2), (GIVING, 3)])
@pytest.mark.parametrize("students", [0, 3, 40])
def test_with_the_cheapest_mends_the_class_is_the_librarys_run(puzzle, seed, students):
    lesson, result = Lesson(copies_of(puzzle, seed), students), library_run(puzzle, seed)
    history = result.history
    assert history.iterations[:ROUNDS].tolist() == [*range(1, ROUNDS + 1)]
    for round in range(1, ROUNDS + 1):
        for student in range(students):
            cheapest, _ = mends_by_distance(puzzle, lesson.on_phone(student)["hand"])
            assert lesson.move(student, Mend, round, cheapest)
        lesson.step("concur")
        shown = lesson.projected()
        assert len(shown["byStudents"]) == min(students, puzzle.table.measured)
        assert shown["xb"] == pytest.approx(history.concur[round - 1], abs=1e-6)
        assert shown["errors"] == pytest.approx(history.error[:round], abs=1e-6)
        lesson.step("next" if round < ROUNDS else "run")
    run_on = lesson.projected()["runOn"]
    assert ROUNDS + run_on["rounds"][-1] == result.iterations
    assert not broken_by_networkx(puzzle, [puzzle.network.arcs[arc] for arc in run_on["solution"]])
    assert lesson.rows() == [[ROUNDS] * 2] * students


def test_each_round_deals_each_student_another_copy():
    lesson, hands = Lesson(copies_of(SQUARE, 1), students=9), []
    for _ in range(ROUNDS):
        hands.append([lesson.on_phone(student)["hand"]["cell"] for student in range(9)])
        assert len(lesson.projected()["held"]) == SQUARE.table.measured
        lesson.step("concur")
        lesson.step("next")
    assert all(
        old != new for one, next in pairwise(hands) for old, new in zip(one, next, strict=True)
    )


def test_each_student_is_told_whose_mend_was_used():
    lesson = Lesson(copies_of(SQUARE, 1), students=3 * SQUARE.table.measured)
    hands = [lesson.on_phone(student)["hand"] for student in lesson.connected]
    thrifty, wasteful, idle = (it for it, hand in enumerate(hands) if hand == hands[0])
    cheapest, dearest = mends_by_distance(SQUARE, hands[0])
    lesson.move(wasteful, Mend, 1, dearest)
    lesson.move(thrifty, Mend, 1, cheapest)
    lesson.connected.remove(thrifty)
    assert [lesson.projected()[key] for key in ("handedIn", "students")] == [2, len(hands)]
    lesson.step("concur")
    lesson.move(idle, Mend, 1, cheapest)
    used = [lesson.on_phone(it)["hand"]["used"] for it in (thrifty, wasteful, idle, 1)]
    assert [each["by"] for each in used] == ["you", "classmate", "classmate", "computer"]
    assert lesson.on_phone(idle)["hand"]["mine"]["outcome"] == "too late"


def test_the_phones_hear_when_the_class_has_solved_it():
    lesson = Lesson(copies_of(SQUARE, 1), students=1)
    for _ in range(200):
        lesson.step("concur")
        if lesson.projected()["solved"]:
            break
        assert lesson.on_phone(0)["found"] is None
        lesson.step("next")
    found = [SQUARE.network.arcs[arc] for arc in lesson.on_phone(0)["found"]]
    assert not broken_by_networkx(SQUARE, found)


def test_a_dearer_mend_is_used_and_a_copy_that_is_not_mended_is_refused():
    lesson = Lesson(copies_of(SQUARE, 1), students=1)
    copy = lesson.on_phone(0)["hand"]
    has_current = SQUARE.table.rows[copy["cell"][0]][copy["cell"][1]] == "1"
    with pytest.raises(InputError, match="not mended yet"):
        lesson.move(0, Mend, 1, [*range(8)] if has_current else [])
    _, dearest = mends_by_distance(SQUARE, copy)
    assert not lesson.move(0, Mend, 2, dearest)
    assert lesson.move(0, Mend, 1, dearest)
    lesson.step("concur")
    shown = lesson.projected()
    assert shown["xa"][shown["cells"].index(copy["cell"])] == dearest
    assert shown["xb"] != pytest.approx(library_run(SQUARE, 1).history.concur[0], abs=1e-3)
    assert lesson.rows() == [[1, 0]]


def test_a_puzzle_with_nothing_to_mend_is_refused():
    with pytest.raises(InputError, match="1 to 60 measurements, and this puzzle has 0"):
        copies_of(replace(SQUARE, table=table_of(SQUARE.network.nodes, {})), 0)
