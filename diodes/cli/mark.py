"""`diodes mark`."""

from pathlib import Path

import click

from diodes.files import disk
from diodes.homework import report
from diodes.homework.assignment import FILE_NAME, loads
from diodes.homework.marking import marked
from diodes.homework.submissions import Pile
from diodes.model.errors import InputError

WRITERS = {".csv": report.marks_csv, ".xlsx": report.marks_workbook}


@click.command()
@click.argument("folder", metavar="DIR")
@click.argument("files", metavar="FILE...", nargs=-1, required=True)
@click.option("--out", metavar="MARKS", required=True, help="The .csv or .xlsx file to write.")
def mark(folder: str, files: tuple[str, ...], out: str) -> None:
    """Find the hand-in codes in what students handed in, and write the marks.

    DIR is what `diodes homework` wrote, or its assignment file. Each FILE is text, HTML, CSV, a
    workbook, a folder or a zip.
    """
    if (write := WRITERS.get(Path(out).suffix.lower())) is None:
        raise InputError(f"{out}: The marks go in a file whose name ends in .csv or .xlsx.")
    assignment = disk.read(Path(folder, FILE_NAME) if Path(folder).is_dir() else folder, loads)
    pile = Pile()
    for path in dict.fromkeys(files):
        pile.add_path(Path(path), leaving_out=Path(out))
    marks = marked(assignment, pile.submissions)
    disk.write(out, write(marks))
    for concern in report.concerns(marks):
        click.echo(concern)
    click.echo(f"{report.summary(marks)} Wrote {out}.")
