"""`diodes generate`."""

from typing import Any

import click
from click.core import ParameterSource

from diodes.files.json_text import in_ascii
from diodes.files.puzzle_file import dumps
from diodes.game.levels import LATEST, LEVELS, graded_puzzle
from diodes.model import generators
from diodes.model.errors import InputError
from diodes.model.families import FAMILIES


@click.command(context_settings={"show_default": True})
@click.option("--level", type=click.Choice(LEVELS), help="A graded puzzle, with one solution.")
@click.option("--edition", type=click.IntRange(1, LATEST), default=1, help="Of a graded puzzle.")
@click.option("--family", type=click.Choice(FAMILIES), default="bipartite")
@click.option("--nodes", type=int, default=6)
@click.option("--diodes", type=int, help="How many diodes.  [default: near the hardest number]")
@click.option("--hidden", type=float, default=0.5, help="The share of cells to hide, 0 to 1.")
@click.option("--wire-count", type=int, help="For the random family.  [default: 1.5 per node]")
@click.option("--seed", type=int, default=0)
@click.pass_context
def generate(
    context: click.Context, /, level: str | None, edition: int, seed: int, **recipe: Any
) -> None:
    """Print a puzzle file: a graded one with --level, or else a random one of a family."""
    if level is None:
        if context.get_parameter_source("edition") is not ParameterSource.DEFAULT:
            raise InputError("Only graded puzzles have editions. Add --level, or drop --edition.")
        click.echo(in_ascii(dumps(generators.generate(seed=seed, **recipe))), nl=False)
        return
    for name in recipe:
        if context.get_parameter_source(name) is not ParameterSource.DEFAULT:
            option = name.replace("_", "-")
            raise InputError(f"--level chooses the network and the table, so drop --{option}.")
    click.echo(in_ascii(dumps(graded_puzzle(level, seed, edition))), nl=False)
