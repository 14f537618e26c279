"""The class's fault hunt: it votes on each measurement, and plays as one against the solver."""

from collections.abc import Callable
from functools import partial
from typing import ClassVar, Literal, TypeAlias

from diodes.board.messages import Arcs, Pair
from diodes.game.hunt.hunt import WRONG_COST, Hunt
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.model.words import counted
from diodes.room.activities.activity import NOT_NOW, Activity, Moment, Row, Shown, Work
from diodes.room.activities.ballots import Ballot, Choice, OwnVote, Ranking, Topic, votes_in
from diodes.room.activities.turns import Judged, Secret, Turn, declaring, is_right, measuring
from diodes.room.replies import Record
from diodes.room.requests import Step
from diodes.solvers.search import Progress, Slices

Stage: TypeAlias = Literal["measure", "declare", "over"]
Judge: TypeAlias = Callable[[Hunt, list[Turn], Choice], Judged]

LEADERS_SHOWN = 4


class Ending(Record):
    faults: Arcs
    solver: list[Turn]


class Course(Record):
    """How the hunt stands, for everyone. `suspects` is how many there were at the start."""

    most_faults: int
    suspects: int
    par: int
    wrong_cost: int
    cost: int
    stage: Stage
    turns: list[Turn]
    suspicion: list[float]
    ending: Ending | None


class Guess(Record):
    faults: Arcs
    is_right: bool


class HuntForStudent(Shown, tag="hunt"):
    """A student's own `guess` at the faults is judged only when the hunt is over."""

    course: Course
    vote: OwnVote
    guess: Guess | None


class HuntForTeacher(Shown, tag="hunt"):
    """`leaders` are the cells with most votes. Of the faults, it tells only how many `agree`.

    When the hunt is over, so many students `guessed`, and so many had `named` the faults.
    """

    course: Course
    cast: int
    voters: int
    leaders: Ranking
    agree: int
    guessed: int
    named: int


