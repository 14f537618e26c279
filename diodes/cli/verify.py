"""`diodes verify`."""

import sys

import click

from diodes.cli.inputs import placement_from, puzzle_at
from diodes.cli.reporting import NOT_VERIFIED
from diodes.model import verification


@click.command()
@click.argument("puzzle_path", metavar="PUZZLE")
@click.argument("result_path", metavar="RESULT")
@click.option("--witnesses", is_flag=True, help="Explain every cell, not only the broken ones.")
def verify(puzzle_path: str, result_path: str, witnesses: bool) -> None:
    """Check the placement in RESULT against PUZZLE.

    RESULT is what `solve --json` prints, or a placement that `export` wrote.
    """
    puzzle = puzzle_at(puzzle_path)
    blocked = placement_from(result_path, puzzle.network)
    if blocked is None:
        click.echo(f"Not verified. {result_path} holds no placement.")
        sys.exit(NOT_VERIFIED)
    checked = verification.verify(puzzle, blocked)
    click.echo(f"{'Verified' if checked.ok else 'Not verified'}. {checked}")
    for cell in puzzle.table.cells() if witnesses else checked.broken:
        click.echo(f"  {checked.witness(*cell)}")
    sys.exit(0 if checked.ok else NOT_VERIFIED)
