"""Formats whose nodes are the numbers from 1: Matrix Market, KONECT, TNTP and DIMACS."""

import re
from collections.abc import Iterator

from diodes.files import limits
from diodes.files.reading.graphs.graph import Graph, is_asymmetric
from diodes.files.reading.graphs.lines import check_count, count_in, is_nonzero, lines_of, words_of
from diodes.files.reading.names import check_room
from diodes.model.errors import InputError, shown
from diodes.model.words import counted

_KONECT_COUNTS = re.compile(r"\s*+%[^\n]*+\n%[ \t]*(\d{1,18})[ \t]+(\d{1,18})[ \t]+(\d{1,18})\s")


def matrix_market(text: str) -> Graph:
    banner = text.lstrip()[:200].partition("\n")[0].lower().split()
    lines, is_dense = lines_of(text, ("%",)), "array" in banner
    spot, line = next(lines, ("At the end", ""))
    sizes = words_of(line, spot, 2 if is_dense else 3, "the numbers of rows, columns and entries")
    size, columns, *entries = (count_in(word, spot) for word in sizes)
    if size != columns:
        raise InputError(f"{spot}, the matrix is {size:,} by {columns:,}. It must be square.")
    graph = Graph()
    _number(graph, size, spot)
    if is_dense:
        _read_array(graph, lines, banner, spot)
    else:
        _read_coordinates(graph, lines, entries[0], spot)
    graph.directed = "general" in banner and is_asymmetric(graph.edges)
    return graph


def _read_array(graph: Graph, lines: Iterator[tuple[str, str]], banner: list[str], at: str) -> None:
    """Column by column, and only below the diagonal where that says it all."""
    nodes = list(graph.spots)
    limits.check(len(nodes) ** 2, limits.MOST_FILLED_CELLS, "filled cells")
    cells = [
        (row, column)
        for j, column in enumerate(nodes)
        for row in nodes[0 if "general" in banner else j + ("skew-symmetric" in banner) :]
    ]
    found = 0
    for found, (spot, line) in enumerate(lines, 1):
        values = words_of(line, spot, 1, "a number")
        if found <= len(cells) and any(is_nonzero(value, spot) for value in values[:2]):
            graph.add_edge(*cells[found - 1], spot)
    check_count(len(cells), found, "entries", at)


def _read_coordinates(graph: Graph, lines: Iterator[tuple[str, str]], stated: int, at: str) -> None:
    zeros = 0
    for spot, line in lines:
        row, column, *values = words_of(line, spot, 2, "a row and a column")
        if values and not any(is_nonzero(value, spot) for value in values[:2]):
            zeros += 1
        else:
            graph.add_edge(row, column, spot)
    check_count(stated, len(graph.edges) + zeros, "entries", at)
    if zeros:
        graph.notices.append(f"Took {counted(zeros, 'stored zero')} as no wire.")


def konect(text: str) -> Graph:
    banner = text.lstrip("% \t\n")[:200].partition("\n")[0].split()
    if "dynamic" in banner:
        raise InputError("On line 1, this KONECT network is dynamic: its edges come and go.")
    graph = Graph(directed="asym" in banner)
    # The two sides of a bipartite network are each numbered from 1.
    left, right = ("L", "R") if "bip" in banner else ("", "")
    if left:
        graph.notices.append("It is bipartite, so its nodes are L1, L2, ... and R1, R2, ...")
    for spot, line in lines_of(text, ("%", "#")):
        source, target, *_ = words_of(line, spot, 2, "two nodes")
        _join(graph, left + source, right + target, spot)
    if counts := _KONECT_COUNTS.match(text):
        if int(counts[1]) > len(graph.edges):
            check_count(int(counts[1]), len(graph.edges), "edges", "On line 2")
        _complete(graph, {left: int(counts[2]), right: int(counts[3])}, "On line 2")
    graph.lists_nodes = counts is not None
    return graph


def tntp(text: str) -> Graph:
    graph = Graph(directed=True)
    stated: dict[str, tuple[int, str]] = {}
    for spot, line in lines_of(text, ("~",)):
        if found := re.match(r"<NUMBER OF (NODES|LINKS)>\s*+(\S+)", line, re.IGNORECASE):
            stated[found[1].lower()] = count_in(found[2], spot), spot
        elif line.startswith("Origin"):
            raise InputError(f"{spot}, trips begin. The wires are in TNTP's file ending _net.tntp.")
        elif not line.startswith("<"):
            source, target, *_ = words_of(line.replace(";", " "), spot, 2, "two nodes")
            _join(graph, str(count_in(source, spot)), str(count_in(target, spot)), spot)
    links, spot = stated.get("links", (0, ""))
    if links > len(graph.edges):
        check_count(links, len(graph.edges), "links", spot)
    size, spot = stated.get("nodes", (0, ""))
    _complete(graph, {"": size}, spot)
    return graph


def dimacs(text: str) -> Graph:
    graph, stated, at = Graph(), 0, ""
    for spot, line in lines_of(text, ("c",)):
        kind, *numbers = words_of(line, spot, 2, "a letter and then numbers")
        if kind == "p" and len(numbers) == 3 and not at:
            stated, at = count_in(numbers[2], spot), spot
            _number(graph, count_in(numbers[1], spot), spot)
        elif kind in ("e", "a") and len(numbers) > 1:
            graph.add_edge(numbers[0], numbers[1], spot, one_way=kind == "a")
        elif kind != "n":
            raise InputError(f"{spot}, {shown(line)} is not an edge, such as e 1 2.")
    # Some files count each edge twice.
    if stated != 2 * len(graph.edges) and stated > len(graph.edges):
        check_count(stated, len(graph.edges), "edges", at)
    return graph


def _number(graph: Graph, size: int, spot: str) -> None:
    check_room(size, spot)
    for number in range(1, size + 1):
        graph.add_node(str(number), spot)


def _join(graph: Graph, source: str, target: str, spot: str) -> None:
    graph.meet(source, spot)
    graph.meet(target, spot)
    graph.add_edge(source, target, spot)


def _complete(graph: Graph, sizes: dict[str, int], spot: str) -> None:
    """Adds the nodes without edges, if the numbers do run from 1, and puts all in order."""
    check_room(sum(sizes.values()), spot)
    stated = {f"{side}{i + 1}": spot for side, size in sizes.items() for i in range(size)}
    if graph.spots.keys() <= stated.keys():
        graph.spots = stated | graph.spots
    else:
        order = sorted(graph.spots, key=lambda node: (node.rstrip("0123456789"), len(node), node))
        graph.spots = {node: graph.spots[node] for node in order}
