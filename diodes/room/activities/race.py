"""Class against the solver: everyone has the same puzzle, and the solver's run is replayed."""

from functools import cached_property, partial
from math import floor
from typing import ClassVar, Literal, TypeAlias

from diodes.board.messages import Arcs
from diodes.board.payload import placement_from
from diodes.model.errors import InputError
from diodes.model.verification import verify
from diodes.model.words import arrow
from diodes.room.activities.activity import NOT_NOW, Activity, Moment, Row, Shown, Work
from diodes.room.activities.attempts import Attempt, Runner, Shares, progress_of, shares_of
from diodes.room.activities.ballots import Choice, Outcome, Topic
from diodes.room.activities.debate import BLOCKED, OPEN, Debate, DebateForStudent, DebateForTeacher
from diodes.room.activities.reasons import reason_for_arc
from diodes.room.activities.standing import Order, Rival, Standing, Win, order_of, winner_of
from diodes.room.replies import Record
from diodes.room.requests import Move, Position, Step

Showing: TypeAlias = Literal["progress", "shares", "answer"]

STUCK_AFTER = 45
RUNNERS_SHOWN, PODIUM = 100, 3


class RaceForStudent(Shown, tag="race"):
    """The clock reads `seconds`, which is below zero during the countdown."""

    seconds: float
    attempt: Attempt
    win: Win | None
    place: int | None
    standing: Standing
    debate: DebateForStudent | None


class Comparison(Record):
    """The class's diodes, and the solver's x^B `at` a time on the clock."""

    shares: Shares
    solvers: list[float]
    at: int


class RaceForTeacher(Shown, tag="race"):
    """`working` students are neither done nor `removed`. A large class has only some `runners`."""

    seconds: int
    method: str
    standing: Standing
    moves: int
    stuck: int
    working: int
    removed: int
    runners: list[Runner]
    podium: list[tuple[str, int]]
    comparison: Comparison | None
    answer: Arcs | None
    was_revealed: bool
    has_voted: bool
    debate: DebateForTeacher | None


