"""Why one arc is blocked or open, from the table alone, as slides for a projector."""

from collections.abc import Iterable
from typing import Literal, NamedTuple, TypeAlias

from diodes.board.messages import Arcs, Pair
from diodes.board.payload import arc_numbers, pair_numbers
from diodes.game.clashes import reason_for
from diodes.game.position import Mark, Position, has, named, numbered, starting_board
from diodes.game.reasoning import Deduction, Refutation, what_if
from diodes.game.rules import CHAIN, EASIEST_FIRST
from diodes.game.solutions import Solution, Solutions
from diodes.game.teacher import Step, Teacher
from diodes.model.network import Network
from diodes.model.puzzle import Puzzle
from diodes.model.words import arrow
from diodes.room.replies import Record
from diodes.solvers.search import Progress, Slices

Verdict: TypeAlias = Literal["blocked", "open", "either"]

# A class follows no more deductions than this. Those before them are given.
LONGEST = 4


class Light(Record):
    """As in `web/rules/explain.js`."""

    cells: list[Pair]
    nodes: list[int]
    route: Arcs
    diodes: Arcs
    ringed: Arcs
    links: list[Pair]
    barred: list[int]


class Slide(Record):
    """`blocked` and `opened` are what has been shown so far."""

    text: str
    light: Light
    blocked: Arcs
    opened: Arcs


class Reason(Record):
    verdict: Verdict
    slides: list[Slide]


class Argument(NamedTuple):
    """The `steps` show that a mark holds, given some earlier ones."""

    premises: list[Mark]
    steps: list[Step]


def reason_for_arc(puzzle: Puzzle, arc: int, _: Progress) -> Slices[Reason]:
    """The puzzle must have a solution."""
    network, solutions = puzzle.network, Solutions(puzzle)
    solution = yield from solutions.first()
    assert solution is not None
    ends, name = numbered(network, network.arcs[arc]), arrow(network.arcs[arc])
    mark = Mark(ends, blocked=Mark(ends, True) in solution)
    verdict: Verdict = "blocked" if mark.blocked else "open"
    if other := (yield from solutions.keeping([mark.opposite()])):
        return Reason("either", _both_ways(network, mark, solution, other))
    arguments = yield from _argued(puzzle, mark, solution)
    line = _line_to(mark, arguments) if mark in arguments else []
    teacher, known = Teacher(network), line[:-LONGEST]
    given = "These marks follow from the clues. Take them as known."
    slides = [_slide(network, Step(given), known)] if known else []
    for each in line[-LONGEST:]:
        slides += [_slide(network, step, known) for step in arguments[each].steps]
        known.append(each)
    conclusion = f"So {name} is {verdict}, in every solution."
    if not line:
        conclusion = f"No short rule shows it, but a full search does: {name} is always {verdict}."
    return Reason(
        verdict, [*slides, _slide(network, teacher.about(mark, conclusion), known or [mark])]
    )


def _both_ways(network: Network, mark: Mark, one: Solution, other: Solution) -> list[Slide]:
    teacher = Teacher(network)
    texts = (
        f"This placement matches the whole table, with {teacher.marked(mark)}.",
        f"So does this one, with {teacher.marked(mark.opposite())}. Both votes were right.",
    )
    return [
        _slide(network, teacher.about(mark, text), [each for each in solution if each.blocked])
        for text, solution in zip(texts, (one, other), strict=True)
    ]


def _argued(puzzle: Puzzle, goal: Mark, solution: Solution) -> Slices[dict[Mark, Argument]]:
    """What the rules find, the easiest first, until they reach the goal or run out."""
    position, teacher = starting_board(puzzle), Teacher(puzzle.network)
    arguments: dict[Mark, Argument] = {}
    while goal not in arguments:
        found = yield from _by_rule(position, teacher)
        found = found or (yield from _by_what_if(position, teacher, [goal, *sorted(solution)]))
        if not found:
            break
        arguments |= found
        position = position.marked(found)
    return arguments


def _by_rule(position: Position, teacher: Teacher) -> Slices[dict[Mark, Argument]]:
    found = {}
    for rule in EASIEST_FIRST:
        for mark in rule(position):
            yield
            clash = reason_for(mark, position, rule in CHAIN)
            _, *because = teacher.rule(Deduction(mark, clash))
            found[mark] = Argument(clash.premises, because)
        if found:
            break
    return found


def _by_what_if(
    position: Position, teacher: Teacher, truths: list[Mark]
) -> Slices[dict[Mark, Argument]]:
    for mark in truths:
        if has(position.undecided, mark.arc):
            refutation: Refutation | None = yield from what_if(position, mark.opposite())
            if refutation:
                clashes = [refutation.clash, *(step.reason for step in refutation.consequences)]
                premises = [premise for clash in clashes for premise in clash.premises]
                return {mark: Argument(premises, teacher.what_if(refutation))}
    return {}


def _line_to(goal: Mark, arguments: dict[Mark, Argument]) -> list[Mark]:
    """The goal and all that it rests on, in the order in which they were found."""
    needed, line = {goal}, []
    for mark in reversed(arguments):
        if mark in needed:
            needed.update(arguments[mark].premises)
            line.append(mark)
    return line[::-1]


def _slide(network: Network, step: Step, known: Iterable[Mark]) -> Slide:
    def arcs(blocked: bool) -> Arcs:
        ends = (mark.arc for mark in known if mark.blocked == blocked)
        return sorted(arc_numbers(network, named(network, ends)))

    light = Light(
        cells=pair_numbers(network, step.cells),
        nodes=[network.node_index[node] for node in step.nodes],
        route=arc_numbers(network, step.route),
        diodes=arc_numbers(network, step.diodes),
        ringed=arc_numbers(network, step.arcs),
        links=pair_numbers(network, step.links),
        barred=[network.node_index[node] for node in step.barred],
    )
    return Slide(step.text, light, arcs(blocked=True), arcs(blocked=False))
