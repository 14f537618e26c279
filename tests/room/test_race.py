import csv
import json
from dataclasses import replace

import pytest

import diodes
from diodes.board.payload import placement_from
from diodes.model.errors import InputError
from diodes.room.activities.race import STUCK_AFTER
from diodes.room.activities.reasons import reason_for_arc
from diodes.room.activities.starting import HEAD_START, SHORTEST_RUN, race_on
from diodes.room.replies import RefusedError
from diodes.room.requests import Here, Position, Vote
from diodes.room.results import as_csv
from diodes.solvers.search import Progress, run_out
from tests.game.playing import graded, solutions_by_clingo
from tests.room.teaching import ANSWER, PUZZLE, Lesson, new_race
from tests.solvers.oracles import random_puzzle, solvable_by_enumeration
from tests.support import SQUARE, broken_by_networkx

ARCS = range(len(PUZZLE.network.arcs))


@pytest.fixture
def lesson():
    return Lesson(new_race())


def win(lesson, student, **more):
    return lesson.move(student, Position, ANSWER, [], moves=5, won=True, **more)


def standing(lesson):
    return lesson.projected()["standing"]


def rows_of(lesson):
    return list(csv.reader(as_csv(lesson.room.results()).removeprefix("\ufeff").splitlines()))


def test_a_claimed_win_counts_only_if_the_table_agrees(lesson):
    for student, arc in enumerate(ARCS[:4]):
        blocked = sorted({*ANSWER} ^ {arc})
        assert broken_by_networkx(PUZZLE, placement_from(PUZZLE.network, blocked))
        with pytest.raises(InputError, match="not a win"):
            lesson.move(student, Position, blocked, [], moves=1, won=True)
    assert standing(lesson)["done"] == 0
    for student in (2, 0):
        lesson.move(student, Position, ANSWER, [], moves=2, won=True)
    assert standing(lesson)["done"] == 2
    assert [lesson.on_phone(it)["place"] for it in range(4)] == [2, None, 1, None]


def test_nothing_gives_the_answer_away_until_the_teacher_asks(lesson):
    lesson.move(0, Position, ANSWER, [], moves=5, won=True)
    projected, phone = lesson.projected(), lesson.on_phone(1)
    assert json.dumps(ANSWER) not in json.dumps([projected, phone])
    assert (projected["comparison"], projected["answer"]) == (None, None)
    lesson.step("answer")
    assert lesson.projected()["answer"] == ANSWER
    lesson.step("progress")
    lesson.move(1, Position, ANSWER, [], moves=5, won=True)
    assert [row[3] for row in rows_of(lesson)[1:]] == ["yes", "after the answer", "no", "no"]


def test_the_shares_are_of_those_who_moved_and_the_evenest_arc_is_offered(lesson):
    for student, blocked in enumerate([[0, 1, 2], [0, 2], [0, 2], [0, 1]]):
        lesson.move(student, Position, blocked, [], moves=3)
    lesson.step("shares")

    def shares():
        shown = lesson.projected()["comparison"]["shares"]
        return shown["moved"], shown["blocking"][:4], shown["divisive"]

    assert shares() == (4, [4, 2, 3, 0], 1)
    lesson.room.roster.remove(3, True)
    assert shares() == (3, [3, 1, 3, 0], 1)
    lesson.room.roster.remove(3, False)
    lesson.step("debate", 1)
    lesson.step("cancel")
    assert shares() == (4, [4, 2, 3, 0], 1)
    lesson.step("debate", 1)
    for action in ("close", "explain", "finish"):
        lesson.step(action)
    assert shares()[2] == 2


def test_a_browser_is_credited_only_with_the_moves_that_its_board_shows(lesson):
    lesson.move(0, Position, [1, 2], [], moves=1_000_000)
    lesson.move(1, Position, [1, 2], [3], moves=2)
    assert lesson.projected()["moves"] == 4


def test_an_older_position_never_replaces_a_newer(lesson):
    lesson.move(0, Position, [1, 2], [3], moves=7)
    lesson.move(0, Position, [1], [], moves=6)
    lesson.room.take(0, Position("an earlier activity", [], [], moves=99))
    attempt = lesson.on_phone(0)["attempt"]
    assert (attempt["blocked"], attempt["opened"], attempt["revision"]) == ([1, 2], [3], 7)
    with pytest.raises(InputError, match="no arc number 500"):
        lesson.move(0, Position, [500], [], moves=8)


