from dataclasses import replace
from itertools import pairwise

import networkx as nx
import pytest
from hypothesis import given

from diodes import DiodeCount, InputError, verify
from tests.support import SQUARE, broken_by_networkx, open_graph, placed_puzzles, puzzle_of

SOLUTION = [("B", "A"), ("B", "C"), ("D", "A")]


@given(placed_puzzles())
def test_the_verdict_agrees_with_networkx(case):
    checked, broken = verify(*case), broken_by_networkx(*case)
    assert set(checked.broken) == broken
    assert checked.ok == (not broken)


@given(placed_puzzles())
def test_every_witness_proves_its_cell(case):
    puzzle, blocked = case
    checked, graph = verify(puzzle, blocked), open_graph(puzzle.network, blocked)
    for cell in puzzle.table.cells():
        witness = checked.witness(*cell)
        assert witness.current == checked.table.measurements[cell] == nx.has_path(graph, *cell)
        assert witness.ok == (cell not in checked.broken)
        if witness.current:
            assert (witness.route[0], witness.route[-1]) == cell
            assert all(graph.has_edge(*arc) for arc in pairwise(witness.route))
            continue
        diodes = set(witness.diodes)
        assert diodes <= set(blocked)
        assert not nx.has_path(open_graph(puzzle.network, diodes), *cell)
        for diode in diodes:
            assert nx.has_path(open_graph(puzzle.network, diodes - {diode}), *cell)


def test_witnesses_speak_plainly():
    assert str(verify(SQUARE, []).witness("C", "A")) == "Current leaks from C to A through B."
    assert str(verify(SQUARE, SOLUTION).witness("B", "C")) == (
        "No current gets from B to C: the diodes against B→A and B→C stop it."
    )
    assert str(verify(puzzle_of("AB", "", ["-1", "?-"]), []).witness("A", "B")) == (
        "Current should get from A to B, but no wires join them."
    )


def test_the_diode_count_is_checked():
    checked = verify(replace(SQUARE, diode_count=DiodeCount(max=2)), SOLUTION)
    assert (checked.ok, checked.broken) == (False, ())
    assert "3 diodes, but the puzzle asks for at most 2" in str(checked)
    assert verify(replace(SQUARE, diode_count=DiodeCount(3, 3)), SOLUTION).ok


@pytest.mark.parametrize(
    ("blocked", "cause"),
    [([("A", "C")], "share no wire"), ([["A", "Q"]], "'Q'"), (["AB"], "list"), (None, "None")],
)
def test_a_placement_must_fit_the_network(blocked, cause):
    with pytest.raises(InputError, match=cause):
        verify(SQUARE, blocked)
