"""What the graph formats have in common."""

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from diodes.files import limits
from diodes.files.reading.choices import Mentioned
from diodes.files.reading.grid import some
from diodes.files.reading.names import check_room
from diodes.files.reading.wiring import Wiring
from diodes.files.spelling import composed
from diodes.model.errors import InputError, shown
from diodes.model.network import MAX_WIRES, Arc
from diodes.model.words import counted

# A wire can be an edge each way.
MOST_EDGES = 2 * MAX_WIRES


class Edge(NamedTuple):
    """`one_way` is None if the edge follows the graph's default."""

    source: str
    target: str
    spot: str
    one_way: bool | None


def is_asymmetric(edges: list[Edge]) -> bool:
    arcs = {edge[:2] for edge in edges}
    return any((target, source) not in arcs for source, target in arcs)


@dataclass
class Graph:
    """Nodes by id, and edges between ids. Each has its `spot`, which starts a sentence about it.

    `directed` is None in a format that cannot say. `by_label` is for those whose ids are never
    names. `wires` is for a solved network, where a wire that is blocked both ways has no edge.
    `groups` are the nodes that an editor draws as boxes round others.
    """

    directed: bool | None = False
    by_label: bool = False
    lists_nodes: bool = True
    spots: dict[str, str] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    edges: list[Edge] = field(default_factory=list)
    wires: list[Arc] | None = None
    groups: set[str] = field(default_factory=set)
    notices: list[str] = field(default_factory=list)

    def add_node(self, node: str, spot: str) -> None:
        if node in self.spots:
            raise InputError(f"{spot}, a second node has the id {shown(node)}.")
        self.meet(node, spot)

    def meet(self, node: str, spot: str) -> None:
        """For the formats in which naming a node makes it."""
        if node not in self.spots:
            check_room(len(self.spots) + 1, spot)
            self.spots[node] = spot

    def label(self, node: str, text: str) -> None:
        """A label that is drawn on several lines is one name."""
        if text.strip():
            self.labels.setdefault(node, " ".join(text.split()) if "\n" in text else text)

    def add_edge(self, source: str, target: str, spot: str, one_way: bool | None = None) -> None:
        if len(self.edges) == MOST_EDGES:
            raise limits.too_many(MOST_EDGES, "edges")
        self.edges.append(Edge(source, target, spot, one_way))

    def wiring(self, notices: list[str], mentioned: Mentioned, directed: bool | None) -> Wiring:
        """`directed` is the user's word, which cannot give an undirected graph directions."""
        notices += self.notices + self._drop_groups()
        default = bool(directed if self.directed is None else self.directed)
        is_directed = directed is not False and (default or any(it.one_way for it in self.edges))
        if directed and not is_directed:
            raise InputError("This graph says that its edges have no directions.")
        wiring, names = Wiring(self.lists_nodes, is_directed), self._names(notices, mentioned)
        for node, spot in self.spots.items():
            wiring.add_node(names[node], spot)
        for u, v in self.wires or ():
            if u != v and u in names and v in names:
                wiring.add_wire(names[u], names[v])
                wiring.blocked |= {(names[u], names[v]), (names[v], names[u])}
        self._add_edges(wiring, names, default, notices)
        if is_directed and directed is None and self.wires is None:
            notices.append("The graph is directed, so a wire with an edge one way has a diode.")
        return wiring

    def _add_edges(
        self, wiring: Wiring, names: dict[str, str], default: bool, notices: list[str]
    ) -> None:
        loops, repeats = dict[str, None](), 0
        for source, target, spot, one_way in self.edges:
            if source not in names or target not in names:
                end = target if source in names else source
                kind = "a group" if end in self.groups else "no node"
                raise InputError(f"{spot}, an edge ends at {shown(end)}, which is {kind}.")
            if source == target:
                loops[shown(names[source])] = None
            else:
                is_one_way = wiring.is_directed and (default if one_way is None else one_way)
                repeats += not wiring.add_wire(names[source], names[target], is_one_way)
        if loops:
            notices.append(f"Ignored each edge from a node to itself: {some(list(loops))}.")
        if repeats:
            notices.append(f"Ignored {counted(repeats, 'edge')} between nodes already joined.")

    def _drop_groups(self) -> list[str]:
        groups = [shown(self.labels.pop(node, node)) for node in self.spots if node in self.groups]
        self.spots = {node: spot for node, spot in self.spots.items() if node not in self.groups}
        return [f"A group is no node, so left out {some(groups)}."] if groups else []

    def _ids(self) -> dict[str, str]:
        ids = {node: min(node, composed(node), key=len) for node in self.spots}
        if self.wires is not None or len(set(ids.values())) < len(ids):
            return {node: node for node in self.spots}
        return ids

    def _told_apart(self, notices: list[str]) -> dict[str, str]:
        """The labels, with the id after each one that is shared."""
        names = self._ids() | self.labels
        uses = Counter(names.values())
        taken, renamed = set(uses), []
        for node, label in names.items():
            if uses[label] > 1:
                while names[node] in taken:
                    names[node] += f" ({node})"
                taken.add(names[node])
                renamed.append(shown(names[node]))
        if renamed:
            notices.append(f"Nodes that share a label have their id in the name: {some(renamed)}.")
        return names

    def _names(self, notices: list[str], mentioned: Mentioned) -> dict[str, str]:
        """Editors number their nodes and keep the name as a label. NetworkX's ids are names."""
        ids, renamed = self._ids(), list[str]()
        labels = self._told_apart(renamed)
        if labels == ids:
            return ids
        are_numbered = all(re.fullmatch(r"[n\d:]*\d", node) for node in ids)
        usual, other = (
            (labels, ids) if self.by_label or (are_numbered and not renamed) else (ids, labels)
        )
        used = mentioned({*ids.values(), *labels.values()})
        if used and used.isdisjoint(usual.values()):
            kind = "ids" if other is ids else "labels"
            notices.append(f"Nodes are named by their {kind}, as in the table.")
            return other
        if self.by_label:
            notices += renamed
        elif are_numbered:
            notices.append(
                "Some nodes share a label, so all are named by their ids."
                if renamed
                else "Nodes are named by their labels, and not by their ids."
            )
        return usual
