"""`diodes analyze`."""

import sys

import click

from diodes.cli.inputs import inputs, wires_and_table
from diodes.cli.reporting import explanation, for_each_puzzle
from diodes.cli.waiting import finished, search_news
from diodes.files.result_file import analysis_line
from diodes.model.network import Arc
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis, Status
from diodes.model.table import Table
from diodes.model.words import arrows, counted
from diodes.solvers.analysis import Study
from diodes.solvers.search import Settings


@click.command()
@click.argument("files", metavar="[FILE]...", nargs=-1)
@wires_and_table
@click.option("--time-limit", type=float, metavar="SECONDS", help="For each puzzle.")
@click.option("--json", "as_json", is_flag=True, help="Print one line of JSON per file.")
def analyze(
    files: tuple[str, ...],
    wires: str | None,
    table: str | None,
    encoding: str | None,
    time_limit: float | None,
    as_json: bool,
) -> None:
    """Say what all solutions of each puzzle have in common."""
    settings = Settings(time_limit=time_limit)

    def report(path: str, puzzle: Puzzle) -> Status:
        study = Study(puzzle, settings.time_limit)
        with finished(path, study, lambda: news(study)) as found:
            click.echo(analysis_line(found) if as_json else f"{path}: {described(puzzle, found)}")
        return found.status

    sys.exit(for_each_puzzle(inputs(files, wires, table, encoding), as_json, report))


def news(study: Study) -> str:
    known = study.so_far
    if known.status != "solved":
        return search_news(study.progress)
    if known.unique is None:
        return "It has a solution. Looking for another."
    facts = ["It has one solution" if known.unique else "It has several solutions"]
    for arcs, state in ((known.always_blocked, "blocked"), (known.always_open, "open")):
        facts += [] if arcs is None else [f"{counted(len(arcs), 'arc')} always {state}"]
    facts += [] if known.most_diodes is None else [f"at most {counted(known.most_diodes, 'diode')}"]
    steps = {
        "the arcs that are always blocked": known.always_blocked,
        "the arcs that are always open": known.always_open,
        "the hidden cells": known.table,
        "the most diodes": known.most_diodes,
    }
    step = next((step for step, fact in steps.items() if fact is None), "the fewest diodes")
    return f"{', '.join(facts)}. Working out {step}."


def described(puzzle: Puzzle, analysis: Analysis) -> str:
    lines: list[str] = [analysis.status]
    if analysis.status == "solved":
        facts = {
            "Unique": {True: "yes", False: "no", None: None}[analysis.unique],
            "Always blocked": _arcs(analysis.always_blocked),
            "Always open": _arcs(analysis.always_open),
            "Fewest diodes": analysis.fewest_diodes,
            "Most diodes": analysis.most_diodes,
        }
        lines += [
            f"{name}: {'not known' if fact is None else fact}" for name, fact in facts.items()
        ]
        lines += _table(puzzle.table, analysis.table)
    return "\n  ".join(lines + explanation(puzzle, analysis))


def _arcs(arcs: tuple[Arc, ...] | None) -> str | None:
    return None if arcs is None else arrows(arcs) or "none"


def _table(given: Table, filled: Table | None) -> list[str]:
    if filled is None:
        return ["Table: not known"]
    determined = counted(filled.measured - given.measured, "hidden cell")
    width = max(map(len, filled.nodes))
    rows = zip(filled.nodes, filled.rows, strict=True)
    return [f"Table, with {determined} determined:", *(f"  {s:{width}}  {row}" for s, row in rows)]
