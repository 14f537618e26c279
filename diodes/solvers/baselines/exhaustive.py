"""The `exhaustive` method: try every placement in turn."""

from typing import NamedTuple

import numpy as np

from diodes.model.puzzle import Puzzle
from diodes.solvers.arrays import Flags, Ints, Problem, problem_of
from diodes.solvers.bits import lowest_bit
from diodes.solvers.compiling import in_place_kernel, kernel_part, slice_of
from diodes.solvers.exact.methods import verdict
from diodes.solvers.search import Finding, Progress, Settings, Slices, Undecided

MOST_ARCS = 32
PLACEMENTS_PER_SLICE = 100_000
NOWHERE = 62


class Board(NamedTuple):
    """Sets of nodes as bits. Only nodes with a wire have a bit; the rest share NOWHERE.

    `tail` and `head` are those of the arcs to try, which leave out the given ones.
    """

    tail: Ints
    head: Ints
    exits: Ints
    source: Ints
    wanted: Ints
    forbidden: Ints


def exhaustive(puzzle: Puzzle, settings: Settings, progress: Progress) -> Slices[Finding]:
    problem = problem_of(puzzle)
    if (arcs := np.count_nonzero(~problem.given)) > MOST_ARCS:
        return Undecided(
            f"There are 2^{arcs} placements to try. Exhaustive search takes on at most "
            f"2^{MOST_ARCS}, which is {MOST_ARCS // 2} wires."
        )
    if len(np.unique(problem.tail)) > NOWHERE:
        return Undecided(f"Exhaustive search takes on at most {NOWHERE} nodes that have wires.")
    return (yield from verdict(puzzle, (yield from _first_solution(problem, progress)), progress))


def _first_solution(problem: Problem, progress: Progress) -> Slices[Flags | None]:
    board, blocked = _board_of(problem), problem.given_blocked.copy()
    placements, placed = 1 << len(board.tail), int(blocked.sum())
    end = 0
    while end < placements:
        start, end = end, min(end + slice_of(PLACEMENTS_PER_SLICE), placements)
        found = _search(board, start, end, problem.fewest - placed, problem.most - placed)
        progress.work = min(found + 1, end)
        if found < end:
            blocked[~problem.given] = (found ^ found >> 1) >> np.arange(len(board.tail)) & 1
            return blocked
        yield
    return None


def _board_of(problem: Problem) -> Board:
    wired = np.unique(problem.tail)
    place = np.full(problem.nodes, NOWHERE)
    place[wired] = np.arange(len(wired))
    tail, head, exits = place[problem.tail], place[problem.head], np.zeros(NOWHERE + 1, np.int64)
    usable, free = ~problem.given_blocked, ~problem.given
    np.bitwise_or.at(exits, tail[usable], 1 << head[usable])
    wanted, forbidden = (
        np.bitwise_or.reduce(cells * (1 << place), axis=1)
        for cells in (problem.current, problem.no_current)
    )
    rows = np.flatnonzero(wanted | forbidden * (place != NOWHERE))
    return Board(tail[free], head[free], exits, place[rows], wanted[rows], forbidden[rows])


@in_place_kernel
def _search(board: Board, start: int, end: int, fewest: int, most: int) -> int:
    """The first number whose Gray code is a solution, or `end`. Each step flips one arc."""
    diodes = 0
    for arc in range(len(board.tail)):
        diodes += ~board.exits[board.tail[arc]] >> board.head[arc] & 1
    for number in range(start, end):
        if number:
            arc = lowest_bit(number)
            board.exits[board.tail[arc]] ^= 1 << board.head[arc]
            diodes += 1 - 2 * (board.exits[board.tail[arc]] >> board.head[arc] & 1)
        if fewest <= diodes <= most and _matches(
            board.exits, board.source, board.wanted, board.forbidden
        ):
            return number
    return end


@kernel_part
def _matches(exits: Ints, source: Ints, wanted: Ints, forbidden: Ints) -> bool:
    for row in range(len(source)):
        reached = waiting = exits[source[row]]
        while waiting and not reached & forbidden[row]:
            news = exits[lowest_bit(waiting)] & ~reached
            reached, waiting = reached | news, waiting & (waiting - 1) | news
        if reached & forbidden[row] or wanted[row] & ~reached:
            return False
    return True
