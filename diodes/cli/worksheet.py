"""`diodes worksheet`."""

import click
from click.core import ParameterSource

from diodes.cli.inputs import puzzle_at
from diodes.files import disk
from diodes.game.levels import LATEST, LEVELS, graded_puzzle
from diodes.model.errors import InputError, whole_number
from diodes.model.words import counted


@click.command(context_settings={"show_default": True})
@click.argument("files", metavar="[PUZZLE]...", nargs=-1)
@click.option("--level", type=click.Choice(LEVELS), default="easy")
@click.option("--edition", type=click.IntRange(1, LATEST), default=1, help="Play deals the second.")
@click.option("--count", type=int, default=6, help="How many puzzles.")
@click.option("--seed", type=int, default=0, help="The first puzzle's. The rest follow on.")
@click.option("--out", metavar="FILE", required=True, help="The PDF to write.")
def worksheet(
    files: tuple[str, ...], level: str, edition: int, count: int, seed: int, out: str
) -> None:
    """Write your puzzle files, or else graded puzzles, as a PDF, with the rules and a key."""
    # ReportLab is slow to import, and no other command needs it.
    from diodes.files import worksheet as sheet

    if files:
        source_of = click.get_current_context().get_parameter_source
        for name in ("level", "edition", "count", "seed"):
            if source_of(name) is not ParameterSource.DEFAULT:
                raise InputError(f"--{name} is for graded puzzles. Drop it, or the files.")
        puzzles = [puzzle_at(path) for path in files]
    else:
        whole_number(count, "The number of puzzles", 1, sheet.MOST_PUZZLES)
        puzzles = [graded_puzzle(level, seed + i, edition) for i in range(count)]
    disk.write(out, sheet.worksheet(puzzles))
    click.echo(f"Wrote {counted(len(puzzles), 'puzzle')} and the key to {out}.", err=True)
