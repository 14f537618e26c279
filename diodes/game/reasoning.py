"""Rules strung together: the way to the next diode, and "what if"."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple, TypeAlias

from diodes.game.clashes import Clash, clashes, reason_for, simplest
from diodes.game.position import Mark, Position, has
from diodes.game.rules import CHAIN, EASIEST_FIRST, settled
from diodes.game.slicing import finished
from diodes.solvers.search import Slices

SHORT = 3
"""The most consequences that a graded puzzle asks a person to hold in mind."""


class Deduction(NamedTuple):
    """A mark, and what would go wrong with its opposite."""

    mark: Mark
    reason: Clash

    @property
    def premises(self) -> list[Mark]:
        return self.reason.premises


class Refutation(NamedTuple):
    """The `assumed` mark forces the `consequences`, in order, and they end in a `clash`."""

    assumed: Mark
    consequences: tuple[Deduction, ...]
    clash: Clash

    @property
    def mark(self) -> Mark:
        return self.assumed.opposite()

    @property
    def reasons(self) -> list[Clash]:
        return [*(step.reason for step in self.consequences), self.clash]

    @property
    def premises(self) -> list[Mark]:
        return [mark for reason in self.reasons for mark in reason.premises]

    @property
    def effort(self) -> tuple[int, int]:
        return len(self.consequences), sum(reason.effort for reason in self.reasons)


Finding: TypeAlias = Deduction | Refutation


def next_finding(
    position: Position, refute: Callable[[Position], Slices[Refutation | None]]
) -> Slices[Finding | None]:
    """The easiest diode, or an open mark that it rests on. With no diode in sight, any mark.

    Where the rules give out, `refute` looks for a "what if".
    """
    opens: dict[Mark, Finding] = {}
    while True:
        found: list[Finding] = [*(yield from _easiest_deductions(position))]
        if not found and (refutation := (yield from refute(position))):
            found = [refutation]
        if not found:
            return next(iter(opens.values()), None)
        if found[0].mark.blocked:
            return min(([*_resting_on(diode, opens), diode] for diode in found), key=len)[0]
        opens |= {finding.mark: finding for finding in found}
        position = position.marked(finding.mark for finding in found)


def what_if(position: Position, assumed: Mark, longest: int = SHORT) -> Slices[Refutation | None]:
    """How the rules take an assumption to a clash, by at most `longest` consequences."""
    position = position.marked([assumed])
    found_in: dict[Mark, Position] = {}
    for _ in range(longest + 1):
        found = []
        for each in clashes(position):
            yield
            found.append(each)
        if clash := simplest(found):
            steps = yield from _traced(clash, found_in)
            return Refutation(assumed, tuple(steps), clash) if len(steps) <= longest else None
        if not (marks := [mark for rule in CHAIN for mark in rule(position)]):
            break
        yield
        found_in |= dict.fromkeys(marks, position)
        position = position.marked(marks)
    return None


def settled_with_what_if(position: Position, guesses: Iterable[Mark]) -> Position:
    """As far as all the rules get, where short what-ifs try these guesses."""
    position, guesses = settled(position, CHAIN), list(guesses)
    while True:
        before = position
        for guess in guesses:
            if has(position.undecided, guess.arc) and finished(what_if(position, guess)):
                position = settled(position.marked([guess.opposite()]), CHAIN)
        if position is before:
            return position


def _easiest_deductions(position: Position) -> Slices[list[Deduction]]:
    """What the easiest rule that applies finds, the plainest first."""
    for rule in EASIEST_FIRST:
        found = []
        # A large puzzle has hundreds, and one good one is enough.
        for mark in rule(position)[:24]:
            yield
            found.append(Deduction(mark, reason_for(mark, position, rule in CHAIN)))
        if found:
            return sorted(found, key=lambda deduction: deduction.reason.effort)
    return []


def _resting_on(finding: Finding, earlier: Mapping[Mark, Finding]) -> list[Finding]:
    """Those of the earlier findings that this one needs, each after its own premises."""
    needed = [earlier[mark] for mark in finding.premises if mark in earlier]
    return list(
        dict.fromkeys(step for last in needed for step in (*_resting_on(last, earlier), last))
    )


def _traced(clash: Clash, found_in: Mapping[Mark, Position]) -> Slices[list[Deduction]]:
    """The same, for marks whose reasons are worked out only if they turn out to matter."""
    needed: dict[Mark, Deduction] = {}
    waiting = clash.premises
    for mark in waiting:
        if mark in found_in and mark not in needed:
            yield
            needed[mark] = Deduction(mark, reason_for(mark, found_in[mark]))
            waiting += needed[mark].reason.premises
    return [needed[mark] for mark in found_in if mark in needed]
