from dataclasses import replace
from itertools import combinations
from random import Random

import networkx as nx
import pytest

from diodes import InputError
from diodes.lab.currents import currents_of
from diodes.lab.experiments import Design
from diodes.lab.networks import PRUNINGS
from diodes.model.families import FAMILIES
from tests.support import broken_by_networkx, open_graph


def pruned_graphs(pruning):
    points = {p.wires: p for p in Design("wires").plan() if p.pruning == pruning}
    return {wires: nx.Graph(point.network_of(0, 0).wires) for wires, point in points.items()}


def test_the_usual_plans_are_the_papers():
    scaling = {
        (p.method, p.nodes): (p.diodes, p.hidden, n) for p, n in Design("scaling").plan().items()
    }
    assert [scaling["paper", n] for n in (4, 6, 8, 10)] == [
        (3, 6, 100),
        (11, 15, 100),
        (22, 28, 100),
        (38, 45, 100),
    ]
    assert [(n, scaling[m, n][2]) for m, n in scaling if m == "exhaustive"] == [
        (4, 100),
        (6, 100),
        (8, 5),
    ]
    assert [p.hidden for p in Design("hidden", (6,)).plan()] == list(range(31))
    assert [p.diodes for p in Design("diodes", (6,)).plan()] == list(range(19))
    star = {
        (p.wires, p.diodes): n for p, n in Design("wires").plan().items() if p.pruning == "star"
    }
    assert star == {(w, d): 1000 for w in range(16) for d in range(2 * w + 1)}


def test_pruning_passes_through_the_networks_that_the_paper_describes():
    recursive, star = pruned_graphs("recursive"), pruned_graphs("star")
    assert nx.is_isomorphic(recursive[10], nx.complete_graph(5))
    assert nx.is_isomorphic(recursive[6], nx.complete_graph(4))
    assert nx.is_isomorphic(star[5], nx.star_graph(5))
    hanging = [w for w in range(5, 16) if min(dict(star[w].degree).values()) == 1]
    assert hanging == [5, 6, 7, 8]


@pytest.mark.parametrize("pruning", PRUNINGS)
def test_pruning_takes_one_wire_at_a_time(pruning):
    graphs = pruned_graphs(pruning)
    for wires in range(15):
        assert len(graphs[wires].edges) == wires
        assert all(graphs[wires + 1].has_edge(*edge) for edge in graphs[wires].edges)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("experiment", ["hidden", "diodes", "wires"])
def test_a_trials_puzzle_has_the_counts_of_its_point(experiment, family):
    for point in list(Design(experiment, (5,), family=family).plan())[::7]:
        puzzle = point.puzzle_of(3, 1)
        counts = len(puzzle.network.wires), len(puzzle.answer), 20 - len(puzzle.table.measurements)
        assert counts == (point.wires, point.diodes, point.hidden)
        assert not broken_by_networkx(puzzle, puzzle.answer)


def test_methods_meet_the_same_puzzles_and_trials_do_not():
    paper, exact = Design("scaling", (8,), methods=("paper", "exact")).plan()
    assert paper.puzzle_of(0, 0) == exact.puzzle_of(0, 0)
    assert len({paper.puzzle_of(trial, seed) for trial in range(3) for seed in range(3)}) == 9


def test_sensitivity_averages_to_the_slope_of_the_probability():
    """Over every placement on four nodes, against NetworkX."""
    (point,) = Design("scaling", (4,), methods=("paper",)).plan()
    puzzle, probability, measured = point.puzzle_of(0, 0), [], []
    for diodes in range(9):
        answers = list(combinations(puzzle.network.arcs, diodes))
        graphs = [open_graph(puzzle.network, answer) for answer in answers]
        reached = sum(len(nx.descendants(graph, node)) for graph in graphs for node in graph)
        probability.append(reached / 12 / len(answers))
        found = [currents_of(replace(puzzle, answer=a), Random(0)) for a in answers]
        measured.append([sum(values) / len(answers) for values in zip(*found, strict=True)])
    for d in range(9):
        before, after = max(d - 1, 0), min(d + 1, 8)
        slope = (probability[before] - probability[after]) / (after - before)
        assert measured[d] == pytest.approx([probability[d], slope])


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"nodes": (1,)}, "from 2 to 200, not 1"),
        ({"trials": 0}, "number of trials"),
        ({"seed": -1}, "The seed"),
        ({"family": "tree"}, "no family 'tree'"),
        ({"methods": ("magic",)}, "no method 'magic'"),
        ({"methods": ("exact",), "betas": (0.5,)}, "not for exact"),
        ({"betas": (float("nan"),)}, "β must be a finite number"),
        ({"nodes": (2,), "family": "ring"}, "at least 3 nodes"),
        ({"nodes": (40,)}, "over 100,000 points"),
    ],
)
def test_bad_settings_are_refused_by_name(settings, cause):
    with pytest.raises(InputError, match=cause):
        Design("wires", **settings).plan()
