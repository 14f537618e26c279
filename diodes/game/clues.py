"""Choosing the cells that a made puzzle shows: few, yet enough for its level's rules."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from diodes.game.grading import settled_by_refuting
from diodes.game.levels import Grade
from diodes.game.position import (
    Links,
    Mark,
    Pair,
    Position,
    closed,
    has,
    links_of,
    named,
    pairs,
    starting_board,
)
from diodes.game.remembered import remembered
from diodes.game.rules import settled
from diodes.model.families import shuffled
from diodes.model.puzzle import Puzzle
from diodes.model.table import Table, table_of
from diodes.solvers.search import Slices

CURRENTS_PER_NODE = 2
"""How many distant currents there are to choose from. Each costs a search at every step."""
ARCS_PER_GRAIN, COARSEST = 50, 3
"""A large network's cells are kept or hidden a few at a time, which leaves some to spare."""


def clues_for(puzzle: Puzzle, answer: list[Mark], grade: Grade, chance: Random) -> Slices[Table]:
    """For a puzzle with every cell hidden, whose full table would have only this answer."""
    network, start = puzzle.network, starting_board(puzzle)
    search = _Search(start, answer, grade)
    nodes = range(len(network.nodes))
    cells = shuffled([(u, v) for u in nodes for v in nodes if u != v], chance)
    distant = [cell for cell in cells if not has(start.wired, cell)]
    currents = [cell for cell in distant if has(search.reach, cell)]
    spare = set(currents[CURRENTS_PER_NODE * len(nodes) :])
    # The cells of wire neighbours are always enough. They give most away, so they come last.
    neighbours = [cell for cell in cells if has(start.wired, cell)]
    kept = yield from search.needed(start, [c for c in distant if c not in spare] + neighbours)
    if grade.what_if:
        kept = yield from search.needing_what_if(kept)
    readings = (has(search.reach, cell) for cell in kept)
    return table_of(network.nodes, dict(zip(named(network, kept), readings, strict=True)))


class _Search:
    def __init__(self, start: Position, answer: list[Mark], grade: Grade) -> None:
        self.start, self.answer, self.grade = start, answer, grade
        self.opened = links_of(len(start.wired), (arc for arc, blocked in answer if not blocked))
        self.reach = closed(self.opened)
        self.grain = max(1, min(COARSEST, len(answer) // ARCS_PER_GRAIN))

    def showing(self, position: Position, cells: Sequence[Pair]) -> Position:
        """With these cells too, and every mark that the level's plain rules then find."""
        current, no_current = list(position.current), list(position.no_current)
        for source, target in cells:
            (current if has(self.reach, (source, target)) else no_current)[source] |= 1 << target
        return settled(replace(position, current=current, no_current=no_current), self.grade.rules)

    def needed(self, position: Position, cells: list[Pair]) -> Slices[list[Pair]]:
        """Cells that finish the position with none to spare, preferring early ones.

        This is Junker's QuickXplain. More cells never take a mark away, so each half goes on from
        the marks that the other has given, where hiding one cell at a time would start afresh.
        """
        if position.finished:
            return []
        if len(cells) <= self.grain:
            return cells
        yield
        early, late = cells[: len(cells) // 2], cells[len(cells) // 2 :]
        late = yield from self.needed(self.showing(position, early), late)
        early = yield from self.needed(self.showing(position, late) if late else position, early)
        return early + late

    def needing_what_if(self, cells: list[Pair]) -> Slices[list[Pair]]:
        """Hide more, until enough diodes rest on a "what if"."""
        diodes = sum(mark.blocked for mark in self.answer)
        for cell in cells[::-1]:
            yield
            fewer = [other for other in cells if other != cell]
            if self._has_twin(fewer):
                continue
            stuck = self.showing(self.start, fewer)
            if (yield from settled_by_refuting(stuck, self.answer)).finished:
                cells = fewer
                if diodes - len(stuck.diodes) >= self.grade.beyond:
                    break
        return cells

    def _has_twin(self, cells: list[Pair]) -> bool:
        """Whether flipping one arc gives a second solution. Most cells fail this quick test."""
        shown = links_of(len(self.reach), cells)
        return any(
            not any((a ^ b) & row for a, b, row in zip(reach, self.reach, shown, strict=True))
            for reach in self._flipped_reaches
        )

    @remembered
    def _flipped_reaches(self) -> list[Links]:
        """Where current gets with one arc flipped, for each arc that is not given."""
        reaches = []
        for u, v in pairs(self.start.undecided):
            flipped = list(self.opened)
            flipped[u] ^= 1 << v
            reaches.append(closed(flipped))
        return reaches
