"""Be the solver: each student holds one cell's copy, and mends just that cell."""

from functools import partial
from typing import ClassVar, Literal, TypeAlias

from diodes.board.messages import Arcs, Pair
from diodes.board.payload import placement_from
from diodes.model.errors import InputError
from diodes.model.verification import verify
from diodes.model.words import arrows
from diodes.room.activities.activity import NOT_NOW, Activity, Moment, Row, Shown, Work
from diodes.room.activities.mends import Deal, Mended, cost_of
from diodes.room.activities.rounds import (
    Concurrence,
    Grid,
    Round,
    RunOn,
    concurring,
    running_on,
)
from diodes.room.replies import Record
from diodes.room.requests import Mend, Move, Step

MOST_COPIES = 60

Mender: TypeAlias = Literal["you", "classmate", "computer"]


class UsedMend(Record):
    """The mend of a copy that went into the average."""

    by: Mender
    blocked: Arcs


class Hand(Record):
    """A student's copy. Its `cheapest` mend is sent once they have handed one in."""

    cell: Pair
    x: list[float]
    mine: Mended | None
    cheapest: Arcs | None
    used: UsedMend | None


class CopyForStudent(Shown, tag="copies"):
    """`found` is the solution, once the class or the computer that `ran_on` has reached one."""

    round: int
    is_open: bool
    hand: Hand | None
    ran_on: bool
    found: Arcs | None


class CopiesForTeacher(Shown, tag="copies"):
    """`xa` has the students' mends so far, and the computer's too once it has `concurred`."""

    round: int
    cells: list[Pair]
    x: Grid
    xa: list[Arcs | None]
    held: list[int]
    by_students: list[int]
    students: int
    handed_in: int
    cheapest: int
    concurred: bool
    xb: list[float] | None
    errors: list[float]
    solved: bool
    run_on: RunOn | None


