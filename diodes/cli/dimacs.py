"""`diodes dimacs`."""

import click

from diodes.cli.inputs import puzzle_at
from diodes.solvers.solve import to_dimacs


@click.command()
@click.argument("file")
def dimacs(file: str) -> None:
    """Print a puzzle's path-sat encoding, for any SAT solver."""
    click.echo(to_dimacs(puzzle_at(file)), nl=False)
