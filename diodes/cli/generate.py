"""`diodes generate`."""

from collections.abc import Iterable
from typing import Any

import click
from click.core import ParameterSource

from diodes.cli.networks import network_at, network_options
from diodes.files.json_text import in_ascii
from diodes.files.puzzle_file import dumps
from diodes.game.levels import LATEST, LEVELS, graded_puzzle
from diodes.game.making import make_puzzle
from diodes.model import generators
from diodes.model.errors import InputError
from diodes.model.families import FAMILIES
from diodes.model.puzzle import Puzzle


@click.command(context_settings={"show_default": True})
@click.option("--level", type=click.Choice(LEVELS), help="A graded puzzle, with one solution.")
@click.option("--edition", type=click.IntRange(1, LATEST), default=1, help="Of a graded puzzle.")
@click.option("--family", type=click.Choice(FAMILIES), default="bipartite")
@click.option("--nodes", type=int, default=6)
@click.option("--diodes", type=int, help="How many diodes.  [default: near the hardest number]")
@click.option("--hidden", type=float, default=0.5, help="The share of cells to hide, 0 to 1.")
@click.option("--wire-count", type=int, help="For the random family.  [default: 1.5 per node]")
@click.option("--seed", type=int, default=0)
@click.option("--on", metavar="FILE", help="Make it on these wires: a puzzle, list or graph file.")
@click.option("--keep-answer", is_flag=True, help="With --on: the file's diodes are the solution.")
@click.option("--title", metavar="TEXT", help="With --on.  [default: the file's title or name]")
@network_options
def generate(
    level: str | None,
    edition: int,
    seed: int,
    on: str | None,
    keep_answer: bool,
    title: str | None,
    encoding: str | None,
    **recipe: Any,
) -> None:
    """Print a puzzle file: a graded one with --level, or else a random one of a family.

    With --on, it is a graded one on your own network, of --level medium unless you choose.
    """
    if on is not None:
        _refuse([*recipe, "edition"], "--on gives the network, so drop --{}.")
        puzzle = _made_on(network_at(on, encoding), level or "medium", seed, keep_answer, title)
    else:
        _refuse(
            ["keep_answer", "title", "encoding"], "--{} is for your own network. Add --on FILE."
        )
        if level is None:
            _refuse(["edition"], "Only graded puzzles have editions. Add --level, or drop --{}.")
            puzzle = generators.generate(seed=seed, **recipe)
        else:
            _refuse(recipe, "--level chooses the network and the table, so drop --{}.")
            puzzle = graded_puzzle(level, seed, edition)
    click.echo(in_ascii(dumps(puzzle)), nl=False)


def _refuse(names: Iterable[str], message: str) -> None:
    for name in names:
        if click.get_current_context().get_parameter_source(name) is not ParameterSource.DEFAULT:
            raise InputError(message.format(name.replace("_", "-")))


def _made_on(source: Puzzle, level: str, seed: int, keep_answer: bool, title: str | None) -> Puzzle:
    made = make_puzzle(source, level, seed, keep_answer=keep_answer, title=title)
    for line in (made.summary, *made.warnings):
        click.echo(line, err=True)
    return made.puzzle