class Copies(Activity, tag="copies"):
    """There is a deal for each round. `latest` is the last round that has concurred.

    `carried` has each student's totals from a room of version 1, which kept no more than those.
    """

    NAME: ClassVar[str] = "Be the solver"

    cells: list[Pair]
    now: Round
    deals: list[Deal] = []
    latest: Concurrence | None = None
    run_on: RunOn | None = None
    carried: dict[int, tuple[int, int]] = {}

    @property
    def is_over(self) -> bool:
        return self.run_on is not None

    @property
    def _has_concurred(self) -> bool:
        return self.deals[-1].error is not None

    def open_round(self, now: Round) -> None:
        self.now = now
        self.deals.append(Deal(least=[*map(cost_of, now.x, now.cheapest)]))
        for student in self.arrivals:
            self._deal_to(student)

    def arrive(self, student: int, moment: Moment) -> None:
        super().arrive(student, moment)
        if self.deals[-1].is_open and student not in self.deals[-1].hands:
            self._deal_to(student)

    def _deal_to(self, student: int) -> None:
        held = [deal.hands[student] for deal in self.deals if student in deal.hands]
        self.deals[-1].deal_to(student, held)

    def take(self, student: int, move: Move, moment: Moment) -> bool:
        if not (isinstance(move, Mend) and 1 <= move.round <= len(self.deals)):
            return False
        deal, blocked = self.deals[move.round - 1], self.checked_arcs(move.blocked)
        if (copy := deal.hands.get(student)) is None:
            return False
        self._check_mend(copy, blocked)
        # An earlier round's copies are gone, so a mend that comes that late has no cost.
        cost = cost_of(self.now.x[copy], blocked) if deal is self.deals[-1] else 0
        deal.take(student, blocked, cost)
        return True

    def _check_mend(self, copy: int, blocked: Arcs) -> None:
        check = verify(self.puzzle, placement_from(self.puzzle.network, blocked))
        source, target = (self.data["names"][node] for node in self.cells[copy])
        if (source, target) in check.broken:
            raise InputError(f"That copy is not mended yet. {check.witness(source, target)}")
        if check.broken_given:
            raise InputError(f"The puzzle gives {arrows(check.broken_given)}, which must stay.")

    async def step(self, step: Step, moment: Moment, work: Work) -> None:
        match step.action, self._has_concurred, self.is_over:
            case "concur", False, False:
                await self._concur(moment, work)
            case "next", True, False:
                assert self.latest
                self.open_round(self.latest.following)
            case "run", True, False:
                assert self.latest
                self.run_on = await work(partial(running_on, self.puzzle, self.latest.following.x))
            case _:
                raise InputError(NOT_NOW)

    async def _concur(self, moment: Moment, work: Work) -> None:
        deal = self.deals[-1]
        deal.close(moment.removed)
        mends = {copy: mend.blocked for copy, mend in deal.best(moment.removed).items()}
        self.latest = await work(partial(concurring, self.puzzle, self.now.x, mends))
        deal.error = self.latest.error

    def end(self, moment: Moment) -> None:
        super().end(moment)
        self.deals[-1].close(moment.removed)

    def for_student(self, student: int, moment: Moment) -> CopyForStudent:
        deal = self.deals[-1]
        hand = self._hand_of(student, moment) if student in deal.hands else None
        return CopyForStudent(
            self.id, self.data, len(self.deals), deal.is_open, hand, self.is_over, self._found()
        )

    def _hand_of(self, student: int, moment: Moment) -> Hand:
        deal = self.deals[-1]
        copy, mine, used = deal.hands[student], deal.mends.get(student), None
        if self.latest and self._has_concurred:
            blocked, best = self.latest.xa[copy], deal.best(moment.removed).get(copy)
            is_own = mine and mine.outcome == "counted" and mine.blocked == blocked
            by: Mender = "you" if is_own else "classmate" if best else "computer"
            used = UsedMend(by, blocked)
        cheapest = self.now.cheapest[copy] if mine else None
        return Hand(self.cells[copy], self.now.x[copy], mine, cheapest, used)

    def _found(self) -> Arcs | None:
        if self.run_on:
            return self.run_on.solution
        if self.latest and self.latest.solved and self._has_concurred:
            return [arc for arc, value in enumerate(self.latest.xb) if value >= 0.5]
        return None

    def for_teacher(self, moment: Moment) -> CopiesForTeacher:
        deal, latest, removed = self.deals[-1], self.latest, moment.removed
        best = deal.best(removed)
        so_far = [best[copy].blocked if copy in best else None for copy in range(len(self.cells))]
        handed_in = [student for student in deal.mends if deal.mend_of(student, removed)]
        holders = {student for student in deal.hands if student not in removed}.union(handed_in)
        return CopiesForTeacher(
            self.id,
            self.data,
            len(self.deals),
            self.cells,
            x=[[round(value, 4) for value in copy] for copy in self.now.x],
            xa=[*latest.xa] if latest and self._has_concurred else so_far,
            held=sorted({deal.hands[student] for student in holders}),
            by_students=sorted(best),
            students=len(holders),
            handed_in=len(handed_in),
            cheapest=sum(map(deal.is_cheapest, handed_in)),
            concurred=self._has_concurred,
            xb=latest.xb if latest else None,
            errors=[each.error for each in self.deals if each.error is not None],
            solved=self._has_concurred and bool(latest and latest.solved),
            run_on=self.run_on,
        )

    def state_of(self, student: int, moment: Moment) -> str:
        deal = self.deals[-1]
        if deal.mend_of(student, moment.removed):
            return "handed in"
        return "mending" if deal.is_open else "missed"

    def columns(self) -> tuple[str, ...]:
        return "rounds mended", "cheapest mends"

    def row(self, student: int, moment: Moment) -> Row:
        mended = [deal for deal in self.deals if deal.mend_of(student, moment.removed)]
        rounds, cheapest = self.carried.get(student, (0, 0))
        return [rounds + len(mended), cheapest + sum(it.is_cheapest(student) for it in mended)]
