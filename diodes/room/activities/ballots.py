"""A question put to the class, and every vote on it."""

from collections import Counter
from collections.abc import Set
from functools import cached_property
from typing import Literal, TypeAlias

from diodes.room.replies import Record

# What became of a vote, a mend or a win.
Outcome: TypeAlias = Literal["counted", "cancelled", "too late"]
Topic: TypeAlias = Literal["arc", "cell", "faults", "wire", "call"]
# What the numbers mean depends on the ballot's topic.
Choice: TypeAlias = list[int]
Ranking: TypeAlias = list[tuple[Choice, int]]


class Cast(Record):
    choice: Choice
    outcome: Outcome = "counted"


class OwnVote(Record):
    """A ballot as one student sees it."""

    number: int
    is_open: bool
    cast: Cast | None


class Ballot(Record, dict=True):
    """`votes` are in the order in which they were cast. Once closed, a ballot never opens again."""

    number: int
    topic: Topic
    state: Literal["open", "closed", "cancelled"] = "open"
    votes: dict[int, Cast] = {}

    @property
    def is_open(self) -> bool:
        return self.state == "open"

    def take(self, student: int, choice: Choice) -> None:
        earlier = self.votes.get(student)
        if not self.is_open:
            self.votes[student] = earlier or Cast(choice, "too late")
        elif earlier is None or earlier.choice != choice:
            # A changed vote is a new one, and goes to the end of the order.
            self.votes.pop(student, None)
            self.votes[student] = Cast(choice)

    def close(self, removed: Set[int]) -> None:
        if self.is_open:
            self.state = "closed"
            for student in removed & self.votes.keys():
                self.votes[student].outcome = "cancelled"

    def cancel(self) -> None:
        self.state = "cancelled"
        for cast in self.votes.values():
            cast.outcome = "cancelled"

    def choice_of(self, student: int, removed: Set[int]) -> Choice | None:
        """If it counts. While the ballot is open, a removed student's does not."""
        cast = self.votes.get(student)
        if cast is None or cast.outcome != "counted" or (self.is_open and student in removed):
            return None
        return cast.choice

    def ranking(self, removed: Set[int]) -> Ranking:
        """Each choice with its votes, the leader first. A tie goes to the earliest vote."""
        return self._ranking(removed) if self.is_open else self.result

    @cached_property
    def result(self) -> Ranking:
        """The ranking of a ballot that has closed."""
        assert not self.is_open
        return self._ranking(frozenset())

    def _ranking(self, removed: Set[int]) -> Ranking:
        choices = (self.choice_of(student, removed) for student in self.votes)
        counts = Counter(tuple(choice) for choice in choices if choice is not None)
        return [(list(choice), count) for choice, count in counts.most_common()]

    def for_student(self, student: int) -> OwnVote:
        return OwnVote(self.number, self.is_open, self.votes.get(student))


def votes_in(ranking: Ranking) -> int:
    return sum(count for _, count in ranking)
