import csv
import json
from dataclasses import replace

import pytest

import diodes
from diodes.board.payload import placement_from
from diodes.model.errors import InputError
from diodes.room import room as rooms
from diodes.room.activities.race import STUCK_AFTER
from diodes.room.activities.reasons import reason_for_arc
from diodes.room.activities.starting import race_on
from diodes.room.requests import Position, Vote
from diodes.solvers.search import Progress, run_out
from tests.game.playing import graded, solutions_by_clingo
from tests.room.teaching import ANSWER, PUZZLE, Lesson, new_race
from tests.solvers.oracles import random_puzzle, solvable_by_enumeration
from tests.support import SQUARE, broken_by_networkx

ARCS = range(len(PUZZLE.network.arcs))


@pytest.fixture
def lesson():
    return Lesson(new_race())


@pytest.fixture
def wait(monkeypatch):
    now = [rooms.time.time()]
    monkeypatch.setattr(rooms.time, "time", lambda: now[0])
    return lambda seconds: now.append(now.pop() + seconds)


def rows_of(lesson):
    return list(csv.reader(lesson.room.csv().removeprefix("\ufeff").splitlines()))


def test_a_claimed_win_counts_only_if_the_table_agrees(lesson):
    for student, arc in enumerate(ARCS[:4]):
        blocked = sorted({*ANSWER} ^ {arc})
        assert broken_by_networkx(PUZZLE, placement_from(PUZZLE.network, blocked))
        with pytest.raises(InputError, match="not a win"):
            lesson.move(student, Position, blocked, [], moves=1, won=True)
    assert lesson.projected()["done"] == 0
    for student in (2, 0):
        lesson.move(student, Position, ANSWER, [], moves=2, won=True)
    assert lesson.projected()["done"] == 2
    assert [lesson.on_phone(it)["attempt"]["place"] for it in range(4)] == [2, None, 1, None]


def test_nothing_gives_the_answer_away_until_the_teacher_asks(lesson):
    lesson.move(0, Position, ANSWER, [], moves=5, won=True)
    projected, phone = lesson.projected(), lesson.on_phone(1)
    assert json.dumps(ANSWER) not in json.dumps([projected, phone])
    assert (projected["shares"], projected["rival"]["estimates"]) == (None, [])
    lesson.step("answer")
    assert lesson.projected()["answer"] == ANSWER
    lesson.step("progress")
    lesson.move(1, Position, ANSWER, [], moves=5, won=True)
    assert [row[3] for row in rows_of(lesson)[1:]] == ["yes", "after the answer", "", ""]


def test_the_shares_are_of_those_who_moved_and_the_evenest_arc_is_offered(lesson):
    for student, blocked in enumerate([[0, 1, 2], [0, 2], [0, 2], [0, 1]]):
        lesson.move(student, Position, blocked, [], moves=3)
    lesson.step("shares")
    shares = lesson.projected()["shares"]
    assert (shares["ours"][:4], shares["divisive"]) == ([1, 0.5, 0.75, 0], 1)
    lesson.room.remove(3, True)
    assert lesson.projected()["shares"]["ours"][:3] == [1, 0.333, 1]
    lesson.room.remove(3, False)
    assert lesson.projected()["shares"] == shares | {"solvers": pytest.approx(shares["solvers"])}


def test_an_older_position_never_replaces_a_newer(lesson):
    lesson.move(0, Position, [1, 2], [3], moves=7)
    lesson.move(0, Position, [1], [], moves=6)
    lesson.room.take(0, Position("an earlier activity", [], [], moves=99))
    attempt = lesson.on_phone(0)["attempt"]
    assert (attempt["blocked"], attempt["opened"], attempt["moves"]) == ([1, 2], [3], 7)
    with pytest.raises(InputError, match="no arc number 500"):
        lesson.move(0, Position, [500], [], moves=8)


def test_a_student_is_stuck_by_saying_so_or_by_not_moving_and_a_pause_stops_the_clock(wait):
    lesson = Lesson(new_race())
    lesson.move(0, Position, [], [], moves=0, stuck=True)
    lesson.move(1, Position, [1], [], moves=1)
    lesson.room.switch("paused", True)
    wait(10 * STUCK_AFTER)
    assert (lesson.projected()["stuck"], lesson.projected()["seconds"]) == (1, 0)
    lesson.room.switch("paused", False)
    wait(STUCK_AFTER + 1)
    assert lesson.projected()["stuck"] == 2


