import json

import networkx as nx
import pytest

from diodes.board.payload import arc_numbers, pair_numbers, puzzle_data
from diodes.game.hunt.hunt import WRONG_COST, Hunt
from diodes.game.hunt.levels import graded_hunt
from diodes.model.errors import InputError
from diodes.room.activities.starting import hunt_of, starting
from diodes.room.requests import Start, Vote
from diodes.solvers.search import Progress, run_out
from tests.room.teaching import PUZZLE, Lesson
from tests.support import SQUARE, open_graph

HUNT = graded_hunt("medium", 987_654_321)
FAULTS = arc_numbers(HUNT.network, HUNT.faults)
TRUTH = open_graph(HUNT.network, set(HUNT.plan) ^ set(HUNT.faults))


@pytest.fixture
def lesson():
    return Lesson(hunt_of(HUNT))


def vote(lesson, *choices):
    for student, choice in enumerate(choices):
        assert lesson.vote(student, *choice)


def test_a_class_that_votes_as_the_solver_chooses_draws_with_it(lesson):
    for cell in HUNT.solver_readings:
        [pair] = pair_numbers(HUNT.network, [cell])
        vote(lesson, [], pair, pair)
        assert lesson.projected()["leaders"] == [[pair, 2], [[], 1]]
        lesson.step("measure", *pair)
        assert lesson.on_phone(3)["course"]["turns"][-1]["current"] == nx.has_path(TRUTH, *cell)
    lesson.step("ask")
    vote(lesson, [], FAULTS, FAULTS[::-1])
    assert (lesson.projected()["cast"], lesson.projected()["agree"]) == (3, 2)
    assert lesson.on_phone(1)["guess"] is None
    lesson.step("declare")
    course = lesson.projected()["course"]
    assert (course["stage"], course["cost"], course["par"]) == ("over", HUNT.par, HUNT.par)
    assert course["ending"] == {"faults": FAULTS, "solver": course["turns"][:-1]}
    assert course["turns"][-1]["left"] == 1
    assert lesson.rows()[:3] == [[0, 0, "no"], *[[HUNT.par, HUNT.par, "yes"]] * 2]
    assert lesson.on_phone(1)["guess"] == {"faults": FAULTS, "isRight": True}


@pytest.mark.parametrize("ending", ["back", "reveal"])
def test_a_guess_counts_however_its_ballot_ends(lesson, ending):
    lesson.step("ask")
    vote(lesson, FAULTS, sorted({*FAULTS} ^ {0})[:2])
    lesson.step(ending)
    assert [row[-1] for row in lesson.rows()] == ["yes", "no", "no", "no"]


def test_a_tie_goes_to_the_earlier_vote_even_if_that_student_voted_second(lesson):
    vote(lesson, [0, 1], [0, 2])
    vote(lesson, [0, 3], [0, 2])
    assert lesson.projected()["leaders"] == [[[0, 2], 1], [[0, 3], 1]]


def test_two_hunts_with_other_faults_look_alike_until_a_reading_differs():
    other = Hunt(HUNT.drawing, HUNT.most_faults, 5)
    assert other.faults != HUNT.faults

    def seen(hunt):
        lesson = Lesson(hunt_of(hunt))
        views = [lesson.projected(), lesson.on_phone(0)]
        return json.dumps(
            [view | {"id": "", "course": view["course"] | {"par": 0}} for view in views]
        )

    assert seen(other) == seen(HUNT)


def test_a_wrong_declaration_costs_and_the_hunt_goes_on(lesson):
    lesson.step("ask")
    with pytest.raises(InputError, match="Nobody has voted"):
        lesson.step("declare")
    vote(lesson, [], [], FAULTS)
    lesson.step("declare")
    course = lesson.projected()["course"]
    assert (course["stage"], course["cost"], course["ending"]) == ("measure", WRONG_COST, None)
    assert course["turns"][0]["left"] == course["suspects"] - 1
    lesson.step("ask")
    with pytest.raises(InputError, match="they were wrong"):
        vote(lesson, [])
    with pytest.raises(InputError, match="at most 2 faults"):
        vote(lesson, [0, 1, 2])


@pytest.mark.parametrize("choice", [[0], [1, 1], [0, 99], [0, 1, 2], [0, 1]])
def test_a_vote_is_for_a_cell_that_is_still_hidden(lesson, choice):
    lesson.step("measure", 0, 1)
    lesson.move(0, Vote, 0, [2, 3])
    assert lesson.projected()["cast"] == 0
    with pytest.raises(InputError, match=r"one node|already"):
        vote(lesson, choice)


def test_a_drawing_makes_a_hunt_only_if_it_has_a_plan():
    start = Start("hunt", puzzle=puzzle_data(PUZZLE), faults=2)
    hunt = run_out(starting(start, Progress()))
    assert (hunt.most_faults, hunt.puzzle.answer) == (2, PUZZLE.answer)
    with pytest.raises(InputError, match="needs planned diodes"):
        run_out(starting(Start("hunt", puzzle=puzzle_data(SQUARE)), Progress()))
