"""Puzzles and runs as the board takes them. Nodes and arcs are indices, so names stay data."""

import base64
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from diodes.model.layout import layout
from diodes.model.network import Arc, Network, Placement
from diodes.model.puzzle import DiodeCount, Puzzle
from diodes.model.result import History
from diodes.model.table import Table

CONCUR_UNIT = 4096
EMPTY_BOARD: dict[str, object] = {
    "title": "",
    "names": [],
    "points": [],
    "wires": [],
    "rows": [],
    "answer": [],
    "count": None,
}


@lru_cache(maxsize=32)
def puzzle_data(puzzle: Puzzle) -> dict[str, Any]:
    network = puzzle.network
    return {
        "title": puzzle.title,
        "names": network.nodes,
        "points": layout(puzzle),
        "wires": pair_numbers(network, network.wires),
        "rows": puzzle.table.rows,
        "answer": None if puzzle.answer is None else arc_numbers(network, puzzle.answer),
        "count": puzzle.diode_count and asdict(puzzle.diode_count),
    }


def puzzle_from(data: Mapping[str, Any]) -> Puzzle | None:
    """None if the board is empty."""
    names = data["names"]
    if not names:
        return None
    network = Network(names, [(names[u], names[v]) for u, v in data["wires"]])
    return Puzzle(
        network,
        Table(names, data["rows"]),
        title=data["title"],
        positions=dict(zip(names, data["points"], strict=True)),
        answer=None if data["answer"] is None else placement_from(network, data["answer"]),
        diode_count=data["count"] and DiodeCount(**data["count"]),
    )


def arc_numbers(network: Network, arcs: Iterable[Arc]) -> list[int]:
    return [network.arc_index[arc] for arc in arcs]


def pair_numbers(network: Network, pairs: Iterable[tuple[str, str]]) -> list[list[int]]:
    return [[network.node_index[node] for node in pair] for pair in pairs]


def placement_from(network: Network, numbers: Iterable[int]) -> Placement:
    return network.placement(network.arcs[number] for number in numbers)


def history_data(network: Network, history: History) -> dict[str, object]:
    steps = np.floor(history.concur * CONCUR_UNIT).clip(-(2**15), 2**15 - 1)
    return {
        "iterations": history.iterations.tolist(),
        "concur": _base64(steps.astype("<i2")),
        "error": [float(f"{error:.3g}") for error in history.error],
        "stride": history.stride,
        "settled": arc_numbers(network, history.settled),
    }


def copy_bits(history: History | None) -> str | None:
    return None if history is None or history.copy is None else _base64(np.packbits(history.copy))


def _base64(array: NDArray[Any]) -> str:
    return base64.b64encode(array.tobytes()).decode()
