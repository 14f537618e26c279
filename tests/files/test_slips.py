"""Files that could be misread without a word."""

import io

import networkx as nx
import pandas as pd
import pytest

import diodes
from tests.files.importing import read

LINE, ONE_CELL = "A,B\nB,C\n", "from,to,result\nA,B,1\n"


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (",,From,,\n,,A,B,C\nTo,A,-,0,0\n,B,1,-,0\n,C,1,1,-\n", "line 1, 'From' could mean"),
        (",,A,B,C\n,A,-,0,0\nTo,B,1,-,0\n,C,1,1,-\n", "line 3, 'To' could mean"),
        ("from,A,B,C\nto,,,\nA,-,0,0\nB,1,-,0\nC,1,1,-\n", "line 2, 'to' could mean"),
    ],
)
def test_a_matrix_titled_the_other_way_round_is_refused(table, cause):
    with pytest.raises(diodes.InputError, match=cause):
        read(LINE, table)


def test_a_matrix_titled_the_right_way_round_is_read():
    found = read(LINE, ",,To,,\n,,A,B,C\nFrom,A,-,0,0\n,B,1,-,0\n,C,1,1,-\n")
    assert found.puzzle.table.rows == ("-00", "1-0", "11-")


@pytest.mark.parametrize(
    ("wires", "table", "notice"),
    [
        (pd.DataFrame([(1, 2), (2, 3)]).to_csv(index=False), "1,3,1", "no other has '0'"),
        ('from,to\nA,"B, C"\nB,C\n', ONE_CELL, "one whole name: 'B, C'"),
        (f"from,to\n{LINE}\nTotal,7\n", ONE_CELL, "Left out the total on line 5"),
        (f"{LINE}A,Room 1\nB,Room  1\n", ONE_CELL, "differ only in spaces"),
    ],
)
def test_a_node_that_may_be_a_slip_gets_a_notice(wires, table, notice):
    assert notice in " ".join(read(wires, table).notices)


def test_networkx_edge_lists_are_read_whatever_their_attributes():
    graph = nx.Graph([("A", "B", {"weight": 2.5, "colour": "red"}), ("B", "C", {})])
    found = read("\n".join(nx.generate_edgelist(graph)), ONE_CELL)
    assert found.puzzle.network.wires == tuple(graph.edges)
    assert "Ignored the attributes" in found.notices[0]


@pytest.mark.parametrize("wires", [f"Ring, week 3, room 5\n{LINE}", "My little line\nA B\nB C\n"])
def test_a_title_that_holds_the_separator_is_skipped(wires):
    found = read(wires, ONE_CELL)
    assert found.puzzle.network.wires == (("A", "B"), ("B", "C"))
    assert "Skipped line 1" in " ".join(found.notices)


def test_a_first_wire_with_a_third_end_is_not_taken_for_a_title():
    with pytest.raises(diodes.InputError, match="line 1, there are 3 cells"):
        read(f"A,D,E\n{LINE}", ONE_CELL)


def test_the_cells_that_pandas_merges_are_named():
    frame = pd.DataFrame([("A", "B", 1), ("A", "C", 0)], columns=["from", "to", "result"])
    frame.set_index(["from", "to"]).to_excel(file := io.BytesIO())
    with pytest.raises(diodes.InputError, match=r"cell A3, .* unmerge them"):
        read(LINE, file.getvalue())
