"""A visitor who sends what the board sends, and checks what comes back."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from random import Random
from time import perf_counter
from typing import Any

from benchmarks.classroom_tab import FaultError, Tab
from diodes import Puzzle, verify
from diodes.board import payload
from diodes.files import link
from diodes.game.levels import LATEST
from diodes.ui.shell.examples import example

QUICK_EDITS = 5
NO_WANTS = dict.fromkeys(("deal", "rival", "leave"))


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
    """`pause` is the shortest and longest time between two things that it does."""

    def __init__(self, url: str, number: int, log: Log, pause: tuple[float, float]) -> None:
        self.tab, self.log = Tab(url, self._inspect), log
        self._name, self._pause, self._chance = f"pupil {number}:", pause, Random(number)
        self._tokens = (f"{self._name} {i}" for i in count())
        self._own_tables = {example().table.rows}
        self._deal: dict[str, Any] = {}
        self._blocked: list[int] = []
        self._wants = dict(NO_WANTS)

    async def think(self) -> None:
        await asyncio.sleep(self._chance.uniform(*self._pause))

    async def open_play(self, page: str = "", shared: Puzzle | None = None) -> None:
        await self.tab.go(page, f"puzzle={link.encode(shared)}" if shared else "")
        board = await self._board("play")
        self._begin(board["linked"] if shared else self._deal or board["offer"]["lessons"][0])
        await self._tell()

    async def deal(self, level: str, racing: bool) -> None:
        """An expert puzzle is not timed, since most of its time is its own making."""
        seed, token = self._chance.randrange(1, 100_000), next(self._tokens)
        request = {"kind": level, "any": True, "number": seed, "edition": LATEST, "day": None}
        self._wants["deal"], asked = request | {"token": token}, perf_counter()
        await self._tell()
        self._begin(await self.tab.until(partial(self._dealt, token), "a deal", retry=True))
        if level != "expert":
            self.log.deals.append(perf_counter() - asked)
        self.log.checks.append(partial(_check_deal, self._deal["puzzle"], level, seed))
        await (self.start_race() if racing else self._tell())

    async def start_race(self) -> None:
        """Play goes on while the rival's run is worked out."""
        contest = {"puzzle": self._deal["puzzle"], "level": self._deal.get("level")}
        self._wants["rival"] = contest | {"token": next(self._tokens)}
        await self._tell()

    def win(self) -> None:
        """Moves, hints and the win all stay in the browser."""
        self._blocked = self._deal["puzzle"]["answer"]

    async def leave_for(self, page: str) -> None:
        self._wants["leave"] = {"token": next(self._tokens), "page": page, "blocked": self._blocked}
        await self._tell()
        await self._board(page)
        self._wants = dict(NO_WANTS)

    async def see_it_verified(self) -> None:
        await self.leave_for("verify")
        shown = self.tab.draft[self.tab.draft["shown"]]
        expect(sorted(shown) == sorted(self._blocked), "Verify lost some of the player's moves.")

    async def see_it_solved(self) -> None:
        """On Solve, with its default method. The cap may end the run before it is solved."""
        await self._board("solve")
        board = await self.tab.until(self._ended_run, "a run to end")
        if board["placement"] is not None:
            self.log.checks.append(partial(_check_run, self._deal["puzzle"], board["placement"]))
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

    def _begin(self, deal: dict[str, Any]) -> None:
        self._deal, self._blocked, self._wants = deal, [], dict(NO_WANTS)
        self._own_tables.add(tuple(deal["puzzle"]["rows"]))

    def _dealt(self, token: str) -> dict[str, Any] | None:
        reply = self.tab.boards["play"].get("dealt")
        return reply if reply and reply["token"] == token else None

    def _ended_run(self) -> dict[str, Any] | None:
        board = self.tab.boards["solve"]
        return board if board["placement"] is not None or board["reason"] else None

    async def _board(self, mode: str) -> dict[str, Any]:
        return await self.tab.until(lambda: self.tab.boards.get(mode), f"the {mode} board")

    async def _tell(self) -> None:
        deal, link = self._deal, self._deal.get("link")
        playing = {"puzzle": deal["puzzle"], "kind": "", "level": deal.get("level"), "link": link}
        report = {"playing": playing, "link": link, "wants": self._wants, "at": perf_counter()}
        await self.tab.tell("play", report)

    def _inspect(self, mode: str, data: dict[str, Any]) -> None:
        """Sees all that any board is ever given."""
        if "puzzle" in data:
            own = tuple(data["puzzle"]["rows"]) in self._own_tables
            expect(own, f"The {mode} board showed a puzzle that was not this visitor's.")
        for name in ("dealt", "rivalry") if mode == "play" else ():
            if reply := data.get(name):
                mark = reply["token"]
                expect(mark.startswith(self._name), f"{self._name} was sent a reply for {mark}.")
        rivalry, wanted = data.get("rivalry"), self._wants["rival"]
        if rivalry and wanted and rivalry["token"] == wanted["token"]:
            self._wants["rival"] = None
            self._telling = asyncio.create_task(self._tell())


def _check_deal(dealt: dict[str, Any], level: str, seed: int) -> None:
    # Making an expert puzzle again would take longer than the benchmark.
    expect(dealt["title"].lower().startswith(level), f"{dealt['title']} is not {level}.")
    expect(dealt["title"].endswith(f"-{seed}"), f"{dealt['title']} is not no. {seed}.")


def _check_run(dealt: dict[str, Any], placement: list[int]) -> None:
    puzzle = payload.puzzle_from(dealt)
    blocked = payload.placement_from(puzzle.network, placement)
    expect(verify(puzzle, blocked).ok, "Solve showed a placement that is not a solution.")
