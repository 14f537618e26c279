"""Gephi's GEXF, of any version, read as a stream as GraphML is."""

from xml.sax.xmlreader import AttributesImpl

from diodes.files.reading.graphs.graph import Graph
from diodes.files.reading.safe_xml import Walker
from diodes.model.errors import InputError, shown


def gexf(text: str) -> Graph:
    reader = _Reader()
    reader.walk(text.lstrip())
    return reader.graph


class _Reader(Walker):
    def __init__(self) -> None:
        super().__init__()
        self.graph = Graph()

    def enter(self, tag: str, attributes: AttributesImpl) -> None:
        spot = f"On line {self.line}"
        if not self.path and tag != "gexf":
            raise InputError(f"This is XML, but not GEXF: it starts with {shown(tag)}.")
        if tag == "graph":
            self.graph.directed = attributes.get("defaultedgetype") == "directed"
            if attributes.get("mode") == "dynamic":
                self.graph.notices.append(
                    "The graph changes in time. Each edge it ever has is a wire."
                )
        elif tag == "node":
            self.graph.add_node(node := self.needed(tag, attributes, "id"), spot)
            self.graph.label(node, (attributes.get("label") or "").strip())
        elif tag == "edge":
            source, target = (self.needed(tag, attributes, end) for end in ("source", "target"))
            kind = attributes.get("type")
            self.graph.add_edge(source, target, spot, kind == "directed" if kind else None)
