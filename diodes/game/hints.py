"""The next thing to tell a player, worked out from their own position."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias

from diodes.game.clashes import Leak
from diodes.game.position import Mark, Position, has, named, numbered, pairs, route, starting_board
from diodes.game.reasoning import Refutation, next_finding, what_if
from diodes.game.sentences import say
from diodes.game.slicing import finished, sliced
from diodes.game.solutions import Solution, Solutions
from diodes.game.teacher import Step, Teacher
from diodes.model.errors import InputError
from diodes.model.network import Arc, Placement
from diodes.model.puzzle import Puzzle
from diodes.model.verification import verify
from diodes.model.words import arrow, counted
from diodes.solvers.clock import Clocked
from diodes.solvers.search import Slices, Undecided

__all__ = ["Hint", "Step", "hint", "hinting"]

Kind: TypeAlias = Literal["mistake", "forced", "choice", "solved", "impossible", "unknown"]
Action: TypeAlias = Literal["block", "open", "clear"]

SECONDS = 2.0
LONGEST_WHAT_IF = 5
MOST_WHAT_IFS = 60


@dataclass(frozen=True)
class Hint:
    """`steps` say where to look, why, and the move.

    A "forced" move holds in every solution, or if it is `given_choices`, in every one that keeps
    the player's marks.
    """

    kind: Kind
    steps: tuple[Step, ...]
    move: tuple[Arc, Action] | None = None
    given_choices: bool = False


def hint(
    puzzle: Puzzle, blocked: Iterable[Arc], opened: Iterable[Arc], time_limit: float = SECONDS
) -> Hint:
    """A hint for a player who has placed the diodes `blocked` and marked `opened` as open.

    The puzzle's given arcs count as marked, whether or not these name them.
    """
    return finished(hinting(puzzle, blocked, opened, time_limit))


def hinting(
    puzzle: Puzzle, blocked: Iterable[Arc], opened: Iterable[Arc], time_limit: float = SECONDS
) -> Slices[Hint]:
    puzzle = puzzle.question
    diodes = puzzle.network.placement(blocked)
    opens = puzzle.network.placement(opened, "the open marks")
    if both := sorted(set(diodes) & set(opens)):
        raise InputError(f"{arrow(both[0])} cannot be both blocked and open.")
    diodes = puzzle.network.placement({*diodes, *puzzle.given_blocked})
    if changed := sorted(set(diodes) & {*opens, *puzzle.given_open}):
        state = "blocked" if puzzle.given[changed[0]] else "open"
        raise InputError(f"{arrow(changed[0])} is given as {state}, so no mark can change it.")
    if verify(puzzle, diodes):
        return Hint("solved", (Step(say("solved")),))
    return (yield from sliced(_Tutor(puzzle, diodes, opens, time_limit)))


class _Tutor(Clocked[Hint, Hint]):
    def __init__(self, puzzle: Puzzle, diodes: Placement, opens: Placement, limit: float) -> None:
        self._puzzle, self._diodes, network = puzzle, diodes, puzzle.network
        self._board = starting_board(puzzle)
        marks = [Mark(numbered(network, arc), True) for arc in diodes]
        marks += [Mark(numbered(network, arc), False) for arc in opens]
        self._marks = [mark for mark in marks if has(self._board.undecided, mark.arc)]
        self._position = self._board.marked(self._marks)
        self._solutions, self._teacher = Solutions(puzzle), Teacher(network)
        # What to say if time runs out. It improves as things become certain.
        self._so_far = Hint("unknown", (Step(say("too_large")),))
        super().__init__(self._think(), limit)

    def _judged(self, finding: Hint | Undecided) -> Hint:
        return self._so_far if isinstance(finding, Undecided) else finding

    def _think(self) -> Slices[Hint]:
        if (first := (yield from self._solutions.first())) is None:
            return (yield from self._impossible())
        if (solution := (yield from self._solutions.keeping(self._marks))) is None:
            return (yield from self._mistake(first))
        forced: list[Mark] = []

        def refute(position: Position) -> Slices[Refutation | None]:
            if not forced:
                forced.extend((yield from self._forced_marks(solution)))
            truths = [mark for mark in forced if has(position.undecided, mark.arc)]
            return (yield from self._shortest_refutation(truths, position))

        finding = yield from next_finding(self._position, refute)
        if isinstance(finding, Refutation):
            return (yield from self._forced(finding.mark, self._teacher.what_if(finding)))
        if finding:
            return (yield from self._forced(finding.mark, self._teacher.rule(finding)))
        return self._so_far if forced else self._choice(solution)

    def _impossible(self) -> Slices[Hint]:
        start = Step(say("impossible"))
        self._so_far = Hint("impossible", (start,))
        why = yield from self._solutions.conflict()
        cells = tuple(why.conflict)
        return Hint("impossible", (Step(start.text, cells), Step(why.reason, cells)))

    def _mistake(self, solution: Solution) -> Slices[Hint]:
        """Marks that no solution has come first. Failing those, some do not fit the others."""
        wrong = []
        for mark in self._marks:
            if (yield from self._solutions.keeping([mark])) is None:
                wrong.append(mark)
                self._so_far = self._unexplained_mistake(wrong[0], "never")
        sound = [mark for mark in self._marks if mark in solution]
        if not wrong:
            for mark in [mark for mark in self._marks if mark not in solution]:
                fits = yield from self._solutions.keeping([*sound, mark])
                (wrong if fits is None else sound).append(mark)
            self._so_far = self._unexplained_mistake(wrong[0], "never_with_marks")
        right = [mark.opposite() for mark in wrong]
        if refutation := (yield from self._shortest_refutation(right, self._board.marked(sound))):
            return self._correction(refutation.assumed, self._teacher.mistake(refutation))
        return self._so_far

    def _unexplained_mistake(self, mark: Mark, claim: str) -> Hint:
        look = self._teacher.look_near(mark).after(say("wrong"))
        return self._correction(mark, [look, self._without_rules(mark, claim)])

    def _correction(self, mark: Mark, steps: list[Step]) -> Hint:
        return Hint("mistake", (*steps, self._teacher.clearing(mark)), self._move(mark, "clear"))

    def _forced(self, mark: Mark, steps: list[Step]) -> Slices[Hint]:
        given_choices = (yield from self._solutions.keeping([mark.opposite()])) is not None
        move = self._teacher.move(mark)
        if given_choices:
            move = move.after(say("given_choices"))
        return Hint("forced", (*steps, move), self._move(mark), given_choices)

    def _forced_marks(self, solution: Solution) -> Slices[list[Mark]]:
        """What all solutions that keep the player's marks agree on, diodes first."""
        forced = []
        rest = (mark for mark in solution if has(self._position.undecided, mark.arc))
        for mark in sorted(rest, key=lambda mark: (not mark.blocked, mark)):
            if (yield from self._solutions.keeping([*self._marks, mark.opposite()])) is None:
                forced.append(mark)
                if len(forced) == 1:
                    self._so_far = yield from self._forced(mark, self._by_search(mark))
        return forced

    def _shortest_refutation(
        self, truths: list[Mark], position: Position
    ) -> Slices[Refutation | None]:
        found = []
        for truth in truths[:MOST_WHAT_IFS]:
            yield
            if refutation := (yield from what_if(position, truth.opposite(), LONGEST_WHAT_IF)):
                found.append(refutation)
        return min(found, key=lambda refutation: refutation.effort, default=None)

    def _by_search(self, mark: Mark) -> list[Step]:
        claim = "always_with_marks" if self._marks else "always"
        return [self._teacher.look_near(mark), self._without_rules(mark, claim)]

    def _without_rules(self, mark: Mark, claim: str) -> Step:
        sentences = [say(claim, mark=self._teacher.marked(mark))]
        if count := self._puzzle.diode_count:
            placed = counted(len(self._diodes), "diode")
            sentences.append(say("count_so_far", count=count, placed=placed))
        return self._teacher.about(mark, " ".join([*sentences, say("by_search")]))

    def _choice(self, solution: Solution) -> Hint:
        """Suggest one of a solution's diodes, and for preference one that stops a leak."""
        marks = (Mark(arc, True) for arc in pairs(self._position.undecided))
        options = [mark for mark in marks if mark in solution]
        look = Step(say("nothing_forced"))
        why = Step(say("needs_more", count=self._puzzle.diode_count))
        if broken := verify(self._puzzle, self._diodes).broken:
            cell = numbered(self._puzzle.network, broken[0])
            leak = Leak(cell, tuple(route(self._position.usable, *cell) or ()), measured=())
            options = [mark for mark in options if mark.arc in leak.steps]
            why = self._teacher.choosing(leak)
        move = self._teacher.move(options[0]).after(say("one_choice"))
        return Hint("choice", (look, why, move), self._move(options[0]))

    def _move(self, mark: Mark, action: Action | None = None) -> tuple[Arc, Action]:
        (arc,) = named(self._puzzle.network, [mark.arc])
        return arc, action or ("block" if mark.blocked else "open")