def test_a_student_is_stuck_by_saying_so_or_by_not_moving_whether_connected_or_not(lesson):
    lesson.move(0, Position, [], [], moves=0, stuck=True)
    lesson.connected.clear()
    lesson.room.switch("paused", True)
    lesson.wait(10 * STUCK_AFTER)
    assert (lesson.projected()["stuck"], lesson.projected()["seconds"]) == (1, 0)
    lesson.room.switch("paused", False)
    lesson.wait(HEAD_START + STUCK_AFTER - 5)
    lesson.move(1, Position, [1], [], moves=1)
    assert lesson.projected()["stuck"] == 1
    lesson.wait(10)
    assert lesson.projected()["stuck"] == 3


def test_the_solver_waits_for_a_vote_and_its_end_waits_for_the_answer(lesson):
    starts, ends = (standing(lesson)[key] for key in ("solverStarts", "solverStops"))
    assert (starts, ends - starts >= SHORTEST_RUN) == (HEAD_START, True)
    lesson.step("shares")
    assert set(lesson.projected()["comparison"]["solvers"]) == {0.5}
    lesson.step("debate", 0)
    lesson.wait(2 * ends)
    lesson.step("cancel")
    assert lesson.projected()["seconds"] == 0
    lesson.wait(2 * ends)
    assert lesson.projected()["comparison"]["at"] == (starts + ends) // 2
    lesson.step("answer")
    lesson.step("shares")
    assert [arc for arc in ARCS if lesson.projected()["comparison"]["solvers"][arc] > 0.5] == ANSWER


@pytest.mark.parametrize(("margin", "winner"), [(-5, "class"), (5, "solver")])
def test_the_class_wins_if_half_beat_the_solver_whoever_comes_later(lesson, margin, winner):
    win(lesson, 0)
    assert standing(lesson)["winner"] is None
    lesson.wait(standing(lesson)["solverStops"] + margin)
    win(lesson, 1)
    lesson.move(lesson.room.admit("a latecomer"), Here)
    assert (standing(lesson)["winner"], standing(lesson)["students"]) == (winner, 5)


def test_those_who_left_before_a_race_are_not_in_it_and_a_removal_does_not_win_it(lesson):
    lesson.connected.remove(3)
    lesson.begin(new_race())
    win(lesson, 0)
    lesson.room.roster.remove(2, True)
    assert [standing(lesson)[key] for key in ("students", "needed", "winner")] == [3, 2, None]
    assert lesson.rows()[3][7:] == [""] * 7


def test_a_win_from_a_phone_that_was_cut_off_keeps_its_time_within_what_can_be_true(lesson):
    lesson.wait(20)
    lesson.move(1, Position, [0], [], moves=1)
    lesson.wait(10)
    win(lesson, 3)
    lesson.wait(1000)
    assert standing(lesson)["winner"] == "solver"
    for student, claimed in enumerate([25.5, 3, 5000]):
        win(lesson, student, at=claimed)
    assert [row[1] for row in lesson.rows()] == [25, 20, 1030, 30]
    assert [lesson.on_phone(it)["place"] for it in range(4)] == [2, 1, 4, 3]
    assert standing(lesson)["winner"] == "class"


def test_a_solution_copied_from_a_reason_takes_no_place():
    answer = diodes.solve(SQUARE).blocked
    lesson = Lesson(run_out(race_on(replace(SQUARE, answer=answer), None, Progress())))
    lesson.step("debate", SQUARE.network.arc_index["A", "B"])
    lesson.step("close")
    lesson.step("explain")
    lesson.move(0, Position, lesson.projected()["debate"]["slide"]["blocked"], [], 3, won=True)
    assert [standing(lesson)[key] for key in ("done", "ahead", "winner")] == [1, 0, "nobody"]


def test_a_vote_is_taken_twice_is_shown_only_when_closed_and_never_opens_again(lesson):
    lesson.step("debate", ANSWER[0])
    for ballot, votes in enumerate([[0, 0, 1], [1, 1, 1]]):
        for student, vote in enumerate(votes):
            lesson.vote(student, vote)
        debate = lesson.projected()["debate"]
        assert (debate["cast"], len(debate["tallies"]), debate["slide"]) == (3, ballot, None)
        lesson.step("close")
        lesson.vote(3, 1)
        assert lesson.on_phone(3)["debate"]["votes"][-1]["cast"]["outcome"] == "too late"
        lesson.step("explain" if ballot else "again")
    tallies = [{"open": 2, "blocked": 1}, {"open": 0, "blocked": 3}]
    assert lesson.projected()["debate"]["tallies"] == tallies
    while lesson.projected()["debate"]["slidesLeft"]:
        assert lesson.on_phone(0)["debate"]["verdict"] is None
        lesson.step("next")
    assert lesson.on_phone(0)["debate"]["verdict"] == "blocked"
    while lesson.projected()["debate"]["stage"] == "reason":
        lesson.step("back")
    for action in ("back", "again", "cancel"):
        with pytest.raises(InputError, match="not possible"):
            lesson.step(action)
    lesson.move(0, Vote, 0, [1])
    assert [row[-3:] for row in lesson.rows()] == [[0, 1, 2], [0, 1, 2], [1, 1, 2], [0, 0, 0]]


