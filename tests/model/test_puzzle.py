import pickle
import subprocess
import sys
from dataclasses import replace

import networkx as nx
import pytest

import diodes
from diodes.model.layout import FRAME, layout
from tests.support import ROOT, SQUARE


def test_a_graph_goes_in_and_a_digraph_comes_out():
    puzzle = diodes.Puzzle.from_graph(nx.path_graph(3), {(0, 2): True, (2, 0): False})
    assert puzzle.table.rows == ("-?1", "?-?", "0?-")
    solved = diodes.solve(puzzle).to_digraph()
    assert nx.has_path(solved, "0", "2")
    assert not nx.has_path(solved, "2", "0")


def test_parallel_edges_and_loops_make_one_wire():
    graph = nx.MultiDiGraph([("a", "b"), ("b", "a"), ("a", "b"), ("a", "a")])
    assert diodes.Puzzle.from_graph(graph, {}).network.wires == (("a", "b"),)


@pytest.mark.parametrize(
    ("measurements", "cause"),
    [({(0, 9): True}, "'9'"), ({(0, 0): True}, "itself"), ({(0, 1): "no"}, "True or False")],
)
def test_bad_measurements_are_named(measurements, cause):
    with pytest.raises(diodes.InputError, match=cause):
        diodes.Puzzle.from_graph(nx.path_graph(3), measurements)


def test_a_puzzle_is_a_frozen_value():
    puzzle = diodes.generate()
    with pytest.raises(TypeError):
        puzzle.table.measurements["A", "B"] = True
    with pytest.raises(TypeError):
        puzzle.positions["A"] = (0, 0)
    assert {puzzle} == {pickle.loads(pickle.dumps(puzzle))}


@pytest.mark.parametrize("unit", [1e-3, 1, 1e300])
def test_positions_in_any_unit_fill_the_frame(unit):
    corners = {"A": (0, 0), "B": (unit, 0), "C": (unit, unit), "D": (0, unit)}
    assert layout(replace(SQUARE, positions=corners)) == [
        (90, 40),
        (510, 40),
        (510, 460),
        (90, 460),
    ]


def test_a_drawing_stays_where_it_was_drawn():
    points = [(50, 60), (200, 60), (200, 180), (50, 180)]
    assert layout(replace(SQUARE, positions=dict(zip("ABCD", points, strict=True)))) == points


def test_a_puzzle_without_positions_is_spread_over_the_frame():
    points = layout(diodes.Puzzle.from_graph(nx.florentine_families_graph(), {}))
    assert len(set(points)) == 15
    assert all(0 < x < FRAME[0] and 0 < y < FRAME[1] for x, y in points)


def test_importing_the_library_does_not_import_streamlit():
    code = "import diodes, sys; print('streamlit' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT).strip() == b"False"