class Race(Activity, tag="race"):
    """A win is too late once the race is `closed_at`: by showing the answer, or by moving on.

    A removed student stays in its standing, so that removing someone decides no race.
    """

    NAME: ClassVar[str] = "Class against the solver"
    COUNTDOWN: ClassVar[int] = 3

    answer: Arcs
    rival: Rival
    attempts: dict[int, Attempt] = {}
    wins: dict[int, Win] = {}
    debates: list[Debate] = []
    showing: Showing = "progress"
    was_revealed: bool = False
    closed_at: float | None = None

    @property
    def debate(self) -> Debate | None:
        return self.debates[-1] if self.debates and not self.debates[-1].is_over else None

    @property
    def runs_clock(self) -> bool:
        """Nobody can play during a vote, so the solver waits too."""
        return self.debate is None

    @cached_property
    def _order(self) -> Order:
        return order_of(self.wins, self.rival)

    def take(self, student: int, move: Move, moment: Moment) -> bool:
        if not isinstance(move, Position):
            return super().take(student, move, moment)
        blocked, opened = self.checked_arcs(move.blocked), self.checked_arcs(move.opened)
        attempt = self.attempts.setdefault(student, self._attempt_of(student))
        if student in self.wins or move.moves < attempt.revision:
            return False
        # A phone that was cut off says when it won. That lies between its last move and now.
        claimed = moment.seconds if move.at is None else move.at
        won_at = max(0, attempt.moved_at, min(claimed, moment.seconds))
        attempt.move_to(blocked, opened, move.moves, moment.seconds)
        attempt.hints, attempt.hand_up = max(attempt.hints, move.hints), move.stuck
        if move.won:
            self._record_win(student, won_at)
        return move.won

    def _record_win(self, student: int, at: float) -> None:
        diodes = placement_from(self.puzzle.network, self.attempts[student].blocked)
        if not (check := verify(self.puzzle, diodes)).ok:
            raise InputError(f"That is not a win. {check}")
        outcome: Outcome = (
            "counted" if self.closed_at is None or at < self.closed_at else "too late"
        )
        self.wins[student] = Win(at, len(self.arrivals), outcome)
        self.__dict__.pop("_order", None)

    def checked_choice(self, topic: Topic, choice: Choice) -> Choice:
        if choice not in (OPEN, BLOCKED):
            raise InputError("A vote on a direction is for blocked or for open.")
        return choice

    async def step(self, step: Step, moment: Moment, work: Work) -> None:
        if self.debate:
            self._step_debate(self.debate, step.action, moment)
            return
        match step.action, self.checked_arcs(step.on):
            case "progress" | "shares" as showing, _:
                self.showing = showing
            case "answer", _:
                self.showing = "answer"
                self._reveal(moment)
            case "debate", [arc]:
                if (ends := self.puzzle.network.arcs[arc]) in self.puzzle.given:
                    raise InputError(f"The puzzle gives {arrow(ends)}. Choose another direction.")
                reason = await work(partial(reason_for_arc, self.puzzle, arc))
                self.debates.append(Debate(arc, reason, [self.open_ballot("arc").number]))
            case _:
                raise InputError(NOT_NOW)

    def _step_debate(self, debate: Debate, action: str, moment: Moment) -> None:
        ballot = self.ballots[debate.ballots[-1]]
        match debate.stage(self.ballots), action:
            case "vote" | "revote", "close":
                ballot.close(moment.removed)
            case "vote" | "revote", "cancel":
                ballot.cancel()
                debate.is_over = not debate.held(self.ballots)
            case "talk", "again":
                debate.ballots.append(self.open_ballot("arc").number)
            case "talk" | "result", "explain":
                debate.slide, debate.was_explained = 0, True
                # That reason is two whole solutions.
                if debate.reason.verdict == "either":
                    self._reveal(moment)
            case "reason", "next" if debate.slides_left:
                debate.slide = (debate.slide or 0) + 1
            case "reason", "back":
                debate.slide = debate.slide - 1 if debate.slide else None
            case "result" | "reason", "finish":
                debate.is_over = True
            case _:
                raise InputError(NOT_NOW)

    def _reveal(self, moment: Moment) -> None:
        self.was_revealed = True
        self._close(moment)

    def _close(self, moment: Moment) -> None:
        if self.closed_at is None:
            self.closed_at = max(0, moment.seconds)

    def end(self, moment: Moment) -> None:
        super().end(moment)
        self._close(moment)

    def news(self, moment: Moment) -> Standing:
        return self._standing(moment)

    def _standing(self, moment: Moment) -> Standing:
        order, rival, students = self._order, self.rival, len(self.arrivals)
        return Standing(
            students,
            needed=max(1, (students + 1) // 2),
            done=len(self.wins),
            ahead=order.ahead,
            winner=winner_of(order, rival, moment.seconds, self.closed_at),
            victory=order.victory,
            solver_starts=rival.head_start,
            solver_stops=rival.stops_at,
            solver_finishes=rival.finished,
        )

    def for_student(self, student: int, moment: Moment) -> RaceForStudent:
        return RaceForStudent(
            self.id,
            self.data,
            round(moment.seconds, 2),
            self._attempt_of(student),
            self.wins.get(student),
            self._order.places.get(student),
            self._standing(moment),
            self.debate.for_student(student, self.ballots) if self.debate else None,
        )

    def for_teacher(self, moment: Moment) -> RaceForTeacher:
        members, debate = self.members(moment), self.debate
        states = [self.state_of(student, moment) for student in members]
        first = (it for it in self._order.places if it not in moment.removed)
        podium = [it for it, _ in zip(first, range(PODIUM), strict=False)]
        return RaceForTeacher(
            self.id,
            self.data,
            seconds=floor(moment.seconds),
            method=self.rival.method,
            standing=self._standing(moment),
            moves=sum(self.attempts[it].moves for it in members if it in self.attempts),
            stuck=states.count("stuck"),
            working=len(states) - states.count("done"),
            removed=len(self.arrivals) - len(members),
            runners=[
                Runner(progress_of(self.puzzle, self._attempt_of(student)), state)
                for student, state in zip(members[:RUNNERS_SHOWN], states, strict=False)
            ],
            podium=[(moment.name_of(student), int(self.wins[student].at)) for student in podium],
            comparison=self._comparison(members, moment) if self.showing == "shares" else None,
            answer=self.answer if self.showing == "answer" else None,
            was_revealed=self.was_revealed,
            has_voted=any(each.was_explained for each in self.debates),
            debate=debate.for_teacher(self.ballots, len(members), moment.removed)
            if debate
            else None,
        )

    def _comparison(self, members: list[int], moment: Moment) -> Comparison:
        attempts, rival = [self.attempts[it] for it in members if it in self.attempts], self.rival
        debated = {debate.arc for debate in self.debates if debate.held(self.ballots)}
        # The end of the solver's run is the answer, so it waits for the teacher to show that.
        last = rival.stops_at if self.was_revealed else rival.head_start + rival.seconds // 2
        at = max(0, min(int(moment.seconds), last))
        shares = shares_of(attempts, len(self.puzzle.network.arcs), debated)
        return Comparison(shares, rival.estimate_at(at), at)

    def _attempt_of(self, student: int) -> Attempt:
        if student in self.attempts:
            return self.attempts[student]
        given = self.data.get("given") or {"blocked": [], "open": []}
        return Attempt(given["blocked"], given["open"], moved_at=self.arrivals.get(student, 0))

    def state_of(self, student: int, moment: Moment) -> str:
        if student in self.wins:
            return "done"
        attempt = self._attempt_of(student)
        # Nobody is stuck for spending the head start on reading.
        idle = moment.seconds - max(attempt.moved_at, self.rival.head_start)
        return "stuck" if attempt.hand_up or idle > STUCK_AFTER else "working"

    def columns(self) -> tuple[str, ...]:
        votes = ("first votes right", "second votes right", "votes")
        return ("solved", "seconds", "moves", "hints", *votes)

    def row(self, student: int, moment: Moment) -> Row:
        attempt, win = self._attempt_of(student), self.wins.get(student)
        result: Row = ["no", ""]
        if win:
            late = "after the answer" if self.was_revealed else "after the end"
            result = ["yes" if win.outcome == "counted" else late, int(win.at)]
        right, cast = [0, 0], 0
        for debate in self.debates:
            for turn, ballot in enumerate(debate.held(self.ballots)):
                choice = ballot.choice_of(student, moment.removed)
                right[turn] += debate.is_right(choice)
                cast += choice is not None
        return [*result, attempt.moves, attempt.hints, *right, cast]
