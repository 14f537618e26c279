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
from diodes.files.reading import choices
from diodes.files.reading.choices import FORMATS, NO_HEADER, ROLES, UNDECIDED, Choices, Part
from diodes.model.errors import InputError
from diodes.model.network import Network, Placement
from diodes.model.puzzle import Puzzle
from diodes.model.words import listed

F = TypeVar("F", bound=Callable[..., Any])
OTHER_KINDS = re.compile(r"\.(csv|tsv|graphml|gml|gexf|dot|gv|net|tgf|sif|mtx|tntp|adjlist)")
DIRECTED_HELP = "Read each pair as one way, or drop a file's directions."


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
            *choice_options("wires"),
            *choice_options("table"),
        ]
    ):
        command = option(command)
    return command


def choice_options(part: Part) -> list[Callable[[F], F]]:
    """Commands never see these. They wait in the context for `inputs`."""

    def option(field: str, flag: str = "", **settings: Any) -> Callable[[F], F]:
        def keep(context: click.Context, _: click.Parameter, value: Any) -> None:
            if value is not None:
                context.meta[f"diodes.{part}"] = replace(chosen_for(part), **{field: value})

        flag = flag or f"--{part}-{field}"
        return click.option(flag, default=None, expose_value=False, callback=keep, **settings)

    def one_of(field: str, names: Iterable[str], words: str = "") -> Callable[[F], F]:
        words = words or f"One of {listed(names, 'or')}."
        return option(field, metavar="NAME", type=click.Choice(list(names)), help=words)

    roles = ",".join(ROLES[part]).upper() + "[,ONEWAY]" * (part == "wires")
    meaning = "current" if part == "table" else "a wire in a matrix, or one way in a list"
    return [
        one_of("format", FORMATS[part]),
        one_of("separator", choices.SEPARATORS),
        option("header", metavar="LINE", type=_header, help="The header's line number, or none."),
        option(
            "columns", metavar=roles, type=_columns, help="By heading or number. 2+3 joins two."
        ),
        one_of("orientation", choices.ORIENTATIONS, "Of a matrix: rows-from or columns-from."),
        option("marks", metavar="YES,NO", type=_marks, help=f"The marks for {meaning}, and not."),
        one_of("repeats", [choices.HIDE], "hide: a cell whose repeats disagree is hidden.")
        if part == "table"
        else option("directed", "--directed/--undirected", help=DIRECTED_HELP),
    ]


def _header(text: str) -> int:
    if text.lower() == "none":
        return NO_HEADER
    if not re.fullmatch(r"[0-9]{1,9}", text):
        raise ValueError("Give the number of a line, or none.")
    return int(text)


def _columns(text: str) -> tuple[int | str, ...]:
    return tuple(choices.number_or_text(column.strip()) for column in text.split(","))


def _marks(text: str) -> tuple[str, ...]:
    return tuple(mark.strip() for mark in text.split(","))


def chosen_for(part: Part) -> Choices:
    chosen: Choices = click.get_current_context().meta.get(f"diodes.{part}", UNDECIDED)
    return chosen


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

    click.get_current_context().meta["diodes.has_wires"] = True
    return [Input(table or wires, partial(_converted, wires, table, encoding, needs_table))]


def puzzle_at(path: str) -> Puzzle:
    content = disk.content_of(path)
    if content.startswith(choices.WORKBOOK_STARTS):
        return _converted(path, None, None, needs_table=True, content=content)
    if OTHER_KINDS.fullmatch(Path(path).suffix.lower()):
        raise InputError(
            f"{path}: This is not a puzzle file. Give such files as --wires and --table to "
            "solve, analyze or convert."
        )
    return disk.parsed(path, content, loads)


def placement_from(path: str, network: Network, *, as_plan: bool = False) -> Placement | None:
    """The choices for wires are the plan's, unless there is a file of wires to take them."""
    # The readers are slow to import, and a puzzle file needs none of them.
    from diodes.files.reading.document import Source
    from diodes.files.reading.placement import placement_at

    notices, chosen = list[str](), chosen_for("wires")
    if "diodes.has_wires" in click.get_current_context().meta:
        chosen = Choices(directed=chosen.directed or None)
    try:
        placement = placement_at(Source.at(path), network, notices, as_plan=as_plan, choices=chosen)
    except choices.Ambiguous as fault:
        if as_plan:
            raise
        raise InputError(fault.question) from None  # Those commands have no such flags.
    report_notices(notices)
    return placement


def report_notices(notices: Iterable[str]) -> None:
    for notice in notices:
        click.echo(f"Notice: {notice}", err=True)


def _converted(
    wires: str, table: str | None, encoding: str | None, needs_table: bool, content: bytes = b""
) -> Puzzle:
    from diodes.files.reading.conversion import conversion
    from diodes.files.reading.document import Source

    converted = conversion(
        Source(wires, content) if content else Source.at(wires),
        None if table is None else Source.at(table),
        encoding,
        needs_table=needs_table,
        wires_choices=chosen_for("wires"),
        table_choices=chosen_for("table"),
    )
    report_notices(converted.notices)
    return converted.puzzle
