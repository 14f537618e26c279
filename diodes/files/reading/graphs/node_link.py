"""Node-link JSON, as NetworkX, D3, vis.js and Cytoscape write it."""

from typing import Any

from diodes.files import limits
from diodes.files.reading.choices import Ambiguous, Choices, Reading, narrowed
from diodes.files.reading.graphs.graph import MOST_EDGES, Edge, Graph
from diodes.model.errors import InputError, items_of, shown

BY_NAME, BY_POSITION = "node-link-names", "node-link-positions"
_ENDS = ("source", "target")


def node_link(keys: dict[str, Any], format: str | None = None) -> Graph:
    graph = Graph(directed=keys["directed"] is True if "directed" in keys else None)
    if isinstance(keys.get("elements"), dict):
        keys = keys["elements"]
    keys = _with_edges(keys)
    lists = [key for key in ("edges", "links") if key in keys]
    if "nodes" not in keys or len(lists) != 1:
        raise InputError(
            'This JSON is neither a puzzle file nor node-link data, which has "nodes" and either '
            '"edges" or "links".'
        )
    nodes = [_fields(node) for node in items_of(keys["nodes"], 'The "nodes"')]
    _add_nodes(graph, nodes)
    ends = _add_edges(graph, items_of(keys[lists[0]], f'The "{lists[0]}"'), lists[0])
    ids = _meaning(graph, nodes, ends, format)
    for place, (source, target, spot, _) in enumerate(graph.edges):
        if unknown := [end for end in (source, target) if end not in ids]:
            raise InputError(f"{spot}, an edge ends at {shown(unknown[0])}, which is no node.")
        graph.edges[place] = Edge(ids[source], ids[target], spot, None)
    return graph


def _with_edges(keys: dict[str, Any]) -> dict[str, Any]:
    """NetworkX's two adjacency lists in JSON, as node-link data."""
    if "adjacency" in keys and "nodes" in keys:
        nodes, lists = (items_of(keys[key], f'The "{key}"') for key in ("nodes", "adjacency"))
        if len(nodes) != len(lists):
            raise InputError('The "adjacency" needs a list for each of the "nodes".')
    elif keys and keys.keys().isdisjoint(("nodes", "edges", "links")) and _is_closed(keys):
        nodes, lists = tuple(keys), tuple([*map(str, others)] for others in keys.values())
    else:
        return keys
    neighbours = [items_of(others, "A node's neighbours") for others in lists]
    limits.check(sum(map(len, neighbours)), MOST_EDGES, "edges")
    edges = [
        {"source": _fields(node), "target": _fields(other)}
        for node, others in zip(nodes, neighbours, strict=True)
        for other in others
    ]
    return {"nodes": nodes, "edges": edges}


def _is_closed(keys: dict[str, Any]) -> bool:
    """Whether each key has a list of other keys."""
    return all(
        isinstance(others, list | dict) and all(str(other) in keys for other in others)
        for others in keys.values()
    )


def _fields(item: object) -> dict[str, Any]:
    if not isinstance(item, dict):
        return {"id": item}
    is_wrapped = isinstance(item.get("data"), dict) and not item.keys() & {"id", "source", "name"}
    return dict(item["data"]) if is_wrapped else item


def _label(node: dict[str, Any]) -> object:
    return node.get("name", node.get("label"))


def _add_nodes(graph: Graph, nodes: list[dict[str, Any]]) -> None:
    for position, node in enumerate(nodes):
        spot, label = f'In item {position + 1} of "nodes"', _label(node)
        given = position if "id" not in node and label is not None else node.get("id")
        graph.add_node(name := id_of(given, spot, "id"), spot)
        if label is not None:
            graph.label(name, id_of(label, spot, "name"))


def _add_edges(graph: Graph, edges: tuple[object, ...], key: str) -> list[object]:
    """Returns the ends as they were given, since 2 and "2" can mean different nodes."""
    ends: list[object] = []
    for number, edge in enumerate(edges, 1):
        spot = f'In item {number} of "{key}"'
        if not isinstance(edge, dict):
            raise InputError(f'{spot}, {shown(edge)} should have a "source" and a "target".')
        fields = _fields(edge)
        words = ("from", "to") if "from" in fields and "source" not in fields else _ENDS
        source, target = map(_end, map(fields.get, words))
        graph.add_edge(id_of(source, spot, words[0]), id_of(target, spot, words[1]), spot)
        ends += source, target
    return ends


def _end(end: object) -> object:
    """Once D3 has run, each end is the node itself."""
    return _key(end) if isinstance(end, dict) else end


def _key(node: dict[str, Any]) -> object:
    return node.get("id", _label(node))


def _meaning(
    graph: Graph, nodes: list[dict[str, Any]], ends: list[object], format: str | None
) -> dict[str, str]:
    """The id of the node that each end means: the one of that name, or the one in that place."""
    by_position = {str(position): node for position, node in enumerate(graph.spots)}
    by_name = _by_name(graph, nodes)
    if format is not None:
        return by_position if format == BY_POSITION else by_name
    used = {end for edge in graph.edges for end in edge[:2]}
    has_ids = any("id" in node for node in nodes)
    are_numbers = all(isinstance(end, int) for end in ends)
    are_alike = set(map(type, ends)) <= {type(_key(node)) for node in nodes}
    # Ids are there to be linked to, and a position is never written as text.
    if has_ids and (are_alike or not are_numbers):
        return by_name
    readings = narrowed(
        [by_position, by_name] if are_numbers else [by_name, by_position],
        lambda ids: used <= ids.keys(),
        lambda ids: are_numbers or ids is by_name,
        lambda ids: has_ids or are_alike or ids is by_position,
    )
    if len(readings) > 1 and used <= by_name.keys():
        _check_agreement(used, by_name, by_position)
    return readings[0]


def _by_name(graph: Graph, nodes: list[dict[str, Any]]) -> dict[str, str]:
    shared = len(set(graph.labels.values())) < len(graph.labels)
    labels = {} if shared else {label: node for node, label in graph.labels.items()}
    return labels | {it: it for it, node in zip(graph.spots, nodes, strict=True) if "id" in node}


def _check_agreement(used: set[str], by_name: dict[str, str], by_position: dict[str, str]) -> None:
    if doubtful := sorted(end for end in used if by_name[end] != by_position[end]):
        end = doubtful[0]
        raise Ambiguous(
            f"An edge ends at {end}, which is one node's name and another's position.",
            "wires",
            [
                Reading(f"as the node named {end}", Choices(BY_NAME)),
                Reading(f'as item {int(end) + 1} of "nodes"', Choices(BY_POSITION)),
            ],
        )


def id_of(value: object, spot: str, key: str) -> str:
    """As `str(node)` would give it in NetworkX, whose tuples are lists in JSON."""
    if value is None:
        raise InputError(f'{spot}, the "{key}" is missing.')
    if isinstance(value, list) and all(isinstance(part, str | int | float) for part in value):
        return str(tuple(value))
    if not isinstance(value, str | int | float):
        raise InputError(f'{spot}, the "{key}" must be text or a number, not {shown(value)}.')
    return str(value)
