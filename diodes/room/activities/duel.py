"""The class duels the solver: both call one wire at a time, and each right call scores."""

from functools import partial
from typing import ClassVar, Literal, TypeAlias

from diodes.board.messages import Arcs
from diodes.model.errors import InputError
from diodes.model.words import arrow
from diodes.room.activities.activity import NOT_NOW, Activity, Moment, Row, Shown, Work
from diodes.room.activities.ballots import Choice, OwnVote, Ranking, Topic, votes_in
from diodes.room.activities.thoughts import Thought, call_of, thinking, with_shown
from diodes.room.replies import Record
from diodes.room.requests import Step
from diodes.solvers.search import Slices

# The wire is picked, the class votes, both calls are shown, and then the truth is.
Stage: TypeAlias = Literal["pick", "vote", "calls", "truth", "over"]

MOST_ROUNDS, CALLS, LEADERS_SHOWN = 8, 4, 3


class Bout(Record):
    """One round. The class votes in `ballot`, and `by_hands` is a call that the teacher entered."""

    thought: Thought
    wire: int | None = None
    ballot: int | None = None
    by_hands: int | None = None
    is_shown: bool = False


class Calls(Record):
    """A round whose vote has closed. `votes` has a count for each call, and `truth` comes last."""

    wire: int
    votes: list[int]
    ours: int
    by_hands: bool
    solvers: int
    truth: int | None


class DuelCourse(Record):
    """How the duel stands, for everyone. The `wire` is the one in question, among the `hidden`."""

    rounds: int
    round: int
    iterations: int
    stage: Stage
    hidden: list[int]
    wire: int | None
    played: list[Calls]
    answer: Arcs | None


class DuelForStudent(Shown, tag="duel"):
    """`own_calls` has the student's call in each round that was `played`, if it counted."""

    course: DuelCourse
    vote: OwnVote
    own_calls: list[int | None]


class DuelForTeacher(Shown, tag="duel"):
    """`leaders` are the wires that most would pick. The `thought` comes once the class has called.

    At the end, `best` is the highest score of a student, and so many `beat_the_solver`.
    """

    course: DuelCourse
    cast: int
    voters: int
    leaders: Ranking
    thought: Thought | None
    best: int
    beat_the_solver: int


