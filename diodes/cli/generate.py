"""`diodes generate`."""

import click

from diodes.files.puzzle_file import dumps
from diodes.model import generators
from diodes.model.families import FAMILIES


@click.command(context_settings={"show_default": True})
@click.option("--family", type=click.Choice(FAMILIES), default="bipartite")
@click.option("--nodes", type=int, default=6)
@click.option("--diodes", type=int, help="How many diodes.  [default: near the hardest number]")
@click.option("--hidden", type=float, default=0.5, help="The share of cells to hide, 0 to 1.")
@click.option("--wire-count", type=int, help="For the random family.  [default: 1.5 per node]")
@click.option("--seed", type=int, default=0)
def generate(
    family: str, nodes: int, diodes: int | None, hidden: float, wire_count: int | None, seed: int
) -> None:
    """Print a puzzle file."""
    puzzle = generators.generate(
        family, nodes, diodes=diodes, hidden=hidden, seed=seed, wire_count=wire_count
    )
    click.echo(dumps(puzzle), nl=False)