class ClassHunt(Activity, tag="hunt"):
    """The puzzle's answer is the plan. A vote for no cell is a vote to stop measuring.

    `telling` has the cells that would rule out a suspect, for each ballot on a cell.
    `carried` has each student's totals from a room of version 1, which kept no more than those.
    """

    NAME: ClassVar[str] = "Fault hunt"

    most_faults: int
    suspects: int
    secret: Secret
    turns: list[Turn] = []
    suspicion: list[float] = []
    telling: dict[int, list[Pair]] = {}
    gave_up: bool = False
    carried: dict[int, tuple[int, int, bool]] = {}

    @property
    def is_over(self) -> bool:
        return self.gave_up or any(turn.is_right for turn in self.turns)

    @property
    def stage(self) -> Stage:
        if self.is_over:
            return "over"
        return "measure" if self.ballots[-1].topic == "cell" else "declare"

    def ask_for_a_cell(self, telling: list[Pair]) -> None:
        self.telling[self.open_ballot("cell").number] = telling

    def checked_choice(self, topic: Topic, choice: Choice) -> Choice:
        if topic == "faults":
            if len(faults := self.checked_arcs(choice)) > self.most_faults:
                raise InputError(f"This hunt has at most {counted(self.most_faults, 'fault')}.")
            if any(turn.faults == faults for turn in self.turns):
                raise InputError("The class has declared those faults, and they were wrong.")
            return faults
        nodes = len(self.data["names"])
        if choice and not (len(choice) == len(set(choice)) == 2 and max(choice) < nodes):
            raise InputError("A measurement is from one node of the network to another.")
        if any(turn.cell == choice for turn in self.turns):
            raise InputError("The class has measured that cell already.")
        return choice

    async def step(self, step: Step, moment: Moment, work: Work) -> None:
        ballot = self.ballots[-1]
        match self.stage, step.action:
            case "measure", "measure" if step.on:
                cell = self.checked_choice("cell", step.on)
                ballot.close(moment.removed)
                await self._play(measuring, cell, work)
            case "declare", "declare":
                if not (ranking := ballot.ranking(moment.removed)):
                    raise InputError("Nobody has voted on the faults yet.")
                ballot.close(moment.removed)
                await self._play(declaring, ranking[0][0], work)
            case "measure", "ask":
                ballot.close(moment.removed)
                self.open_ballot("faults")
            case "declare", "back":
                ballot.close(moment.removed)
                self.ask_for_a_cell(self.telling[max(self.telling)])
            case "measure" | "declare", "reveal":
                ballot.close(moment.removed)
                self.gave_up = True
            case _:
                raise InputError(NOT_NOW)

    async def _play(self, judge: Judge, choice: Choice, work: Work) -> None:
        case = self.puzzle, self.most_faults, self.secret.seed
        judged = await work(partial(_judging, judge, case, self.turns, choice))
        self.turns, self.suspicion = [*self.turns, judged.turn], judged.suspicion
        if not self.is_over:
            self.ask_for_a_cell(judged.telling)

    def _course(self) -> Course:
        secret, turns = self.secret, self.turns
        return Course(
            self.most_faults,
            self.suspects,
            par=len(secret.solver),
            wrong_cost=WRONG_COST,
            cost=sum(1 if turn.cell else 0 if turn.is_right else WRONG_COST for turn in turns),
            stage=self.stage,
            turns=turns,
            suspicion=self.suspicion,
            ending=Ending(secret.faults, secret.solver) if self.is_over else None,
        )

    def _choices(self, student: int, topic: Topic, moment: Moment) -> list[tuple[Ballot, Choice]]:
        """The student's votes that count, in order."""
        votes = ((it, it.choice_of(student, moment.removed)) for it in self.ballots)
        return [(ballot, choice) for ballot, choice in votes if choice and ballot.topic == topic]

    def _guess_of(self, student: int, moment: Moment) -> Guess | None:
        """A right one if they ever sent one, and otherwise their last."""
        guesses = [
            Guess(faults, is_right(self.puzzle, tuple(self.secret.faults), tuple(faults)))
            for _, faults in self._choices(student, "faults", moment)
        ]
        return max(reversed(guesses), key=lambda guess: guess.is_right, default=None)

    def for_student(self, student: int, moment: Moment) -> HuntForStudent:
        guess = self._guess_of(student, moment) if self.is_over else None
        vote = self.ballots[-1].for_student(student)
        return HuntForStudent(self.id, self.data, self._course(), vote, guess)

    def for_teacher(self, moment: Moment) -> HuntForTeacher:
        ranking, members = self.ballots[-1].ranking(moment.removed), self.members(moment)
        guesses = [self._guess_of(student, moment) for student in members] if self.is_over else []
        return HuntForTeacher(
            self.id,
            self.data,
            self._course(),
            cast=votes_in(ranking),
            voters=len(members),
            leaders=ranking[:LEADERS_SHOWN] if self.stage == "measure" else [],
            agree=votes_in(ranking[:1]),
            guessed=sum(guess is not None for guess in guesses),
            named=sum(guess.is_right for guess in guesses if guess),
        )

    def columns(self) -> tuple[str, ...]:
        return "cells voted for", "telling cells", "named the faults"

    def row(self, student: int, moment: Moment) -> Row:
        cells, guess = self._choices(student, "cell", moment), self._guess_of(student, moment)
        votes, telling, named = self.carried.get(student, (0, 0, False))
        telling += sum(cell in self.telling[ballot.number] for ballot, cell in cells)
        return [votes + len(cells), telling, "yes" if named or (guess and guess.is_right) else "no"]


def _judging(
    judge: Judge, case: tuple[Puzzle, int, int], turns: list[Turn], choice: Choice, _: Progress
) -> Slices[Judged]:
    hunt = Hunt(*case)
    yield
    return judge(hunt, turns, choice)
