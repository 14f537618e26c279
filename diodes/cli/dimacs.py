"""`diodes dimacs`."""

import click

from diodes.files.puzzle_file import load
from diodes.solvers.solve import to_dimacs


@click.command()
@click.argument("file")
def dimacs(file: str) -> None:
    """Print a puzzle's path-sat encoding, for any SAT solver."""
    click.echo(to_dimacs(load(file)), nl=False)
