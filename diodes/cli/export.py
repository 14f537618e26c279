"""`diodes export`."""

import click

from diodes.cli.inputs import placement_from, puzzle_at
from diodes.files.writing import exports
from diodes.model.errors import InputError


@click.command()
@click.argument("puzzle_path", metavar="PUZZLE")
@click.argument("result_path", metavar="[RESULT]", required=False)
@click.option("--part", type=click.Choice(exports.PARTS), help="Write only this.")
@click.option("--out", metavar="FILE", required=True, help="Ends in .csv, .xlsx or .graphml.")
def export(puzzle_path: str, result_path: str | None, part: str | None, out: str) -> None:
    """Write PUZZLE, and the placement in RESULT, for other programs.

    A workbook has every part. CSV has the table and GraphML the wires, or with RESULT the
    placement and the solved network.
    """
    puzzle, blocked = puzzle_at(puzzle_path), None
    if result_path is not None and (blocked := placement_from(result_path, puzzle.network)) is None:
        raise InputError(f"{result_path} holds no placement.")
    exports.export(puzzle, out, blocked=blocked, part=part)
    click.echo(f"Wrote {out}.", err=True)
    if puzzle.given and (part or not out.lower().endswith(".xlsx")):
        click.echo("Notice: It leaves out which arcs are given.", err=True)
    if puzzle.diode_count:
        click.echo(f"Notice: It leaves out the rule of {puzzle.diode_count}.", err=True)
