"""`diodes template`."""

from pathlib import Path

import click

from diodes.files import disk
from diodes.model.errors import InputError


@click.command()
@click.option("--out", metavar="FILE", required=True, help="The xlsx file to write.")
def template(out: str) -> None:
    """Write a workbook to fill in with wires and measurements."""
    from diodes.files.writing import workbook

    if Path(out).suffix.lower() != ".xlsx":
        raise InputError(f"{out}: The template is a workbook, so its name must end in .xlsx.")
    if Path(out).exists():
        raise InputError(f"{out}: This exists, and may be filled in already. Choose another name.")
    disk.write(out, workbook.template())
    click.echo(f"Wrote {out}. Fill it in, and then run: diodes solve {out}", err=True)
