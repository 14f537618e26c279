"""Graphviz's DOT. pydot takes 2 ms an edge, and twice as long for each level of braces."""

import re
from collections import defaultdict
from collections.abc import Collection, Container, Iterator
from itertools import pairwise, product
from typing import NamedTuple, TypeAlias

from diodes.files import limits
from diodes.files.reading.graphs.graph import Graph
from diodes.model.errors import InputError, shown

_TOKEN = re.compile(
    r"""(?:\s++|//[^\n]*+|\#[^\n]*+|/\*.*?\*/)*+
    (?: (?P<sign>->|--|[{}\[\]=;,:+])
      | (?P<word>(?:[^\W\d]|[^\0-\x7f])(?:\w|[^\0-\x7f])*+
               | -?(?:\d++\.?\d*+|\.\d++|[Ii]nf)(?:e[+-]\d++)?(?![\w.]))
      | "(?P<quoted>(?:[^"\\]++|\\.)*+)"
      | (?P<markup><)
      | (?P<end>\Z)
      | (?P<stray>[\w.]++|.)
    )""",
    re.VERBOSE | re.DOTALL,
)
_PIECE = re.compile(r'"[^"]*+"|[\w.]++|[{}\[\]=;,:]')
_ANGLE = re.compile("[<>]")
_KEYWORDS = frozenset(("strict", "graph", "digraph", "subgraph", "node", "edge"))
_NAMES = ("word", "quoted", "markup")
_COMPASS = frozenset(("n", "ne", "e", "se", "s", "sw", "w", "nw", "c", "_"))
_DECLARED_PORT = re.compile(r'(?i)[{|"]\s*+<(\w++)>|\bport="(\w++)"')


_End: TypeAlias = tuple[str, str]
"""A node and its port, which may be blank."""


class _Token(NamedTuple):
    """A sign or a keyword is its own `kind`."""

    kind: str
    text: str
    line: int


def dot(text: str) -> Graph:
    # Counting is several times quicker than parsing.
    if limits.has_more(_PIECE.finditer(text), limits.MOST_VALUES):
        raise limits.too_many(limits.MOST_VALUES, "DOT words and signs")
    parser = _Parser(text)
    graph = parser.graph()
    # A point of the compass only says where an edge is drawn, unless a label declares it.
    sides = _COMPASS - {port for found in _DECLARED_PORT.findall(text) for port in found}
    if all(len(ports) < 2 or ports <= sides | {""} for ports in parser.ports.values()):
        return graph
    graph = _Parser(text, sides).graph()
    for node, ports in parser.ports.items():
        if not ports & (sides | {""}):
            graph.spots.pop(node, None)
            graph.labels.pop(node, None)
    graph.notices.append("Edges end at different ports of one node, so each port is a node.")
    return graph


def _tokens(text: str) -> Iterator[_Token]:
    position, line = 0, 1
    for _ in range(limits.MOST_VALUES):
        found = _TOKEN.match(text, position)
        assert found is not None
        assert found.lastgroup is not None
        kind, word, end = found.lastgroup, found[found.lastgroup], found.end()
        if kind == "markup":
            end = _end_of_markup(text, end)
            word = text[found.end() : end - 1]
        elif kind == "quoted":
            word = word.replace("\\\n", "").replace('\\"', '"')
        elif kind == "sign" or (kind == "word" and word.lower() in _KEYWORDS):
            kind = word.lower()
        line += text.count("\n", position, end)
        position = end
        yield _Token(kind, word, line)
    raise limits.too_many(limits.MOST_VALUES, "DOT words and signs")


def _end_of_markup(text: str, start: int) -> int:
    depth = 1
    for angle in _ANGLE.finditer(text, start):
        depth += 1 if angle[0] == "<" else -1
        limits.check(depth, limits.MOST_DEPTH, "levels of nested markup")
        if not depth:
            return angle.end()
    return len(text)


