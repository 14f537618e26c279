"""Where a command gets its puzzles: puzzle files, workbooks, or --wires and --table."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import click

from diodes.files import disk
from diodes.files.puzzle_file import loads
from diodes.files.reading.choices import FORMATS, NO_HEADER, ROLES, UNDECIDED, Choices, Part
from diodes.files.reading.conversion import conversion
from diodes.files.reading.document import Source
from diodes.files.reading.placement import placement_at
from diodes.model.errors import InputError
from diodes.model.network import Network, Placement
from diodes.model.puzzle import Puzzle
from diodes.model.words import listed

F = TypeVar("F", bound=Callable[..., Any])
OTHER_KINDS = re.compile(r"\.(csv|tsv|graphml|gml|gexf|dot|gv|net|tgf|sif|mtx|tntp|adjlist)")


class Input(NamedTuple):
    name: str
    read: Callable[[], Puzzle]


def wires_and_table(command: F) -> F:
    for option in reversed(
        [
            click.option("--wires", metavar="FILE", help="Pairs, a matrix, or a graph format."),
            click.option(
                "--table", metavar="FILE", help="A matrix, or rows of from, to and result."
            ),
            click.option(
                "--encoding", metavar="NAME", help="Of text that is not Unicode, such as cp1251."
            ),
            *_choice_options("wires"),
            *_choice_options("table"),
        ]
    ):
        command = option(command)
    return command


def _choice_options(part: Part) -> list[Callable[[F], F]]:
    """Commands never see these. They wait in the context for `inputs`."""

    def option(field: str, metavar: str, kind: Any, words: str) -> Callable[[F], F]:
        def keep(context: click.Context, _: click.Parameter, value: Any) -> None:
            if value is not None:
                context.meta[f"diodes.{part}"] = replace(_chosen(part), **{field: value})

        flag = f"--{part}-{field}"
        return click.option(
            flag, metavar=metavar, type=kind, help=words, expose_value=False, callback=keep
        )

    formats = list(FORMATS[part])
    return [
        option("format", "NAME", click.Choice(formats), f"One of {listed(formats, 'or')}."),
        option("header", "LINE", _header, "The number of the header's line, or none."),
        option("columns", ",".join(ROLES[part]).upper(), _columns, "By heading, or by number."),
    ]


def _header(text: str) -> int:
    if text.lower() == "none":
        return NO_HEADER
    if not re.fullmatch(r"[0-9]{1,9}", text):
        raise ValueError("Give the number of a line, or none.")
    return int(text)


def _columns(text: str) -> tuple[int | str, ...]:
    columns = map(str.strip, text.split(","))
    return tuple(int(it) if re.fullmatch(r"[0-9]{1,9}", it) else it for it in columns)


def _chosen(part: Part) -> Choices:
    choices: Choices = click.get_current_context().meta.get(f"diodes.{part}", UNDECIDED)
    return choices


def inputs(
    files: tuple[str, ...],
    wires: str | None,
    table: str | None,
    encoding: str | None,
    *,
    needs_table: bool = True,
) -> list[Input]:
    if files and (wires, table, encoding) != (None, None, None):
        raise click.UsageError("Give files, or --wires and --table, but not both.")
    if files:
        return [Input(path, partial(puzzle_at, path)) for path in files]
    if wires is None:
        raise click.UsageError("Give a puzzle file or a workbook, or --wires and --table.")

    def read() -> Puzzle:
        sources = Source.at(wires), None if table is None else Source.at(table)
        return _converted(*sources, encoding, needs_table)

    return [Input(table or wires, read)]


def puzzle_at(path: str) -> Puzzle:
    source = Source(path, content := disk.content_of(path))
    if source.is_workbook:
        return _converted(source, None, None, needs_table=True)
    if OTHER_KINDS.fullmatch(Path(path).suffix.lower()):
        raise InputError(
            f"{path}: This is not a puzzle file. Give such files as --wires and --table to "
            "solve, analyze or convert."
        )
    return disk.parsed(path, content, loads)


def placement_from(path: str, network: Network, *, as_plan: bool = False) -> Placement | None:
    notices: list[str] = []
    placement = placement_at(Source.at(path), network, notices, as_plan=as_plan)
    _report(notices)
    return placement


def _report(notices: Iterable[str]) -> None:
    for notice in notices:
        click.echo(f"Notice: {notice}", err=True)


def _converted(
    wires: Source, table: Source | None, encoding: str | None, needs_table: bool
) -> Puzzle:
    converted = conversion(
        wires,
        table,
        encoding,
        needs_table=needs_table,
        wires_choices=_chosen("wires"),
        table_choices=_chosen("table"),
    )
    _report(converted.notices)
    return converted.puzzle