def test_the_solver_waits_for_a_vote_and_its_end_waits_for_the_answer(wait):
    lesson = Lesson(new_race())
    ends = lesson.on_phone(0)["rivalEnds"]
    lesson.step("debate", 0)
    wait(2 * ends)
    lesson.step("shares")
    assert lesson.projected()["seconds"] == 0
    wait(2 * ends)
    assert lesson.projected()["shares"]["at"] == ends // 2
    lesson.step("answer")
    lesson.step("shares")
    assert [arc for arc in ARCS if lesson.projected()["shares"]["solvers"][arc] > 0.5] == ANSWER


@pytest.mark.parametrize("in_time", [True, False])
def test_the_class_wins_if_half_beat_the_solver_whoever_comes_later(wait, in_time):
    lesson = Lesson(new_race())
    lesson.move(0, Position, ANSWER, [], moves=5, won=True)
    assert not lesson.projected()["classWon"]
    wait(lesson.on_phone(0)["rivalEnds"] + (-1 if in_time else 1))
    lesson.move(1, Position, ANSWER, [], moves=5, won=True)
    lesson.room.admit("a latecomer")
    assert lesson.projected()["classWon"] == in_time


def test_a_solution_copied_from_a_reason_takes_no_place():
    answer = diodes.solve(SQUARE).blocked
    lesson = Lesson(run_out(race_on(replace(SQUARE, answer=answer), None, Progress())))
    lesson.step("debate", SQUARE.network.arc_index["A", "B"])
    for _ in range(4):
        lesson.step("next")
    lesson.move(0, Position, lesson.projected()["debate"]["slide"]["blocked"], [], 3, won=True)
    assert (lesson.projected()["done"], lesson.projected()["placed"]) == (1, 0)


def test_a_vote_is_taken_twice_and_shown_only_when_closed(lesson):
    lesson.step("debate", ANSWER[0])
    for ballot, votes in enumerate([[0, 0, 1], [1, 1, 1]]):
        for student, vote in enumerate(votes):
            lesson.move(student, Vote, ballot, [vote])
        debate = lesson.projected()["debate"]
        assert (debate["cast"], len(debate["tallies"]), debate["slide"]) == (3, ballot, None)
        lesson.step("next")
        assert not lesson.move(3, Vote, ballot, [1])
        lesson.step("next")
    assert lesson.projected()["debate"]["tallies"] == [[2, 1], [0, 3]]
    while lesson.projected()["debate"]["slidesLeft"]:
        assert lesson.on_phone(0)["ballot"]["verdict"] is None
        lesson.step("next")
    assert lesson.on_phone(0)["ballot"]["verdict"] == "blocked"
    assert [row[-3:] for row in rows_of(lesson)[2:]] == [[*"012"], [*"112"], [""] * 3]


def test_the_download_has_a_row_for_each_student_and_names_stay_text(lesson):
    lesson.room.switch("names", True)
    lesson.room.rename(0, '=HYPERLINK("x"),1')
    lesson.move(0, Position, ANSWER, [], moves=9, hints=2, won=True)
    lesson.room.begin(new_race())
    lesson.move(1, Position, [0], [], moves=1)
    header, first, second, *others = rows_of(lesson)
    assert first[1] == '\'=HYPERLINK("x"),1'
    assert (first[3], first[5:7], first[10:]) == ("yes", ["9", "2"], [""] * 7)
    assert (second[3], second[10], len(others)) == ("", "no", 2)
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
    with pytest.raises(rooms.RefusedError, match="3,000 students"):
        room.admit("one more")


OWN = [it for it in map(random_puzzle, range(30)) if solvable_by_enumeration(it)]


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
        rows = csv.reader(lesson.room.csv().splitlines(), delimiter=separator)
        assert not [cell for row in rows for cell in row if cell.lstrip(' "')[:1] in set("=+-@")]
    assert lesson.room.results()[1][1] == name
