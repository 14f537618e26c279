"""`diodes animate`."""

from pathlib import Path
from typing import Any

import click

from diodes.cli.inputs import puzzle_at
from diodes.files import disk
from diodes.files.writing.animation import animating, check_drawable
from diodes.game.slicing import finished
from diodes.model.errors import InputError
from diodes.solvers.methods import METHODS
from diodes.solvers.search import MAX_ITERATIONS
from diodes.solvers.solve import solve

PROJECTIONS = [name for name, method in METHODS.items() if method.projection]


@click.command(context_settings={"show_default": True})
@click.argument("file", metavar="PUZZLE")
@click.option("--method", type=click.Choice(PROJECTIONS), default="paper")
@click.option("--seed", type=int, default=0)
@click.option("--beta", type=float, help="The step size.")
@click.option("--max-iterations", type=int, default=MAX_ITERATIONS)
@click.option("--time-limit", type=float, default=60, metavar="SECONDS", help="For the run.")
@click.option("--out", metavar="FILE.gif", required=True, help="The GIF to write.")
def animate(file: str, method: str, out: str, **settings: Any) -> None:
    """Write a run as an animated GIF for slides: x^B on the network, beside its heat map."""
    if Path(out).suffix.lower() != ".gif":
        raise InputError(f"{out}: An animation is a GIF, so end its name with .gif.")
    check_drawable(puzzle := puzzle_at(file))
    result = solve(puzzle, method, history=True, **settings)
    if result.status == "impossible":
        raise InputError(f"{file} has no solution, so there is no run to show. {result.reason}")
    if result.history is None or not result.history.concur.size:
        raise InputError(f"The run ended before its first iteration. {result.reason or ''}")
    subtitle = f"Method: {method}, seed {settings['seed']}"
    disk.write(out, gif := finished(animating(puzzle, result.history, subtitle)))
    click.echo(f"Wrote {out}, {len(gif) / 1e6:.1f} MB.", err=True)
    if result.status != "solved":
        advice = "Try another --seed" + ("." if method == "tuned" else ", or --method tuned.")
        click.echo(f"The run in it ends unsolved. {result.reason} {advice}", err=True)