class ClassDuel(Activity, tag="duel"):
    """The solver calls every wire as a round opens, so nothing that the class does can reach it."""

    NAME: ClassVar[str] = "Duel with the solver"

    answer: Arcs
    iterations: int
    seed: int
    bouts: list[Bout] = []
    has_result: bool = False

    @property
    def is_over(self) -> bool:
        return self.has_result

    @property
    def stage(self) -> Stage:
        bout = self.bouts[-1]
        if self.has_result:
            return "over"
        if bout.ballot is None:
            return "pick"
        return (
            "truth" if bout.is_shown else "vote" if self.ballots[bout.ballot].is_open else "calls"
        )

    @property
    def unknown(self) -> list[int]:
        """The wires that the puzzle does not give whole."""
        given = self.puzzle.given
        wires = enumerate(self.puzzle.network.wires)
        return [wire for wire, (u, v) in wires if (u, v) not in given or (v, u) not in given]

    @property
    def rounds(self) -> int:
        return min(MOST_ROUNDS, len(self.unknown))

    @property
    def _shown(self) -> dict[int, int]:
        wires = (bout.wire for bout in self.bouts if bout.is_shown)
        return {wire: call_of(wire, self.answer) for wire in wires if wire is not None}

    @property
    def _hidden(self) -> list[int]:
        shown = self._shown
        return [wire for wire in self.unknown if wire not in shown]

    def solvers_turn(self) -> partial[Slices[Thought]]:
        """The slow work that the next round needs. It takes a `Progress`."""
        seed = self.seed * MOST_ROUNDS + len(self.bouts)
        return partial(thinking, with_shown(self.puzzle, self._shown), self.iterations, seed)

    def open_round(self, thought: Thought) -> None:
        """The class picks the first wire, and then they take turns."""
        self.bouts.append(Bout(thought))
        if len(self.bouts) % 2:
            self.open_ballot("wire")
        else:
            self._ask_about(thought.surest(self._hidden))

    def _ask_about(self, wire: int) -> None:
        self.bouts[-1].wire, self.bouts[-1].ballot = wire, self.open_ballot("call").number

    def checked_choice(self, topic: Topic, choice: Choice) -> Choice:
        if topic == "wire" and not (len(choice) == 1 and choice[0] in self._hidden):
            raise InputError("Pick a wire that is still hidden.")
        if topic == "call" and not (len(choice) == 1 and choice[0] < CALLS):
            raise InputError("A wire passes current one way, the other way, both ways or neither.")
        return choice

    async def step(self, step: Step, moment: Moment, work: Work) -> None:
        bout, ballot = self.bouts[-1], self.ballots[-1]
        match self.stage, step.action:
            case "pick", "pick":
                [wire] = self.checked_choice("wire", step.on)
                ballot.close(moment.removed)
                self._ask_about(wire)
            case "vote", "cancel" if len(self.bouts) % 2:
                ballot.cancel()
                bout.wire = bout.ballot = None
                self.open_ballot("wire")
            case "vote", "call" if step.on:
                [bout.by_hands] = self.checked_choice("call", step.on)
                ballot.close(moment.removed)
            case "vote", "call":
                if not ballot.ranking(moment.removed):
                    raise InputError("Nobody has voted yet. Choose the call by a show of hands.")
                ballot.close(moment.removed)
            case "calls", "show":
                bout.is_shown = True
            case "truth", "next" if len(self.bouts) < self.rounds:
                self.open_round(await work(self.solvers_turn()))
            case "truth", "next":
                self.has_result = True
            case _:
                raise InputError(NOT_NOW)

    def _played(self) -> list[Calls]:
        played = []
        for bout in self.bouts:
            if bout.wire is None or bout.ballot is None or self.ballots[bout.ballot].is_open:
                continue
            votes = {choice[0]: count for choice, count in self.ballots[bout.ballot].result}
            played.append(
                Calls(
                    bout.wire,
                    votes=[votes.get(call, 0) for call in range(CALLS)],
                    ours=next(iter(votes)) if bout.by_hands is None else bout.by_hands,
                    by_hands=bout.by_hands is not None,
                    solvers=bout.thought.call(bout.wire),
                    truth=call_of(bout.wire, self.answer) if bout.is_shown else None,
                )
            )
        return played

    def _course(self) -> DuelCourse:
        return DuelCourse(
            self.rounds,
            len(self.bouts),
            self.iterations,
            self.stage,
            self._hidden,
            self.bouts[-1].wire,
            self._played(),
            self.answer if self.has_result else None,
        )

    def _calls_of(self, student: int, moment: Moment) -> list[tuple[int, int | None]]:
        """Each wire that the class was asked about, with the student's call if it counts."""
        calls = []
        for bout in self.bouts:
            if bout.wire is not None and bout.ballot is not None:
                choice = self.ballots[bout.ballot].choice_of(student, moment.removed)
                calls.append((bout.wire, choice[0] if choice else None))
        return calls

    def _score_of(self, student: int, moment: Moment) -> int:
        calls = self._calls_of(student, moment)
        return sum(call == call_of(wire, self.answer) for wire, call in calls)

    def for_student(self, student: int, moment: Moment) -> DuelForStudent:
        course, vote = self._course(), self.ballots[-1].for_student(student)
        calls = [call for _, call in self._calls_of(student, moment)]
        return DuelForStudent(self.id, self.data, course, vote, calls[: len(course.played)])

    def for_teacher(self, moment: Moment) -> DuelForTeacher:
        course, members = self._course(), self.members(moment)
        ranking = self.ballots[-1].ranking(moment.removed)
        scores = [self._score_of(student, moment) for student in members] if self.has_result else []
        solvers = sum(calls.solvers == calls.truth for calls in course.played)
        return DuelForTeacher(
            self.id,
            self.data,
            course,
            cast=votes_in(ranking),
            voters=len(members),
            leaders=ranking[:LEADERS_SHOWN] if course.stage == "pick" else [],
            thought=self._thought_on_show(),
            best=max(scores, default=0),
            beat_the_solver=sum(score > solvers for score in scores),
        )

    def _thought_on_show(self) -> Thought | None:
        """Only for the wire in question, or it would tell the class the solver's later calls."""
        bout = self.bouts[-1]
        if bout.wire is None or self.stage not in ("calls", "truth"):
            return None
        arcs, thought = slice(2 * bout.wire, 2 * bout.wire + 2), bout.thought
        return Thought(
            thought.iterations, [it[arcs] for it in thought.frames], thought.estimate[arcs]
        )

    def columns(self) -> tuple[str, ...]:
        wires = (bout.wire for bout in self.bouts if bout.wire is not None)
        names = ("–".join(self.puzzle.network.wires[wire]) for wire in wires)
        rounds = (f"round {number}, {name}" for number, name in enumerate(names, 1))
        return "calls made", "calls right", *rounds

    def row(self, student: int, moment: Moment) -> Row:
        calls = self._calls_of(student, moment)
        made = sum(call is not None for _, call in calls)
        in_words = ("" if call is None else self._in_words(wire, call) for wire, call in calls)
        return [made, self._score_of(student, moment), *in_words]

    def _in_words(self, wire: int, call: int) -> str:
        ends = self.puzzle.network.wires[wire]
        name = ("both ways", f"{arrow(ends[::-1])} only", f"{arrow(ends)} only", "dead")[call]
        return f"{'right' if call == call_of(wire, self.answer) else 'wrong'}: {name}"
