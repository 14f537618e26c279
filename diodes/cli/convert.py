"""`diodes convert`."""

import click

from diodes.cli.inputs import inputs, wires_and_table
from diodes.files.json_text import in_ascii
from diodes.files.puzzle_file import dumps


@click.command()
@click.argument("workbook", required=False)
@wires_and_table
def convert(
    workbook: str | None, wires: str | None, table: str | None, encoding: str | None
) -> None:
    """Print the puzzle file for --wires and --table, or for a WORKBOOK that holds both.

    --wires alone gives a puzzle in which every cell is hidden.
    """
    (given,) = inputs((workbook,) if workbook else (), wires, table, encoding, needs_table=False)
    click.echo(in_ascii(dumps(given.read())), nl=False)
