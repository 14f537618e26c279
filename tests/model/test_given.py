import pickle
from dataclasses import fields, replace

import networkx as nx
import pytest

from diodes import DiodeCount, InputError, Network, Puzzle, Table, verify

NETWORK = Network(["A", "B", "C"], [("A", "B"), ("B", "C"), ("A", "C")])
TABLE = Table(NETWORK.nodes, ["-1?", "?-?", "??-"])


def giving(**given):
    return Puzzle(NETWORK, TABLE, **given)


def test_the_order_and_repeats_of_given_arcs_do_not_matter():
    one = giving(given_blocked=[["C", "A"], ["B", "A"], ["C", "A"]])
    other = giving(given_blocked={("B", "A"), ("C", "A")})
    assert one.given_blocked == (("B", "A"), ("C", "A"))
    assert one == other == pickle.loads(pickle.dumps(one))
    assert hash(one) == hash(other)
    assert one != giving()


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"given_blocked": "AB"}, "The arcs given as blocked must be a list"),
        ({"given_open": None}, "The arcs given as open must be a list"),
        ({"given_open": ("A", "B")}, "Arc 1 given as open must be a list"),
        ({"given_open": [("A", "B"), ("A", "Z")]}, "Arc 2 given as open names 'Z'"),
        ({"given_blocked": [("A", "A")]}, "joins 'A' to itself"),
        ({"given_blocked": [("A", "B")], "given_open": [("A", "B")]}, "A→B is given as both"),
    ],
)
def test_bad_givens_are_refused_with_the_place(given, message):
    with pytest.raises(InputError, match=message):
        giving(**given)


def test_a_given_arc_needs_a_wire():
    with pytest.raises(InputError, match="Arc 1 given as open is B→C, but those nodes share no"):
        Puzzle(Network(NETWORK.nodes, [("A", "B")]), TABLE, given_open=[("B", "C")])


def test_a_graph_names_its_given_arcs_as_it_names_its_nodes():
    puzzle = Puzzle.from_graph(nx.path_graph(3), {}, given_blocked=[(1, 0)], given_open=[(1, 2)])
    assert puzzle.given == {("1", "0"): True, ("1", "2"): False}


def test_the_question_drops_only_the_title_the_drawing_and_the_answer():
    puzzle = giving(
        title="T",
        positions={"A": (0, 0)},
        answer=[("B", "A")],
        diode_count=DiodeCount(1),
        given_blocked=[("B", "A")],
        given_open=[("A", "B")],
    )
    names = [each.name for each in fields(Puzzle)]
    dropped = {name for name in names if getattr(puzzle, name) != getattr(puzzle.question, name)}
    assert dropped == {"title", "positions", "answer"}


def test_a_detour_satisfies_a_cell_but_not_a_given_arc():
    assert verify(giving(), [("A", "B")])
    checked = verify(giving(given_open=[("A", "B")]), [("A", "B")])
    assert (checked.ok, checked.broken, checked.broken_given) == (False, (), (("A", "B"),))
    assert str(checked).endswith("It blocks A→B, which the puzzle gives as open.")


def test_a_given_diode_is_part_of_the_placement_and_of_its_count():
    puzzle = giving(given_blocked=[("B", "A")])
    assert str(verify(puzzle, [])).endswith("It lacks the given diode against B→A.")
    assert not verify(puzzle, [])
    assert verify(replace(puzzle, diode_count=DiodeCount(1, 1)), [("B", "A")])
    assert not verify(replace(puzzle, diode_count=DiodeCount(0, 0)), [("B", "A")])
