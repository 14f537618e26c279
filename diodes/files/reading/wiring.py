"""A network and its diodes as they are gathered from a file, a node and a wire at a time."""

from dataclasses import dataclass, field

from diodes.files import limits
from diodes.files.reading.names import check_name, check_room, warnings_about
from diodes.model.errors import InputError
from diodes.model.network import Arc, Network, Wire


@dataclass
class Wiring:
    """Unless the file lists its nodes, their order is only that in which they turned up."""

    lists_nodes: bool = True
    is_directed: bool = False
    nodes: dict[str, None] = field(default_factory=dict)
    wires: dict[Wire, None] = field(default_factory=dict)
    blocked: set[Arc] = field(default_factory=set)

    def add_node(self, name: str, spot: str) -> None:
        if name not in self.nodes:
            check_name(name, spot)
            check_room(len(self.nodes) + 1, spot)
            self.nodes[name] = None

    def add_wire(self, u: str, v: str, one_way: bool = False) -> bool:
        """Lets current pass from u to v, and back unless `one_way`. False if it already could."""
        if (u, v) in self.wires or (v, u) in self.wires:
            opened = self.blocked & ({(u, v)} if one_way else {(u, v), (v, u)})
            self.blocked -= opened
            return bool(opened)
        self.wires[u, v] = None
        if one_way:
            self.blocked.add((v, u))
        return True

    def facts(self) -> dict[object, str]:
        facts: dict[object, str] = {}
        for u, v in self.wires:
            u, v = (v, u) if (u, v) in self.blocked else (u, v)
            is_one_way = (v, u) in self.blocked
            facts[(u, v) if is_one_way else frozenset((u, v))] = f"{u}{'–→'[is_one_way]}{v}"
        wired = {node for wire in self.wires for node in wire}
        return facts | {node: f"{node} alone" for node in self.nodes if node not in wired}

    def network(self, notices: list[str]) -> Network:
        if not self.nodes:
            raise InputError("There are no nodes in it.")
        network = Network(list(self.nodes), list(self.wires))
        limits.check_wires(network)
        notices += warnings_about(network.nodes)
        return network
