"""One arc put to the class: vote, talk, vote again, and see the reason."""

from collections.abc import Set
from typing import Literal, TypeAlias

from diodes.room.activities.ballots import Ballot, OwnVote, votes_in
from diodes.room.activities.reasons import Reason, Slide, Verdict
from diodes.room.replies import Record

Stage: TypeAlias = Literal["vote", "talk", "revote", "result", "reason"]
OPEN, BLOCKED = [0], [1]


class Tally(Record):
    open: int
    blocked: int


class DebateForStudent(Record):
    """The `verdict` comes with the reason's last slide."""

    arc: int
    stage: Stage
    votes: list[OwnVote]
    tallies: list[Tally]
    verdict: Verdict | None


class DebateForTeacher(Record):
    """`cast` of the `voters` have voted in the ballot that is open. Its tally is not told yet."""

    arc: int
    stage: Stage
    cast: int
    voters: int
    tallies: list[Tally]
    slide: Slide | None
    slides_left: int


class Debate(Record):
    """`ballots` are numbers among the race's. `slide` is None unless the reason is on show.

    Once it `was_explained`, there is no further vote, even if the teacher goes back.
    """

    arc: int
    reason: Reason
    ballots: list[int]
    slide: int | None = None
    was_explained: bool = False
    is_over: bool = False

    @property
    def slides_left(self) -> int:
        return len(self.reason.slides) - 1 - (self.slide or 0)

    def held(self, ballots: list[Ballot]) -> list[Ballot]:
        """The first vote and perhaps the second, without any that were cancelled."""
        return [ballots[it] for it in self.ballots if ballots[it].state != "cancelled"]

    def stage(self, ballots: list[Ballot]) -> Stage:
        if self.slide is not None:
            return "reason"
        first, *second = self.held(ballots)
        if second:
            return "revote" if second[0].is_open else "result"
        if first.is_open:
            return "vote"
        # A class that agrees has nothing to talk about.
        return "talk" if len(first.result) > 1 and not self.was_explained else "result"

    def is_right(self, choice: list[int] | None) -> bool:
        called = "blocked" if choice == BLOCKED else "open"
        return choice is not None and self.reason.verdict in ("either", called)

    def for_student(self, student: int, ballots: list[Ballot]) -> DebateForStudent:
        is_concluded = self.slide is not None and not self.slides_left
        return DebateForStudent(
            self.arc,
            self.stage(ballots),
            votes=[ballot.for_student(student) for ballot in self.held(ballots)],
            tallies=self._tallies(ballots),
            verdict=self.reason.verdict if is_concluded else None,
        )

    def for_teacher(
        self, ballots: list[Ballot], voters: int, removed: Set[int]
    ) -> DebateForTeacher:
        return DebateForTeacher(
            self.arc,
            self.stage(ballots),
            cast=votes_in(self.held(ballots)[-1].ranking(removed)),
            voters=voters,
            tallies=self._tallies(ballots),
            slide=None if self.slide is None else self.reason.slides[self.slide],
            slides_left=self.slides_left,
        )

    def _tallies(self, ballots: list[Ballot]) -> list[Tally]:
        results = (ballot.result for ballot in self.held(ballots) if not ballot.is_open)
        counts = ({choice[0]: count for choice, count in result} for result in results)
        return [Tally(open=count.get(0, 0), blocked=count.get(1, 0)) for count in counts]
