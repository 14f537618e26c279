"""`diodes homework`."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeVar

import click
from tqdm import tqdm

from diodes.cli.networks import network_at, network_options
from diodes.files import disk
from diodes.game.levels import LEVELS
from diodes.homework import assignment as file
from diodes.homework.assignment import FILE_NAME, Assignment, Terms
from diodes.homework.roster import Roster, class_list, folded
from diodes.homework.setting import check_terms, fresh_seed, setting, usual_title
from diodes.homework.site import MARK, site_page
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.model.words import counted
from diodes.solvers.search import Progress, Slices
from diodes.standalone.page import INDEX

T = TypeVar("T")


@click.command(context_settings={"show_default": True})
@click.option("--roster", metavar="FILE", required=True, help="The class list: CSV or a workbook.")
@click.option("--id-column", metavar="HEADING", help="The ids that students will type.")
@click.option("--level", type=click.Choice(LEVELS), default="medium")
@click.option("--count", type=int, default=5, help="How many puzzles each student gets.")
@click.option("--seed", type=int, help="Gives the same puzzles again. By default, a secret one.")
@click.option("--on", metavar="FILE", help="Your own network, for every puzzle.")
@network_options
@click.option("--title", help="What the students' page is called.")
@click.option("--hints", is_flag=True, help="Allow hints.")
@click.option("--print", "on_paper", is_flag=True, help="Also write sheets.pdf and key.pdf.")
@click.option("--out", metavar="DIR", required=True, help="The folder to write.")
def homework(
    roster: str,
    id_column: str | None,
    encoding: str | None,
    level: str,
    count: int,
    seed: int | None,
    on: str | None,
    title: str | None,
    hints: bool,
    on_paper: bool,
    out: str,
) -> None:
    """Give each student of a roster their own puzzles.

    Publish DIR/site, and keep DIR/assignment.json for `diodes mark`. Run it again with the same
    folder to add students: the others keep their puzzles.
    """
    folder = Path(out)
    earlier = _earlier_in(folder)
    listed = disk.read(roster, partial(class_list, encoding=encoding))
    for notice in listed.notices:
        click.echo(f"Notice: {notice}", err=True)
    if earlier and not id_column and earlier.roster.id_column in listed.columns:
        id_column = earlier.roster.id_column
    with disk.blaming(roster):
        students = listed.roster(id_column)
    wires = network_at(on, encoding) if on else None
    if seed is None:
        seed = earlier.terms.seed if earlier else fresh_seed()
    title = title or (earlier and earlier.terms.title) or usual_title(wires)
    terms = Terms(title, level, count, seed, hints, own_network=wires is not None)
    check_terms(terms, len(students.rows))
    if earlier and not _is_same(earlier, terms, wires):
        raise InputError(_taken(folder))
    if earlier:
        _check_leavers(earlier.roster, students, folder)
    _make(folder / "site")

    progress, total = Progress(), len(students.rows) * count
    made = _with_bar("Setting", setting(terms, students, wires, earlier, progress), progress, total)
    disk.write(folder / FILE_NAME, file.dumps(made))
    disk.write(folder / "site" / INDEX, site_page(made))
    click.echo(
        f"Set {counted(count, f'{level} puzzle')} each for {counted(len(students.rows), 'student')}"
        f", who will type their {students.id_column!r}.\n"
        f"Publish {folder / 'site'}. Keep {folder / FILE_NAME} to yourself: it has the answers.",
        err=True,
    )
    if on_paper:
        _print(made, folder)


def _earlier_in(folder: Path) -> Assignment | None:
    page, path = folder / "site" / INDEX, folder / FILE_NAME
    if page.is_file() and MARK.encode() not in page.read_bytes():
        raise InputError(f"{page}: That page is not homework. Choose another folder.")
    # Not by `disk.read`, which would forbid writing it again.
    return disk.parsed(str(path), path.read_bytes(), file.loads) if path.is_file() else None


def _is_same(earlier: Assignment, terms: Terms, wires: Puzzle | None) -> bool:
    """As far as the puzzles go."""
    alike = replace(earlier.terms, title=terms.title, hints=terms.hints) == terms
    return alike and (wires and wires.network) == (earlier.wires and earlier.wires.network)


def _check_leavers(earlier: Roster, roster: Roster, folder: Path) -> None:
    staying = set(map(folded, roster.students))
    leaving = [student for student in earlier.students if folded(student) not in staying]
    if len(leaving) == len(earlier.students):
        raise InputError(f"{folder} holds the homework of another class. Choose another folder.")
    for student in leaving:
        click.echo(f"Notice: {earlier.label(student)} has left, and will not be marked.", err=True)


def _taken(folder: Path) -> str:
    return (
        f"{folder} holds other homework, which could not be marked once it was replaced. "
        "Choose another folder, or give the same --level, --count, --seed and --on."
    )


def _make(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder}: Cannot make that folder. {error.strerror}.") from None


def _print(made: Assignment, folder: Path) -> None:
    # ReportLab is slow to import.
    from diodes.homework.printing import printing

    progress = Progress()
    printed = _with_bar("Printing", printing(made, progress), progress, len(made.puzzles))
    disk.write(folder / "sheets.pdf", printed.sheets)
    disk.write(folder / "key.pdf", printed.key)
    click.echo(f"Wrote {folder / 'sheets.pdf'} and {folder / 'key.pdf'}.", err=True)


def _with_bar(label: str, slices: Slices[T], progress: Progress, total: int) -> T:
    with tqdm(desc=label, total=total, unit="", leave=False, mininterval=0.5) as bar:
        while True:
            try:
                next(slices)
            except StopIteration as end:
                result: T = end.value
                return result
            bar.update(progress.work - bar.n)
