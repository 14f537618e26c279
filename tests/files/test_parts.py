"""Wires and measurements on one sheet."""

from itertools import zip_longest

import pytest

import diodes
from tests.files.importing import MATRIX, ROWS, WIRES, cells, meaning, read, said, workbook
from tests.support import SQUARE

PAIRS = WIRES.removeprefix("from,to\n")
ADJACENCY = ",A,B,C,D\nA,0,1,0,1\nB,1,0,1,0\nC,0,1,0,1\nD,1,0,1,0\n"


def below(upper, lower):
    return f"{upper}\n{lower}"


def titled(upper, lower):
    return f"Week 3\n\n{upper}\n\nAnd then\n\n{lower}"


def beside(left, right):
    blank = [""] * len(cells(left)[0])
    rows = zip_longest(cells(left), cells(right))
    return "\n".join(",".join([*(one or blank), "", *(other or [])]) for one, other in rows)


@pytest.mark.parametrize("layout", [below, titled, beside])
@pytest.mark.parametrize("table", [ROWS, MATRIX], ids=["rows", "matrix"])
@pytest.mark.parametrize("wires", [WIRES, ADJACENCY], ids=["pairs", "adjacency"])
def test_either_order_gives_the_same_puzzle_as_two_files(wires, table, layout):
    for text in (layout(wires, table), layout(table, wires)):
        for file in (text, workbook(Sheet1=text), workbook(Sheet1=text, Sheet2="")):
            found = read(file)
            assert meaning(found.puzzle) == meaning(SQUARE)
            assert "Took the wires from the one at" in said(found)
            assert "Took the table from the one at" in said(found)


def test_a_gap_among_the_wires_loses_none():
    found = read(below(PAIRS.replace("C,D", "\nC,D"), ROWS))
    assert meaning(found.puzzle) == meaning(SQUARE)
    assert "table from the one at line 7, column 1" in said(found)


def test_a_table_given_apart_replaces_the_one_beside_the_wires():
    found = read(beside(WIRES, MATRIX), "from,to,result\nA,B,0\n")
    assert dict(found.puzzle.table.measurements) == {("A", "B"): False}


def test_a_fault_in_the_table_is_named_by_its_place_on_the_sheet():
    with pytest.raises(diodes.InputError, match="In cell F2, A to C has the value 'maybe'"):
        read(workbook(Sheet1=beside(WIRES, ROWS.replace("A,C,1", "A,C,maybe"))))


def test_two_matrices_that_could_each_be_the_wires_are_refused():
    with pytest.raises(diodes.InputError, match="line 1, column 1 and at line 7, column 1 could"):
        read(below(ADJACENCY, ADJACENCY.replace("0", "1")))


def test_one_of_two_lists_of_results_is_not_taken_for_wires():
    with pytest.raises(diodes.InputError, match="line 5"):
        read(WIRES, below("from,to,result\nA,B,1\nB,A,1\n", ROWS))


def test_a_block_of_notes_above_a_matrix_is_not_taken_for_wires():
    found = read(below("Week,3\nRoom,1\n", ADJACENCY), ROWS)
    assert meaning(found.puzzle) == meaning(SQUARE)
