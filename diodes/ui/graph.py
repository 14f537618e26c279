"""A placement as a pyvis graph, in one HTML page that needs no network.

pyvis's own template loads Bootstrap from a CDN and writes titles as markup, so this has its own.
"""

from functools import cache
from pathlib import Path

import pyvis
from pyvis.network import Network as PyvisNetwork

from diodes.model.layout import layout
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.ui import assets
from diodes.ui.payload import puzzle_data


def graph_page(
    puzzle: Puzzle,
    blocked: Placement,
    *,
    choices: list[int] | None = None,
    verdict: str = "",
    channel: str | None = None,
) -> str:
    """With a `channel`, the board steers the graph. With a `verdict`, the page is headed by it."""
    graph = PyvisNetwork()
    graph.options = {
        "physics": {"enabled": False},
        "edges": {"smooth": False, "width": 3, "chosen": False},
        "interaction": {"selectConnectedEdges": False},
    }
    index, diodes = puzzle.network.node_index, set(blocked)
    for name, (x, y) in zip(puzzle.network.nodes, layout(puzzle), strict=True):
        graph.add_node(index[name], label=name, x=x, y=y)
    for u, v in puzzle.network.wires:
        graph.add_edge(index[u], index[v], blocked=[(u, v) in diodes, (v, u) in diodes])
    graph.set_template_dir(str(assets.WEB / "check"), "graph.html")
    graph.templateEnv.globals.update(
        title=puzzle.title or "Diodes",
        verdict=verdict,
        styles=assets.styles("palette", "graph"),
        vis_network=_vis_network(),
        modules=assets.linked("check/graph.js"),
        extras={"answer": puzzle_data(puzzle)["answer"], "choices": choices, "channel": channel},
    )
    return str(graph.generate_html())


@cache
def _vis_network() -> str:
    script = Path(pyvis.__file__).parent / "lib" / "vis-9.1.2" / "vis-network.min.js"
    return script.read_text(encoding="utf-8").split("//# sourceMappingURL")[0]
