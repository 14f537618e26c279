"""Puzzles and runs as the board takes them."""

import base64
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from diodes.board.messages import Arcs, GivenData, HistoryData, Pair, PuzzleData
from diodes.model.layout import layout
from diodes.model.network import Arc, Network, Placement
from diodes.model.puzzle import DiodeCount, Puzzle
from diodes.model.result import History
from diodes.model.table import Table
from diodes.model.verification import verify

CONCUR_UNIT = 4096


@lru_cache(maxsize=32)
def puzzle_data(puzzle: Puzzle) -> PuzzleData:
    network, count = puzzle.network, puzzle.diode_count
    data: PuzzleData = {
        "title": puzzle.title,
        "names": list(network.nodes),
        "points": [list(point) for point in layout(puzzle)],
        "wires": pair_numbers(network, network.wires),
        "rows": list(puzzle.table.rows),
        "answer": None if puzzle.answer is None else arc_numbers(network, puzzle.answer),
        "count": {"min": count.min, "max": count.max} if count else None,
    }
    if given := given_data(puzzle):
        data["given"] = given
    return data


def given_data(puzzle: Puzzle) -> GivenData | None:
    if not puzzle.given:
        return None
    return {
        "blocked": sorted(arc_numbers(puzzle.network, puzzle.given_blocked)),
        "open": sorted(arc_numbers(puzzle.network, puzzle.given_open)),
    }


def puzzle_from(data: PuzzleData) -> Puzzle | None:
    """None if the board is empty."""
    names = data["names"]
    if not names:
        return None
    network = Network(names, [(names[u], names[v]) for u, v in data["wires"]])
    given = data.get("given") or {"blocked": [], "open": []}
    return Puzzle(
        network,
        Table(names, data["rows"]),
        title=data["title"],
        positions={name: (x, y) for name, (x, y) in zip(names, data["points"], strict=True)},
        answer=None if data["answer"] is None else placement_from(network, data["answer"]),
        diode_count=DiodeCount(**data["count"]) if data["count"] else None,
        given_blocked=placement_from(network, given["blocked"]),
        given_open=placement_from(network, given["open"]),
    )


def arc_numbers(network: Network, arcs: Iterable[Arc]) -> Arcs:
    return [network.arc_index[arc] for arc in arcs]


def pair_numbers(network: Network, pairs: Iterable[tuple[str, str]]) -> list[Pair]:
    return [[network.node_index[node] for node in pair] for pair in pairs]


def placement_from(network: Network, numbers: Iterable[int]) -> Placement:
    return network.placement(network.arcs[number] for number in numbers)


def history_data(network: Network, history: History) -> HistoryData:
    steps = np.floor(history.concur * CONCUR_UNIT).clip(-(2**15), 2**15 - 1)
    return {
        "iterations": history.iterations.tolist(),
        "concur": _base64(steps.astype("<i2")),
        "error": [float(f"{error:.3g}") for error in history.error],
        "stride": history.stride,
        "settled": arc_numbers(network, history.settled),
    }


def solution_frame(puzzle: Puzzle, history: History) -> int | None:
    """The frame from which the verifier accepts every guess up to the end."""
    frame, accepted = None, None
    for earlier in reversed(range(len(history.iterations))):
        guess = history.placement(earlier)
        if guess != accepted and not verify(puzzle, guess).ok:
            break
        frame, accepted = earlier, guess
    return frame


def copy_bits(history: History | None) -> str | None:
    return None if history is None or history.copy is None else _base64(np.packbits(history.copy))


def _base64(array: NDArray[Any]) -> str:
    return base64.b64encode(array.tobytes()).decode()
