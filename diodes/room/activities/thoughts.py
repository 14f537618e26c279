"""The solver's side of the class's duel. It is the game's rival: see `web/rules/duel/solver.js`."""

from dataclasses import replace

import numpy as np

from diodes.board.messages import Arcs
from diodes.game.slicing import sliced
from diodes.model.puzzle import Puzzle
from diodes.room.replies import Record
from diodes.solvers.attempt import Attempt
from diodes.solvers.search import Progress, Settings, Slices

SETTINGS = Settings(beta=0.5, measured_only=True, shortcuts=True, min_cut=True, history=True)
MOST_FRAMES = 30


class Thought(Record):
    """One round's run of so many `iterations`, with x^B in some `frames` along the way.

    The `estimate` is the solution if it found one, and otherwise the mean x^B of the second half.
    """

    iterations: int
    frames: list[list[float]]
    estimate: list[float]

    def call(self, wire: int) -> int:
        return call_of(wire, [arc for arc, value in enumerate(self.estimate) if value >= 0.5])

    def surest(self, wires: list[int]) -> int:
        def doubt(wire: int) -> float:
            values = self.estimate[2 * wire : 2 * wire + 2]
            return max(0, *(0.5 - abs(value - 0.5) for value in values))

        return min(wires, key=doubt)


def call_of(wire: int, blocked: Arcs) -> int:
    """What can be said of a wire, as two bits: 1 if arc 2w is blocked, and 2 if arc 2w + 1 is."""
    return (2 * wire in blocked) + 2 * (2 * wire + 1 in blocked)


def with_shown(puzzle: Puzzle, shown: dict[int, int]) -> Puzzle:
    """The puzzle, with both arcs of each of these wires given as its call says."""
    given = puzzle.given
    for wire, call in shown.items():
        given |= {puzzle.network.arcs[2 * wire + way]: bool(call >> way & 1) for way in (0, 1)}
    blocked, opened = ([arc for arc in given if given[arc] == state] for state in (True, False))
    return replace(puzzle, given_blocked=blocked, given_open=opened)


def thinking(puzzle: Puzzle, iterations: int, seed: int, _: Progress) -> Slices[Thought]:
    settings = replace(SETTINGS, seed=seed, max_iterations=iterations)
    result = yield from sliced(Attempt(puzzle, "paper", settings))
    assert result.history
    frames = result.history.concur
    estimate = frames[-1 if result.status == "solved" else len(frames) // 2 :].mean(axis=0)
    kept = np.unique(np.linspace(0, len(frames) - 1, MOST_FRAMES).round().astype(int))
    return Thought(len(frames), frames[kept].round(2).tolist(), estimate.tolist())
