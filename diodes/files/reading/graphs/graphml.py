"""GraphML, read as a stream so that it stays within limits and faults have a line."""

from xml.sax.xmlreader import AttributesImpl

from diodes.files.json_text import json_value
from diodes.files.reading.graphs.graph import Graph
from diodes.files.reading.safe_xml import Walker
from diodes.model.errors import InputError, shown
from diodes.model.network import Arc

WIRES_KEY = "diodes_wires"


def graphml(text: str) -> Graph:
    reader = _Reader()
    reader.walk(text.lstrip())
    return reader.graph


class _Reader(Walker):
    def __init__(self) -> None:
        super().__init__()
        self.graph = Graph()
        # Whether edges are directed, at each depth of yEd's groups.
        self._defaults: dict[int, bool] = {}
        self._meanings: dict[str, str] = {}
        self._node = self._meaning = ""
        self._text: list[str] = []

    def enter(self, tag: str, attributes: AttributesImpl) -> None:
        spot = f"On line {self.line}"
        if not self.path and tag != "graphml":
            raise InputError(f"This is XML, but not GraphML or GEXF: it starts with {shown(tag)}.")
        if "data" in self.path:
            self._text = [] if tag == "NodeLabel" else self._text
        elif tag == "key":
            meaning = attributes.get("attr.name", "")
            self._meanings[self.needed(tag, attributes, "id")] = str(meaning).casefold()
        elif tag == "graph":
            if not self._defaults:
                self.graph.directed = attributes.get("edgedefault") == "directed"
            elif self.path[-1] != "node" or self._node not in self.graph.groups:
                raise InputError(f"{spot}, a second graph begins. Keep one flat graph.")
            self._defaults[self.path.count("graph")] = attributes.get("edgedefault") == "directed"
        elif tag == "node":
            self._node = self.needed(tag, attributes, "id")
            self.graph.add_node(self._node, spot)
            if "yfiles.foldertype" in attributes:
                self.graph.groups.add(self._node)
        elif tag == "edge":
            source, target = (self.needed(tag, attributes, end) for end in ("source", "target"))
            own, default = (
                attributes.get("directed"),
                self._defaults.get(self.path.count("graph") - 1),
            )
            self.graph.add_edge(source, target, spot, own in ("true", "1") if own else default)
        elif tag == "hyperedge":
            raise InputError(f"{spot}, there is a hyperedge, and a wire has just two ends.")
        elif tag == "data":
            key = attributes.get("key") or ""
            self._meaning, self._text = self._meanings.get(key) or key, []

    def characters(self, content: str) -> None:
        if "data" in self.path:
            self._text.append(content)

    def leave(self, tag: str) -> None:
        # yEd keeps a node's label among its graphics.
        is_label = tag == "NodeLabel" or (tag == "data" and self._meaning in ("label", "name"))
        if is_label and "node" in self.path:
            self.graph.label(self._node, "".join(self._text).strip())
            self._text = []
        elif tag == "data" and self._meaning == WIRES_KEY and "data" not in self.path:
            self.graph.wires = self._wires("".join(self._text))

    def _wires(self, text: str) -> list[Arc]:
        try:
            return [(str(u), str(v)) for u, v in json_value(text, "a list of wires")]
        except (TypeError, ValueError):
            raise InputError(f"On line {self.line}, {WIRES_KEY} is not a list of pairs.") from None
