"""The network that `--on` names: a puzzle file, or any file of wires."""

from dataclasses import replace
from pathlib import Path

import click

from diodes.cli.inputs import F, choice_options, chosen_for, report_notices
from diodes.files import disk
from diodes.files.puzzle_file import loads
from diodes.model.puzzle import Puzzle


def network_options(command: F) -> F:
    """The flags that settle what a file of wires leaves open. The command takes `encoding`."""
    encoding = click.option("--encoding", metavar="NAME", help="Of text that is not Unicode.")
    for option in reversed([encoding, *choice_options("wires")]):
        command = option(command)
    return command


def network_at(path: str, encoding: str | None) -> Puzzle:
    """If it has no title, it takes the file's name."""
    content = disk.content_of(path)
    # Without its zero bytes, UTF-16 can be searched too.
    if disk.PUZZLE_MARK.encode() in content.replace(b"\0", b""):
        puzzle = disk.parsed(path, content, loads)
    else:
        puzzle = _converted(path, content, encoding)
    return puzzle if puzzle.title else replace(puzzle, title=Path(path).stem)


def _converted(path: str, content: bytes, encoding: str | None) -> Puzzle:
    # The readers are slow to import, and a puzzle file needs none of them.
    from diodes.files.reading.conversion import conversion
    from diodes.files.reading.document import Source

    source, choices = Source(path, content), chosen_for("wires")
    converted = conversion(source, None, encoding, needs_table=False, wires_choices=choices)
    report_notices(
        notice for notice in converted.notices if not notice.startswith("There is no table")
    )
    return converted.puzzle
