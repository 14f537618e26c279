"""Carries out every proposed recipe. If those that succeed agree, that is the result."""

from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple, Protocol, TypeVar

from diodes.files.reading.choices import MOST_READINGS, Ambiguous, Choices, Part, Reading
from diodes.files.reading.grid import Grid
from diodes.files.reading.headers import split
from diodes.model.errors import InputError, shown

MOST_PROPOSALS = 12
_TITLES = {"pairs": "pairs of nodes", "adjacency-list": "lists of neighbours", "sif": "SIF"}
_TITLES["rows"] = "rows of from, to and result"


class Result(Protocol):
    def facts(self) -> dict[object, str]:
        """All that was read, with a phrase for each. Readings agree if the keys are the same."""


R = TypeVar("R", bound=Result)


class Proposal(NamedTuple):
    """With a `doubt`, the recipe is only offered, until a person chooses the `needed` fields."""

    recipe: Choices
    doubt: str = ""
    needed: tuple[str, ...] = ()


class Doubt(InputError):
    """A reader met something that its recipe does not cover. Each remedy amends the recipe."""

    def __init__(self, question: str, *remedies: dict[str, Any]) -> None:
        super().__init__(question)
        self.remedies = remedies


def decided(
    grid: Grid,
    part: Part,
    chosen: Choices,
    proposals: Iterable[Proposal],
    read: Callable[[Grid, Choices], R],
) -> R:
    waiting, faults = deque(islice(proposals, MOST_PROPOSALS)), []
    found: list[tuple[Proposal, R, Grid]] = []
    while waiting and len(found) <= MOST_READINGS:
        proposal, trial = waiting.popleft(), replace(grid, notices=[])
        try:
            found.append((proposal, read(trial, proposal.recipe), trial))
        except InputError as fault:
            faults.append(fault)
            for remedy in fault.remedies if isinstance(fault, Doubt) else ():
                recipe, needed = replace(proposal.recipe, **remedy), (*proposal.needed, *remedy)
                if remedy.keys().isdisjoint(proposal.needed):
                    waiting.append(Proposal(recipe, proposal.doubt or str(fault), needed))
    if not found:
        raise InputError(str(faults[0]))
    facts = [result.facts() for _, result, _ in found if found[1:] or found[0][0].doubt]
    for proposal, result, trial in found:
        if not proposal.doubt and all(each.keys() == facts[0].keys() for each in facts):
            grid.notices, grid.comments = grid.notices + trial.notices, trial.comments
            return result
    raise _asking(grid, part, chosen, [proposal for proposal, _, _ in found], facts)


def _asking(
    grid: Grid, part: Part, chosen: Choices, proposals: list[Proposal], facts: list[dict[Any, str]]
) -> Ambiguous:
    recipes = [vars(proposal.recipe) for proposal in proposals]
    differing = [n for n in recipes[0] if len({str(r[n]) for r in recipes if r[n] is not None}) > 1]
    readings, most = [], 3 if part == "wires" else 2
    for place, (proposal, own) in enumerate(zip(proposals, facts, strict=True)):
        if any(own.keys() == other.keys() for other in facts[:place]):
            continue
        given = {name: recipes[place][name] for name in (*differing, *proposal.needed)}
        # What sets this reading apart comes first.
        telling = sorted(own, key=lambda fact: all(fact in other for other in facts))
        first = ", ".join(own[fact][:100] for fact in telling[:most]) or "empty"
        words = f"{_meanings(part, given)}as {first}{' and so on' * (len(own) > most)}"
        readings.append(Reading(words, replace(chosen, **given)))
    doubts = [proposal.doubt for proposal in proposals if proposal.doubt]
    questions = [_question(grid, part, differing, [it.recipe for it in proposals]), *doubts[:1]]
    return Ambiguous(" ".join(filter(None, questions)), part, readings)


def _meanings(part: Part, given: dict[str, Any]) -> str:
    if marks := given.get("marks"):
        yes, no = (shown(mark) if mark else "a blank" for mark in marks)
        return f"with {yes} for {'current' if part == 'table' else 'yes'} and {no} for not, "
    if orientation := given.get("orientation"):
        return f"with the {orientation.replace('-', ' as ')}, "
    return "with that cell hidden, " if given.get("repeats") else ""


def _question(grid: Grid, part: Part, differing: list[str], recipes: list[Choices]) -> str:
    header = split(grid, max(recipe.header or 0 for recipe in recipes))[0]
    if "header" in differing and "format" not in differing:
        other = "a wire" if part == "wires" and header in grid.rows else "a remark"
        start = shown(", ".join(header.texts[:4]))
        return f"On {grid.lines(header)}, {start} could be a header, or {other}."
    start = f"From {grid.lines(grid.rows[0])} on,"
    if "format" in differing:
        matrix = "an adjacency matrix" if part == "wires" else "a matrix"
        titles = dict.fromkeys(_TITLES.get(it.format or "", matrix) for it in recipes)
        return f"{start} it could be {' or '.join(titles)}." * (len(titles) > 1)
    return f"{start} it is not clear which columns to use." if "columns" in differing else ""
