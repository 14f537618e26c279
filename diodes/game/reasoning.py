"""Rules strung together: the way to the next diode, and "what if"."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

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


class Refutation(NamedTuple):
    """The `assumed` mark forces the `consequences`, in order, and they end in a `clash`."""

    assumed: Mark
    consequences: tuple[Deduction, ...]
    clash: Clash

    @property
    def effort(self) -> tuple[int, int]:
        reasons = (self.clash, *(step.reason for step in self.consequences))
        return len(self.consequences), sum(reason.effort for reason in reasons)


def next_deduction(position: Position) -> Slices[Deduction | None]:
    """The easiest diode, or an open mark that it rests on. With no diode in sight, any mark."""
    opens: dict[Mark, Deduction] = {}
    while found := (yield from _easiest_deductions(position)):
        if found[0].mark.blocked:
            ways = ([*_resting_on(diode.reason, opens), diode] for diode in found)
            return min(ways, key=len)[0]
        opens |= {deduction.mark: deduction for deduction in found}
        position = position.marked(deduction.mark for deduction in found)
    return next(iter(opens.values()), None)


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


def _resting_on(clash: Clash, earlier: Mapping[Mark, Deduction]) -> list[Deduction]:
    """Those of the earlier deductions that a clash needs, each after its own premises."""
    needed = [earlier[mark] for mark in clash.premises if mark in earlier]
    steps = (step for last in needed for step in (*_resting_on(last.reason, earlier), last))
    return list(dict.fromkeys(steps))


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
