"""What was understood of a visitor's files, shown before it replaces their puzzle."""

from collections.abc import Callable

import streamlit as st

from diodes.board.payload import puzzle_data
from diodes.files.reading.conversion import Conversion
from diodes.model.puzzle import Puzzle
from diodes.model.table import CURRENT, HIDDEN, NO_CURRENT
from diodes.model.words import counted, listed
from diodes.ui.board import modes
from diodes.ui.shell.text import for_markdown

ROW_HEIGHT, MOST_ROWS = 30, 10
# No node can be called this, because a name is never blank.
CORNER = " "
# By whether a wire is blocked forwards, and backwards.
WAYS = {(False, False): "↔", (False, True): "→", (True, False): "←", (True, True): "neither way"}


def preview(found: Conversion, accept: Callable[[], None]) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(summary(found.puzzle), width="stretch")
        st.button("Use this puzzle", type="primary", on_click=accept)
    # Always there, so that the drawing keeps its place among the elements.
    with st.container():
        if found.notices:
            bullet = "- " * (len(found.notices) > 1)
            st.warning("\n".join(bullet + for_markdown(notice) for notice in found.notices))
    modes.PREVIEW.show(puzzle_data(found.puzzle))
    with st.expander("As lists, with whole names"):
        _lists(found.puzzle)


def _lists(puzzle: Puzzle) -> None:
    network, table = puzzle.network, puzzle.table
    left, right = st.columns([1, 2])
    left.caption("Wires")
    wires = {"Node": [u for u, _ in network.wires], "Wired to": [v for _, v in network.wires]}
    if puzzle.answer is not None:
        blocked = set(puzzle.answer)
        wires["Conducts"] = [WAYS[(u, v) in blocked, (v, u) in blocked] for u, v in network.wires]
    left.dataframe(
        wires,
        height=_height(len(network.wires)),
        row_height=ROW_HEIGHT,
        hide_index=True,
        alt="The wires that were read",
    )
    right.caption("Table, from each row to each column")
    columns = {node: [row[j] for row in table.rows] for j, node in enumerate(table.nodes)}
    names_width = min(160, 28 + 8 * max(map(len, table.nodes)))
    right.dataframe(
        {CORNER: list(table.nodes)} | columns,
        height=_height(len(table.nodes)),
        row_height=ROW_HEIGHT,
        hide_index=True,
        column_config={CORNER: st.column_config.Column(pinned=True, width=names_width)},
        alt="The table that was read",
    )


def summary(puzzle: Puzzle) -> str:
    cells, network = "".join(puzzle.table.rows), puzzle.network
    counts = [counted(len(network.nodes), "node"), counted(len(network.wires), "wire")]
    if puzzle.answer is not None:
        counts.append(counted(len(puzzle.answer), "diode"))
    return (
        f"**{listed(counts)}.** "
        f"Cells: {cells.count(CURRENT):,} with current, {cells.count(NO_CURRENT):,} without, "
        f"{cells.count(HIDDEN):,} hidden."
    )


def _height(rows: int) -> int:
    header = 38
    return header + ROW_HEIGHT * min(max(rows, 1), MOST_ROWS)
