"""The paper's iteration in plain Python, straight from its equations, listing every path.

It shares nothing with the kernel. Paths are taken shortest first, then in node order.
"""

from itertools import pairwise
from math import sqrt

import networkx as nx


class Reference:
    def __init__(self, puzzle, beta=0.1):
        network = puzzle.network
        graph = nx.DiGraph(network.arcs)
        graph.add_nodes_from(network.nodes)

        def paths(source, target):
            found = sorted(
                nx.all_simple_paths(graph, source, target),
                key=lambda path: (len(path), [network.nodes.index(node) for node in path]),
            )
            return [[network.arcs.index(arc) for arc in pairwise(path)] for path in found]

        cells = [(s, t) for s in network.nodes for t in network.nodes if s != t]
        self.data = [puzzle.table.measurements.get(cell) for cell in cells]
        self.paths = [paths(*cell) for cell in cells]
        self.beta = beta

    def project_a(self, x):
        return [project_copy(*copy) for copy in zip(x, self.data, self.paths, strict=True)]

    def step(self, x):
        """The next x, with this iteration's x^A, x^B and error."""
        xa = self.project_a(x)
        reflected = reflect(x, xa)
        xb = project_b(reflected)
        change = [
            [(twice - once) / 2 for twice, once in zip(*rows, strict=True)]
            for rows in zip(reflect(reflected, xb), x, strict=True)
        ]
        moved = [
            [value + self.beta * delta for value, delta in zip(*rows, strict=True)]
            for rows in zip(x, change, strict=True)
        ]
        squares = [delta**2 for row in change for delta in row]
        return moved, xa, xb[0], sqrt(sum(squares) / len(squares))


def project_copy(x, current, paths):
    xa = [int(value >= 0.5) for value in x]
    if current is True and paths and all(any(xa[e] for e in path) for path in paths):
        for e in min(paths, key=lambda path: sum(max(2 * x[e] - 1, 0) for e in path)):
            xa[e] = 0
    if current is False:
        for path in paths:
            if not any(xa[e] for e in path):
                xa[max(path, key=lambda e: x[e])] = 1
    return xa


def project_b(x):
    return [[sum(column) / len(x) for column in zip(*x, strict=True)]] * len(x)


def reflect(x, across):
    return [
        [2 * mirror - value for value, mirror in zip(*rows, strict=True)]
        for rows in zip(x, across, strict=True)
    ]
