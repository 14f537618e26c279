"""Pajek. NetworkX's reader drops lists of neighbours and merges nodes that share a label."""

import re

from diodes.files import limits
from diodes.files.reading.graphs.graph import Graph, is_asymmetric
from diodes.files.reading.graphs.lines import check_count, count_in, is_nonzero, lines_of, words_of
from diodes.files.reading.names import check_room
from diodes.model.errors import InputError, shown

_TWO_WORDS = re.compile(r'("[^"]*+"|\S++)(?:\s++("(?:\\"(?!\s|$)|[^"])*+"|\S++))?')
# What a project file says about the nodes, after the network.
_EXTRAS = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")


def pajek(text: str) -> Graph:
    reader = _Reader()
    for spot, line in lines_of(text, ("%", "#")):
        if line.startswith("*"):
            reader.begin(line, spot)
        else:
            reader.read(line, spot)
    reader.end_section()
    return reader.graph


class _Reader:
    def __init__(self) -> None:
        self.graph = Graph(by_label=True)
        self._section = self._spot = ""
        self._size = self._first_mode = self._cells = 0
        self._ids: dict[str, str] = {}

    def begin(self, line: str, spot: str) -> None:
        section, *numbers = words_of(line.lower(), spot, 1, "a name")
        if self._section in _EXTRAS and section != "*network":
            return
        self.end_section()
        self._section, self._spot, self._cells = section, spot, 0
        if section in ("*network", "*vertices") and self.graph.spots:
            raise InputError(f"{spot}, a second network begins. Keep only one.")
        if section == "*vertices":
            self._size = count_in("".join(numbers[:1]), spot)
            self._first_mode = count_in(numbers[1], spot) if numbers[1:] else 0
            check_room(self._size, spot)

    def read(self, line: str, spot: str) -> None:
        if self._section == "*vertices":
            node, label = _two_words(line)
            self.graph.add_node(node, spot)
            if label.strip():
                self.graph.labels[node] = label
        elif self._section in ("*arcs", "*edges"):
            # A line can start with the number of its relation, as in "2: 1 3".
            source, target = _two_words(re.sub(r"^\d+:\s*(?=\S)", "", line))
            if not target:
                raise InputError(f"{spot}, {shown(line)} should have two vertices.")
            self._join(source, target, spot)
        elif self._section in ("*arcslist", "*edgeslist"):
            source, *targets = words_of(line, spot, 1, "a vertex")
            for target in targets:
                self._join(source, target.removeprefix("-"), spot)
        elif self._section == "*matrix":
            self._read_cells(words_of(line, spot, 1, "numbers"), spot)
        elif self._section not in _EXTRAS:
            raise InputError(f"{spot}, {shown(line)} is not under *Vertices, *Edges or *Arcs.")

    def end_section(self) -> None:
        if self._section == "*matrix":
            rows = self._first_mode or self._size
            check_count(rows * (self._size - self._first_mode), self._cells, "cells", self._spot)
            self.graph.directed = not self._first_mode and is_asymmetric(self.graph.edges)
        elif self._section == "*vertices":
            graph = self.graph
            if len(graph.spots) < self._size:  # A vertex without a label needs no line.
                graph.spots = {str(i + 1): self._spot for i in range(self._size)} | graph.spots
            check_count(self._size, len(graph.spots), "vertices", self._spot)
            self._ids = {label: node for node, label in graph.labels.items()}
            self._ids |= {node: node for node in graph.spots}

    def _read_cells(self, words: list[str], spot: str) -> None:
        limits.check(self._cells + len(words), limits.MOST_FILLED_CELLS, "filled cells")
        for word in words:
            row, column = divmod(self._cells, max(self._size - self._first_mode, 1))
            self._cells += 1
            if is_nonzero(word, spot):
                self._join(str(row + 1), str(self._first_mode + column + 1), spot)

    def _join(self, source: str, target: str, spot: str) -> None:
        # A matrix's edges follow the default, which is known once it has ended.
        one_way = None if self._section == "*matrix" else self._section.startswith("*arcs")
        source, target = self._ids.get(source, source), self._ids.get(target, target)
        self.graph.add_edge(source, target, spot, one_way)


def _two_words(line: str) -> tuple[str, str]:
    found = _TWO_WORDS.match(line)
    first, second = map(_unquoted, found.groups("") if found else ("", ""))
    return first, second


def _unquoted(word: str) -> str:
    is_quoted = len(word) > 1 and word[0] == word[-1] == '"'
    return word[1:-1].replace('\\"', '"') if is_quoted else word
