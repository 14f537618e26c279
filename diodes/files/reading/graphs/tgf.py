"""Trivial Graph Format: the nodes, a line with only `#`, and the edges."""

import re

from diodes.files.reading.choices import Ambiguous, Choices, Reading
from diodes.files.reading.graphs.graph import Graph
from diodes.files.reading.graphs.lines import lines_of, words_of
from diodes.model.network import MAX_NODES

_DIVIDER = re.compile(r"(?im)^[ \t]*+#[ \t]*+(edges|links|wires|arcs)?:?[ \t]*+$")


def tgf(text: str) -> Graph:
    graph, has_all_nodes = Graph(directed=None, by_label=True), False
    for spot, line in lines_of(text):
        if line.startswith("#"):
            has_all_nodes |= bool(_DIVIDER.match(line) and graph.spots)
        elif has_all_nodes:
            source, target, *_ = words_of(line, spot, 2, "the ids of two nodes")
            graph.add_edge(source, target, spot)
        else:
            node, *label = line.split(None, 1)
            graph.add_node(node, spot)
            if label:
                graph.labels[node] = re.sub(r'^"([^"]+)"$', r"\1", label[0])
    return graph


def is_tgf(text: str) -> bool:
    """A list of pairs can have an empty comment too, so the two halves must fit each other."""
    start = len(text) - len(text.lstrip()) + 1
    divider = "#" in text and _DIVIDER.search(text, start)
    if not divider:
        return False
    nodes, edges = _rows(text[: divider.start()]), _rows(text[divider.end() :])
    ids, ends = [row[0] for row in nodes], {end for row in edges for end in row[:2]}
    if not ids or len(set(ids)) < len(ids):
        return False
    counts = any(ids == [str(i + first) for i in range(len(ids))] for first in (0, 1))
    is_closed = bool(ends) and ends <= set(ids)
    could_be_pairs = _could_be_pairs(nodes, {*ids, *ends})
    if could_be_pairs and is_closed:
        raise Ambiguous(
            f"On line {text.count(chr(10), 0, divider.start()) + 1}, # could end a list of nodes.",
            "wires",
            [
                Reading("as TGF, with ids and labels above that line", Choices("tgf")),
                Reading("as pairs, above and below it", Choices("pairs")),
            ],
        )
    return is_closed or (counts and len(ids) > 1 and not could_be_pairs)


def _could_be_pairs(rows: list[list[str]], ids: set[str]) -> bool:
    if any(len(row) != 2 for row in rows) or all(it[1] == str(i) for i, it in enumerate(rows)):
        return False
    return any(label != node and label in ids for node, label in rows)


def _rows(text: str) -> list[list[str]]:
    """Enough of the first lines to tell."""
    lines = text.split("\n", 2 * MAX_NODES)[: 2 * MAX_NODES]
    return [words for line in lines if (words := line.split(None, 2)) and words[0][0] != "#"]
