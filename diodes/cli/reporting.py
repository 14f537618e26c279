"""Exit statuses and messages, as every command gives them."""

import json
from collections.abc import Callable, Iterable, Sequence

import click

from diodes.cli.inputs import Input
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis, Result, Status
from diodes.model.table import Cell
from diodes.model.words import arrow

EXIT_STATUS: dict[Status, int] = {"solved": 0, "impossible": 1, "undecided": 3}
NOT_VERIFIED, BAD_INPUT = 1, 2
# As a shell reports the signals for these.
INTERRUPTED, CLOSED_PIPE = 130, 141
MOST_UNPROVED_CELLS = 30


def complain(error: InputError) -> None:
    click.echo(f"Error: {error}", err=True)


def explanation(puzzle: Puzzle, verdict: Result | Analysis) -> list[str]:
    """Lines for the reason and the conflict, where a verdict has them."""

    def with_reading(cell: Cell) -> str:
        return f"{arrow(cell)} ({'' if puzzle.table.reading(cell) else 'no '}current)"

    lines = [verdict.reason] if verdict.reason else []
    if verdict.conflict:
        lines.append(conflict_line(verdict.conflict, verdict.minimal, with_reading))
    return lines


def conflict_line(cells: Sequence[Cell], minimal: bool | None, name: Callable[[Cell], str]) -> str:
    """A long one that was cut short would only bury the cells to doubt."""
    if not minimal and len(cells) > MOST_UNPROVED_CELLS:
        return f"Conflict: {len(cells):,} cells so far, which --json lists."
    return f"Conflict: {', '.join(map(name, cells))}"


def for_each_puzzle(
    inputs: Iterable[Input], as_json: bool, report: Callable[[str, Puzzle], Status]
) -> int:
    """Report on each file, going on past bad ones. Returns the highest exit status."""
    highest = 0
    for path, read in inputs:
        try:
            puzzle = read()
        except InputError as error:
            complain(error)
            if as_json:  # Scripts pair lines with files.
                click.echo(json.dumps({"status": "error", "reason": str(error)}))
            highest = max(highest, BAD_INPUT)
        else:
            highest = max(highest, EXIT_STATUS[report(path, puzzle)])
    return highest
