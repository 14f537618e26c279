"""NetworkX's multiline adjacency list: a node and a count, then a line for each neighbour."""

import re
from itertools import islice

from diodes.files.reading.graphs.graph import Graph
from diodes.files.reading.graphs.lines import check_count, lines_of
from diodes.model.errors import InputError, shown


def multiline_adjacency_list(text: str) -> Graph:
    graph, lines = Graph(directed=None), lines_of(text, ("#",))
    listed: dict[str, str] = {}
    for spot, line in lines:
        if not (entry := re.fullmatch(r"(.+)([ ,;\t])(\d{1,9})", line)):
            raise InputError(f"{spot}, {shown(line)} should have a node and a count.")
        node, separator, count = entry.groups()
        graph.meet(node, spot)
        listed[node] = spot
        before, stated = len(graph.edges), int(count)
        for below, text in islice(lines, stated):
            neighbour = text.partition(separator + "{")[0]
            graph.meet(neighbour, below)
            graph.add_edge(node, neighbour, below)
        check_count(stated, len(graph.edges) - before, "neighbours", spot)
    graph.spots = listed | graph.spots
    return graph
