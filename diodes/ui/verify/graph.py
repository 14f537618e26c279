"""A placement as a pyvis graph, in one HTML page that needs no network.

pyvis's own template loads Bootstrap from a CDN and writes titles as markup, so this has its own.
"""

from functools import cache
from pathlib import Path

import pyvis
from pyvis.edge import Edge
from pyvis.network import Network as PyvisNetwork

from diodes.board import sources
from diodes.board.linker import linked
from diodes.board.payload import given_data, puzzle_data
from diodes.model.layout import layout
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.ui.board import assets

VIS = Path(pyvis.__file__).parent / "lib" / "vis-9.1.2"
MODULE = "verify/pyvis/graph.js"


def graph_page(
    puzzle: Puzzle,
    blocked: Placement,
    *,
    choices: list[int] | None = None,
    faults: list[int] | None = None,
    verdict: str = "",
    channel: str | None = None,
) -> str:
    """With a `verdict`, the page is headed by it.

    With a `channel`, the page is a frame in the app: the board steers it, and the server has its
    scripts.
    """
    graph = PyvisNetwork()
    graph.options = {
        "physics": {"enabled": False},
        # The page inks them, since it leaves a gap where two cross.
        "edges": {"smooth": False, "chosen": False, "color": "rgba(0,0,0,0)"},
        "interaction": {"selectConnectedEdges": False},
    }
    index, diodes = puzzle.network.node_index, set(blocked)
    for name, (x, y) in zip(puzzle.network.nodes, layout(puzzle), strict=True):
        graph.add_node(index[name], label=name, x=x, y=y)
    # Not by `add_edge`, which searches all the edges so far for a repeat.
    graph.edges = [
        Edge(index[u], index[v], blocked=[(u, v) in diodes, (v, u) in diodes]).options
        for u, v in puzzle.network.wires
    ]
    answer = None if channel else puzzle_data(puzzle)["answer"]
    graph.set_template_dir(str(sources.WEB / "verify" / "pyvis"), "graph.html")
    graph.templateEnv.globals.update(
        title=puzzle.title or "Diodes",
        verdict=verdict,
        styles=sources.styles("board/palette.css", "verify/pyvis/graph.css"),
        **(_scripts_by_address() if channel else _scripts_in_full()),
        extras={
            "given": given_data(puzzle),
            "answer": answer,
            "choices": choices,
            "faults": faults or [],
            "channel": channel,
        },
    )
    return str(graph.generate_html())


def _scripts_by_address() -> dict[str, str]:
    # In a frame with no address of its own, WebKit cannot import by a relative one.
    address = f'new URL("{assets.served()}{MODULE}", document.baseURI)'
    return {
        "vis_address": f"{assets.served(VIS)}vis-network.min.js",
        "modules": f"Promise.all([import({address})])",
    }


@cache
def _scripts_in_full() -> dict[str, str]:
    vis = (VIS / "vis-network.min.js").read_text(encoding="utf-8")
    return {
        "vis_network": vis.split("//# sourceMappingURL")[0],
        "modules": linked(MODULE),
    }
