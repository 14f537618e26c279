"""A visitor who sends what the game and the pages send, and checks what comes back."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from random import Random
from time import perf_counter
from typing import Any

from benchmarks.classroom_tab import FaultError, Tab
from benchmarks.game_client import ask_for_puzzle, fetch_page
from diodes import Puzzle, verify
from diodes.board import payload
from diodes.files import link
from diodes.standalone.stock import PER_LEVEL
from diodes.ui.shell.examples import example

QUICK_EDITS = 5


@dataclass
class Log:
    """`checks` are left until the timing is over, since they take as much work as the answers.

    `heavy` is set once a visitor's heavy work is under way.
    """

    deals: list[float] = field(default_factory=list)
    checks: list[Callable[[], None]] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    heavy: asyncio.Event = field(default_factory=asyncio.Event)
    solved: int = 0
    edits: int = 0
    reruns: int = 0


def expect(truth: object, fault: str) -> None:
    if not truth:
        raise FaultError(fault)


class Pupil:
    """`pause` is the shortest and longest time between two things that it does.

    `puzzle` is the one in hand, and `level` is None unless that is a graded one.
    """

    puzzle: Puzzle
    level: str | None

    def __init__(self, url: str, number: int, log: Log, pause: tuple[float, float]) -> None:
        self.tab, self.log = Tab(url, self._inspect), log
        self._url, self._pause = url, pause
        self._name, self._chance = f"pupil {number}:", Random(number)
        self._own_tables = {example().table.rows}

    async def think(self) -> None:
        await asyncio.sleep(self._chance.uniform(*self._pause))

    async def open_game(self) -> None:
        await self.tab.close()
        await fetch_page(self._url)

    def take_up(self, puzzle: Puzzle, level: str | None = None) -> None:
        self.puzzle, self.level = puzzle, level
        self._own_tables.add(puzzle.table.rows)

    async def deal(self, level: str) -> None:
        """One that is not in stock. An expert one is not timed: most of its time is its making."""
        number, asked = self._chance.randrange(PER_LEVEL + 1, 100_000), perf_counter()
        dealt = await ask_for_puzzle(self._url, level, number)
        if level != "expert":
            self.log.deals.append(perf_counter() - asked)
        self.take_up(payload.puzzle_from(dealt), level)

    async def leave_for(self, page: str, **query: str) -> None:
        """By a link on the result card."""
        await self.tab.open(page, {"puzzle": link.encode(self.puzzle, with_answer=True), **query})
        await self.tab.until(lambda: self._shows_puzzle(page), f"the puzzle on {page}")

    async def see_it_verified(self) -> None:
        won = payload.puzzle_data(self.puzzle)["answer"]
        await self.leave_for("verify", show="hand", hand=".".join(map(str, won)))
        shown = self.tab.draft[self.tab.draft["shown"]]
        expect(sorted(shown) == sorted(won), "Verify lost some of the player's moves.")

    async def see_it_solved(self) -> None:
        """On Solve, with its default method. The cap may end the run before it is solved."""
        await self._board("solve")
        board = await self.tab.until(self._ended_run, "a run to end")
        if board["placement"] is not None:
            self.log.checks.append(partial(_check_run, self.puzzle, board["placement"]))
        self.log.solved += 1

    async def edit_quickly(self) -> None:
        """On Build, hide some measurements without waiting for the server between them."""
        await self.tab.go("Build")
        await self._board("build")
        for _ in range(QUICK_EDITS):
            rows = " ".join(self.tab.draft["rows"]).replace("0", "?", 1).split()
            self._own_tables.add(tuple(rows))
            await self.tab.edit(rows=rows, title=self._name)
        stamp = self.tab.stamp
        await self.tab.until(lambda: self.tab.boards["shell"]["stamp"] == stamp, "the last edit")
        self.log.edits += QUICK_EDITS

    def _shows_puzzle(self, page: str) -> bool:
        board = self.tab.boards.get(page)
        return bool(board) and tuple(board["puzzle"]["rows"]) == self.puzzle.table.rows

    def _ended_run(self) -> dict[str, Any] | None:
        board = self.tab.boards["solve"]
        return board if board["placement"] is not None or board["reason"] else None

    async def _board(self, mode: str) -> dict[str, Any]:
        return await self.tab.until(lambda: self.tab.boards.get(mode), f"the {mode} board")

    def _inspect(self, mode: str, data: dict[str, Any]) -> None:
        """Sees all that any board is ever given."""
        if shown := data.get("puzzle") or data.get("draft"):
            own = tuple(shown["rows"]) in self._own_tables
            expect(own, f"The {mode} board showed a puzzle that was not this visitor's.")


def _check_run(puzzle: Puzzle, placement: list[int]) -> None:
    blocked = payload.placement_from(puzzle.network, placement)
    expect(verify(puzzle, blocked).ok, "Solve showed a placement that is not a solution.")
