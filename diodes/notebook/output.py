"""A cell's output: a still picture, which the live board replaces wherever scripts run.

The board is a page of its own, in a sandboxed frame. So outputs share no styles, ids or keys with
each other or with the notebook, and the browser denies them its storage.
"""

import base64
import html
import zlib
from dataclasses import replace

from diodes.board import payload
from diodes.board.linker import linked
from diodes.board.lone_file import lone_file
from diodes.board.messages import NotebookData, SolveData
from diodes.board.size import MOST_NODES
from diodes.model.result import History
from diodes.notebook.scenes import Scene, scene_of
from diodes.notebook.still import still

# The two classes keep a notebook from taking a `$` in a name for mathematics.
WORDS = '<p class="tex2jax_ignore mathjax_ignore"><strong>{headline}</strong> {details}</p>'
# A handler, and not a <script>, since only a handler knows its own element in every kind of
# notebook. One that does not trust this output drops the handler.
BOARD = (
    '<div><img src="data:image/svg+xml;base64,{picture}" alt="The network beside its table"'
    ' style="max-width:100%" data-page="{page}" onload="{start}"></div>'
)
TOO_LARGE = f"Only networks of up to {MOST_NODES} nodes are drawn."


def render(shown: object, kind: str) -> str | None:
    """`kind` is "html" or "svg"."""
    if (scene := scene_of(shown)) is None:
        return None
    if len(scene.puzzle.network.nodes) > MOST_NODES:
        words = _words(replace(scene, details=f"{scene.details} {TOO_LARGE}"))
        return words if kind == "html" else None
    picture = still(scene)
    if kind == "svg":
        return picture
    start = f"{linked('hosts/notebook-output.js')}.then(([it]) => it.replaceStill(this))"
    return _words(scene) + BOARD.format(
        picture=_base64(picture.encode()),
        # Deflated, since the notebook's file keeps a copy of the board's code for each output.
        page=_base64(zlib.compress(_page(scene).encode(), wbits=-15)),
        start=html.escape(start),
    )


def _words(scene: Scene) -> str:
    return WORDS.format(headline=html.escape(scene.headline), details=html.escape(scene.details))


def _base64(content: bytes) -> str:
    return base64.b64encode(content).decode()


def _page(scene: Scene) -> str:
    module, data = (
        ("solve/mode.js", _run_data(scene, scene.history))
        if scene.history
        else ("notebook/mode.js", _board_data(scene))
    )
    return lone_file(module, data, "Diodes", "", "hosts/notebook.js", ("hosts/notebook.css",))


def _board_data(scene: Scene) -> NotebookData:
    network = scene.puzzle.network
    return {
        "puzzle": payload.puzzle_data(replace(scene.puzzle, answer=None)),
        "blocked": payload.arc_numbers(network, scene.blocked),
        "isPlacement": scene.is_placement,
        "alwaysOpen": payload.arc_numbers(network, scene.always_open),
        "implied": list(scene.implied.rows) if scene.implied else None,
        "broken": payload.pair_numbers(network, scene.broken),
    }


def _run_data(scene: Scene, history: History) -> SolveData:
    found = payload.solution_frame(scene.puzzle, history)
    frames = payload.history_data(scene.puzzle.network, history)
    return {
        "puzzle": payload.puzzle_data(replace(scene.puzzle, answer=None)),
        "animated": True,
        "run": {**frames, "id": "", "found": found, "threshold": None},
        "placement": None,
        "conflict": [],
        "reason": "The run ended here, without a solution." if found is None else None,
        "copy": None,
    }