class _Parser:
    """One method for each rule of the grammar. Given `sides`, each other port is a node."""

    def __init__(self, text: str, sides: Container[str] | None = None) -> None:
        self.ports: defaultdict[str, set[str]] = defaultdict(set)
        self._sides, self._direction = sides, ""
        self._graph, self._tokens = Graph(), _tokens(text)
        self._next = next(self._tokens)
        self._open: list[dict[_End, None]] = []
        # A subgraph that is opened again still has its nodes.
        self._named: defaultdict[str, dict[_End, None]] = defaultdict(dict)
        self._memberships = 0

    def graph(self) -> Graph:
        self._skip("strict")
        self._graph.directed = self._take("graph or digraph", "graph", "digraph").kind == "digraph"
        if self._next.kind in _NAMES:
            self._name()
        self._statements()
        self._skip(";")
        if self._next.kind != "end":
            raise InputError(f"{self._spot}, more follows the graph's end. Keep only one graph.")
        return self._graph

    def _statements(self) -> None:
        self._take("{", "{")
        outer = self._direction
        while not self._skip("}"):
            if self._skip("edge"):
                self._direction = self._attributes().get("dir", self._direction)
            elif self._skip("graph", "node"):
                self._attributes()
            elif not self._skip(";"):
                self._chain()
        self._direction = outer

    def _chain(self) -> None:
        """Nodes, with or without edges between them, or else a setting such as rankdir=LR."""
        spot, is_subgraph = self._spot, self._next.kind in ("subgraph", "{")
        first = None if is_subgraph else self._name()
        if first is not None and self._skip("="):
            self._name()
            return
        links = [self._ends(first)]
        while self._skip("->", "--"):
            links.append(self._ends(None))
        given = self._attributes()
        direction = given.get("dir", self._direction)
        one_way = direction in ("forward", "back") if direction else None
        for sources, targets in pairwise(links[::-1] if direction == "back" else links):
            for (source, tail), (target, head) in (
                product(sources, targets) if sources and targets else ()
            ):
                self.ports[source].add(tail)
                self.ports[target].add(head)
                self._graph.add_edge(source, target, spot, one_way)
        label = given.get("label", given.get("name", "")).strip()
        # A backslash brings in the id or a line break, and a bar divides a record.
        if label and not (links[1:] or is_subgraph or re.search(r"[\\|\n]", label)):
            self._graph.labels.update((node, label) for node, _ in links[0])

    def _ends(self, first: str | None) -> Collection[_End]:
        if first is None and self._next.kind in ("subgraph", "{"):
            return self._subgraph()
        nodes = [self._node(self._name() if first is None else first)]
        while self._skip(","):
            nodes.append(self._node(self._name()))
        return nodes

    def _subgraph(self) -> Collection[_End]:
        is_named = self._skip("subgraph") and self._next.kind in _NAMES
        self._open.append(self._named[self._name()] if is_named else {})
        limits.check(len(self._open), limits.MOST_DEPTH, "levels of nested subgraphs")
        self._statements()
        return self._open.pop()

    def _node(self, name: str) -> _End:
        spot, port = self._spot, self._name() if self._skip(":") else ""
        if self._skip(":"):
            self._name()
        if port and self._sides is not None and port not in self._sides:
            name = f"{name}:{port}"
        self._graph.meet(name, spot)
        self._memberships += len(self._open)
        limits.check(self._memberships, limits.MOST_VALUES, "nodes in subgraphs")
        for members in self._open:
            members[name, port] = None
        return name, port

    def _attributes(self) -> dict[str, str]:
        given = {}
        while self._skip("["):
            while not self._skip("]"):
                key = self._name()
                if self._skip("="):
                    is_markup, value = self._next.kind == "markup", self._name()
                    given[key] = "" if is_markup else value
                self._skip(",", ";")
        return given

    def _name(self) -> str:
        pieces = [self._take("a name", *_NAMES).text]
        while self._skip("+"):
            pieces.append(self._take("text in quotes", "quoted").text)
        return "".join(pieces)

    def _skip(self, *kinds: str) -> bool:
        if self._next.kind not in kinds:
            return False
        self._next = next(self._tokens)
        return True

    def _take(self, wanted: str, *kinds: str) -> _Token:
        token = self._next
        if not self._skip(*kinds):
            found = "the end of the file" if token.kind == "end" else shown(token.text)
            raise InputError(f"{self._spot}, this DOT has {found} where it needs {wanted}.")
        return token

    @property
    def _spot(self) -> str:
        return f"On line {self._next.line}"
