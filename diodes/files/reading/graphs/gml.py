"""GML, by NetworkX, once the spellings of other programs are put into its own."""

import re

from diodes.files import limits
from diodes.files.reading.graphs.graph import Graph
from diodes.files.reading.graphs.node_link import id_of
from diodes.model.errors import InputError
from diodes.model.network import MAX_NODES

GML_START = re.compile(r'^(\w++ "[^"\n]*+" ){0,2}[ \t]*graph\s{0,80}\[', re.MULTILINE)
_TOKEN = re.compile(r'"[^"]*"|[A-Za-z]\w*|\d+|\S')
# A key and its value, unless that is a list.
_ENTRY = re.compile(r'#[^\n]*+|"[^"]*+"|([^\s\[\]"#]++)(?:(\s++)("[^"]*+"|[^\s\[\]"#]++))?')
_NEEDED = frozenset(("id", "label", "name", "source", "target", "directed", "isGroup"))


def gml(text: str) -> Graph:
    import networkx as nx

    limits.check(text.count("\n"), limits.MOST_VALUES, "lines")
    if limits.has_more(_TOKEN.finditer(text), limits.MOST_VALUES):
        raise limits.too_many(limits.MOST_VALUES, "GML keys and values")
    if limits.has_more(re.finditer(r"(?:^|[\s\[\]])node\s{0,80}\[", text), MAX_NODES):
        raise limits.too_many(MAX_NODES, "nodes")
    # NetworkX refuses a repeated edge in any other kind of graph.
    lines = GML_START.sub(r"\g<0> multigraph 1 ", _ENTRY.sub(_if_needed, text), 1).split("\n")
    try:
        read = nx.parse_gml(lines, label="id")
    except nx.NetworkXError as error:
        cause = re.sub(r"at \((\d+), \d+\)$", r"on line \1", str(error))
        cause = cause if len(cause) < 160 else f"{cause[:100]}...{cause[-40:]}"
        raise InputError(f"This is not valid GML: {cause}.") from None
    except RecursionError:
        raise InputError("This GML is nested too deeply.") from None
    except (TypeError, ValueError, AttributeError, LookupError):
        raise InputError(
            "This is not valid GML: each node needs one id, and each edge a source and a target."
        ) from None
    graph = Graph(directed=read.is_directed(), by_label=True)
    for number, (node, given) in enumerate(read.nodes(data=True), 1):
        graph.add_node(str(node), spot := f"In node {number}")
        if (label := given.get("label", given.get("name"))) not in (None, ""):
            graph.label(str(node), id_of(label, spot, "label"))
        if given.get("isGroup"):
            graph.groups.add(str(node))
    for source, target in read.edges():
        graph.add_edge(str(source), str(target), "In the graph")
    return graph


def _if_needed(entry: re.Match[str]) -> str:
    """Drops what says nothing about wires, such as `score Inf`, and keeps the lines in place."""
    key, _, value = entry.groups()
    if value is None or key in _NEEDED or key in ("graph", "node", "edge"):
        return entry[0]
    # A value with no key before it is left for NetworkX to report.
    return "\n" * entry[0].count("\n") if key[0].isalpha() or key[0] == "_" else entry[0]
