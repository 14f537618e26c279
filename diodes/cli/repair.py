"""`diodes repair`."""

import json
import sys

import click

from diodes.cli.inputs import inputs, wires_and_table
from diodes.cli.reporting import for_each_puzzle
from diodes.cli.waiting import MOST_NAMED, finished
from diodes.model.measuring import Repair
from diodes.model.puzzle import Puzzle
from diodes.model.result import Status
from diodes.model.words import arrow, arrows, counted, diodes_against, some_arrows
from diodes.solvers.repair import Repairing
from diodes.solvers.search import Settings

KEYS = ("doubted", "blocked", "fewest", "at_least", "unique", "alternative")


@click.command()
@click.argument("files", metavar="[FILE]...", nargs=-1)
@wires_and_table
@click.option("--time-limit", type=float, metavar="SECONDS", help="For each puzzle.")
@click.option("--json", "as_json", is_flag=True, help="Print one line of JSON per file.")
def repair(
    files: tuple[str, ...],
    wires: str | None,
    table: str | None,
    encoding: str | None,
    time_limit: float | None,
    as_json: bool,
) -> None:
    """Find the fewest measurements to doubt, and diodes that match the rest.

    If time runs out, it gives the fewest found so far and exits with 3.
    """
    settings = Settings(time_limit=time_limit)

    def report(path: str, puzzle: Puzzle) -> Status:
        work = Repairing(puzzle, settings.time_limit)
        with finished(path, work, lambda: news(work.so_far)) as found:
            click.echo(repair_line(found) if as_json else f"{path}: {described(puzzle, found)}")
        if found.blocked is None:
            return "impossible"
        return "solved" if found.fewest else "undecided"

    sys.exit(for_each_puzzle(inputs(files, wires, table, encoding), as_json, report))


def news(best: Repair) -> str:
    if not best.doubted:
        return "There is nothing to doubt."
    cells = f"{counted(len(best.doubted), 'measurement')} ({some_arrows(best.doubted, MOST_NAMED)})"
    if best.fewest:
        return f"Doubt {cells}, the fewest. Finding the reasons, and any other set of that size."
    bound = f" It takes at least {best.at_least:,}." if best.at_least else ""
    return f"The best so far doubts {cells}.{bound}"


def repair_line(found: Repair) -> str:
    keys = {key: getattr(found, key) for key in KEYS}
    keys["doubts"] = [doubt._asdict() for doubt in found.doubts]
    return json.dumps(keys | ({"reason": found.reason} if found.reason else {}), default=list)


def described(puzzle: Puzzle, found: Repair) -> str:
    if found.blocked is None:
        return f"no repair can help\n  {found.reason}"
    lines = [_headline(found)]
    for cell in found.doubted:
        reading = "current" if puzzle.table.reading(cell) else "no current"
        lines.append(f"{arrow(cell)} ({reading}): {found.why(cell).reason}")
    if found.alternative:
        lines.append(f"Doubting {arrows(found.alternative)} instead would also do.")
    elif found.unique and found.doubted:
        lines.append("No other set of that size would do.")
    lines.append(diodes_against(found.blocked))
    return "\n  ".join(lines + ([found.reason] if found.reason else []))


def _headline(found: Repair) -> str:
    if not found.doubted:
        return "nothing to doubt"
    doubt = f"doubt {counted(len(found.doubted), 'measurement')}"
    if found.fewest:
        return f"{doubt}, the fewest that will do"
    bound = f", and it takes at least {found.at_least:,}" if found.at_least else ""
    return f"{doubt}, the best so far. Fewer may do{bound}"
