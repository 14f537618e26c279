"""`diodes site` and `diodes standalone`: the game for a place that has no Python."""

import datetime
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from diodes.cli.inputs import puzzle_at
from diodes.files import disk
from diodes.game.slicing import finished
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.model.words import counted
from diodes.solvers.search import Progress

if TYPE_CHECKING:
    from diodes.board.game_messages import GameData

own_files = click.argument("files", metavar="[PUZZLE]...", nargs=-1)


@click.command()
@own_files
@click.option("--out", metavar="DIR", required=True, help="The folder to write.")
def site(files: tuple[str, ...], out: str) -> None:
    """Write the game, with any puzzles of your own, as a site for any static host."""
    # No other command needs the game, and every command would wait for it to load.
    from diodes.standalone.page import INDEX, MARK, site_files

    folder = Path(out)
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{out}: That is a file. Name a folder for the site.")
    if (folder / INDEX).is_file() and MARK.encode() not in (folder / INDEX).read_bytes():
        raise InputError(f"{folder / INDEX}: That page is not the game's. Choose another folder.")
    written = site_files(_game_with(files))
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{out}: Cannot make that folder. {error.strerror}.") from None
    for name, content in written.items():
        disk.write(folder / name, content)
    _report(files, out, sum(map(len, written.values())))


@click.command()
@own_files
@click.option("--out", metavar="FILE.html", required=True, help="The file to write.")
def standalone(files: tuple[str, ...], out: str) -> None:
    """Write the game, with any puzzles of your own, as one HTML file that needs no server."""
    from diodes.standalone.page import lone_page

    # A teacher's puzzles may take a while, which is too long to wait for this news.
    if not Path(out).parent.is_dir():
        raise InputError(f"{out}: Cannot write it. Its folder does not exist.")
    page = lone_page(_game_with(files))
    disk.write(out, page)
    _report(files, out, len(page))


def _game_with(files: tuple[str, ...]) -> "GameData":
    from diodes.standalone.page import gathered
    from diodes.standalone.stock import days_around, shipped

    own, today = {path: _titled(puzzle_at(path), path) for path in files}, datetime.date.today()
    if own:
        click.echo(f"Checking {counted(len(own), 'puzzle')} of yours…", err=True)
    if missing := len(set(days_around(today)) - set(shipped()["days"])):
        click.echo(f"Making {counted(missing, 'daily puzzle')} that this release lacks…", err=True)
    return finished(gathered(own, today, Progress()))


def _titled(puzzle: Puzzle, path: str) -> Puzzle:
    return replace(puzzle, title=puzzle.title or Path(path).stem)


def _report(files: tuple[str, ...], out: str, size: int) -> None:
    yours = f", with {counted(len(set(files)), 'puzzle')} of yours," if files else ""
    click.echo(f"Wrote the game{yours} to {out} ({size / 1000:,.0f} kB).", err=True)
