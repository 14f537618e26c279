import io
import json
import re

import networkx as nx
import pytest
from pypdf import PdfReader

import diodes
from diodes import InputError
from diodes.game.levels import EDITIONS, GRADES
from diodes.game.position import starting_board
from diodes.game.rules import settled
from diodes.game.slicing import finished
from diodes.homework import assignment as file
from diodes.homework.printing import printing
from diodes.homework.shapes import SHAPES
from diodes.homework.site import site_data, site_page
from diodes.solvers.search import Progress
from tests.game.playing import graded, solutions_by_clingo
from tests.homework.course import (
    IDS,
    ROSTER,
    code_of,
    course,
    marks_for,
    outcomes,
    roster_of,
    set_for,
)
from tests.support import SAMPLES, puzzle_of

PATH = puzzle_of("ABC", "AB BC", ["-??", "?-?", "??-"])


def all_of(assignment):
    return [puzzle for puzzles in assignment.puzzles.values() for puzzle in puzzles]


def test_no_puzzle_is_shared_even_when_chance_repeats_one():
    assert len({puzzle.question for puzzle in all_of(set_for(roster_of(80), count=1))}) == 80


def test_no_shape_is_one_of_plays_or_another_in_disguise():
    in_play = [
        it for edition in EDITIONS.values() for at in edition.shapes.values() for it in at.values()
    ]
    seen = [nx.Graph(network.wires) for network, _ in in_play]
    for network, _ in (shape for shapes in SHAPES.values() for shape in shapes):
        graph = nx.Graph(network.wires)
        assert not any(nx.is_isomorphic(graph, other) for other in seen), network.wires
        seen.append(graph)


@pytest.mark.parametrize("wires", [None, graded("hard", 1)], ids=["shapes", "own network"])
def test_every_puzzle_has_the_level_and_one_solution(wires):
    assignment, grade = set_for(ROSTER, "medium", wires=wires), GRADES["medium"]
    for puzzle in all_of(assignment):
        assert list(map(set, solutions_by_clingo(puzzle))) == [set(puzzle.answer)]
        assert settled(starting_board(puzzle), grade.rules).finished
        assert not settled(starting_board(puzzle), grade.below).finished
    shapes = {tuple(it.network for it in own) for own in assignment.puzzles.values()}
    assert len(shapes) == 1
    assert wires is None or shapes == {(wires.network,) * 2}


def test_a_network_that_cannot_serve_is_refused():
    with pytest.raises(InputError, match=r"No hard puzzle .* nearest level is medium"):
        set_for(ROSTER, "hard", wires=PATH)
    with pytest.raises(InputError, match="no two students may share"):
        set_for(roster_of(40), wires=puzzle_of("AB", "AB", ["-?", "?-"]))


def test_a_seed_gives_the_same_homework_and_another_does_not():
    assert file.dumps(set_for(ROSTER)) == file.dumps(course())
    assert set(all_of(course(2))).isdisjoint(all_of(course()))


def test_a_late_student_changes_nobodys_puzzles_or_codes():
    later = set_for("id\ns0\nS1001\ns1003", seed=1, earlier=course())
    assert later.puzzles["S1001"] == course().puzzles["s1001"]
    marks = marks_for({"a.txt": code_of("s1001")}, later)
    assert outcomes(marks) == [(None, "missing"), (2, "marked"), (None, "missing")]


def test_the_site_has_no_answer_name_or_id():
    page, data = site_page(course()).decode(), site_data(course())
    assert re.findall(r"s100\d|example\.edu|Grün|Gr\\u00fcn|van Star", page) == []
    assert [board["answer"] for board in data["boards"]] == [None, None]
    tasks = [task for entry in data["students"].values() for task in entry["tasks"]]
    assert {key for task in tasks for key in task} == {"board", "table", "given"}
    assert list(data["students"]) == sorted(data["students"])


def test_the_file_holds_puzzle_files_and_opens_as_it_was():
    content = file.dumps(course())
    assert file.loads(content) == course()
    first = json.loads(content)["students"]["s1001"][0]
    assert diodes.loads(json.dumps(first)) == course().puzzles["s1001"][0]


def test_version_1_still_marks_its_codes():
    old = file.loads((SAMPLES / "assignment-v1.json").read_bytes())
    marks = marks_for({"codes.txt": (SAMPLES / "hand-in-codes-v1.txt").read_bytes()}, old)
    assert [score for score, _ in outcomes(marks)] == [2, 1, 0, None]


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ('"diodes-assignment"', '"other"', "not an assignment file"),
        ('"version":1,\n', '"version":2,\n', "Upgrade"),
        ('"count":2', '"count":3', "There are 2, not 3"),
        ('"count":2', '"count":"2"', "terms.count"),
        ('"s1004":', '"s9":', "not its roster's"),
        ('"id_column":"ID number"', '"id_column":"x"', "roster is incomplete"),
        ('"nodes":["A",', '"nodes":[', "puzzles of 's1001' are damaged"),
        ("\n}}\n", "", "damaged"),
    ],
)
def test_a_damaged_file_is_refused_with_the_cause(old, new, complaint):
    with pytest.raises(InputError, match=complaint):
        file.loads(file.dumps(course()).replace(old.encode(), new.encode()))


def pages_of(pdf):
    return [page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages]


def test_each_student_has_a_sheet_and_the_key_is_apart():
    sheets, key = map(pages_of, finished(printing(course(), Progress())))
    assert [re.findall(r"s100\d", page) for page in sheets] == [[student] for student in IDS]
    assert re.findall(r"Key to Week 1: .*(s100\d)", "".join(key)) == IDS


def test_long_homework_never_puts_two_students_on_one_sheet():
    sheets = pages_of(finished(printing(set_for(roster_of(2), count=15), Progress())).sheets)
    assert [re.findall(r"u\d", page) for page in sheets[::2]] == [["u0"], ["u0"], ["u1"], ["u1"]]
