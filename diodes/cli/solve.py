"""`diodes solve`."""

import sys
from typing import Any

import click

from diodes.cli.inputs import inputs, wires_and_table
from diodes.cli.reporting import explanation, for_each_puzzle
from diodes.cli.waiting import finished, search_news
from diodes.files.result_file import result_line
from diodes.model.puzzle import Puzzle
from diodes.model.result import Result, Status
from diodes.model.words import counted, diodes_against
from diodes.solvers.attempt import Attempt
from diodes.solvers.methods import METHODS, check_options
from diodes.solvers.search import MAX_ITERATIONS, Settings


@click.command(context_settings={"show_default": True})
@click.argument("files", metavar="[FILE]...", nargs=-1)
@wires_and_table
@click.option("--method", type=click.Choice(list(METHODS)), default="auto")
@click.option("--seed", type=int, default=0)
@click.option("--time-limit", type=float, metavar="SECONDS", help="For each puzzle.")
@click.option("--beta", type=float, help="The step size of a projection method.")
@click.option("--max-iterations", type=int, default=MAX_ITERATIONS, help="Its iteration cap.")
@click.option("--measured-only", is_flag=True, help="paper, per-path: no copies for hidden cells.")
@click.option("--shortcuts", is_flag=True, help="paper, per-path: fix arcs with a measured cell.")
@click.option("--min-cut", is_flag=True, help="paper: the exact projection for no current.")
@click.option("--json", "as_json", is_flag=True, help="Print one line of JSON per file.")
def solve(
    files: tuple[str, ...],
    wires: str | None,
    table: str | None,
    encoding: str | None,
    method: str,
    as_json: bool,
    **options: Any,
) -> None:
    """Find diodes that match each puzzle file or workbook, or --wires and --table."""
    settings = Settings(**options)
    check_options(method, settings)

    def report(path: str, puzzle: Puzzle) -> Status:
        attempt = Attempt(puzzle, method, settings)
        with finished(path, attempt, lambda: search_news(attempt.progress)) as result:
            click.echo(result_line(result) if as_json else f"{path}: {described(puzzle, result)}")
        return result.status

    sys.exit(for_each_puzzle(inputs(files, wires, table, encoding), as_json, report))


def described(puzzle: Puzzle, result: Result) -> str:
    effort = f"{result.seconds:.3g} s"
    if result.iterations is not None:
        effort = f"{counted(result.iterations, 'iteration')}, {effort}"
    lines = [f"{result.status} ({result.method}, {effort})"]
    if result.blocked is not None:
        lines.append(diodes_against(result.blocked))
    return "\n  ".join(lines + explanation(puzzle, result))
