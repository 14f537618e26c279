"""Where a command gets its puzzles: puzzle files, workbooks, or --wires and --table."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import click

from diodes.files import disk
from diodes.files.puzzle_file import loads
from diodes.files.reading.conversion import Conversion, conversion, convert
from diodes.files.reading.document import Source
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle

F = TypeVar("F", bound=Callable[..., Any])


class Input(NamedTuple):
    name: str
    read: Callable[[], Puzzle]


def wires_and_table(command: F) -> F:
    for flag, metavar, words in [
        ("--encoding", "NAME", "Of text that is not Unicode, such as cp1251."),
        ("--table", "FILE", "A matrix, or rows of from, to and result: CSV, TSV or xlsx."),
        ("--wires", "FILE", "Pairs, an adjacency matrix, GraphML, GML or node-link JSON."),
    ]:
        command = click.option(flag, metavar=metavar, help=words)(command)
    return command


def inputs(
    files: tuple[str, ...], wires: str | None, table: str | None, encoding: str | None
) -> list[Input]:
    if files and (wires, table, encoding) != (None, None, None):
        raise click.UsageError("Give files, or --wires and --table, but not both.")
    if files:
        return [Input(path, partial(puzzle_at, path)) for path in files]
    if wires is None:
        raise click.UsageError("Give a puzzle file or a workbook, or --wires and --table.")
    return [Input(table or wires, lambda: _announced(convert(wires, table, encoding=encoding)))]


def puzzle_at(path: str) -> Puzzle:
    source = Source(path, content := disk.content_of(path))
    if source.is_workbook:
        return _announced(conversion(source, None))
    if Path(path).suffix.lower() in (".csv", ".tsv", ".graphml", ".gml"):
        raise InputError(
            f"{path}: This is not a puzzle file. Give such files as --wires and --table to "
            "solve, analyze or convert."
        )
    return disk.parsed(path, content, loads)


def _announced(converted: Conversion) -> Puzzle:
    for notice in converted.notices:
        click.echo(f"Notice: {notice}", err=True)
    return converted.puzzle
