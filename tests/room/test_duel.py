from dataclasses import replace

import pytest

import diodes
from diodes.board.payload import arc_numbers, puzzle_data
from diodes.model.errors import InputError
from diodes.room.activities.starting import duel_on, starting
from diodes.room.requests import Start
from diodes.solvers.search import Progress, run_out
from tests.game.playing import graded
from tests.room.teaching import PUZZLE, Lesson
from tests.support import SQUARE
from tests.web.test_iteration import thoughts

HARD = graded("hard", 1, 2)


def truth_of(puzzle, wire):
    u, v = puzzle.network.wires[wire]
    return ((u, v) in puzzle.answer) + 2 * ((v, u) in puzzle.answer)


def play(lesson, call):
    """To the end. `call` is given each wire, and closes its vote."""
    while (course := lesson.projected()["course"])["stage"] != "over":
        if course["stage"] == "pick":
            lesson.step("pick", course["hidden"][-1])
        call(lesson.projected()["course"]["wire"])
        assert lesson.on_phone(0)["course"]["played"][-1]["truth"] is None
        lesson.step("show")
        lesson.step("next")
    return course


def test_the_class_calls_by_its_vote_and_the_results_have_each_students_own_calls():
    lesson = Lesson(run_out(duel_on(HARD, 3, 7, Progress())))

    def call(wire):
        truth = truth_of(HARD, wire)
        for student, own in enumerate([truth ^ 1, truth, truth]):
            lesson.vote(student, own)
        shown = lesson.projected()
        assert (shown["cast"], shown["leaders"], shown["thought"]) == (3, [], None)
        lesson.step("call")

    played = play(lesson, call)["played"]
    assert len({calls["wire"] for calls in played}) == 8
    assert all(it["ours"] == it["truth"] == truth_of(HARD, it["wire"]) for it in played)
    wrong, right, _, absent = lesson.rows()
    assert (wrong[:2], right[:2], absent) == ([8, 0], [8, 8], [0, 0, *[""] * 8])
    u, v = HARD.network.wires[played[0]["wire"]]
    name = ["both ways", f"{v}→{u} only", f"{u}→{v} only", "dead"][played[0]["truth"]]
    assert right[2] == f"right: {name}"
    assert lesson.room.results()[0][5].endswith(f"round 1, {u}–{v}")


def test_the_solver_is_the_games_own_rival():
    duel = run_out(duel_on(HARD, 30, 5, Progress()))
    [in_the_game] = thoughts((puzzle_data(HARD), [], 30, 5 * 8))
    thought, wires = duel.bouts[0].thought, range(len(HARD.network.wires))
    assert thought.estimate == pytest.approx(in_the_game["estimate"])
    assert [*map(thought.call, wires)] == in_the_game["calls"]
    assert thought.surest([*wires]) == in_the_game["pick"]


@pytest.mark.parametrize("seed", range(4))
def test_with_no_phones_a_small_puzzle_is_played_out_by_a_show_of_hands(seed):
    puzzle = graded("easy", seed, 2)
    given = {arc: arc in puzzle.answer for arc in puzzle.network.arcs[: seed + 1]}
    puzzle = replace(
        puzzle,
        given_blocked=[arc for arc in given if given[arc]],
        given_open=[arc for arc in given if not given[arc]],
    )
    lesson = Lesson(run_out(duel_on(puzzle, 300, seed, Progress())), students=1)

    def call(wire):
        with pytest.raises(InputError, match="Nobody has voted"):
            lesson.step("call")
        lesson.step("call", 3)

    course = play(lesson, call)
    assert len(course["played"]) == min(8, len(puzzle.network.wires) - len(given) // 2)
    assert all(it["byHands"] and it["solvers"] == it["truth"] for it in course["played"])
    assert course["answer"] == arc_numbers(puzzle.network, puzzle.answer)


def test_a_puzzle_with_several_solutions_makes_no_duel():
    assert not diodes.analyze(SQUARE).unique
    with pytest.raises(InputError, match="one solution"):
        run_out(starting(Start("duel", puzzle=puzzle_data(SQUARE)), Progress()))
    assert run_out(starting(Start("duel", puzzle=puzzle_data(PUZZLE)), Progress())).rounds