def test_a_class_that_agrees_is_not_sent_to_talk(lesson):
    lesson.step("debate", 0)
    for student in range(3):
        lesson.vote(student, 0)
    lesson.step("close")
    assert lesson.on_phone(0)["debate"]["stage"] == "result"


def test_a_race_starts_from_what_the_puzzle_gives_and_puts_none_of_it_to_a_vote():
    puzzle = replace(PUZZLE, given_blocked=PUZZLE.answer[:1])
    lesson = Lesson(run_out(race_on(puzzle, None, Progress())))
    lesson.move(0, Position, ANSWER[:1], [], moves=0)
    assert (lesson.on_phone(1)["attempt"]["blocked"], lesson.projected()["moves"]) == (
        ANSWER[:1],
        0,
    )
    with pytest.raises(InputError, match="The puzzle gives"):
        lesson.step("debate", ANSWER[0])


def test_the_download_has_a_row_for_each_student_and_names_stay_text(lesson):
    lesson.room.switch("names", True)
    lesson.room.rename(0, '=HYPERLINK("x"),1')
    lesson.move(0, Position, ANSWER, [], moves=9, hints=2, won=True)
    lesson.connected = {1}
    lesson.begin(new_race())
    lesson.move(1, Position, [0], [], moves=1)
    header, first, second, *others = rows_of(lesson)
    assert first[1] == '\'=HYPERLINK("x"),1'
    assert (first[3], first[5:7], first[10:]) == ("yes", [f"{len(ANSWER)}", "2"], [""] * 7)
    assert (second[3], second[10], len(others)) == ("no", "no", 2)
    assert len(header) == len(set(header)) == len(first)


@pytest.mark.parametrize(
    ("name", "cause"),
    [("x" * 25, "at most 24"), ("a\u202eb", "Letter 2"), (" FINE", "has that name")],
)
def test_a_name_that_would_spoil_the_screen_is_refused(lesson, name, cause):
    with pytest.raises(InputError, match="nicknames"):
        lesson.room.rename(0, "Fine")
    lesson.room.switch("names", True)
    lesson.room.rename(1, "Fine")
    with pytest.raises(InputError, match=cause):
        lesson.room.rename(0, name)


def test_a_full_room_has_no_two_nicknames_alike():
    room = Lesson(new_race(), students=3000).room
    assert len({student.nickname for student in room.roster.students}) == 3000
    with pytest.raises(RefusedError, match="3,000 students"):
        room.admit("one more")


OWN = [it for it in map(random_puzzle, range(30)) if solvable_by_enumeration(it)]
OWN += [replace(PUZZLE, given_blocked=PUZZLE.answer[1:2])]


@pytest.mark.parametrize("puzzle", [SQUARE, PUZZLE, graded("hard", 1, 2), *OWN])
def test_every_reason_agrees_with_clingo_and_so_does_each_mark_on_the_way(puzzle):
    arcs = puzzle.network.arcs
    may_block = [bool(solutions_by_clingo(puzzle, blocked=[arc], most=1)) for arc in arcs]
    may_open = [bool(solutions_by_clingo(puzzle, opened=[arc], most=1)) for arc in arcs]
    for arc in range(0, len(arcs), 1 + len(arcs) // 8):
        reason = run_out(reason_for_arc(puzzle, arc, Progress()))
        truth = (
            "either" if may_block[arc] and may_open[arc] else "open" if may_open[arc] else "blocked"
        )
        assert reason.verdict == truth
        for slide in reason.slides:
            if truth == "either":
                assert not broken_by_networkx(puzzle, [arcs[each] for each in slide.blocked])
            else:
                assert not any(may_open[each] for each in slide.blocked)
                assert not any(may_block[each] for each in slide.opened)


@pytest.mark.parametrize("name", ["x;=1+1;", 'x;"@A1";', "=1+1", "x; -2;+3"])
def test_a_name_is_no_formula_whether_excel_splits_at_commas_or_semicolons(lesson, name):
    lesson.room.roster.rename(0, name)
    for separator in ",;":
        rows = csv.reader(as_csv(lesson.room.results()).splitlines(), delimiter=separator)
        assert not [cell for row in rows for cell in row if cell.lstrip(' "')[:1] in set("=+-@")]
    assert lesson.room.results()[1][1] == name
