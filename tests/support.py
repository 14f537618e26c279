"""Puzzles and independent checks that many tests share."""

import shutil
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import strategies as st

from diodes import Network, Puzzle, Table

ROOT = Path(__file__).parents[1]
SAMPLES = ROOT / "tests" / "samples"


def puzzle_of(nodes, wires, rows, **extras):
    """For one-letter names: `puzzle_of("ABC", "AB BC", ["-1?", "0-?", "??-"])`."""
    network = Network(list(nodes), [tuple(wire) for wire in wires.split()])
    return Puzzle(network, Table(network.nodes, rows), **extras)


SQUARE = puzzle_of("ABCD", "AB BC CD DA", ["-?1?", "?-0?", "0?-?", "0??-"])
DEGENERATE = {
    "one node": puzzle_of("A", "", ["-"]),
    "no wires": puzzle_of("AB", "", ["-0", "?-"]),
    "disconnected": puzzle_of("ABCD", "AB CD", ["-10?", "0-??", "0?-1", "??1-"]),
    "all hidden": puzzle_of("ABC", "AB BC", ["-??", "?-?", "??-"]),
}


def open_graph(network, blocked):
    graph = nx.DiGraph(network.arcs)
    graph.add_nodes_from(network.nodes)
    graph.remove_edges_from(blocked)
    return graph


def broken_by_networkx(puzzle, blocked):
    graph = open_graph(puzzle.network, blocked)
    measurements = puzzle.table.measurements
    return {cell for cell, current in measurements.items() if nx.has_path(graph, *cell) != current}


@st.composite
def placed_puzzles(draw, most_nodes=7):
    """Any network, any table and any placement, with no relation between the last two."""
    nodes = list("ABCDEFGHIJ"[: draw(st.integers(1, most_nodes))])
    network = Network(nodes, [pair for pair in combinations(nodes, 2) if draw(st.booleans())])
    symbol = st.sampled_from("?10")
    rows = ["".join("-" if s == t else draw(symbol) for t in nodes) for s in nodes]
    blocked = [arc for arc in network.arcs if draw(st.booleans())]
    return Puzzle(network, Table(nodes, rows)), blocked


needs_node = pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")
